import { assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { render } from "../../mod.ts";

/** The HTML without the wrapper and without what only styling needs. */
const bare = (html: string) =>
  html.replace(/^<article[^>]*>|<\/article>$/g, "").replace(/ (tabindex|loading|decoding|scope)="[^"]*"/g, "");

/** Source, and the exact HTML or a pattern for it. None gives a warning. */
const CLEAN: Record<string, [string, string | RegExp]> = {
  "underlined headings": ["Top\n===\n\nNext\n---", '<h1 id="top">Top</h1><h2 id="next">Next</h2>'],
  "a heading's own id": ["## Ports {#net}\n\n## Net", '<h2 id="net">Ports</h2><h2 id="net-1">Net</h2>'],
  "ids as GitHub makes them": [
    "## What's `new`?\n## 日本語\n## A\n## A\n## !!!",
    /"whats-new".*"日本語".*"a".*"a-1".*"section"/,
  ],
  "annotations": ["# Title {% #top .big .red %}", '<h1 id="top" class="big red">Title</h1>'],
  "indented code": ["Text\n\n    a *b*\n\n\tc", /<pre><code>a \*b\*\n\nc<\/code>/],
  "indented code in a list": ["- item\n\n      code", /<li><p>item<\/p><div class="rf-code">/],
  "indented code after a rune": ["{% hint %}\nIn {% /hint %}\n\n    code", /<\/section><div class="rf-code">/],
  "indented template tags are code": ["    {% for x in y %}\n    {% endfor %}", /<code>\{% for x in y %\}/],
  "footnotes, used twice": [
    "A[^n] B[^n]\n\n[^n]: The *note*.",
    /href="#fn-1" id="fnref-1-1".*id="fnref-1-2".*<li id="fn-1"><p>The <em>note<\/em>. <a href="#fnref-1-1".*href="#fnref-1-2"/,
  ],
  "a footnote in a footnote, and one unused": [
    "A[^a]\n\n[^b]: Inner\n[^a]: Outer[^b]\n[^c]: Spare",
    /Outer.*Inner.*Spare/,
  ],
  "a footnote defined inside a rune": [
    "{% hint %}\nA[^a]\n\n[^a]: Note\n{% /hint %}",
    /<\/section><section class="rf-footnotes".*Note/,
  ],
  "task lists": [
    "- [X] Done\n- [ ] Open\n- [y] Other",
    /checked aria-label="Done"> Done.*disabled aria-label="Open".*\[y\] Other/,
  ],
  "bare URLs": [
    "See https://a.example/x_(y), (www.b.example) or me@c.example.",
    /href="https:\/\/a.example\/x_\(y\)">.*<\/a>, \(<a href="http:\/\/www.b.example">.*<\/a>\) or <a href="mailto:me@c.example">/,
  ],
  "file names and versions are not URLs": [
    "README.md, lib.rs, deno@2.9.6 and git@host.example:repo",
    /^<p>[^<]*<\/p>$/,
  ],
  "a URL before CJK punctuation": ["见https://a.example/x。好", /href="https:\/\/a.example\/x">/],
  "comments": [
    "A <!-- x --> B\n\n<!--\n\n# Hidden\n{% nope %}\n-->\n\n<!-- y --> ## C",
    '<p>A  B</p><h2 id="c">C</h2>',
  ],
  "a comment in code stays": ["`<!-- x -->`", "<p><code>&lt;!-- x --&gt;</code></p>"],
  "emphasis beside CJK punctuation": ["これは**「重要」**です", "<p>これは<strong>「重要」</strong>です</p>"],
  "table alignment": ["| a | b |\n|--:|:-:|\n| 1 | 2 |", /<td data-align="right">1<\/td><td data-align="center">2/],
  "an image's description is plain": ["![a *b* `c`](https://a.example/x.png)", /alt="a b c"/],

  "inline HTML with Markdown in it": [
    "<kbd>**K**</kbd><BR/>x<sup>2</sup>",
    "<p><kbd><strong>K</strong></kbd><br>x<sup>2</sup></p>",
  ],
  "details": [
    "<details open>\n<summary>More <b>here</b></summary>\n\n- a\n\n</details>\n\nAfter",
    "<details open><summary>More <b>here</b></summary><ul><li>a</li></ul></details><p>After</p>",
  ],
  "details on one line": [
    "<details><summary>S</summary>Body</details>",
    "<details><summary>S</summary><p>Body</p></details>",
  ],
  "a centred banner": [
    '<p align="center">\n    <a href="https://a.example">\n        <img src="https://a.example/x.png" alt="A &amp; B" width=80>\n    </a>\n</p>',
    /^<p data-align="center"><a href="https:\/\/a.example">\s*<img src="[^"]*" alt="A &amp; B" width="80">\s*<\/a><\/p>$/,
  ],
  "an indented HTML table with closers left out": [
    "<table>\n    <tr><th>A<th>B\n    <tr>\n        <td>*1*</td>\n        <td>\n\n- x\n\n</td>\n    </tr>\n</table>",
    '<div class="rf-table"><table><tbody><tr><th>A</th><th>B</th></tr><tr><td><em>1</em></td><td><ul><li>x</li></ul></td></tr></tbody></table></div>',
  ],
  "an HTML list in a table cell": [
    "| a |\n|-|\n| <ul><li>x</li><li>y</li></ul> |",
    /<td><ul><li>x<\/li><li>y<\/li><\/ul><\/td>/,
  ],
  "an HTML list in a table cell, with closers left out": [
    "| a |\n|-|\n| <ul><li>x<li>y</ul> |",
    /<td><ul><li>x<\/li><li>y<\/li><\/ul><\/td>/,
  ],
  "an HTML heading": ['<h1 align="center">Name</h1>', '<h1 data-align="center" id="name">Name</h1>'],
  "named anchors": ['<a name="one"></a>\n\n<a id="two">\n\n[1](#one) [2](#two)', /id="one".*id="two"/],
  "pre": ["<pre><code>a &lt; *b*\n\n  Vec<T></code></pre>", /<code>a &lt; \*b\*\n\n {2}Vec&lt;T&gt;<\/code>/],
  "type parameters and placeholders": [
    "Map<K, V>, Box<B>, Rc<U>, <table>, <a>, <source> and <your name>",
    /^<p>[^<]*<\/p>$/,
  ],
  "a placeholder in a file that has that element too": [
    "<b>x</b> and <b> again",
    "<p><b>x</b> and &lt;b&gt; again</p>",
  ],

  "a fence's language, however written": [
    "```Rust,ignore\nfn a() {}\n```",
    /data-language="rust".*<span class="tk-keyword">fn/,
  ],
  "a fence's title and lines": [
    "```js title='a b.js' {1,3-4}\na\nb\nc\n```",
    /a b\.js<\/figcaption>.*<mark[^>]*>a<\/mark>\nb\n<mark/,
  ],
  "a fence's annotation": ['```js {% title="x.js" #code %}\na\n```', /<figure id="code".*x\.js/],
  "an unknown language": ["```constructor\n<a>\n```", /<code class="language-constructor">&lt;a&gt;/],
  "tags in a fence": ["```\n{% $a %} {% b\n```", /\{% \$a %\} \{% b/],
  "tags in a fence that asks for them": [
    "---\nv: 2\n---\n```txt {% process=true %}\nv{% $frontmatter.v %}\n```",
    />v2</,
  ],

  "a rune on one line": [
    "Before {% hint %}In{% /hint %} after",
    /^<p>Before<\/p><section.*<p>In<\/p><\/div><\/section><p>after<\/p>$/,
  ],
  "a rune that opens and closes beside text": [
    "{% hint %}## Head\n- a\n- b{% /hint %}\nOut",
    /<h2.*<li>b<\/li><\/ul><\/div><\/section><p>Out<\/p>$/,
  ],
  "a wrapped tag": ['{% hint\n    type="check"\n%}\nA\n{% /hint %}', /rf-hint--check/],
  "a wrapped tag in a quote": [
    '> {% hint\n> type="check" %}\n> A\n> {% /hint %}',
    /<blockquote><section class="rf-hint rf-hint--check/,
  ],
  "indented runes": [
    "{% tabs %}\n    ## A\n    - x\n        - y\n\n    ```\n    c\n      d\n    ```\n{% /tabs %}",
    /<li>x<ul><li>y.*<code>c\n {2}d<\/code>/,
  ],
  "a rune indented at the top level": ["Text\n\n    {% hint %}\n    A\n    {% /hint %}", /rf-hint__body"><p>A/],
  "a rune in a list": [
    "1. One\n   {% hint %}\n   A\n   {% /hint %}\n2. Two",
    /<li>One<section.*<p>A<\/p>.*<\/section><\/li><li>Two/,
  ],
  "a closing tag pulled into a list": [
    "{% hint %}\n- a\n  {% /hint %}\n\nOut",
    /<li>a<\/li><\/ul><\/div><\/section><p>Out/,
  ],
  "a rune that opens in a list item and closes outside": [
    "- {% hint %}\n  A\n{% /hint %}\n\nOut",
    /<p>A<\/p><\/div><\/section><\/li><\/ul><p>Out/,
  ],
  "--- in a rune is a divider": ["{% hint %}\nA\n---\nB\n{% /hint %}", /<p>A<\/p><hr><p>B<\/p>/],
  "quoted numbers and booleans": [
    '{% toc depth="2" ordered="true" /%}\n\n## A\n### B',
    /<ol[^>]*><li[^>]*><a[^>]*>A<\/a><\/li><\/ol>/,
  ],
  "a rune with no body needs no slash": ["{% toc %}\n\n## A", /<\/nav><h2/],
  "a no-break space in a tag": ['{% hint\u00a0type="check" %}A{% /hint %}', /rf-hint--check/],
  "an escaped tag, and a lone {%": ["\\{% hint %} and 5 {% 3", "<p>{% hint %} and 5 {% 3</p>"],
};

for (const [name, [source, expected]] of Object.entries(CLEAN)) {
  Deno.test(`Markdown: ${name}`, async () => {
    const { html, diagnostics } = await render(source);
    assertEquals(diagnostics.filter(({ level }) => level !== "note"), []);
    if (typeof expected === "string") assertEquals(bare(html), expected);
    else assertMatch(bare(html), new RegExp(expected, "s"));
  });
}

/** Source, `line level id`, a pattern for the message and hint, and text that must still show. */
const FAULTY: Record<string, [string, string, RegExp, string?]> = {
  "an unknown rune": ["\n{% tbas %}\nKept\n{% /tbas %}", "2 warning rune-unknown", /Did you mean "tabs"/, "Kept"],
  "another tool's tag": ["A {% endraw %} B", "1 warning syntax-foreign", /shows as text/, "A {% endraw %} B"],
  "an unknown attribute": ['{% hint tpye="note" %}Kept{% /hint %}', "1 warning attribute-unknown", /"type"/, "Kept"],
  "a wrong value": [
    '{% hint type="cuation" %}Kept{% /hint %}',
    "1 warning attribute-value",
    /Did you mean "caution"/,
    "Kept",
  ],
  "a wrong type": ['{% toc depth="deep" /%}', "1 warning attribute-value", /a number/],
  "a missing attribute": [
    "{% tabs %}\n{% tab %}\nKept\n{% /tab %}\n{% /tabs %}",
    "2 warning attribute-missing",
    /"name"/,
    "Kept",
  ],
  "an unknown tint": ['{% hint tint="wram" %}Kept{% /hint %}', "1 warning attribute-value", /"warm"/, "Kept"],
  "an unknown variable, on its own line": [
    "---\ntitle: T\n---\nA\nB {% $frontmatter.titel %}",
    "5 warning variable-unknown",
    /"title"/,
  ],
  "an unknown function": ["{% euqals(1, 1) %}", "1 warning function-unknown", /"equals"/],
  "an unclosed rune": ["A\n\n{% hint %}\nKept", "3 error tag-unclosed", /\{% \/hint %\}/, "Kept"],
  "an unclosed rune in a list": ["- {% hint %}\n  Kept\n- b", "1 error tag-unclosed", /hint/, "Kept"],
  "a stray closing tag": ["A\n\n{% /hint %}", "3 error tag-unopened", /closes nothing/],
  "typographic quotes": ["A\n{% toc depth=“2” /%}", "2 error tag-syntax", /typographic quotes \(“\)/],
  "single quotes": ["{% toc depth='2' /%}", "1 error tag-syntax", /single quotes/],
  "no quotes": ["{% breadcrumb separator=x /%}", "1 error tag-syntax", /separator="x"/],
  "an unclosed quote": ['{% breadcrumb separator="x /%}\n\nMore', "1 error tag-syntax", /not closed/, "More"],
  "a bare flag": ["{% toc ordered /%}", "1 error tag-syntax", /ordered=true/],
  "a tag with no end": ["{% hint\n\nText", "1 error tag-syntax", /does not end/, "Text"],
  "broken front matter": ["---\nok: 1\ntitle: a: b\n---\nKept", "3 error frontmatter-syntax", /quotes/, "Kept"],
  "front matter with no end": ["---\ntitle: A\n\nKept", "1 error frontmatter-syntax", /does not end/, "Kept"],
  "an ambiguous date": ["---\ndate: 01/02/2024\n---", "2 warning frontmatter-value", /YYYY-MM-DD/],
  "a broken anchor": ["## Setup\n\nA\n[b](#setpu)", "4 warning anchor-broken", /"setup"/],
  "a script": ["<script>a()</script>", "1 warning html-refused", /<script>/, "&lt;script&gt;a()&lt;/script&gt;"],
  "a component": ['<Card title="x" />', "1 warning html-refused", /<Card>/, "&lt;Card"],
  "an event handler": ['<b onclick="a()">Kept</b>', "1 warning html-refused", /onclick/, "<b>Kept</b>"],
  "a script URL in disguise": [
    '<a href="jav&#x09;ascript&colon;a()">Kept</a>',
    "1 warning link-unsafe",
    /script/,
    "<a>Kept</a>",
  ],
  "a script URL from a variable": [
    "---\nu: ' JavaScript:a()'\n---\n[Kept]({% $frontmatter.u %})",
    "4 warning link-unsafe",
    /script/,
    "<a>Kept</a>",
  ],
  "a script URL in srcset": ['<img alt="" srcset="javascript:a() 2x">', "1 warning link-unsafe", /script/],
};

for (const [name, [source, expected, message, kept]] of Object.entries(FAULTY)) {
  Deno.test(`Fault: ${name}`, async () => {
    const { html, diagnostics } = await render(source);
    assertEquals(diagnostics.map(({ line, level, id }) => `${line} ${level} ${id}`), [expected]);
    assertMatch(`${diagnostics[0].message} ${diagnostics[0].hint}`, message);
    assertEquals(diagnostics[0].excerpt, source.split("\n")[diagnostics[0].line - 1].trim());
    if (kept) assertMatch(html, new RegExp(RegExp.escape(kept)));
    assertNotMatch(html, /<script|="[^"]*javascript:/i);
  });
}
