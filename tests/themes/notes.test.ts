import { assertEquals } from "@std/assert";
import { browserTest, open, violations } from "../support/browser.ts";

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

browserTest("a picture follows the reader's scheme, a callout folds, and code runs left to right", async () => {
  const body = "![light](a.svg#gh-light-mode-only) ![dark](a.svg#gh-dark-mode-only) `--out`\n\n> [!tip]- عنوان\n> نص";
  await using opened = await open({ "index.md": `---\nlang: ar\n---\n# مرحبا\n\n${body}`, "a.svg": PICTURE });
  const { page } = opened;
  const shown = () => page.locator("main img:visible").evaluateAll((all) => all.map((img) => img.getAttribute("alt")));
  assertEquals(await shown(), ["light"]);
  await page.emulateMedia({ colorScheme: "dark" });
  assertEquals(await shown(), ["dark"]);
  await page.click(".rf-tool--scheme");
  assertEquals(await shown(), ["light"]);

  const directions = await page.locator("main p:has(code), main code").evaluateAll((all) =>
    all.map((element) => getComputedStyle(element).direction)
  );
  assertEquals(directions, ["rtl", "ltr"]);
  assertEquals(await page.isVisible(".rf-hint__body"), false);
  await page.click("summary.rf-hint__header");
  assertEquals([await page.isVisible(".rf-hint__body"), await violations(page)], [true, []]);
});
