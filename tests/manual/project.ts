import { join } from "@std/path";
import { readTree, ROOT } from "../support/process.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>';
const API = JSON.stringify({
  openapi: "3.1.0",
  info: { title: "Shop", version: "1" },
  paths: { "/orders": { post: { operationId: "createOrder", responses: { 201: { description: "Made." } } } } },
});

const each = (body: string | Uint8Array<ArrayBuffer>, ...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, body]));
const pages = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`content/${name}.md`, `# Page ${name}\n`]));
const below = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

const LOGOS = each(SVG, ...["logo", "logo-light", "logo-dark", "icon"].map((name) => `content/${name}.svg`));
const FONTS = each("wOF2", "fonts/Display.woff2", "fonts/Code-Regular.woff2", "fonts/Code-Bold.woff2");
// A GIF of one pixel. Pictures are known by their bytes, whatever their names.
const PHOTO = Uint8Array.fromBase64("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");
const MKDOCS = { "mkdocs.yml": "site_name: Old", "docs/index.md": "# Old" };

/** The project that a reader of any page is taken to have. */
export const PROJECT = { "refrakt.config.json": '{ "contentDir": "content" }', ...pages("index", "guide/start") };

/** The other files that a page's examples name, and that the page does not show. */
export const NAMED_FILES: Record<string, Record<string, string | Uint8Array<ArrayBuffer>>> = {
  "README.md": { ...below("my-docs", MKDOCS), "notes/a.md": "# A" },
  "blog.md": { "content/blog/frost.jpg": PHOTO },
  "branding.md": {
    ...LOGOS,
    ...FONTS,
    ...pages("changelog"),
    "node_modules/@fontsource-variable/inter/index.css":
      "@font-face { font-family: Inter; src: url(./inter.woff2) format('woff2'); }",
    "node_modules/@fontsource-variable/inter/inter.woff2": "wOF2",
  },
  "configuration.md": each("# Home", "site/index.md", "blog/index.md"),
  "dark-mode.md": LOGOS,
  "data.md": {
    "data/sales.csv": "product,region,revenue\nKettle,EMEA,1200\nTeapot,APAC,800\n",
    "data/report.json": JSON.stringify({ data: { results: [{ product: "Kettle", geo: { country: "NO" } }] } }),
    "data/stock.yaml": "K1: { count: 3 }\nT2: { count: 5 }\n",
  },
  "import/docusaurus.md": below("website", {
    "docusaurus.config.js": 'export default { title: "Old", presets: [["classic", {}]] };',
    "docs/intro.md": "# Old",
  }),
  "import/gitbook.md": { "SUMMARY.md": "* [Old](README.md)", "README.md": "# Old" },
  "import/index.md": below("my-docs", MKDOCS),
  "import/mdbook.md": below("book", { "book.toml": "[book]", "src/SUMMARY.md": "- [Old](a.md)", "src/a.md": "# Old" }),
  "import/mkdocs.md": MKDOCS,
  "import/starlight.md": below("docs", {
    "astro.config.mjs":
      'import starlight from "@astrojs/starlight";\nexport default { integrations: [starlight({ title: "Old" })] };',
    "src/content/docs/index.md": "---\ntitle: Old\n---\n",
  }),
  "import/vitepress.md": below("docs", { ".vitepress/config.js": "export default {};", "index.md": "# Old" }),
  "install.md": { "notes/a.md": "# A" },
  "languages.md": { "refrakt.config.json": '{ "contentDir": "content", "locales": { "en": {}, "de": {} } }' },
  "linking-terms.md": pages("maps", "pacing"),
  "lists.md": {
    ...below("plan", readTree(join(ROOT, "docs/example-plan"))),
    "content/_partials/work.md": "{% expand $item.id /%}",
  },
  "navigation.md": pages("install", "hosting/pages", "hosting/edge", "pricing", "about", "changelog"),
  "notes.md": { "Notes/.obsidian/app.json": "{}", "Notes/Tea.md": "==Hot==" },
  "openapi.md": each(API, "openapi.yaml", "specs/shop.yaml", "specs/admin.yaml"),
  "pages.md": pages("pricing"),
  "pictures.md": { "content/harbour.jpg": PHOTO },
  "plan.md": {
    ...below("plan", readTree(join(ROOT, "docs/example-plan"))),
    ...each("# A title\n\nSome text.\n", "lending.md", "notes.md", "rfcs/first.md", "notes/search.md"),
  },
  "redirects.md": pages("setup"),
  "rune-packages.md": {
    "pathfinder-2e/mod.ts": 'export default { name: "pathfinder-2e", runes: { item: { render: "aside" } } };',
  },
  "snippets.md": {
    ...each("one\n", "examples/client.ts", "examples/client.py", "examples/v1/config.json", "common/text/terms.md"),
    ...each("# Home", "docs/index.md", "blog/index.md", "examples/v2/config.json"),
  },
  "theming.md": FONTS,
  "versions.md": { "archive/1.0/index.md": "# Old" },
};
