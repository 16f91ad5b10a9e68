import { lumina } from "@refrakt/themes";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { HtmlValidate } from "html-validate";
import { createSite, memorySource } from "../../mod.ts";
import { buildSite, visibleText } from "../support/site.ts";
import { OWNER_CONFIG, OWNER_SITE } from "./owner-site.ts";
import { inLayout, LAYOUTS, SITE } from "./site.ts";

const part = (html: string, name: string) => new RegExp(`<nav class="rf-${name}"[^]*?</nav>`).exec(html)?.[0] ?? "";
const hrefs = (html: string) => Array.from(html.matchAll(/<a href="([^"]*)"/g), ([, href]) => href);
const { "_layout.md": _, ...BARE } = SITE;

Deno.test("each layout is valid HTML, with only the page's own content in main", async () => {
  const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
  for (const layout of LAYOUTS) {
    const { page, main, faults } = await buildSite(SITE, inLayout(layout));
    assertEquals(faults, []);
    const { results } = await validator.validateString(page("/guide/install"));
    assertEquals(results.flatMap(({ messages }) => messages.map(({ message }) => message)), [], layout);
    assert(!main("/guide/install").includes("<nav"));
    for (const text of ["Side note", "Footer note"]) assertStringIncludes(page("/guide/install"), text);
  }
});

Deno.test("with no header and no nav, every layout links to every page, under the base path", async () => {
  for (const layout of LAYOUTS) {
    const { page } = await buildSite(BARE, { ...inLayout(layout), baseUrl: "/docs/" });
    const found = hrefs(page("/about"));
    for (const url of ["/", "/guide/", "/guide/install/", "/guide/deploy/"]) assert(found.includes(`/docs${url}`), url);
  }
});

Deno.test("a page with no h1 gets its title as one, and never a second", async () => {
  const { main } = await buildSite({ "a.md": "---\ntitle: A <b>\n---\nText", "b.md": "---\ntitle: B\n---\n# Own" });
  assertEquals(main("/a").match(/<h1.*?<\/h1>/g), ["<h1>A &lt;b&gt;</h1>"]);
  assertEquals(main("/b").match(/<h1.*?<\/h1>/g), ['<h1 id="own">Own</h1>']);
});

Deno.test("previous and next follow the nav region, or else the site's order", async () => {
  const nav =
    "{% nav %}\n- [Shortcut](/about)\n## All\n- deploy\n- [Out](https://example.com/)\n- about\n- install\n{% /nav %}";
  const layout = `{% layout %}\n{% region name="nav" %}\n${nav}\n{% /region %}\n{% /layout %}`;
  const { page } = await buildSite({ ...BARE, "_layout.md": layout });
  assertEquals(hrefs(part(page("/about"), "pager")), ["/guide/deploy/", "/guide/install/"]);
  assertEquals(page("/about").match(/<a [^>]*aria-current/g)?.length, 1);
  assertEquals(part(page("/guide"), "pager"), "");
  const bare = await buildSite(BARE, inLayout("docs"));
  assertEquals(hrefs(part(bare.page("/guide/deploy"), "pager")), ["/guide/", "/guide/install/"]);
  assertEquals(hrefs(part(bare.page("/guide/deploy"), "crumbs")), ["/", "/guide/"]);
});

Deno.test("the outline has the top two levels below the title, whichever they are", async () => {
  const { page } = await buildSite({
    "a.md": "# T\n## A\n### B\n#### C\n{% tabs %}\n## Tab\nx\n{% /tabs %}",
    "b.md": "# T\n# A\n## B\n### C",
    "c.md": "# T\n## Alone",
  }, inLayout("docs"));
  assertEquals(["/a", "/b", "/c"].map((url) => hrefs(part(page(url), "outline"))), [["#a", "#b"], ["#a", "#b"], []]);
});

Deno.test("the header names icon-only links, and always leads home", async () => {
  const { page } = await buildSite(SITE);
  assertMatch(page("/about"), /<a href="https:\/\/www.example.com\/source" aria-label="example.com">/);
  const layout = '{% layout %}\n{% region name="header" %}\n[About](/about)\n{% /region %}\n{% /layout %}';
  const other = await buildSite({ ...BARE, "_layout.md": layout }, { siteName: "Atlas" });
  assertEquals(hrefs(/<header[^]*<\/header>/.exec(other.page("/guide"))![0]), ["/", "/about/"]);
});

Deno.test("a post shows its description, author, date and tags after its title", async () => {
  const post = "---\ndescription: Lead\nauthor: The team\ndate: 2026-03-30\ntags: [news]\nlang: de\n---\n# Post\nBody";
  const { main } = await buildSite({ "post.md": post }, inLayout("blog-article"));
  assertEquals(
    visibleText(main("/post").replaceAll("<", " <")),
    "Post Lead The team 30. März 2026 1 min read news Body",
  );
});

Deno.test("the config can replace every word", async () => {
  const words = Object.fromEntries(Object.keys(lumina.words!).map((key, index) => [key, `«${index}»`]));
  let html = "";
  for (const layout of LAYOUTS) {
    const { page } = await buildSite(SITE, { ...inLayout(layout), words });
    html += page("/guide/install") + page("/guide");
  }
  const owned = await buildSite({ ...OWNER_SITE, "old/a.md": "# A" }, {
    ...OWNER_CONFIG,
    words: { ...words, lastUpdated: `${words.lastUpdated}{date}` },
    repoUrl: "https://example.com/atlas",
    social: ["mailto:a@example.com", "/feed.xml"],
    locales: { en: {}, de: { words } },
    versions: [{ name: "2" }, { name: "1", dir: "old" }],
  });
  html += ["/guide/install", "/de/about", "/1/a"].map(owned.page).join("");
  for (const [key, word] of Object.entries(words)) assert(html.includes(word), key);
});

Deno.test("a plain page loads no icon set, and only the behaviors it needs", async () => {
  const theme = { ...lumina, loadIcon: () => Promise.reject(new Error("loaded")) };
  const { page, faults, files } = await buildSite(BARE, { ...inLayout("docs"), search: false }, { theme });
  assertEquals(faults, []);
  const scripts = (url: string) =>
    Array.from(page(url).matchAll(/_refrakt\/(\w+)\.\w+\.js/g), ([, name]) => name).sort();
  assertEquals(scripts("/about"), ["frame"]);
  assertEquals(scripts("/guide/install"), ["frame"]);
  assertEquals([page("/about"), ...files.keys()].filter((text) => /search/i.test(text)), []);
});

Deno.test("a docs page with every setting on loads at most 6 KB of JavaScript and 15 KB of CSS, gzipped", async () => {
  const { page, files } = await buildSite(OWNER_SITE, OWNER_CONFIG);
  const html = page("/guide/install");
  const inline = Array.from(html.matchAll(/<script>([^]*?)<\/script>/g), ([, code]) => code).join("");
  for (const [ending, budget] of [["js", 6000], ["css", 15_000]] as const) {
    const linked = html.matchAll(RegExp(`(?:src|href)="/(_refrakt/[^"]+\\.${ending})"`, "g"));
    let size = 0;
    for (const text of [...Array.from(linked, ([, path]) => files.get(path)!), ...ending === "js" ? [inline] : []]) {
      size += (await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"))).bytes()).length;
    }
    assert(size > 1000 && size <= budget, `${size} bytes of ${ending}`);
  }
});

Deno.test("a page's size stays bounded as the site grows", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 2000 }, (_, index) => [`notes/${index}.md`, `# Note ${index}`]),
  );
  const site = await createSite(memorySource(files), { config: inLayout("docs") });
  const { html } = (await site.render("/notes/1234"))!;
  assertStringIncludes(html, 'aria-current="page">Note 1234</a>');
  assert(html.length < 14_000, `${html.length} characters`);
});
