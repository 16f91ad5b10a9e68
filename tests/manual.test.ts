import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { createLookup } from "../themes/lumina/search/lookup.ts";
import { createSearcher } from "../themes/lumina/search/query.ts";
import { rankPages } from "../themes/lumina/search/rank.ts";
import { createTokenizer } from "../themes/lumina/search/tokenize.ts";
import { findWords } from "../themes/lumina/search/words.ts";
import { generate } from "../tools/generate-docs.ts";
import { PAGES } from "./manual/blocks.ts";
import { CLI, exec, folderWith, ROOT } from "./support/process.ts";

/** What readers search for, and the page that must come first. */
const SEARCHES = {
  "deploy": "deploying",
  "redirects": "redirects",
  "images": "pictures",
  "dark mode": "dark-mode",
  "rss": "blog",
  "favicon": "branding",
  "analytics": "analytics",
  "translate": "languages",
  "install": "install",
  "tutorial": "getting-started",
  "logo": "branding",
  "sitemap": "seo",
  "broken links": "checking",
  "custom css": "theming",
  "permissions": "permissions",
  "mkdocs": "import/mkdocs",
};

/** Pages that a release has had. Other sites may link to them. */
const RELEASED =
  `adapters architecture cli configuration deploying edge getting-started limits linking-terms mcp migrating
  pages performance plan plugins rune-packages runes theming write writing`.split(/\s+/);

Deno.test("the generated pages and the config schema are up to date", () => {
  assertEquals(generate(ROOT, true), [], 'Run "deno task docs:generate".');
});

Deno.test("the manual builds with --strict", async ({ step }) => {
  using work = folderWith();
  const { code, said } = await work.refrakt("build", join(ROOT, "docs"), "--strict", "--no-cache");
  assertEquals(code, 0, said);
  assertStringIncludes(work.read("dist/index.html"), '"@type":"Recipe"');

  await step("pages that a release has had keep their addresses", () => {
    assertEquals(RELEASED.filter((name) => !existsSync(work.path(`dist/${name}/index.html`))), []);
  });

  await step("search gives the right guide first", async () => {
    const indexFile = (name: string) => work.read(`dist/_refrakt/search/${name}`);
    const search = createSearcher({
      tokenizer: createTokenizer(),
      createLookup,
      findWords,
      rankPages,
      fetchFile: (name) => Promise.resolve(JSON.parse(indexFile(`${name}.json`))),
      importStemmer: (lang) => import(`data:text/javascript,${encodeURIComponent(indexFile(`stem-${lang}.js`))}`),
    });
    const found: Record<string, string> = {};
    for (const query of Object.keys(SEARCHES)) {
      const [[href]] = await (await search(query))[0].passages();
      found[query] = href.replace(/^\/|\/(#.*)?$/g, "");
    }
    assertEquals(found, SEARCHES);
  });
});

Deno.test("the sidebar and the README list every page, and the README's links lead to files", () => {
  const sidebar = Deno.readTextFileSync(join(ROOT, "docs/_layout.md"));
  const linked = Array.from(PAGES["README.md"].matchAll(/\]\((?!https:)([^)#]+)/g), ([, path]) => path);
  for (const page of Object.keys(PAGES).filter((page) => !["README.md", "index.md"].includes(page))) {
    assertStringIncludes(sidebar, `(./${page})`);
    assert(linked.includes(`docs/${page}`), `The README does not list ${page}`);
  }
  assertEquals(linked.filter((path) => !existsSync(join(ROOT, path))), []);
});

Deno.test("the example plan has a next item", async () => {
  const { code, said } = await exec(Deno.execPath(), [...CLI, "plan", "next", "--dir", "docs/example-plan"], {
    cwd: ROOT,
  });
  assertEquals([code, /WORK-\d+/.test(said)], [0, true], said);
});
