// What several tools can say in their settings comes across, or is reported.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { imported } from "./support.ts";

const docusaurus = (settings: string, files = {}) => ({
  "docusaurus.config.js": `export default { title: "Tea", ${settings} };`,
  "docs/a.md": "# A\n",
  ...files,
});
const mkdocs = (settings: string, files = {}) => ({
  "mkdocs.yml": `site_name: Tea\n${settings}\n`,
  "docs/index.md": "# Home\n",
  ...files,
});
const mdbook = (settings: string) => ({
  "book.toml": `[output.html]\n${settings}\n`,
  "src/SUMMARY.md": "- [A](a.md)\n",
  "src/a.md": "# A\n",
});

Deno.test("Google Analytics goes on counting", async () => {
  const projects = [
    docusaurus('presets: [["classic", { gtag: { trackingID: ["G-TEA1"] } }]]'),
    docusaurus('plugins: [["@docusaurus/plugin-google-gtag", { trackingID: "G-TEA1" }]]'),
    mkdocs("extra: { analytics: { provider: google, property: G-TEA1 } }"),
    mdbook('google-analytics = "G-TEA1"'),
  ];
  for (const files of projects) {
    const { site, notes } = await imported(files);
    assertMatch(site["404.html"], /gtag\/js\?id=G-TEA1.*gtag\("config", "G-TEA1"\)/s);
    assertEquals(notes, []);
  }
});

Deno.test("analytics and scripts that do not come across are reported", async () => {
  const projects = [
    docusaurus('presets: [["classic", { googleTagManager: { containerId: "GTM-1" } }]]'),
    docusaurus(`presets: [["classic", { gtag: { trackingID: 'G-1"); alert("' } }]]`),
    mkdocs("extra: { analytics: { provider: google, property: G-TEA1 }, consent: { title: Cookies } }"),
    mdbook('google-analytics = "UA-1-1"'),
    mdbook('additional-js = ["pour.js"]'),
  ];
  for (const files of projects) {
    const { config, notes } = await imported(files, { builds: false });
    assertEquals(config.head, undefined);
    assertMatch(notes.join(), /^\S+ setting$/);
  }
});

Deno.test("a page's own head keeps search engines away, and the rest of it is reported", async () => {
  const { html, notes } = await imported({
    ".vitepress/config.js": "export default {};",
    "index.md": "---\nhead: [[meta, { name: robots, content: noindex }]]\n---\n# Home\n",
    "a.md": "---\nhead: [[script, { src: pour.js }]]\n---\n# A\n",
  });
  assertMatch(html("/"), /<meta name="robots" content="noindex/);
  assertEquals(notes, ["a.md:2 setting"]);
});

Deno.test("a sidebar keeps a category's links to other sites, and names a page that has no title", async () => {
  const linked = await imported(docusaurus('presets: [["classic", { docs: { sidebarPath: "./sidebars.js" } }]]', {
    "sidebars.js":
      'export default { docs: { Start: ["a", { type: "link", label: "Shop", href: "https://example.com" }] } };',
  }));
  assertEquals(linked.sidebar("/docs/a"), ["/docs/a/", "https://example.com"]);
  const untitled = await imported(
    mkdocs("nav: [{ Start: [index.md] }, release-notes.md]", { "docs/release-notes.md": "None yet.\n" }),
  );
  assertStringIncludes(untitled.project["content/_layout.md"], "[Release notes](./release-notes.md)");
});
