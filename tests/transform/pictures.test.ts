import type { ImageJob, ImageProcessor } from "@refrakt/transform/pictures";
import { withImageCache } from "@refrakt/transform/project";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { imageMeta } from "image-meta";
import { packageModule } from "../../transform/load/package-code.ts";
import { asFromPhone, png } from "../support/pictures.ts";
import { buildSite } from "../support/site.ts";

const LARGE = png(1200, 300, 2);
const imagesIn = (html: string) => html.match(/<img[^>]*>/g) ?? [];
const made = (files: Map<string, unknown>) =>
  [...files.keys()].filter((path) => /^_refrakt\/(pictures|cards)/.test(path));

/** A processor that notes its jobs, and makes a byte for each file. */
function recording() {
  const jobs: ImageJob[] = [];
  const imageProcessor: ImageProcessor = (job) => {
    jobs.push(job);
    return Promise.resolve({ files: (job.kind === "card" ? [0] : job.widths).map((width) => Uint8Array.of(width)) });
  };
  return { jobs, imageProcessor };
}

Deno.test("a picture has its size wherever it is written, and a small one needs no processor", async () => {
  const { jobs, imageProcessor } = recording();
  const { page, faults } = await buildSite(
    {
      "a.md": [
        "![](./süß%20ü.png)",
        '<img src="/p.png" alt="">',
        '<img src="p.png" alt="" width="30"> <img src="p.png" alt="" height="10"> <img src="p.png" alt="" width="50%">',
        "{% figure %}\n![P](p.png)\n{% /figure %}",
        "![](d.svg) ![](bare.svg) ![](https://example.com/p.png)",
      ].join("\n\n"),
      "_layout.md": '{% layout %}\n{% region name="footer" %}\n![Foot](p.png)\n{% /region %}\n{% /layout %}',
      "blog/index.md": '{% blog folder="/blog" /%}',
      "blog/post.md": "---\ntitle: Post\ndate: 2025-01-01\nimage: ../p.png\n---\nText",
      "../static/p.png": png(60, 40),
      "süß ü.png": png(7, 5),
      "d.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"/>',
      "bare.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    },
    { baseUrl: "/my docs/" },
    { imageProcessor },
  );
  const sizesIn = (html: string) =>
    imagesIn(html).map((tag) => ["width", "height"].map((name) => tag.match(`${name}="(.*?)"`)?.[1] ?? "").join("x"));
  assertEquals(faults, []);
  assertEquals(sizesIn(page("/a")), ["7x5", "60x40", "30x20", "15x10", "50%x", "60x40", "40x20", "x", "x", "60x40"]);
  assertStringIncludes(page("/a"), "aspect-ratio:60/40");
  assertEquals(sizesIn(page("/blog")), ["60x40", "60x40"]);
  assertEquals(jobs, []);
});

Deno.test("a large picture is offered in copies from one job, and only the first picture is not lazy", async () => {
  const { jobs, imageProcessor } = recording();
  const source = '![](<a, b.png>)\n\n![](<a, b.png>)\n\n<img src="a,%20b.png" alt="" srcset="a%2C%20b.png 2x">';
  const site = { "a.md": source, "a, b.png": LARGE, "unused.png": LARGE };
  const { main, files } = await buildSite(site, { baseUrl: "/docs/" }, { imageProcessor });
  const [first, second, own] = imagesIn(main("/a"));
  const copies = [480, 960, 1200].map((width) => `/docs/_refrakt/pictures/a%2C%20b.png-${width}.webp ${width}w`);
  assertStringIncludes(first!, `srcset="${copies.join(", ")}"`);
  assertNotMatch(first!, /lazy|auto/);
  assertMatch(second, /loading="lazy".* sizes="auto, /);
  assertNotMatch(own, /webp/);
  assertEquals([jobs.length, made(files).length, files.get("a, b.png")], [1, 3, LARGE]);

  const off = await buildSite(site, { images: false }, { imageProcessor });
  assertMatch(imagesIn(off.main("/a"))[0]!, /width="1200" height="300">$/);
  assertEquals([made(off.files), await off.site.asset("_refrakt/pictures/a, b.png-480.webp")], [[], undefined]);
});

Deno.test("copies are upright, have no location, and are never larger than their source", async () => {
  const noisy = png(1000, 600, 1);
  const { files, faults } = await buildSite({ "a.md": "![](noisy.png)", "noisy.png": noisy });
  assertEquals(faults, []);
  for (const path of made(files)) assert(files.get(path)!.length <= noisy.length, path);

  // The first build has started the library.
  const { ImageMagick } = await packageModule("npm:@imagemagick/magick-wasm@0.0.43");
  const photo = asFromPhone(
    ImageMagick.read(png(1100, 980, 2), (image) => image.write("JPEG", (bytes) => bytes.slice())),
  );
  const built = await buildSite({ "a.md": "![](photo.jpg)", "photo.jpg": photo });
  assertStringIncludes(built.main("/a"), 'width="980" height="1100"');
  const copies = made(built.files).map((path) => built.files.get(path) as Uint8Array);
  const sizes = copies.map(imageMeta).map(({ type, width, height }) => `${type} ${width}x${height}`);
  assertEquals(sizes, ["webp 480x539", "webp 980x1100"]);
  for (const copy of copies) assertNotMatch(new TextDecoder("latin1").decode(copy), /SECRET-PLACE|EXIF/);
});

Deno.test("a damaged picture is a warning, and every address that the page names still answers", async () => {
  const cut = LARGE.slice(0, 70_000);
  const { faults, files } = await buildSite({
    "a.md": "![](cut.png)\n\n![](text.jpg)",
    "cut.png": cut,
    "text.jpg": "hi",
  });
  const found = faults.map(({ id, level, file, line }) => `${id} ${level} ${file}:${line}`);
  assertEquals(found, ["picture-damaged warning a.md:3", "picture-damaged warning cut.png:1"]);
  assertEquals(made(files).map((path) => files.get(path)), [cut, cut, cut]);
});

Deno.test("the cache knows a job by its content, and does not trust a damaged entry", async () => {
  const { jobs, imageProcessor } = recording();
  const store = new Map();
  const cached = withImageCache(imageProcessor, store);
  const run = (picture = LARGE) => cached({ kind: "copies", picture, widths: [1, 2] });
  const first = await run();
  assertEquals([(await run(LARGE.slice())).files, jobs.length], [first.files, 1]);
  for (const entry of store.values()) entry[entry.length - 1]++;
  assertEquals([(await run()).files, jobs.length], [first.files, 2]);
  await run(png(1, 1));
  assertEquals(jobs.length, 3);
});

Deno.test("each page without a picture of its own gets a link preview", async () => {
  const config = { socialCards: true, baseUrl: "https://example.com/docs/", siteName: "A & B", logo: "/logo.png" };
  const { page, files, faults } = await buildSite({
    "index.md": `# <Über> ${"long ".repeat(60)}🎉`,
    "own.md": "---\nimage: logo.png\n---\n# Own",
    "zh.md": "# 你好",
    "logo.png": png(8, 8),
  }, config);
  assertStringIncludes(page("/"), 'og:image" content="https://example.com/docs/_refrakt/cards/index.png"');
  assertStringIncludes(page("/own"), 'og:image" content="https://example.com/docs/logo.png"');
  assertEquals(made(files), ["_refrakt/cards/index.png", "_refrakt/cards/zh/index.png"]);
  const [home, bare] = made(files).map((path) => files.get(path) as Uint8Array);
  assertEquals([imageMeta(home).width, imageMeta(home).height], [1200, 630]);
  assert(home.length > bare.length * 1.5, "The title is drawn");
  assertEquals(faults.map(({ id, file }) => `${id} ${file}`), ["card-incomplete zh.md"]);
});
