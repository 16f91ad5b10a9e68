import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { folderSource } from "../../cli/disk/mod.ts";
import { createSite } from "../../mod.ts";
import { folderWith } from "../support/process.ts";
import { assertSameEverywhere } from "./front-ends.ts";

Deno.test("build, dev, site.fetch and the edge handler give the same files", async () => {
  const { paths, text } = await assertSameEverywhere({
    "content/_layout.md":
      '{% layout %}\n{% region name="footer" %}\nChanged {% $file.modified %}\n{% /region %}\n{% /layout %}',
    "content/guide/a.md":
      "---\nredirectFrom: [/a.html]\n---\n# A\n\n{% hint %}\n![Dot](dot.svg)\n{% /hint %}\n\n```js\nlet a;\n```",
    "content/guide/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "content/guide/b/index.html": "<p>Loses to the page.",
    "content/guide/b.md": "# B",
    "content/plain/index.html": "<p>The author's own.",
    "content/robots.txt": "User-agent: none",
    "content/café.md": "# Café",
    "content/old.md": "---\nredirect: /guide/a\n---",
    "content/log/index.md": '{% blog folder="." /%}',
    "content/log/one.md": "---\ndate: 2025-01-02\n---\n# One",
  }, {
    baseUrl: "https://example.com/docs/",
    siteName: "Site",
    redirects: { "/older": "/guide/b", "/manual/*": "/guide/*" },
  });
  for (const path of ["index.html", "a.html", "older/index.html", "log/feed.xml", "sitemap.xml", "guide/a.md"]) {
    assert(paths.includes(path), path);
  }
  assert(paths.some((path) => path.startsWith("_refrakt/search/")));
  assertStringIncludes(text("manual/a/index.html"), "url=/docs/guide/a/");
  assertEquals(text("robots.txt"), "User-agent: none");
  assertStringIncludes(text("404.html"), "Changed 20");
});

Deno.test("a folder's large file is streamed, whole or by range", async () => {
  const video = new Uint8Array(3_000_000).map((_, index) => index % 251);
  using folder = folderWith({ "index.md": "# Home", "film.mp4": video, ".env": "SECRET=1" });
  const site = await createSite(folderSource(folder.root));
  const get = (path: string, init?: RequestInit) => site.fetch(new Request(`http://localhost${path}`, init));
  assertEquals((await (await get("/film.mp4")).bytes()).length, video.length);
  const part = await get("/film.mp4", { headers: { range: "bytes=2000000-2000009" } });
  assertEquals([part.status, part.headers.get("content-range")], [206, "bytes 2000000-2000009/3000000"]);
  assertEquals(await part.bytes(), video.slice(2_000_000, 2_000_010));
  assertEquals((await get("/film.mp4", { headers: { range: "bytes=4000000-" } })).status, 416);
  assertEquals((await get("/.env")).status, 404);
  assertEquals((await get("/", { method: "POST" })).status, 405);
});
