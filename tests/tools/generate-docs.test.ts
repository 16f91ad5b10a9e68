import type { Rune } from "@refrakt/transform";
import { assert, assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import { selectAll } from "css-select";
import { DomUtils, parseDocument } from "htmlparser2";
import { join } from "@std/path";
import { DRAWINGS } from "../../tools/docs/pictures/mod.ts";
import { WHOLE_PAGE } from "../../tools/docs/rune-examples.ts";
import { generate, generatedFiles } from "../../tools/generate-docs.ts";
import { folderWith, readTree, ROOT } from "../support/process.ts";
import { buildSite, EXAMPLES, PACKAGES } from "../support/site.ts";

const RUNES = PACKAGES.flatMap(({ name: folder, runes }) =>
  (runes as Rune[]).filter(({ parent }) => !parent).map((rune) => ({ rune, url: `/runes/${folder}/${rune.name}` }))
);
const PLAIN = { highlighter: () => Promise.resolve(undefined) };
const find = (html: string, selector: string) => selectAll(selector, parseDocument(html));
const words = (html: string, selector: string) =>
  find(html, selector).map((element) => DomUtils.textContent(element).replace(/\s+/g, ""));

Deno.test("the rune catalog", async ({ step }) => {
  const pages = Object.entries(generatedFiles()).filter(([path]) => /^docs\/(runes|cli)/.test(path));
  const files = Object.fromEntries(pages.map(([path, text]) => [path.slice("docs/".length), text]));
  const others = {
    "index.md": "# Home",
    "plugins.md": "# Plugins",
    "rune-packages.md": "# Packages",
    ...Object.fromEntries(
      ["samples", "example-plan"].flatMap((folder) =>
        Object.entries(readTree(join(ROOT, "docs", folder))).map(([path, text]) => [`${folder}/${path}`, text])
      ),
    ),
  };
  const built = await buildSite({ ...files, ...others }, { search: false, baseUrl: "https://example.com" }, PLAIN);
  const { faults, main, text } = built;

  await step("builds without a warning, with the command page", () => {
    assertEquals(faults, []);
    assertStringIncludes(text("/runes/core/tabs"), "One panel of tabs.");
    assertStringIncludes(text("/cli"), "refrakt plan next-id <type>");
  });

  await step("has a card with a drawing for each rune", () => {
    assertEquals(Object.keys(DRAWINGS).sort(), RUNES.map(({ rune }) => rune.name).sort());
    for (const { rune, url } of RUNES) {
      assertStringIncludes(main("/runes"), `src="/runes/pictures/${rune.name}.svg"`);
      assertStringIncludes(main("/runes"), `href="${url}/"`);
    }
  });

  await step("shows a result before its source", () => {
    const page = main("/runes/learning/recipe");
    assert(page.includes('data-rune="recipe"'));
    assert(page.indexOf('data-rune="recipe"') < page.indexOf("{% recipe"));
  });

  await step("shows what an example shows by itself, with nothing from the manual's other pages", async () => {
    for (const { rune, url } of RUNES.filter(({ rune }) => rune.finish || rune.category === "Plan")) {
      const own = `[data-rune="${rune.name}"]`;
      const alone = [];
      for (const example of EXAMPLES.filter((example) => example.rune === rune)) {
        const site = { ...example.files, "example.md": `# ${rune.name}\n\n${example.source}` };
        alone.push(...words((await buildSite(site, { search: false }, PLAIN)).main("/example"), own));
      }
      assertEquals(words(main(WHOLE_PAGE.includes(rune.name) ? `${url}/example-1` : url), own), alone, rune.name);
    }
  });

  await step("has the recordings that its players play", () => {
    for (const name of ["audio", "video", "playlist"]) {
      const [, path] = /"\/(samples\/[^"]+)"/.exec(main(`/runes/media/${name}`))!;
      assert(built.files.has(path), path);
      assertNotMatch(main(`/runes/media/${name}`), /example\.com\/\S*\.(mp3|mp4|webm)/);
    }
  });

  await step("keeps the pages that only an example needs out of search, navigation and the sitemap", () => {
    const extra = Object.entries({ ...files, ...others })
      .filter(([path]) => /^(runes\/[^/]+\/[^/]+|example-plan)\/(?!_layout).*\.md$/.test(path));
    assert(extra.length > 20);
    for (const [path, text] of extra) {
      assert(/^unlisted: true$/m.test(text) || (/^search: false$/m.test(text) && /hidden: true/.test(text)), path);
    }
    assertNotMatch(String(built.files.get("sitemap.xml")), /\/runes\/[\w-]+\/[\w-]+\/\w|example-plan/);
    assertStringIncludes(String(built.files.get("sitemap.xml")), "/runes/core/blog/");
  });
});

Deno.test("a check finds changed and leftover files, and writes nothing", () => {
  using repository = folderWith();
  generate(repository.root, false);
  assertEquals(generate(repository.root, true), []);
  repository.write({ "docs/cli.md": "edited", "docs/runes/core/gone.md": "" });
  for (const check of [true, false]) {
    assertEquals(generate(repository.root, check), ["docs/cli.md", "docs/runes/core/gone.md"]);
  }
  assertEquals(generate(repository.root, true), []);
});
