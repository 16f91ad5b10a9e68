import { assert, assertEquals } from "@std/assert";
import { browserTest, open, overflow, violations } from "../support/browser.ts";
import { OWNER_CONFIG, OWNER_SITE } from "./owner-site.ts";

const INSTALL = { url: "/guide/install/", config: OWNER_CONFIG };
const SHIFTS = `new Promise((done) => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  done(observer.takeRecords().map(({ value }) => value));
})`;

browserTest("a page with every setting on is accessible, and its menus, prefetch and copy button work", async () => {
  await using tab = await open(OWNER_SITE, { ...INSTALL, permissions: ["clipboard-read", "clipboard-write"] });
  const { page } = tab;
  assertEquals(await page.evaluate(SHIFTS), []);
  await page.getByRole("button", { name: "Copy as Markdown" }).click();
  await page.getByRole("status").getByText("Copied").waitFor();
  assertEquals(await page.evaluate("navigator.clipboard.readText()"), tab.built.files.get("guide/install.md"));

  await page.getByRole("button", { name: "Learn" }).press("Enter");
  assertEquals(await violations(page), []);
  const prefetched = page.waitForRequest("**/guide/deploy/");
  await page.locator("header").getByRole("link", { name: "Deploy" }).hover();
  await prefetched;
  await page.keyboard.press("Escape");
  assertEquals(await page.locator(":popover-open").count(), 0);

  const logo = () => page.locator(".rf-brand img:visible").getAttribute("src");
  assertEquals(await logo(), "/light.svg");
  await page.getByRole("button", { name: "Dark theme" }).click();
  assertEquals(await logo(), "/dark.svg");

  await page.setViewportSize({ width: 375, height: 740 });
  const [button, line] = await Promise.all([".rf-copy", "pre > code"].map((name) => page.locator(name).boundingBox()));
  assert(button!.y + button!.height <= line!.y, "the copy button is clear of the code");
  assert((await page.getByText("A whole sentence").boundingBox())!.width >= 200);
  await page.mouse.wheel(0, 1200);
  await page.locator(".rf-outline > [data-section=Download]").waitFor();
  await page.waitForFunction("scrollY > 1000");
  assertEquals((await page.getByRole("button", { name: "On this page" }).boundingBox())!.y, 60);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.locator("#rf-menu summary", { hasText: "Learn" }).click();
  assertEquals([await violations(page), await overflow(page)], [[], 0]);
});

browserTest("tabs switch together, and the reader's choices are back before any script file loads", async () => {
  await using tab = await open(OWNER_SITE, INSTALL);
  const { page } = tab;
  const chosen = () => page.getByRole("tab", { selected: true }).allTextContents();
  const groups = () => page.locator("#rf-menu [data-fold][open] > summary").allTextContents();
  const second = page.getByRole("tab", { name: "Deno" }).last();
  await second.scrollIntoViewIfNeeded();
  const { y } = (await second.boundingBox())!;
  await second.click();
  assertEquals(await chosen(), ["Deno", "Deno"]);
  assert(Math.abs((await second.boundingBox())!.y - y) < 1, "the tab stays under the pointer");

  await page.getByRole("button", { name: "Dismiss" }).click();
  assertEquals(await groups(), ["Start"]);
  await page.locator("#rf-menu summary", { hasText: "Topics" }).click();
  await page.locator("#rf-menu").evaluate((menu) => menu.scrollTop = 30);
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(`${tab.origin}/guide/deploy/`);
  const scrolled = () => page.locator("#rf-menu").evaluate((menu) => menu.scrollTop);
  assertEquals([await chosen(), await groups(), await scrolled()], [["Deno"], ["Start", "Topics"], 30]);
  assertEquals([await page.getByText("is out").isVisible(), await page.evaluate(SHIFTS)], [false, []]);

  await page.locator("#rf-menu summary", { hasText: "Start" }).click();
  await page.goto(`${tab.origin}/about/`);
  assertEquals(await groups(), ["Topics", "More"]);
  assert(await scrolled() > 400, "the current page's link is in view");
});
