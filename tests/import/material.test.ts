import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { imported, md } from "./support.ts";

const CONFIG = `site_name: Kettle
plugins: [tags, meta, blog, rss]
markdown_extensions:
  - attr_list
  - def_list
  - pymdownx.emoji
  - pymdownx.progressbar
  - pymdownx.smartsymbols
  - pymdownx.magiclink: { repo_url_shorthand: true, user: tea, repo: kettle }
`;

/** Each as it is written for Material, and as it comes across. */
const CASES = {
  "annotations in text pop up": [
    "Boil it, (1) then f(2).\n{ .annotate }\n\n1.  For *two*\n    minutes.\n",
    '{% annotate variant="tooltip" %}\nBoil it,{% note %}For *two* minutes.{% /note %} then f(2).\n{% /annotate %}\n',
  ],
  "long annotations keep their list": [
    "Boil it. (1)\n{ .annotate }\n\n1.  Wait.\n\n    Then pour.\n",
    "Boil it.<sup>1</sup>\n\n1.  Wait.\n\n    Then pour.\n",
  ],
  "a call is not marked as an annotation": [
    md`'''py
sleep(1)  # (1)!
'''

1. Briefly.
`,
    md`'''py
sleep(1)  # (1)
'''

1. Briefly.
`,
  ],
  "a formatted title stays apart from what follows it": [
    '- Fill\n\n    ??? tip "The `lid`"\n        Open it.\n    Go on.\n',
    "- Fill\n\n    > [!TIP]- The `lid`\n    >\n    > Open it.\n\n    Go on.\n",
  ],
  "symbols and mentions are converted only in prose": [
    "(c) a --> b, #12 by @mo, [#3](https://example.com/(c)) `(c)`\n",
    "© a → b, [#12](https://github.com/tea/kettle/issues/12) by [@mo](https://github.com/mo), " +
    "[#3](https://example.com/(c)) `(c)`\n",
  ],
  "a link's definition may follow text": [
    'See [tea]{ data-preview="" }\n  [tea]: https://example.com\n',
    "See [tea]\n\n  [tea]: https://example.com\n",
  ],
  "terms share a definition and keep their ids": [
    "Lid { #lid }\nCap\n:   The top.\n",
    '{% deflist %}\n- **<a id="lid"></a>Lid, Cap:** The top.\n{% /deflist %}\n',
  ],
  "an icon is no part of a heading's id": [
    "## :material-star: Best\n",
    '## {% icon name="star" /%} Best {% #best %}\n',
  ],
  "indented code names its language": ["Run:\n\n    :::python\n    pour()\n", "Run:\n\n```python\npour()\n```\n"],
  "fields need no front matter": ["Title: Lid\n\nText.\n", "---\ntitle: Lid\n---\n\nText.\n"],
  "an admonition in HTML is a hint": [
    '<div class="admonition warning">\n<p class="admonition-title">Hot</p>\n<p>Wait.</p>\n</div>\n',
    '{% hint type="warning" title="Hot" %}\n<p>Wait.</p>\n{% /hint %}\n',
  ],
  "a progress bar is a rune": ['[=1/4 "Warm"]\n', "{% progress value=1 max=4 %}Warm{% /progress %}\n"],
};

Deno.test("what Material adds to MkDocs comes across", async (t) => {
  const { project, html, notes } = await imported({
    "mkdocs.yml": CONFIG,
    ...Object.fromEntries(Object.values(CASES).map(([text], index) => [`docs/${index}.md`, text])),
    "docs/index.md": "# Tags\n\n<!-- material/tags -->\n",
    "boil.py": "boil()  # (1)!\n",
    "docs/boil.md": '```py\n--8<-- "boil.py"\n```\n\n1. Twice.\n',
    "docs/care/.meta.yml": "tags: [care]\nhide: [toc]\n",
    "docs/care/scale.md": "---\ntags: [water]\nicon: material/clock-fast\nsearch: { boost: 2 }\n---\n# Descale\n",
    "docs/blog/posts/first.md": "---\ndate: 2024-03-05\n---\n# First Cup\n",
  });
  for (const [index, [name, [, wanted]]] of Object.entries(CASES).entries()) {
    await t.step(name, () => assertEquals(project[`content/${index}.md`], wanted));
  }
  await t.step("a snippet's annotations", () => assertEquals(project["snippets/boil.py"], "boil()  # (1)\n"));
  await t.step("its plugins", () => {
    assertEquals(notes, []);
    assertMatch(
      project["content/care/scale.md"],
      /^---\ntags:\n {2}- care\n {2}- water\nboost: 2\nicon: clock\nwide: true\n---/,
    );
    assertMatch(html("/"), /<main.*>care<.*Descale.*>water<.*Descale/is);
    assertStringIncludes(html("/feed_rss_created.xml"), "<title>First Cup</title>");
  });
});
