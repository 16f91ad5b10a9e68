import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { faceOfFile } from "../../transform/project/font-faces.ts";
import { assertSameEverywhere } from "../site/front-ends.ts";
import { folderWith } from "../support/process.ts";

const face = (file, range) =>
  `@font-face { font-family: 'Tea'; font-weight: 100 900; src: url(./files/${file}) format('woff2'); unicode-range: ${range}; }`;

Deno.test("a font file's name gives its weight and style", () => {
  const names = [
    "Lora.ttf",
    "Lora-BoldItalic.woff2",
    "lora_700.woff",
    "Inter-SemiBold.otf",
    "Inter[wght].ttf",
    "Highlight.ttf",
  ];
  assertEquals(names.map(faceOfFile).map(({ weight, isItalic }) => `${weight ?? ""}${isItalic ? "i" : ""}`), [
    "",
    "700i",
    "700",
    "600",
    "100 900",
    "",
  ]);
});

Deno.test("fonts, edit links, dates and folder pages are the same in every front end", async () => {
  const { paths, text } = await assertSameEverywhere({
    "content/guide/a.md": "# A\n\n[B](./b.md)",
    "content/guide/b.md": "# B",
    "fonts/Display.woff2": "wOF2 display",
    "node_modules/tea-font/index.css": face("latin.woff2", "U+0000-00FF") + face("greek.woff2", "U+0370-03FF") +
      face("cyrillic.woff2", "U+0400-045F"),
    ...Object.fromEntries(
      ["latin", "greek", "cyrillic"].map((name) => [`node_modules/tea-font/files/${name}.woff2`, `wOF2 ${name}`]),
    ),
  }, {
    baseUrl: "/docs/",
    lang: "el",
    fonts: { sans: "tea-font", heading: "./fonts/Display.woff2" },
    repoUrl: "https://github.com/a/b",
    lastUpdated: true,
    backlinks: true,
  }, { inMemory: false });
  const html = text("guide/b/index.html");
  const preloaded = Array.from(html.matchAll(/as="font" href="\/docs\/(.*?)"/g), ([, path]) => text(path));
  assertEquals(preloaded, ["wOF2 latin", "wOF2 greek", "wOF2 display"]);
  const css = text(paths.find((path) => /site\.\w+\.css/.test(path))!);
  assertEquals(
    Array.from(css.matchAll(/url\((.*?)\)/g), ([, url]) => paths.includes(`_refrakt/${url}`)),
    Array(4).fill(true),
  );
  assertStringIncludes(html, "https://github.com/a/b/edit/main/content/guide/b.md");
  assertMatch(html, /<time datetime="\d{4}-/);
});

Deno.test("a font that cannot be had stops the build with what to do", async () => {
  const cases = [["Open Sans", /@fontsource-variable\/inter/], ["inter", /npm install inter/], [
    "./a.woff2",
    /not a font/,
  ]];
  for (const [sans, expected] of cases) {
    using project = folderWith({
      "a.md": "# A",
      "a.woff2": "<html>",
      "refrakt.config.json": JSON.stringify({ fonts: { sans } }),
    });
    const { code, said } = await project.refrakt("build");
    assertEquals(code, 2);
    assertMatch(said, expected);
  }
});
