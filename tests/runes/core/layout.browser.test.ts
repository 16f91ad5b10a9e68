import { assert, assertEquals } from "@std/assert";
import { samplePicture } from "../../../runes/kit/samples.ts";
import { browserTest, open, overflow, violations } from "../../support/browser.ts";
import { rune } from "./markup.ts";

const withPictures = (source) => ({ "index.md": source, "a.svg": samplePicture(0), "b.svg": samplePicture(200) });

const PICTURES = '![Red](a.svg "First")\n![Blue](b.svg)\n![Red again](a.svg)';

const PAIR = "![Red](a.svg)\n\n---\n\n![Blue](b.svg)";

browserTest("an accordion with multiple=false keeps one section open", async () => {
  await using tab = await open("{% accordion multiple=false %}\n## A\nFirst\n## B\nSecond\n{% /accordion %}");
  await tab.page.getByText("A", { exact: true }).click();
  await tab.page.keyboard.press("Tab");
  await tab.page.keyboard.press("Enter");
  assertEquals(await tab.page.locator("details[open] p").allTextContents(), ["Second"]);
});

browserTest("a gallery opens, turns and closes by mouse and by keyboard", async () => {
  await using tab = await open(withPictures(rune('gallery layout="carousel" columns=1', PICTURES)), {
    reducedMotion: "reduce",
  });
  const { page } = tab;
  const caption = () => page.locator("dialog[open] p").allTextContents();
  await page.getByRole("link", { name: "Red", exact: true }).click();
  assertEquals(await caption(), ["1 / 3 · First"]);
  assertEquals(await violations(page), []);
  await page.keyboard.press("ArrowLeft");
  assertEquals(await caption(), ["3 / 3 · Red again"]);
  await page.getByRole("dialog").getByRole("button", { name: "Next" }).click();
  await page.mouse.click(5, 5);
  assertEquals(await caption(), []);

  await page.locator(".rf-gallery__arrows").getByRole("button", { name: "Next" }).click();
  await page.waitForFunction("document.querySelector('.rf-gallery__items').scrollLeft > 500");
  await page.getByRole("link", { name: "Blue" }).press("Enter");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  await page.locator('a:focus > [alt="Red again"]').waitFor();
});

browserTest("juxtapose slides and switches by mouse and by keyboard", async () => {
  const source = `${rune("juxtapose", PAIR)}\n${rune('juxtapose variant="toggle"', "Old\n\n---\n\nNew")}`;
  await using tab = await open(withPictures(source));
  const { page } = tab;
  const { x, y, width } = (await page.locator(".rf-juxtapose__panels").first().boundingBox())!;
  const seenAt = (share) => page.evaluate(`document.elementFromPoint(${x + width * share}, ${y + 80}).alt`);
  assertEquals(await seenAt(0.4), "Red");
  await page.mouse.move(x + width / 2, y + 80);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + 80);
  await page.mouse.up();
  assertEquals(await seenAt(0.4), "Blue");
  await page.getByRole("slider").press("ArrowRight");
  assertEquals(await page.getByRole("slider").inputValue(), "30");
  await page.keyboard.press("End");
  assertEquals(await seenAt(0.9), "Red");

  const panel = () => page.locator(".rf-juxtapose--toggle p:visible").allTextContents();
  await page.getByRole("radio", { name: "After" }).click();
  assertEquals(await panel(), ["New"]);
  await page.keyboard.press("ArrowLeft");
  assertEquals(await panel(), ["Old"]);
});

browserTest("a background video waits under reduced motion, and its button starts and stops it", async () => {
  const files = { "index.md": rune("hint", '{% bg video="a.webm" %}\nWords'), "a.webm": "" };
  await using tab = await open(files, { reducedMotion: "reduce" });
  const { page } = tab;
  await page.evaluate(`globalThis.calls = [];
    for (const name of ["play", "pause"]) HTMLMediaElement.prototype[name] = async () => calls.push(name); 0`);
  await page.getByRole("button", { name: "Pause the background", pressed: true }).click();
  await page.keyboard.press("Space");
  assertEquals(await page.evaluate("calls"), ["play", "pause"]);
});

browserTest("a grid follows its spans, keeps them from a grid inside it, and stacks when narrow", async () => {
  const inner = rune('grid collapse="never"', "C\n\n---\n\nD");
  await using tab = await open(rune('grid spans="2 1" gap="none" stack="reverse"', `${inner}\n\n---\n\nB`));
  const box = async (text) => (await tab.page.getByText(text, { exact: true }).boundingBox())!;
  const b = await box("B");
  const c = await box("C");
  const d = await box("D");
  assertEquals([c.y, d.y, Math.round((b.x - c.x) / b.width)], [b.y, b.y, 2]);
  await tab.page.setViewportSize({ width: 360, height: 740 });
  assert((await box("B")).y < (await box("C")).y);
  assertEquals(await overflow(tab.page), 0);
});
