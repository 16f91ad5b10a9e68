import { assert, assertEquals } from "@std/assert";
import { samplePicture } from "../../../runes/kit/samples.ts";
import { browserTest, open } from "../../support/browser.ts";
import { rune } from "./markup.ts";

const withPictures = (source) => ({ "index.md": source, "a.svg": samplePicture(0), "b.svg": samplePicture(200) });

const PAIR = "![Red](a.svg)\n\n---\n\n![Blue](b.svg)";

const STEPS = "## One\nFirst\n## Two\nSecond\n## Three\nThird";

browserTest("reveal goes on by button and by link, and starts over", async () => {
  await using tab = await open(rune("reveal", STEPS));
  const { page } = tab;
  const count = () => page.locator(".rf-reveal-step:visible").count();
  assertEquals(await count(), 1);
  await page.getByRole("button", { name: "Continue" }).click();
  assertEquals(await count(), 2);
  for (const expected of [3, 1]) {
    await page.keyboard.press("Tab");
    while (!await page.locator("button:focus").count()) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assertEquals(await count(), expected);
  }
  await page.goto(`${tab.origin}/#three`);
  await page.getByText("Third").waitFor();
});

browserTest("what moves by itself starts when it comes into view", async () => {
  const runes = [rune('reveal mode="scroll"', STEPS), rune('reveal mode="auto"', "## A\nB\n## C\nLast")];
  const sweep = rune('juxtapose variant="auto" duration=60000', PAIR);
  await using tab = await open(withPictures(`${"Filler\n\n".repeat(40)}${runes.join("\n")}\n${sweep}`));
  const { page } = tab;
  assertEquals(await page.locator("[data-pending]").count(), 3);
  await page.getByText("Third").evaluate((element) => element.scrollIntoView({ block: "center" }));
  await page.waitForFunction("!document.querySelector('[data-pending]')");
  await page.getByRole("slider").evaluate((element) => element.scrollIntoView({ block: "center" }));
  await page.locator('.rf-juxtapose__panels[style*="position: 5"][style*="."]').waitFor();
});

browserTest("a note pops up beside its mark by hover and by keyboard", async () => {
  await using tab = await open(rune('annotate variant="tooltip"', "Word{% note %}Meaning{% /note %} and more."));
  const { page } = tab;
  const mark = page.getByRole("button", { name: "Note 1" });
  const note = page.getByText("Meaning");
  assert(!await note.isVisible());
  await mark.hover();
  assert(Math.abs((await note.boundingBox())!.y - (await mark.boundingBox())!.y) < 40);
  await page.mouse.move(0, 0);
  await note.waitFor({ state: "hidden" });
  await mark.press("Enter");
  assert(await note.isVisible());
  await page.keyboard.press("Escape");
  assert(!await note.isVisible());
  await page.emulateMedia({ media: "print" });
  assert(await note.isVisible());
});

browserTest("without JavaScript every step and panel shows, and a picture links to its file", async () => {
  const source = [rune("reveal", STEPS), rune('juxtapose variant="fade"', PAIR), rune("gallery", "![Big](a.svg)")];
  await using tab = await open(withPictures(source.join("\n")), { javaScriptEnabled: false });
  assertEquals(await tab.page.locator(".rf-reveal-step:visible, .rf-juxtapose__panel:visible").count(), 5);
  assertEquals(await tab.page.locator("main :is(button, input):visible").count(), 0);
  assertEquals(await tab.page.getByRole("link", { name: "Big" }).getAttribute("href"), "/a.svg");
});
