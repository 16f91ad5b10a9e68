import { assert, assertEquals } from "@std/assert";
import { browserTest, open, violations } from "../../support/browser.ts";
import { fence, rune } from "../../support/runes.ts";

const PAGE = [
  "---\ntint-mode: dark\n---\n# Walks",
  '{% ref "kit" /%}',
  rune('drawer id="kit" title="Kit" shortcut="cmd+j"', "Boots"),
  rune('drawer id="lost" title="Lost"', "Nothing links here"),
  rune('card href="#walks"', "### Ridge\n\nSteep. [Map](#map)"),
  rune('feature layout="carousel"', [1, 2, 3, 4, 5, 6].map((number) => `- **Point ${number}**`).join("\n")),
  "## Map",
  fence("$ ls\na.txt\n$ pwd", "console linenumbers"),
  rune('sandbox activation="click"', "<p>Running</p>"),
].join("\n\n");

browserTest("drawers, cards, carousels, terminals and waiting sandboxes work in the browser", async ({ step }) => {
  await using tab = await open(PAGE, { permissions: ["clipboard-read", "clipboard-write"], reducedMotion: "reduce" });
  const { page } = tab;
  const boots = page.getByText("Boots");

  await step("a drawer opens from its link and its key, and closes on Escape and Back", async () => {
    assertEquals([await boots.isVisible(), await page.getByText("Nothing links here").isVisible()], [false, true]);
    await page.getByRole("link", { name: "Kit" }).click();
    assert(await boots.isVisible());
    assertEquals(await violations(page), []);
    await page.keyboard.press("Escape");
    await page.waitForFunction("!location.hash && document.activeElement.textContent === 'Kit'");
    await page.keyboard.press("Control+j");
    await boots.waitFor();
    await page.goBack();
    await boots.waitFor({ state: "hidden" });
  });

  await step("all of a card is its link, but for the links in it", async () => {
    const box = (await page.locator(".rf-card").boundingBox())!;
    await page.locator(".rf-card").click({ position: { x: box.width - 30, y: box.height - 10 } });
    await page.waitForURL(/#walks$/);
    await page.locator(".rf-card").getByRole("link", { name: "Map" }).click();
    await page.waitForURL(/#map$/);
  });

  await step("a carousel moves on", async () => {
    await page.locator(".rf-carousel").getByRole("button", { name: "Next" }).click();
    await page.waitForFunction("document.querySelector('.rf-carousel > dl').scrollLeft > 0");
  });

  await step("a terminal's button copies the commands", async () => {
    await page.locator(".rf-code .rf-copy").click();
    assertEquals(await page.evaluate("navigator.clipboard.readText()"), "ls\npwd");
  });

  await step("a sandbox starts when it is asked to", async () => {
    assertEquals(await page.locator("iframe").getAttribute("srcdoc"), null);
    await page.getByRole("button", { name: "Run the example" }).click();
    await page.frameLocator("iframe").getByText("Running").waitFor();
  });

  await step("a reader's choice outlasts a page's own scheme", async () => {
    await page.locator(".rf-tool--scheme").click();
    await page.reload();
    assertEquals(await page.evaluate("document.documentElement.dataset.colorScheme"), "light");
    assertEquals(await violations(page), []);
  });
});
