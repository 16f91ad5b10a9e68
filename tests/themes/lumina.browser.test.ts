import { assert, assertEquals } from "@std/assert";
import { browserTest, open, overflow, violations } from "../support/browser.ts";
import { inLayout, LAYOUTS, SITE } from "./site.ts";

const NARROW = { width: 360, height: 740 };
const DOCS = { url: "/guide/install/", config: inLayout("docs") };

for (const layout of LAYOUTS) {
  browserTest(`the ${layout} layout is accessible wide and light, and narrow and dark with its menu open`, async () => {
    await using tab = await open(SITE, { ...DOCS, config: inLayout(layout) });
    assertEquals(await violations(tab.page), []);
    await tab.page.emulateMedia({ colorScheme: "dark" });
    await tab.page.setViewportSize(NARROW);
    await tab.page.getByRole("button", { name: "Menu" }).click();
    assertEquals(await violations(tab.page), []);
    assertEquals([await overflow(tab.page), tab.foreign], [0, []]);
  });
}

browserTest(
  "without JavaScript, right to left, the menu and the outline open, and dead buttons are hidden",
  async () => {
    const config = { ...DOCS.config, dir: "rtl" };
    await using tab = await open(SITE, { ...DOCS, config, viewport: NARROW, javaScriptEnabled: false });
    const { page } = tab;
    assertEquals(await page.getByRole("button", { name: /Search|Dark/ }).count(), 0);
    await page.getByRole("button", { name: "On this page" }).press("Enter");
    assert(await page.getByRole("link", { name: "Unpack" }).isVisible());
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Menu" }).click();
    assertEquals([(await page.locator("#rf-menu").boundingBox())!.x, await overflow(page)], [0, 0]);
    await page.locator("#rf-menu").getByRole("link", { name: "Deploy" }).click();
    await page.waitForURL("**/guide/deploy/");
  },
);

browserTest("the chosen colour scheme is applied before any script file loads, and paper is light", async () => {
  await using tab = await open(SITE, DOCS);
  const { page } = tab;
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const toggle = page.getByRole("button", { name: "Dark theme" });
  const light = await background();
  await toggle.click();
  const dark = await background();
  assert(dark !== light);
  assertEquals(await toggle.getAttribute("aria-pressed"), "true");
  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  assertEquals(await background(), dark);
  await page.emulateMedia({ media: "print" });
  assertEquals([await background(), await page.locator("header:visible, nav:visible").count()], [light, 0]);
  await page.emulateMedia({ media: "screen" });
  await page.unrouteAll();
  await page.reload();
  await toggle.press("Space");
  await page.emulateMedia({ colorScheme: "dark" });
  assertEquals(await background(), dark, "it follows the system again");
});

browserTest("the skip link, copy buttons, heading links and the outline work", async () => {
  await using tab = await open(SITE, { ...DOCS, permissions: ["clipboard-read", "clipboard-write"] });
  const { page } = tab;
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  assertEquals(await page.locator("main :focus").getAttribute("href"), "#download");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByRole("status").getByText("Copied").waitFor();
  assertEquals(await page.evaluate("navigator.clipboard.readText()"), "fetch <atlas>\n  --all");

  const reading = (name: string) => page.locator(".rf-outline [aria-current]", { hasText: name }).waitFor();
  await reading("Download");
  await page.locator("#unpack a").click();
  await page.waitForURL(/#unpack$/);
  assertEquals(await page.locator("#unpack").textContent(), "Unpack");
  await reading("Unpack");
  await page.keyboard.press("End");
  await reading("Finish");
});

browserTest("search loads when it opens, and works by keyboard and by mouse", async () => {
  const notes = Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((number) => [`note-${number}.md`, "Zebra"]));
  await using tab = await open({ ...SITE, ...notes }, DOCS);
  const { page } = tab;
  assertEquals(await page.evaluate("performance.getEntries().filter(({ name }) => /search(.js|\\/)/.test(name))"), []);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("serv");
  await page.getByText("Pages found: 2").waitFor();
  assertEquals(await page.locator("dialog mark").allTextContents(), ["server", "server"]);
  assertEquals(await page.getByRole("option", { name: /Deploy › Hosts.*even <b> ones/ }).count(), 1);
  assertEquals(await violations(page), []);
  const second = await page.getByRole("option").nth(1).getAttribute("href");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(tab.origin + second);

  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("combobox").fill("qqq");
  await page.getByText("Nothing found for “qqq”.").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("/");
  await page.keyboard.type("zebra");
  await page.getByRole("option", { name: "More results" }).click();
  await page.getByRole("option", { name: "Note 7" }).click();
  await page.waitForURL("**/note-7/");
});

browserTest("search says when it cannot load, and recovers", async () => {
  await using tab = await open(SITE, DOCS);
  const { page } = tab;
  for (const blocked of ["**/search.js", "**/terms-*"]) {
    await page.route(blocked, (route) => route.abort());
    await page.reload();
    await page.keyboard.press("Control+k");
    await page.keyboard.type("map");
    await page.getByText("Search could not be loaded").waitFor();
    await page.unrouteAll();
    await page.keyboard.press("Control+k");
    await page.keyboard.type("maps");
    await page.getByRole("option", { name: "Atlas" }).waitFor();
  }
});
