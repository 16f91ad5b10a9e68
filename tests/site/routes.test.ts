import { h, type RunePackage } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { folderWith } from "../support/process.ts";
import { buildSite, PACKAGES } from "../support/site.ts";
import { edgeSite } from "../edge/origin.ts";

const said = ({ faults }) => faults.map(({ level, file, message }) => `${file}: ${level}: ${message}`);

Deno.test("two things on one path are reported with both sources, and the first is published", async () => {
  const built = await buildSite({
    "index.md": "# Home",
    "index/README.md": "# Terms",
    "a.md": "# A",
    "a/index.html": "<p>Mine",
    "b.md": "# B",
    "b": "A file where the page needs a folder",
    "logo.svg": "content",
    "../static/logo.svg": "static",
  });
  assertEquals(said(built), [
    "a/index.html: warning: a.md and a/index.html are both at /a/index.html, so the second is left out.",
    "b: warning: b.md and b are both at /b, so the second is left out.",
    "index/README.md: warning: The Markdown copy of index.md and the Markdown copy of index/README.md are both at /index.md, so the second is left out.",
    "logo.svg: warning: ../static/logo.svg and logo.svg are both at /logo.svg, so the second is left out.",
  ]);
  assertEquals(built.text("/index"), "Terms");
  assert(!built.page("/index").includes("text/markdown"));
  assertEquals(new TextDecoder().decode(built.files.get("logo.svg")), "static");
});

Deno.test("check and build agree about a path that two things claim, with the cache too", async () => {
  using project = folderWith({ "index/README.md": "# Terms" });
  assertEquals((await project.refrakt("build")).code, 0);
  project.write({ "index.md": "# Home" });
  for (const command of ["check", "build"]) {
    const { code, said } = await project.refrakt(command);
    assertEquals(code, 0, said);
    assertMatch(said, /copy of index\.md and .* index\/README\.md/);
  }
  assertStringIncludes(project.read("dist/index.md"), "# Home");
});

Deno.test("addresses that differ in case, or hold # or ?, are reported", async () => {
  const { faults } = await buildSite({ "Tea.md": "", "tea.md": "", "c#.md": "", "why?.md": "" });
  assertEquals(faults.map(({ id, file }) => `${file} ${id}`), [
    "c#.md url-unsafe",
    "tea.md url-case",
    "why?.md url-unsafe",
  ]);
});

Deno.test("a package's pages are compiled, linked to, listed and given layouts like any other", async () => {
  const teas: RunePackage = {
    name: "teas",
    runes: [],
    pipeline: {
      pages: () => [
        { url: "/teas/green", file: "_partials/tea.md", frontmatter: { title: "Green" }, variables: { heat: "<80" } },
        { url: "/teas/list", source: "At {% $page.url %}.", content: [h("p", {}, "More")] },
        { url: "/a", source: "Mine" },
        { url: "/b", source: "Mine", fallback: true },
      ],
      files: () => [{ path: "first.txt", body: async ({ content }) => (await content("/teas/list"))!.name }],
    },
  };
  const built = await buildSite(
    {
      "a.md": "[Green](/teas/green#any)",
      "b.md": "B",
      "_partials/tea.md": "Brew at {% $heat %}.",
      "_layout.md": '{% layout %}\n{% region name="footer" %}\nOn {% $page.url %}\n{% /region %}\n{% /layout %}',
    },
    {},
    { packages: [...PACKAGES, teas] },
  );
  assertEquals(said(built), [
    '(a page): warning: a.md and the page that the package "teas" makes are both at /a/index.html, so the second is left out.',
  ]);
  assertStringIncludes(built.text("/teas/green"), "Brew at <80.");
  assertStringIncludes(built.page("/teas/green"), "On /teas/green");
  assertStringIncludes(built.text("/teas/list"), "At /teas/list.More");
  assertStringIncludes(built.files.get("sitemap.xml") as string, "/teas/green/");
  assertEquals(built.site.index.children("/teas").map(({ title }) => title).sort(), ["Green", "List"]);
  assertEquals(built.files.get("first.txt"), "article");
});

Deno.test("redirects come from the config and from front matter, and keep the query", async () => {
  const built = await buildSite({
    "a.md": "---\nredirectFrom: [/older, /docs/a.html]\n---\n# A\n\n[Old](/docs/a.html)",
  }, {
    baseUrl: "/base/",
    redirects: { "/old page/": "/a/#top", "/away": "https://example.com/?from=us" },
  });
  assertEquals(said(built), []);
  assertStringIncludes(built.files.get("docs/a.html") as string, "url=/base/a/");
  assertStringIncludes(built.page("/a"), 'href="/base/docs/a.html"');
  assertStringIncludes(built.files.get("_redirects") as string, "/base/old%20page/ /base/a/#top 301\n");
  assertEquals(built.site.pages.length, 1);
  const location = async (path: string) =>
    (await built.site.fetch(new Request(`http://localhost/base${path}`))).headers.get("location");
  assertEquals(await location("/old%20page/?q=1"), "/base/a/?q=1#top");
  assertEquals(await location("/away?q=1"), "https://example.com/?from=us");
});

Deno.test("a folder is redirected page by page, and a pattern that cannot be is reported", async () => {
  const files = { "guide/index.md": "# G", "guide/thé/a.md": "# A", "guide/b.md": "# B", "old/b.md": "# Stays" };
  const built = await buildSite({ ...files, "guides.md": "# Other" }, {
    redirects: { "/old/*": "/guide/*", "/v1/*": "/:splat", "/x/*": "/guide", "/y/*": "https://example.com/*" },
  });
  const rules = String(built.files.get("_redirects")).split("\n").filter((rule) => /^\S+\/ /.test(rule));
  assertEquals(rules.filter((rule) => rule.startsWith("/old")).sort(), [
    "/old/ /guide/ 301",
    "/old/th%C3%A9/ /guide/th%C3%A9/ 301",
    "/old/th%C3%A9/a/ /guide/th%C3%A9/a/ 301",
  ]);
  assertEquals(rules.filter((rule) => rule.startsWith("/v1")).length, 7);
  assertEquals(built.text("/old/b"), "Stays");
  assertEquals(built.faults.map(({ message }) => /from (\S+)/.exec(message)?.[1]), ["/x/*", "/y/*"]);
});

Deno.test("a loop of redirects, and a redirect that leads nowhere, are reported", async () => {
  const built = await buildSite({ "a.md": "---\nredirect: /b\n---", "c.md": "---\nredirect: /a\n---" }, {
    redirects: { "/b": "/a", "/d": "/nowhere" },
  });
  assertEquals(built.faults.map(({ file, id }) => `${file} ${id}`), [
    "a.md redirect-loop",
    "refrakt.config.json redirect-loop",
    "refrakt.config.json link-broken",
  ]);
});

Deno.test("a year stays in an address, unless its folder is a numbered series", async () => {
  const built = await buildSite({
    "2024-fair/01-venue.md": "",
    "rfc/0001-first.md": "",
    "rfc/2000-later.md": "",
    "02-b.md": "",
  });
  assertEquals(built.site.pages.map(({ url }) => url), ["/b", "/2024-fair/venue", "/rfc/first", "/rfc/later"]);
  assertStringIncludes(built.page("/fair/venue"), "url=/2024-fair/venue/");
});

Deno.test("render and asset take a URL as the site writes it", async () => {
  const { site } = await buildSite({ "guide/ä.md": "# A", "x.txt": "X" }, { baseUrl: "https://example.com/docs/" });
  for (const url of ["/guide/ä", "/guide/ä/", "/docs/guide/%C3%A4/#a", "https://example.com/docs/guide/ä/?q"]) {
    assertEquals((await site.render(url))?.page.title, "A", url);
  }
  const { html, assets } = (await site.render("/guide/ä"))!;
  assertEquals(await site.asset(/href="([^"]+\.css)"/.exec(html)![1]), await site.asset(assets[0]));
  assertEquals(await site.asset("/docs/x.txt"), new TextEncoder().encode("X"));
  assertEquals([await site.render("/x.txt"), await site.asset("/none")], [undefined, undefined]);
  assertEquals((await site.render("/404"))?.page.title, "Page not found");
});

Deno.test("a package's load hook reads files for its other hooks, at the edge too", async () => {
  const teas: RunePackage = {
    name: "teas",
    runes: [],
    pipeline: {
      async load({ text, report }) {
        report({ file: "teas.txt", line: 2, message: "Too hot." });
        return (await text("teas.txt"))!.split("\n");
      },
      pages: (_site, { loaded }) => (loaded as string[]).map((name) => ({ url: `/${name}`, source: `Tea: ${name}` })),
    },
  };
  const files = { "a.md": "A", "teas.txt": "green\nblack" };
  const built = await buildSite(files, {}, { packages: [teas] });
  assertEquals(built.site.pages.map(({ url }) => url), ["/a", "/green", "/black"]);
  assertEquals(built.faults.map(({ file, excerpt }) => [file, excerpt]), [["teas.txt", "black"]]);
  assertStringIncludes(await (await edgeSite(files, {}, { packages: [teas] })).text("/black/"), "Tea: black");
});
