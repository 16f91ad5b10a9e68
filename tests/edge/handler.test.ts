import { core } from "@refrakt/runes";
import { lumina } from "@refrakt/themes";
import { defineRune, h } from "@refrakt/transform";
import { createHandler as createBareHandler } from "@refrakt/transform/edge";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { createHandler } from "../../mod.ts";
import { buildSite, EXAMPLE_SITE } from "../support/site.ts";
import { edgeSite, MANIFEST } from "./origin.ts";

const SITE = {
  "index.md": "# Home\n\n[Start](./01-guide/01-start.md#install), [soon](./soon.md), ![Dot](dot.png)",
  "_layout.md": '{% layout %}\n{% region name="footer" %}\nRoot footer\n{% /region %}\n{% /layout %}',
  "_partials/note.md": "{% hint %}\nFrom a partial.\n{% /hint %}",
  "_partials/unused.md": "Unused.",
  "01-guide/_layout.md": '{% layout %}\n{% region name="header" %}\nGuide header\n{% /region %}\n{% /layout %}',
  "01-guide/01-start.md": '# Start\n\n## Install\n\n{% partial file="note.md" /%}\n\n```ts\nconst a = 1;\n```',
  "blog/_layout.md": "",
  "blog/cafe\u0301 100%.md": "# Café",
  "old.md": "---\nredirect: /guide/start#install\n---",
  "away.md": "---\nredirect: https://example.com/naïve page\n---",
  "soon.md": "---\ndraft: true\ntitle: Secret title\n---\n## Secret heading",
  "dot.png": new Uint8Array([137, 80, 78, 71, 0, 255, 1, 2, 3, 4]),
  "refrakt.config.json": "{}",
  "../static/robots.txt": "User-agent: *\nDisallow: /private\n",
  "../static/demo/index.html": "<!doctype html><title>Demo</title>",
  "../examples/card/index.html": "<p>Card</p>",
};

const bytesOf = (body: string | Uint8Array) => typeof body === "string" ? new TextEncoder().encode(body) : body;

Deno.test("every file of a build is served, byte for byte, under the base path", async () => {
  const files = { ...EXAMPLE_SITE, ...SITE };
  const config = { baseUrl: "https://example.org/docs/", siteName: "Site", tokens: { "color-primary": "teal" } };
  const built = await buildSite(files, config);
  const edge = await edgeSite(files, config);
  for (const [path, body] of built.files) {
    if (/^(old|away)\//.test(path)) continue;
    const response = await edge.get(`/docs/${path.split("/").map(encodeURIComponent).join("/")}`);
    assertEquals(response.status, path === "404.html" ? 404 : 200, path);
    const [got, wanted] = [await response.bytes(), bytesOf(body)].map((bytes) => new TextDecoder().decode(bytes));
    assertEquals(got, wanted, path);
  }
  assertEquals(edge.errors, []);
  for (const path of ["/docs", "/docs/guide/start", "/docs/guide/start/?a=1", "/docs/demo/"]) {
    assertEquals(await edge.status(path), 200, path);
  }
  for (const path of ["/", "/guide/start/", "/docsguide/start/"]) assertEquals(await edge.status(path), 404, path);
});

Deno.test("a library comes from beside the manifest, since a worker cannot import it", async () => {
  const files = { "lib.js": () => Promise.resolve("library()") };
  const chart = defineRune({
    name: "plot",
    description: "A plot.",
    files,
    transform: () => h("div"),
    finish: (element, { file }) => void (element.attributes["data-src"] = file("lib.js")),
  });
  const { text } = await edgeSite({ "index.md": "{% plot /%}" }, {}, { packages: [{ name: "own", runes: [chart] }] });
  files["lib.js"] = () => Promise.reject(new Error("No such module"));
  assertEquals(await text(/data-src="([^"]+)"/.exec(await text("/"))![1]), "library()");
});

Deno.test("a cold request fetches the manifest, the page, its layouts and its partials, once however many ask", async () => {
  const { host, get } = await edgeSite(SITE);
  assertEquals(host.take(), []);
  const responses = await Promise.all(Array.from({ length: 20 }, () => get("/guide/start/")));
  assert(responses.every(({ status }) => status === 200));
  const wanted = ["01-guide/01-start.md", "01-guide/_layout.md", "_layout.md", "_partials/note.md", MANIFEST];
  assertEquals(host.take(), wanted.map((path) => `${path} 200`));
  await Promise.all([get("/guide/start/"), get("/guide/start.md"), get("/sitemap.xml"), get("/")]);
  assertEquals(host.take(), ["index.md 200"]);
});

Deno.test("drafts, sources and unlisted files are never served, or fetched", async () => {
  const { host, get, status } = await edgeSite(SITE);
  host.files.set("late.md", "# Late").set("secret.txt", "Secret");
  assertNotMatch(host.files.get(MANIFEST) as string, /Secret/);
  await get("/404.html");
  host.take();
  const paths = `/soon /soon/ /soon.md /late/ /late.md /secret.txt /_layout.md /_partials/note.md /old.md
    /01-guide/01-start.md /refrakt.config.json /${MANIFEST} /examples/card/index.html /..%2Fexamples/card/index.html
    /%00 /%zz //guide/start/ /__proto__ /constructor /_refrakt/nothing.js /_refrakt/a/b.js`.split(/\s+/);
  for (const path of paths) {
    const response = await get(path);
    assertEquals(response.status, 404, path);
    assertStringIncludes(await response.text(), "Root footer");
  }
  assertEquals(host.take(), []);

  host.files.set("index.md", "---\ndraft: true\n---\nWithdrawn");
  assertEquals(await status("/"), 404);
});

Deno.test("redirects, HEAD, ETags, ranges and other methods", async () => {
  const { get } = await edgeSite(SITE);
  const moved = await get("/old/");
  assertEquals([moved.status, moved.headers.get("location")], [301, "/guide/start/#install"]);
  assertEquals((await get("/away")).headers.get("location"), "https://example.com/na%C3%AFve%20page");

  const sheet = /href="([^"]+\.css)"/.exec(await (await get("/")).text())![1];
  const types = { "/": "text/html", "/index.md": "text/markdown", "/dot.png": "image/png", [sheet]: "text/css" };
  for (const [path, type] of Object.entries(types)) {
    const whole = await get(path);
    const head = await get(path, { method: "HEAD" });
    assertStringIncludes(whole.headers.get("content-type")!, type);
    assertEquals(whole.headers.get("cache-control")!.includes("immutable"), path === sheet);
    assertEquals([head.body, [...head.headers]], [null, [...whole.headers]]);
    assertEquals(Number(head.headers.get("content-length")), (await whole.bytes()).length);
    const again = await get(path, { headers: { "if-none-match": `"other", W/${whole.headers.get("etag")}` } });
    assertEquals([again.status, again.body], [304, null]);
    assertEquals((await get(path, { headers: { "if-none-match": '"other"' } })).status, 200);
  }

  const part = async (range: string, others = {}) => {
    const response = await get("/dot.png", { headers: { range, ...others } });
    return [response.status, response.headers.get("content-range"), (await response.bytes()).length];
  };
  assertEquals(await part("bytes=0-1"), [206, "bytes 0-1/10", 2]);
  assertEquals(await part("bytes=6-"), [206, "bytes 6-9/10", 4]);
  assertEquals(await part("bytes=-3"), [206, "bytes 7-9/10", 3]);
  assertEquals(await part("bytes=10-"), [416, "bytes */10", 0]);
  assertEquals(await part("bytes=0-1", { "if-range": '"other"' }), [200, null, 10]);

  const posted = await get("/", { method: "POST" });
  assertEquals([posted.status, posted.headers.get("allow")], [405, "GET, HEAD"]);
  assertEquals((await get("/nothing", { headers: { "if-none-match": "*" } })).status, 404);
});

Deno.test("a large file is streamed from the origin, with the range and none of the reader's cookies", async () => {
  const { host, get } = await edgeSite({ "index.md": "# Home", "film.mp4": new Uint8Array(2 ** 20 + 1) });
  let sent;
  host.fault = (path, { headers }) => {
    if (path !== "film.mp4") return;
    sent = [...new Headers(headers)];
    return new Response("ab", { status: 206, headers: { "content-range": "bytes 0-1/1048577", "set-cookie": "a=b" } });
  };
  const { status, headers } = await get("/film.mp4", { headers: { range: "bytes=0-1", cookie: "session=1" } });
  assertEquals(sent, [["range", "bytes=0-1"]]);
  assertEquals(
    [status, ...["content-type", "content-range", "set-cookie"].map((name) => headers.get(name))],
    [206, "video/mp4", "bytes 0-1/1048577", null],
  );
});

Deno.test("files are revalidated when they are due, and changes show", async () => {
  const { host, get, text, status } = await edgeSite(SITE, {}, { maxAge: 0 });
  const etag = (await get("/guide/start/")).headers.get("etag");
  host.take();
  assertEquals((await get("/guide/start/")).headers.get("etag"), etag);
  assertEquals(host.take().map((line) => line.slice(-3)), Array(5).fill("304"));

  host.files.set("_partials/note.md", "Edited in place.");
  assertStringIncludes(await text("/guide/start/"), "Edited in place.");
  assert((await get("/guide/start/")).headers.get("etag") !== etag);
  host.files.delete("01-guide/01-start.md");
  assertEquals(await status("/guide/start/"), 404);

  await host.publish({ "index.md": "[New](./new.md)", "new.md": "---\nslug: fresh\n---\n# New" });
  assertStringIncludes(await text("/"), '<a href="/fresh/">New</a>');
  assertEquals([await status("/fresh/"), await status("/dot.png")], [200, 404]);
});

Deno.test("the caches keep to their size, and drop what was used longest ago", async () => {
  const files = Object.fromEntries([..."abcd"].map((name) => [`${name}.bin`, name.repeat(3000)]));
  const { host, get } = await edgeSite({ "index.md": "# Home", ...files }, {}, { cacheSize: 20_000 });
  for (const name of "abcad") await get(`/${name}.bin`);
  host.take();
  for (const name of "acdb") await get(`/${name}.bin`);
  assertEquals(host.take(), ["b.bin 200"]);

  const uncached = await edgeSite(SITE, {}, { cacheSize: 0 });
  assertEquals([await uncached.status("/"), await uncached.status("/")], [200, 200]);
  assertEquals(uncached.host.take().filter((line) => line.startsWith("index.md")).length, 2);
});

const FAULTS = {
  "an error status": () => new Response("Down", { status: 503 }),
  "a dropped connection": () => Promise.reject(new TypeError("connection reset")),
  "a body that is cut off": () =>
    new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("cut")) })),
  "a fallback page": () => new Response("<!DOCTYPE html><title>App</title>"),
  "a maintenance page": () => new Response("<h1>Back soon</h1>", { headers: { "content-type": "text/html" } }),
  "a maintenance notice": () => new Response("<!-- 503 -->\n<html><body>Back soon"),
  "an empty body": () => new Response(""),
  "no answer, even to the signal": () => new Promise<Response>(() => {}),
  "no answer": (_path: string, { signal }: RequestInit) =>
    new Promise<Response>((_, reject) => signal!.addEventListener("abort", () => reject(signal!.reason))),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  Deno.test(`after ${name} from the origin, it serves what it has or a 502, and recovers`, async () => {
    const { host, errors, text, status } = await edgeSite(SITE, {}, { maxAge: 0, timeout: 0.02 });
    host.fault = fault;
    assertEquals(await status("/"), 502);
    assertMatch(errors[0], /^Cannot load https:\/\/example.com\/content\/refrakt.manifest.json: \w/);

    host.fault = (path, init) => path.startsWith("_partials/") ? fault(path, init) : undefined;
    assertEquals(await status("/guide/start/"), 502);
    host.fault = undefined;
    const page = await text("/guide/start/");
    assertStringIncludes(page, "From a partial.");

    host.fault = fault;
    assertEquals(await text("/guide/start/"), page);
    assertEquals([await status("/"), await status("/dot.png"), await status("/nothing")], [502, 502, 404]);
    host.fault = undefined;
    assertEquals([await status("/"), await status("/dot.png")], [200, 200]);
  });
}

Deno.test("what differs from the manifest replaces a good copy only if it can be an edit", async () => {
  const files = { ...SITE, "film.mp4": new Uint8Array(2 ** 20 + 1), "own.html": "<!doctype html>Mine" };
  const { host, errors, text, status } = await edgeSite(files, {}, { maxAge: 0 });
  const good = [await text("/"), await text("/own.html")];
  for (const type of ["text/plain", "text/html"]) {
    host.fault = (path) =>
      path === MANIFEST ? undefined : new Response("Back soon", { headers: { "content-type": type } });
    assertEquals([await text("/"), await text("/own.html")], good);
  }
  assertEquals(await status("/film.mp4"), 502);
  assertStringIncludes(errors.pop()!, "film.mp4: it is not the file that the manifest lists");

  // With no copy to compare it to, a notice is known by its having replaced the manifest too.
  host.fault = () => new Response("Back soon");
  assertEquals([await status("/guide/start/"), await status("/dot.png"), await status("/film.mp4")], [502, 502, 502]);

  host.fault = undefined;
  host.files.set("own.html", "<!doctype html>Back soon");
  assertEquals(await text("/own.html"), good[1]);
  await host.publish({ ...files, "own.html": "<!doctype html>New", "_partials/note.md": "" });
  assertEquals([await text("/own.html"), await status("/guide/start/")], ["<!doctype html>New", 200]);
});

Deno.test("a request waits for a hanging origin once, however many files it needs", async () => {
  const { host, text, status } = await edgeSite(SITE, {}, { maxAge: 0, timeout: 0.02 });
  const page = await text("/guide/start/");
  const asked: string[] = [];
  host.fault = (path) => new Promise(() => asked.push(path));
  assertEquals([await text("/guide/start/"), await status("/")], [page, 502]);
  assertEquals(asked, [MANIFEST, MANIFEST]);
});

Deno.test("a page that has been broken since the manifest is its last good copy, or else a 500", async () => {
  const { host, errors, text, status } = await edgeSite(SITE, {}, { maxAge: 0 });
  const home = await text("/");
  for (const file of ["index.md", "01-guide/01-start.md"]) host.files.set(file, "# Title\n\n{% hint %}\nNever closed");
  assertEquals([await text("/"), await status("/guide/start/")], [home, 500]);
  assertStringIncludes(errors[0], "index.md:3: error:");
});

Deno.test("a manifest that cannot be used is named, with the reason", async () => {
  const { host, errors, status } = await edgeSite(SITE, {}, { maxAge: 0 });
  const good = host.files.get(MANIFEST) as string;
  const reasons = {
    [good.slice(0, 100)]: "it is not JSON",
    "null": 'it is not a file that "refrakt manifest" wrote',
    '{"version":9}': "it is version 9, and this release of Refrakt reads up to version 2",
    [JSON.stringify({ ...JSON.parse(good), pages: {} })]: 'its "pages" is missing or damaged',
  };
  for (const [text, reason] of Object.entries(reasons)) {
    host.files.set(MANIFEST, text);
    assertEquals(await status("/"), 502);
    assertStringIncludes(errors.pop()!, reason);
  }
  host.files.set(MANIFEST, `\uFEFF${good}`);
  assertEquals(await status("/"), 200);
  assertThrows(() => createHandler({ manifest: "./refrakt.manifest.json" }), TypeError, "must be a full URL");
});

Deno.test("a version 1 manifest stays readable, and what the handler lacks is reported", async () => {
  const manifest = {
    version: 1,
    config: { siteName: "Kept" },
    theme: "other",
    packages: [{ name: "core" }, { name: "learning" }],
    runes: { recipe: "learning" },
    styles: [],
    files: { "index.md": { hash: "0", size: 1, modified: "2024-02-03" } },
    generated: {},
    pages: [{
      url: "/",
      file: "index.md",
      title: "",
      frontmatter: {},
      headings: [],
      anchors: [],
      links: [],
      entities: [],
    }],
  };
  const page = "{% recipe %}\nChanged on {% $file.modified %}.\n{% /recipe %}";
  const errors: string[] = [];
  const handler = createBareHandler({
    manifest: `https://example.com/${MANIFEST}`,
    packages: [core],
    theme: lumina,
    fetch: ({ pathname }) => Promise.resolve(pathname === "/index.md" ? new Response(page) : Response.json(manifest)),
    onError: ({ message }) => void errors.push(message),
  });
  assertStringIncludes(await (await handler(new Request("https://example.org/"))).text(), "Changed on 2024-02-03.");
  assertEquals(errors, [
    'The site uses runes that the handler lacks: learning:recipe. Add their packages to its "packages".',
    `The site's theme is "other", but the handler's is "lumina".`,
  ]);
});

Deno.test("the host's config wins, and under strict security an author's file cannot act as the site", async () => {
  const files = { "index.md": "[Page](page.html)", "page.html": "<script>1</script>", "_refrakt/own.js": "1" };
  const config = { security: "strict", baseUrl: "/functions/v1/site/" } as const;
  const { get, text, status } = await edgeSite(files, { security: "trusted" }, { config, mount: "/site" });
  assertStringIncludes(await text("/site/"), 'href="/functions/v1/site/page.html"');
  assertEquals((await get("/site/page.html")).headers.get("content-security-policy"), "sandbox");
  assertEquals(await status("/site/_refrakt/own.js"), 404);
});

Deno.test("a site's own 404 page or file is the answer for what is not found", async () => {
  for (const file of ["404.md", "../static/404.html"]) {
    const response = await (await edgeSite({ "index.md": "# Home", [file]: "Lost at sea" })).get("/nothing");
    assertEquals(response.status, 404);
    assertStringIncludes(await response.text(), "Lost at sea");
  }
});
