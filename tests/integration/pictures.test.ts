import { assert, assertEquals, assertMatch, assertNotEquals, assertStringIncludes } from "@std/assert";
import { assertSameEverywhere } from "../site/front-ends.ts";
import { runCommand } from "../support/command.ts";
import { png } from "../support/pictures.ts";
import { folderWith } from "../support/process.ts";
import { startServer } from "../support/server.ts";

const LARGE = png(1000, 300, 2);
const COPY = "_refrakt/pictures/hill.png-480.webp";

Deno.test("copies, link previews and the files that styles name are the same in every front end", async () => {
  const { paths, text } = await assertSameEverywhere(
    {
      "content/index.md": "# Home\n\n![Hill](hill.png)",
      "content/hill.png": LARGE,
      "content/wip/a.md": "# Excluded",
      "css/brand.css": '@import "more.css";/* url(no.png) */@font-face{src:url("../fonts/b c.woff2?v=1#x")}',
      "css/more.css": "a{background:url(dot.png),url(/hill.png),url(data:image/png;base64,AA==)}",
      "css/dot.png": png(1, 1),
      "fonts/b c.woff2": "wOF2",
    },
    { baseUrl: "https://example.com/docs/", socialCards: true, css: ["css/brand.css"], exclude: ["wip"] },
    { inMemory: false },
  );
  assert([COPY, "_refrakt/cards/index.png"].every((path) => paths.includes(path)) && !paths.includes("wip/a.md"));
  const [dot, more, font] = ["dot", "more", "b-c"].map((name) =>
    paths.find((path) => path.startsWith(`_refrakt/files/${name}.`))!.slice("_refrakt/files/".length)
  );
  const sheet = paths.filter((path) => path.startsWith("_refrakt/site.")).map(text).join();
  assertStringIncludes(
    sheet,
    `@import url("files/${more}");/* url(no.png) */@font-face{src:url("files/${font}?v=1#x")}`,
  );
  assertStringIncludes(text(`_refrakt/files/${more}`), `url("${dot}"),url("/docs/hill.png"),url(data:`);
});

Deno.test("a rebuild makes no picture again, follows a changed one, and keeps reporting a damaged one", async () => {
  using project = folderWith({
    "refrakt.config.json": '{"css":["a.css"]}',
    "a.css": "a{background:url(gone.png)}",
    "content/a.md": "![](hill.png) ![](cut.png)",
    "content/hill.png": LARGE,
    "content/cut.png": LARGE.slice(0, 70_000),
  });
  const entries = () =>
    Array.from(Deno.readDirSync(project.path(".refrakt/pictures")), ({ name }) => name).sort()
      .map((name) => Deno.statSync(project.path(`.refrakt/pictures/${name}`)).ino);
  const build = async (...flags: string[]) => {
    const { code, said } = await runCommand(project.root, "build", "--workers", "1", ...flags);
    assertMatch(said, /cut\.png:1: warning: This picture is damaged[^]*names gone\.png/);
    return code;
  };
  assertEquals(await build(), 0);
  const first = entries();
  const copy = project.read(`dist/${COPY}`);
  assertEquals(await build("--strict"), 1);
  Deno.removeSync(project.path("dist"), { recursive: true });
  project.write({ "content/hill.png": LARGE });
  assertEquals([await build(), entries(), project.read(`dist/${COPY}`)], [0, first, copy]);

  project.write({ "content/hill.png": png(1000, 400, 2) });
  await build();
  assertStringIncludes(project.read("dist/a/index.html"), 'height="400"');
  assertNotEquals(project.read(`dist/${COPY}`), copy);
});

Deno.test("dev shows the original until a copy is ready, and follows a file that a style sheet names", async () => {
  using project = folderWith({
    "refrakt.config.json": '{"css":["a.css"]}',
    "a.css": "@font-face{src:url(fonts/a.woff2)}",
    "fonts/a.woff2": "one",
    "content/index.md": "![](hill.png)",
    "content/hill.png": png(2000, 1500, 2),
  });
  await using dev = await startServer(project.root, "dev");
  const early = await fetch(`${dev.origin}/${COPY}`, { headers: { accept: "image/webp,*/*" }, redirect: "manual" });
  assertEquals([early.status, early.headers.get("location"), await early.text()], [302, "/hill.png", ""]);

  const read = async (path: string) => (await fetch(new URL(path, `${dev.origin}/_refrakt/`))).text();
  const font = async () => read(/files\/[^"]+/.exec(await read(/site\.\w+\.css/.exec(await read("/"))![0]))![0]);
  assertEquals(await font(), "one");
  project.write({ "fonts/a.woff2": "two" });
  for (let tries = 0; tries < 100 && await font().catch(() => "") !== "two"; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  assertEquals(await font(), "two");
});

Deno.test("a video is stored by manifest and sent by serve, whole or in part, and never as stale", async () => {
  const video = new Uint8Array(17 * 2 ** 20 + 3).fill(7, -3);
  using project = folderWith({ "refrakt.config.json": "{}", "content/index.md": "# A", "static/v.mp4": video });
  const stored = async () => {
    assertEquals((await runCommand(project.root, "manifest")).code, 0);
    return JSON.parse(project.read("content/refrakt.manifest.json")).files["../static/v.mp4"];
  };
  const first = await stored();
  assertEquals([first.size, Deno.statSync(project.path(`content/${first.stored}`)).size], [video.length, video.length]);
  project.write({ "static/v.mp4": video.fill(8, -1) });
  assertNotEquals((await stored()).hash, first.hash);

  await runCommand(project.root, "build");
  await using server = await startServer(project.root, "serve");
  const end = await fetch(`${server.origin}/v.mp4`, { headers: { range: "bytes=-3" } });
  assertEquals([end.status, [...await end.bytes()], end.headers.get("cache-control")], [206, [7, 7, 8], "no-cache"]);
  const again = await fetch(`${server.origin}/v.mp4`, { headers: { "if-none-match": end.headers.get("etag")! } });
  assertEquals([again.status, again.headers.get("cache-control")], [304, "no-cache"]);
});
