import Markdoc from "@markdoc/markdoc";
import { findAll, runeOf } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { render } from "../../mod.ts";
import { core as lite } from "../../runes/core/lite.ts";
import { PACKAGES, renderClean, visibleText } from "../support/site.ts";

const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;

/** Each formula of a document, with `$$` before one that is displayed. */
async function formulasOf(source: string) {
  const { tree, html } = await renderClean(source);
  const found = findAll(tree, (element) => runeOf(element) === "math");
  assertEquals(html.match(/<math/g)?.length ?? 0, found.length);
  return found.map(({ props }) => `${props!.display ? "$$" : ""}${props!.source}`);
}

Deno.test("formulas are read in each of GitHub's forms, and Markdown is not read in them", async () => {
  const cases: [string, string[]][] = [
    ["So $x*y*z$ and ($a_1$, **$b_2$**), the $n$-th.", ["x*y*z", "a_1", "b_2", "n"]],
    ["From $5 to $x^2$ or $2x$, in $O(n log n)$.", ["x^2", "2x", "O(n log n)"]],
    ["A $`\\sqrt{\\$4}`$b and $\\{a\\} \\$$", ["\\sqrt{\\$4}", "\\{a\\} \\$"]],
    ["设$x$为数", ["x"]],
    ["$$ a_1 + b_1 $$", ["$$a_1 + b_1"]],
    ["Thus $$E = mc^2$$ holds.", ["$$E = mc^2"]],
    ["Text\n$$\na\n+ b\n=\nc \\\\\n$$\nMore", ["$$a\n+ b\n=\nc \\\\"]],
    ["- item\n\n  $$\n  a\n\n  - b\n  $$\n\n> $$\n> c\n> - d\n> $$", ["$$a\n\n- b", "$$c\n- d"]],
    [fence("math", "a < b"), ["$$a < b"]],
    ["| A | B |\n|-|-|\n| $|x|$ | y |", ["|x|"]],
    [`{% tabs %}\n## One\n$a$\n\n${fence("math", "b")}\n{% /tabs %}`, ["a", "$$b"]],
  ];
  for (const [source, formulas] of cases) assertEquals(await formulasOf(source), formulas, source);
});

Deno.test("prices and shell variables stay text", async () => {
  const texts = [
    "It costs $5 or $10, $5-$10, $5/$6, US$5 or CA$7, 5$ or 6$, $5 or 6$.",
    "Set $HOME/$USER, $PATH:$HOME, ${a}${b}, $(CC)$(FLAGS), $a,$b and $1$2.",
    'Try echo "$a" and "$", or $@$#, or $HOME/$.',
    "Rated from $$ to $$ or $$$, and $$$$.",
    "Its id is $$, and its parent's is not $$.",
    "A $ sign and $ another",
  ];
  for (const text of texts) assertEquals((await renderClean(text)).text, text);
  assertEquals(await formulasOf("\\$x$ and `$y$` and $5, see `a$` and\n\n    $$\n    z\n    $$"), []);
});

Deno.test("a formula or a diagram that cannot be drawn stays as written, with only a note", async () => {
  const { html, text, diagnostics } = await renderClean(
    `So $\\nosuch{x}$.\n\n${fence("math", "\\frac{")}\n\n${fence("mermaid", 'pie\n"Tea": 1')}`,
  );
  assertEquals(diagnostics.map(({ line, level, id }) => `${line} ${level} ${id}`), [
    "1 note math-syntax",
    "3 note math-syntax",
    "7 note diagram-undrawn",
  ]);
  assertStringIncludes(text, "So $\\nosuch{x}$.");
  assertMatch(html, /<pre[^>]*data-language="math".*<pre[^>]*data-language="mermaid"/s);
});

Deno.test("a mermaid fence is drawn, except by a rune that shows fences or a site that draws its own", async () => {
  const graph = fence('mermaid title="Tea" {% #flow %}', "flowchart LR\n  Kettle --> Pot");
  assertMatch((await renderClean(graph)).html, /<figure[^>]*id="flow".*<svg.*Kettle.*<figcaption[^>]*>Tea/s);
  assertEquals((await renderClean(`{% diagram %}\n${graph}\n{% /diagram %}`)).html.match(/<svg/g)?.length, 1);
  assertNotMatch((await renderClean(`{% codegroup %}\n${graph}\n{% /codegroup %}`)).html, /rf-diagram/);
  const own = { name: "own", runes: [], nodes: { fence: { render: "samp" } } };
  assertMatch((await render(graph, { packages: [...PACKAGES, own] })).html, /<samp[^>]*>flowchart/);
});

Deno.test("formulas are drawn inside a tag that uses Markdoc.transform", async () => {
  const box = { transform: (node, config) => Markdoc.transform(node.children, config) };
  const packages = [...PACKAGES, { name: "own", runes: [], tags: { box } }];
  const { html } = await render("{% box %}\n$a$ and {% math %}b{% /math %}\n{% /box %}", { packages });
  assertEquals(html.match(/<math/g)?.length, 2);
});

Deno.test("emoji codes become emoji, and a heading keeps the id that GitHub gives it", async () => {
  const { text, headings } = await renderClean(
    "## :tada: Launch\n\n:+1::rocket: (_:smile:_) :nosuch: :constructor: 10:30:45 1:100:2 a::x::b `:tada:` \\:tada:",
  );
  assertEquals(headings.map(({ id, text }) => [id, text]), [["tada-launch", "🎉 Launch"]]);
  assertStringIncludes(text, "👍🚀 (😄) :nosuch: :constructor: 10:30:45 1:100:2 a::x::b :tada: :tada:");
});

Deno.test("the emoji are loaded only for a page that may have one", async () => {
  let loads = 0;
  const packages = [{ ...lite, emoji: () => Promise.resolve({ tea: `🍵${++loads}` }) }];
  await render("At 10:30:45, see std::io::Read and https://example.com:80/a:b:c.", { packages });
  assertEquals(visibleText((await render(":tea:", { packages })).html), "🍵1");
});

Deno.test("without their runes, formulas and diagrams stay as written", async () => {
  const { html, diagnostics } = await render(`$a*b*c$ :tada:\n\n${fence("mermaid", "graph")}`, { packages: [lite] });
  assertEquals([visibleText(html), diagnostics], ["$a*b*c$ :tada:graph", []]);
});

Deno.test("a picture may be for one colour scheme", async () => {
  const { html } = await renderClean(
    '![A](a.png#gh-dark-mode-only) <img src="b.png#gh-light-mode-only" alt="B"> [![C](c.png)](/c#gh-dark-mode-only)',
  );
  assertMatch(html, /src="a.png"[^>]*only="dark".*src="b.png"[^>]*only="light".*href="\/c"[^>]*only="dark"/);
  assert(!html.includes("gh-"));
});
