// Text that looks like something else, and content that would be lost without a word.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { render } from "../../mod.ts";
import { buildSite, renderClean, visibleText } from "../support/site.ts";

Deno.test("a tag that a sentence names stays text, whatever else the page has", async () => {
  const real =
    '\n\n<details><summary>S</summary>\n\n<ul><li>x</li></ul>\n\n</details>\n\n<div><a href="#top">y</a></div>';
  const sentences = [
    "The <details> element folds.",
    "<details> folds its content.",
    "It folds with\n<details> and a summary.",
    "To fold, use <details>",
    "Two <div>s hold it.",
    "元素<details>可以折叠。",
    "<details>可以折叠。",
    "Open with <details>, and close with </details>.",
    "Close it with </div> at the end.",
    'Write <div class="x"> or <details open> or <a href="x"> first.',
    "Each <li> is an item (<ul>).",
    "The <code> tag is *not* <pre>.",
  ];
  for (const sentence of sentences) {
    const { html } = await renderClean(sentence + real);
    assertEquals(
      visibleText(/^<article[^>]*><p>(.*?)<\/p><details>/s.exec(html)?.[1] ?? html),
      visibleText(
        sentence.replaceAll("<", "&lt;").replaceAll("*", ""),
      ),
    );
  }
});

Deno.test("a real tag beside words is still a tag", async () => {
  const cases: [string, RegExp][] = [
    ["Answer: <details><summary>S</summary>\n\nx\n\n</details>", /<details><summary>S<\/summary><p>x<\/p><\/details>/],
    ["<div> One\n\nTwo </div>\n\nOut", /<div><p>One<\/p><p>Two<\/p><\/div><p>Out/],
    ["<ul>\n<li> one <li> two\n</ul>", /<ul><li>one<\/li><li>two<\/li><\/ul>/],
  ];
  for (const [source, pattern] of cases) assertMatch((await renderClean(source)).html, pattern);
});

Deno.test("HTML works inside pre and code, and Markdown does not", async () => {
  const cases: [string, string][] = [
    [
      '<pre><code>let <em>A</em> = *b* {% c %}\n\n  <a href="https://a.example">Vec<T></a> &amp; $x$</code></pre>',
      '<code>let <em>A</em> = *b* {% c %}\n\n  <a href="https://a.example">Vec&lt;T&gt;</a> &amp; $x$</code></pre>',
    ],
    ['> <pre>\n> <b style="color:red">a</b>\n> b\n> </pre>', "<code><b>a</b>\nb</code>"],
    [
      "<code>__x__ [a](b) \\* `c` &#124; <var>n</var> *y*</code> *z*",
      "<code>__x__ [a](b) \\* `c` | <var>n</var> *y*</code> <em>z",
    ],
    ["| A |\n|-|\n| <pre>a_b_ *c*<br>*d*</pre> |", "<pre>a_b_ *c*<br>*d*</pre>"],
    ["[<code>a[*0*]</code>](https://a.example)", '<a href="https://a.example"><code>a[*0*]</code></a>'],
    ["---\nv: 2\n---\n<code>*v{% $frontmatter.v %}*</code>", "<code>*v2*</code>"],
  ];
  for (const [source, html] of cases) assertStringIncludes((await renderClean(source)).html, html);
});

Deno.test("text that is not ours stays, with a warning that says whose it is", async () => {
  const cases: [string, RegExp][] = [
    ["Templates open with {% and close with %}.", /not a tag/],
    ["{% for x in y %}", /not a tag/],
    ['{% tile title="Start here" /%}', /Unknown rune/],
    ['See {% tile title="Start" /%} there', /Unknown rune/],
    ["Stray {% /tile %}", /closes nothing/],
    ['!!! note "Mind"', /MkDocs.*refrakt import/],
    ["!!! note Mind the step", /MkDocs/],
    ["{%- if user -%}", /not a tag/],
    ['=== "Linux"', /MkDocs.*refrakt import/],
    [":::tip\nStir.\n:::", /Docusaurus.*refrakt import/],
    ["{{#include a.rs}}", /mdBook.*refrakt import/],
    ['{% hint style="info" %}\nStir.\n{% endhint %}', /GitBook.*refrakt import/],
    ["{% if user %}Hi{% else %}Bye{% endif %}", /Liquid/],
    ["{{< figure >}}", /Hugo/],
  ];
  for (const [source, pattern] of cases) {
    const { html, diagnostics } = await render(source);
    assertEquals(diagnostics.map(({ level }) => level), ["warning"], source);
    assertMatch(`${diagnostics[0].message} ${diagnostics[0].hint}`, pattern);
    assertEquals(visibleText(html), source.replaceAll("\n", " "));
  }
  assertEquals((await render("```rust\n{{#include a.rs}}\n```")).diagnostics.map(({ line }) => line), [2]);
  await renderClean(
    "`!!! note` and `{{#include a}}`\n\n!!! Do not do this\n\n```md\n:::tip\n{% endhint %}\n```\n\n{% hint %}\nA\n{% /hint %}",
  );
});

Deno.test("an MDX file is reported, and never published", async () => {
  const { files, faults } = await buildSite({ "a.md": "# A", "b.mdx": "# B", "../public/c.MDX": "# C" });
  assertEquals(faults.map(({ file }) => file), ["../public/c.MDX", "b.mdx"]);
  assertMatch(faults[0].hint!, /refrakt import/);
  assert(![...files.keys()].some((path) => /mdx/i.test(path)));
});

Deno.test("cells beyond the header's are kept", async () => {
  const { html, diagnostics } = await render("| A | B |\n|-|-|\n| `a|b` | c |\n| d | e | f \\| g |\n| h | i | |");
  const cells = Array.from(html.matchAll(/<td>(.*?)<\/td>/g), ([, cell]) => cell);
  assertEquals(cells, ["<code>a|b</code>", "c", "d", "e | f | g", "h", "i"]);
  assertEquals(diagnostics.map(({ line, id }) => `${line} ${id}`), ["4 table-cells"]);
});

Deno.test("front matter may follow blank lines or a comment", async () => {
  for (const lead of ["\n\n", " \t\r\n\r\n", "<!-- Licence -->\n\n"]) {
    const { frontmatter, diagnostics } = await render(`${lead}---\ndraft: true\norder: x\n---\n{% $no %}`);
    assertEquals([frontmatter.draft, diagnostics.map(({ line }) => line)], [true, [5, 7]]);
  }
  assertMatch((await renderClean("\n---\nProse\n\n---\nMore")).html, /<hr><p>Prose/);
});

Deno.test("a page takes its title from a heading that opens it, and its date from its name", async () => {
  const { site, main } = await buildSite({
    "a.md": "## Data types\n\n## Other",
    "b.md": "Text\n\n## Section",
    "c.md": "## Contents\n\n# Real",
    "p/2024-03-05-first-post.md": "Text",
    "p/2024-03-06-second/index.md": "# Second",
    "p/2024-03-06-second/more.md": "# More",
    "p/2024-03-07.md": "---\ndate: 2020-01-01\n---",
    "p/2024-13-45-no.md": "# No",
  });
  assertEquals(site.pages.map(({ title, frontmatter }) => `${title} ${frontmatter.date ?? ""}`.trim()), [
    "Data types",
    "B",
    "Real",
    "First post 2024-03-05",
    "Second 2024-03-06",
    "More",
    "2024-03-07 2020-01-01",
    "No",
  ]);
  assertMatch(main("/a"), /<h1 class="rf-sr-only">Data types<\/h1><h2 id="data-types">/);
});

Deno.test("a tag past the limit is told the limit", async () => {
  const { diagnostics } = await render(`{% icon name="${"a".repeat(66000)}" /%}`);
  assertEquals(diagnostics.map(({ id }) => id), ["limit"]);
  assertStringIncludes(diagnostics[0].message, "65,536");
});
