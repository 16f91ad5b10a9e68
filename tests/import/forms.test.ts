// Forms that few sites use, in the smallest project that shows each.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { imported, md } from "./support.ts";

Deno.test("Docusaurus keeps its feeds' addresses, its own admonitions and formatted summaries", async () => {
  const { project, html } = await imported({
    "docusaurus.config.js":
      "export default { title: 'Tea', presets: [['classic', { docs: { admonitions: { keywords: ['brew'] } } }]] }",
    "docs/a.mdx":
      ":::brew\nWait.\n:::\n\n<details>\n<summary>The `lid`</summary>\n\nOne.\n\n      Two.\n\n</details>\n",
    "blog/2024-03-05-cup.md": "# Cup\n",
  });
  assertEquals(
    project["content/docs/a.md"],
    '{% hint title="Brew" %}\nWait.\n{% /hint %}\n\n> [!NOTE]- The `lid`\n>\n> One.\n>\n> Two.\n',
  );
  for (const name of ["rss", "atom"]) assertStringIncludes(html(`/blog/${name}.xml`), "<title>Cup</title>");
});

Deno.test("Starlight's code keeps its file name, its diff and its patterns", async () => {
  const { project } = await imported({
    "astro.config.mjs": "import starlight from '@astrojs/starlight'; export default { integrations: [starlight({})] }",
    "src/content/docs/index.md": md`
'''diff lang="js" /te[ae]/
// src/pot.js
- tea()
+ tee()
  pour()
'''
`,
  }, { builds: false });
  assertEquals(
    project["content/index.md"],
    '```js "tea" "tee" title="src/pot.js" ins={2} del={1}\ntea()\ntee()\npour()\n```\n',
  );
});

Deno.test("VitePress's custom block in HTML is a hint", async () => {
  const { project } = await imported({
    ".vitepress/config.js": "export default {}",
    "index.md": '<div class="warning custom-block">\n\nHot.\n\n</div>\n',
  }, { builds: false });
  assertEquals(project["content/index.md"], '{% hint type="warning" %}\nHot.\n{% /hint %}\n');
});

Deno.test("what mdBook hid stays hidden", async () => {
  const { project } = await imported({
    "book.toml": "",
    "src/SUMMARY.md": "- [A](a.md)\n",
    "src/a.md": '# A\n\n<div class="hidden">Later</div>\n',
  }, { builds: false });
  assertStringIncludes(Object.values(project).join(), '<!-- <div class="hidden">Later</div> -->');
});

Deno.test("a GitBook variable without a value is reported", async () => {
  const { notes } = await imported(
    { "SUMMARY.md": "* [A](README.md)\n", "README.md": "# A\n\n{{ book.version }}\n" },
    { builds: false },
  );
  assertEquals(notes, ["README.md:3 expression"]);
});

Deno.test("GitBook's code in HTML is a code block, with its highlighted lines", async () => {
  const pre =
    '<pre data-title="a.js" data-line-numbers><code class="lang-js">a\n<strong>b &#x3C; c\n</strong>d\n</code></pre>';
  const example = `\`\`\`html\n${pre}\n\`\`\`\n`;
  const { project } = await imported(
    { "SUMMARY.md": "* [A](README.md)\n", "README.md": `# A\n\n${pre}\n\n${example}` },
    { builds: false },
  );
  assertEquals(
    project["content/README.md"],
    '# A\n\n```js {2} title="a.js" linenumbers\na\nb < c\nd\n```\n\n' + example,
  );
});

Deno.test("MkDocs's navigation may name a file, and an underlined heading is a title", async () => {
  const { project, notes } = await imported({
    "mkdocs.yml": "site_name: Tea\nnav:\n  - Start: index.md\n  - Manual: manual.pdf\n",
    "docs/index.md": "Tea\n===\n",
    "docs/manual.pdf": "",
  }, { builds: false });
  assertEquals([notes, project["content/index.md"]], [[], "Tea\n===\n"]);
  assertMatch(project["content/_layout.md"], /\[Manual\]\(\.?\/manual\.pdf\)/);
});
