import { assert, assertEquals } from "@std/assert";
import { browserTest, open, overflow, violations } from "../../support/browser.ts";
import { TEASHOP } from "./teashop.ts";

const FILES = {
  "index.md": "# Home",
  "api.yaml": TEASHOP,
  "_layout.md":
    '{% layout %}\n{% region name="nav" %}\n{% nav %}\n- [Home](/)\n{% /nav %}\n{% /region %}\n{% /layout %}',
};

browserTest("an operation has its samples beside the text, or below it on a phone, under an author's nav", async () => {
  await using tab = await open(FILES, { url: "/api/orders/create-order/", config: { openapi: "api.yaml" } });
  const { page } = tab;
  const boxes = () =>
    Promise.all(["intro", "samples"].map((name) => page.locator(`[data-name=${name}]`).boundingBox()));
  const [text, samples] = await boxes();
  assert(samples.x > text.x + text.width && samples.y === text.y);
  assertEquals(await page.locator(".rf-sidebar [aria-current]").innerText(), "Create an order POST");

  await page.getByRole("tab", { name: "Python" }).click();
  await page.getByRole("tab", { name: "402" }).click();
  await page.reload();
  assertEquals(await page.getByRole("tab", { selected: true }).allInnerTexts(), ["Python", "201"]);

  await page.setViewportSize({ width: 375, height: 700 });
  await page.evaluate(() => document.querySelectorAll("main details").forEach((fold) => fold.setAttribute("open", "")));
  const [above, below] = await boxes();
  assert(below.y > above.y + above.height);
  assertEquals([await overflow(page), await violations(page)], [0, []]);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.locator(".rf-pager [rel=next]").click();
  await page.getByRole("heading", { name: "Cancel every order" }).waitFor();
});
