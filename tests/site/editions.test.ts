import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite } from "../support/site.ts";
import { assertSameEverywhere } from "./front-ends.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const LANGUAGES = {
  baseUrl: "https://example.com/docs/",
  lang: "en",
  locales: { en: {}, de: { siteName: "Tee" }, ar: {} },
};
const FILES = {
  "_layout.md": '{% layout %}\n{% region name="nav" %}\n{% nav %}\n- a\n- b\n{% /nav %}\n{% /region %}\n{% /layout %}',
  "index.md": "# Home\n\n[Auf Deutsch](/de/guide/a)",
  "guide/a.md": "# Water\n\n## Part\n\n![Pot](pot.svg)",
  "guide/b.md": "# Leaves\n\nOnly in English. [Part](a.md#part)",
  "guide/pot.svg": SVG,
  "guide/cup.svg": SVG,
  "de/guide/a.md":
    "---\nslug: /de/wasser\n---\n# Wasser\n\n## Teil\n\n[B](./b.md) [B](../../guide/b.md) [B](/de/guide/b) ![Kanne](pot.svg) ![Tasse](cup.svg)",
  "de/guide/cup.svg": SVG,
  "de/README.md": "# Start",
  "de/guide/b.md": "---\ndraft: true\n---\n# Blätter",
};
const hrefs = (html: string) => Array.from(html.matchAll(/ (?:href|src)="([^"#]+)/g), ([, href]) => href);
const article = (html: string) => /<article[^]*<\/article>/.exec(html)![0];

Deno.test("a language has its own pages, links and files, and inherits the rest", async () => {
  const built = await buildSite(FILES, LANGUAGES);
  assertEquals(built.faults, []);
  const page = built.page("/de/wasser");
  assertMatch(page, /<html lang="de">[^]*<title>Wasser · Tee/);
  assertEquals(hrefs(article(page)), [
    ...Array(3).fill("/docs/de/guide/b/"),
    "/docs/guide/pot.svg",
    "/docs/de/guide/cup.svg",
  ]);
  assertEquals(hrefs(article(built.page("/"))), ["/docs/de/wasser/"]);
  assertStringIncludes(built.text("/de"), "Start");
  assertStringIncludes(built.page("/de/guide/b"), 'href="/docs/de/wasser/"');
  assertStringIncludes(built.page("/ar/guide/a"), '<html lang="ar" dir="rtl">');
  assertStringIncludes(page, 'data-index="/docs/de/_refrakt/search/');
  assertEquals(hrefs(page).filter((href) => /\.(css|js)$/.test(href) && !href.startsWith("/docs/_refrakt/")), []);
  assertEquals([built.files.has("de/guide/pot.svg"), built.files.has("de/404.html")], [false, true]);
  assertStringIncludes(built.files.get("de/llms.txt") as string, "[Wasser](https://example.com/docs/de/wasser.md)");
  const missing = await built.site.fetch(new Request("https://example.com/docs/de/none/"));
  assertEquals([missing.status, /<html lang="de"/.test(await missing.text())], [404, true]);
  assertEquals((await built.site.render("/docs/de/wasser/"))?.page.url, "/de/wasser");
});

Deno.test("translations name each other, and a page without one points to its original", async () => {
  const built = await buildSite(FILES, LANGUAGES);
  const alternates = (text: string) =>
    Array.from(
      text.matchAll(/link rel="alternate" hreflang="(.*?)" href="https:..example.com(.*?)"/g),
      ([, lang, href]) => `${lang} ${href}`,
    );
  const expected = ["en /docs/guide/a/", "de /docs/de/wasser/", "x-default /docs/guide/a/"];
  for (const url of ["/guide/a", "/de/wasser"]) assertEquals(alternates(built.page(url)), expected);
  const fallback = built.page("/de/guide/b");
  assertEquals(alternates(fallback), []);
  assertStringIncludes(fallback, '<link rel="canonical" href="https://example.com/docs/guide/b/">');
  assertMatch(article(fallback), /^<article[^>]* lang="en"[^]*Only in English/);
  assertMatch(built.page("/ar/guide/b"), /<article[^>]* dir="ltr"/);
  assertStringIncludes(fallback, "rf-notice--language");
  const sitemap = (built.files.get("sitemap.xml") as string).split("\n");
  assertEquals(
    alternates(sitemap.find((line) => line.includes("<loc>https://example.com/docs/de/wasser/"))!),
    expected,
  );
  assert(!sitemap.some((line) => line.includes("/de/guide/b")));
});

Deno.test("a fault is reported once, in the file that has it", async () => {
  const built = await buildSite({ "a.md": "[X](x.md)", "b.md": "B", "de/b.md": "\n[Y](y.md)" }, LANGUAGES);
  assertEquals(built.faults.map(({ file, line, excerpt }) => `${file}:${line} ${excerpt}`), [
    "a.md:1 [X](x.md)",
    "de/b.md:2 [Y](y.md)",
  ]);
});

Deno.test("an old version keeps to itself, says so, and stays out of search engines", async () => {
  const built = await buildSite(
    {
      "a.md": "# A",
      "new.md": "# New",
      "old/a.md": "# A then\n\n[Gone](gone.md)",
      "old/gone.md": "# Gone",
      "old/de/a.md": "# Damals",
      "logo.svg": SVG,
    },
    { ...LANGUAGES, logo: "/logo.svg", versions: [{ name: "2.0" }, { name: "1.0", label: "One", dir: "old" }] },
  );
  assertEquals(built.faults, []);
  assert(!built.files.has("old/a/index.html") && !built.files.has("1.0/new/index.html"));
  const page = built.page("/1.0/a");
  assertEquals(hrefs(article(page)), ["/docs/1.0/gone/"]);
  for (const part of ['content="noindex"', "rf-notice--version", '"/docs/logo.svg"']) assertStringIncludes(page, part);
  const menu = (url: string, kind: string) =>
    hrefs(new RegExp(`rf-switcher--${kind}[^]*?</details>`).exec(built.page(url))![0]);
  assertEquals(menu("/1.0/de/a", "version"), ["/docs/de/a/", "/docs/1.0/de/a/"]);
  assertEquals(menu("/1.0/gone", "version"), ["/docs/", "/docs/1.0/gone/"]);
  assertEquals(menu("/1.0/a", "language"), ["/docs/1.0/a/", "/docs/1.0/de/a/", "/docs/1.0/ar/a/"]);
  assert(!(built.files.get("sitemap.xml") as string).includes("1.0/"));
  assert(!built.page("/a").includes("rf-notice--"));
});

Deno.test("languages and versions are the same in build, dev and the edge handler", async () => {
  const content = Object.entries(FILES).filter(([path]) => path !== "de/guide/b.md").map((
    [path, text],
  ) => [`content/${path}`, text]);
  const { paths } = await assertSameEverywhere(
    { ...Object.fromEntries(content), "then/guide/a.md": "# Then\n\n![Pot](pot.svg)", "then/guide/pot.svg": SVG },
    { ...LANGUAGES, locales: { en: {}, de: {} }, versions: [{ name: "2" }, { name: "1", dir: "then" }] },
    { inMemory: false },
  );
  for (const path of ["1/guide/pot.svg", "1/de/guide/a/index.html"]) assert(paths.includes(path), path);
});
