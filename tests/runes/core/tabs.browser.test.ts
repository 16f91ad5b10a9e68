import { assert, assertEquals } from "@std/assert";
import { browserTest, open } from "../../support/browser.ts";

const TABS = "{% tabs %}\n## One\nFirst\n## Two\nSecond\n## Three\nThird\n{% /tabs %}";

const shown = (tab) => tab.page.locator("[role=tabpanel]:visible p").allTextContents();

browserTest("tabs switch by mouse and by arrow keys", async () => {
  await using tab = await open(TABS);
  assertEquals(await shown(tab), ["First"]);
  await tab.page.getByRole("tab", { name: "Three" }).click();
  assertEquals(await shown(tab), ["Third"]);
  await tab.page.keyboard.press("ArrowRight");
  assertEquals(await shown(tab), ["First"]);
  await tab.page.keyboard.press("End");
  await tab.page.keyboard.press("ArrowLeft");
  assertEquals(await tab.page.getByRole("tab", { selected: true }).textContent(), "Two");
});

browserTest("a link to a tab's heading opens that tab", async () => {
  await using tab = await open(TABS, { url: "/#two" });
  assertEquals(await shown(tab), ["Second"]);
});

browserTest("without JavaScript every panel shows under its heading", async () => {
  await using tab = await open(TABS, { javaScriptEnabled: false });
  assertEquals(await shown(tab), ["First", "Second", "Third"]);
  assert(await tab.page.getByRole("heading", { name: "Two" }).isVisible());
});
