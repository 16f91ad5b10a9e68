import { assertEquals } from "@std/assert";
import { browserTest, open, overflow, violations } from "../support/browser.ts";

browserTest("a reader changes language and version on one page, and searches each by itself", async () => {
  await using tab = await open({
    "a.md": "# Kettle\n\nBoil the water.",
    "b.md": "# Leaves\n\nSteep them.",
    "ar/a.md": "# الغلاية\n\nاغل الماء.",
    "old/a.md": "# Cauldron\n\nBoil the water.",
  }, {
    url: "/a/",
    viewport: { width: 375, height: 700 },
    config: { locales: { en: {}, ar: {} }, versions: [{ name: "2.0" }, { name: "1.0", dir: "old" }] },
  });
  const { page, origin } = tab;
  async function choose(kind: string, label: string, path: string) {
    await page.click(`.rf-switcher--${kind} summary`);
    assertEquals(await overflow(page), 0);
    await page.click(`.rf-switcher--${kind} a:has-text("${label}")`);
    await page.waitForURL(origin + path);
  }
  async function search(words: string) {
    await page.click(".rf-tool--search");
    await page.fill(".rf-search input", words);
    await page.waitForSelector(".rf-search [role=option]");
    const found = await page.$$eval(".rf-search a[href]", (links) => links.map((link) => new URL(link.href).pathname));
    await page.keyboard.press("Escape");
    return [...new Set(found)];
  }
  assertEquals(await search("water"), ["/a/"]);
  await choose("language", "العربية", "/ar/a/");
  assertEquals(await page.getAttribute("html", "dir"), "rtl");
  assertEquals(await search("الماء"), ["/ar/a/"]);
  await choose("version", "1.0", "/1.0/ar/a/");
  assertEquals(await search("water"), ["/1.0/ar/a/"]);
  assertEquals(await violations(page), []);
  await page.click(".rf-notice--version a");
  await page.waitForURL(`${origin}/ar/a/`);
});
