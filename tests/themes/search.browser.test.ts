import { assertEquals } from "@std/assert";
import { browserTest, open } from "../support/browser.ts";

browserTest("the page that search opens marks the words, and the empty box offers the page before", async () => {
  await using tab = await open({
    "index.md": "# Home\n\nWelcome.",
    "tea.md": "# Tea\n\nWarm the *kettles*, then the pot.",
  });
  const { page } = tab;
  await page.keyboard.press("Control+k");
  await page.fill(".rf-search input", "kettle");
  await page.click(".rf-search a[href]");
  await page.waitForSelector("main mark");
  assertEquals(await page.locator("main mark").allTextContents(), ["kettles"]);
  await page.keyboard.press("Escape");
  assertEquals(await page.locator("main mark").count(), 0);
  await page.keyboard.press("Control+k");
  await page.waitForSelector(".rf-search a[href]");
  assertEquals(await page.locator(".rf-search a[href]").allTextContents(), ["Home"]);
});
