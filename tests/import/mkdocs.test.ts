import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { imported, md, SVG } from "./support.ts";

const BASE = `
site_name: Kettle
theme:
  name: material
  logo: logo.svg
  palette: [{ primary: deep orange }]
markdown_extensions:
  def_list:
  attr_list:
  pymdownx.keys:
  pymdownx.mark:
  pymdownx.tilde:
  pymdownx.arithmatex:
  pymdownx.inlinehilite:
  pymdownx.snippets: { base_path: [!relative $config_dir], auto_append: [words.md] }
  pymdownx.emoji:
    emoji_index: !!python/name:material.extensions.emoji.twemoji
`;

const CONFIG = `INHERIT: base.yml
site_url: !ENV [SITE_URL, "https://example.com/"]
repo_url: https://github.com/example/kettle
edit_uri: edit/trunk/docs/
theme: { features: [navigation.indexes] }
exclude_docs: |
  notes/
  *.psd
extra: { version: "2.1" }
plugins:
  - macros
  - blog
  - redirects: { redirect_maps: { old/boil.md: guide/01-boil.md } }
nav:
  - Home: index.md
  - Guide:
      - guide/index.md
      - Pouring: guide/pour.md
      - guide/01-boil.md
  - Source: https://example.com/source
`;

const BLOCKS = md`
# Pour

!!! tip "Warm the ´pot´"

    Rinse it first.

    ???+ danger
        It is **hot**.

            indented code

1. Fill it.

    !!! note

        Not to the brim.

=== "Gas"

    '''py hl_lines="1 3" linenums="1"
    light()  # (1)!
    wait()
    pour()
    '''

    1. With a match.

=== "Electric"
    Press ++ctrl+enter++.

===! "Shell"

    '''sh
    boil {{ version }}
    '''

/// warning | Steam
Stand back.
///

Spout
:   Where water leaves.

Lid
:   Where it enters.

## Café & tea {: .wide }

## Café & tea

'''md
!!! note "An example stays"
    {% as it is %}
'''
`;

const INLINE = md`
# Kettle

Version {{ version }} is ==new== :material-clock-fast:{ .lg } and boils H~2~O by PID, as \(x_1\) and ´#!py pour()´ say.

![Logo](logo.svg#only-dark){ width="40" } [Go](guide/pour/#cafe-tea_1){ .md-button } and [the manual][manual].

<div class="grid cards" markdown>

-   **Boil**

    ---

    In two minutes.

-   **Pour**

</div>

'''py title="boil.py"
--8<-- "src/boil.py:heat"
'''

--8<-- "shared.md"

::: kettle.Kettle
    options:
      members: true
`;

Deno.test("a MkDocs site comes across", async (t) => {
  const { project, config, html, target, sidebar, notes } = await imported({
    "base.yml": BASE,
    "mkdocs.yml": CONFIG,
    "words.md": "*[PID]: A controller\n*[TEA]: Unused\n[manual]: https://example.com/manual\n",
    "shared.md": "!!! info\n    Shared words.\n",
    "src/boil.py": "import heat\n# --8<-- [start:heat]\nheat.on()\n# --8<-- [end:heat]\n",
    "docs/logo.svg": SVG,
    "docs/logo.psd": "",
    "docs/notes/private.md": "# Private",
    "docs/index.md": INLINE,
    "docs/guide/index.md": "# Guide\r\n\r\nSee   [boiling](01-boil.md).  \r\n",
    "docs/guide/pour.md": BLOCKS,
    "docs/guide/01-boil.md": "# Boil\n\n<img src='../../logo.svg' alt=''>\n",
    "docs/blog/.authors.yml": "authors:\n  mo: { name: Mo }\n",
    "docs/blog/posts/first.md": "---\ndate: { created: 2024-03-05 }\nauthors: [mo]\n---\n# First Cup\n",
  });

  await t.step("its blocks become runes", () =>
    assertEquals(
      project["content/guide/pour.md"],
      md`
# Pour

> [!TIP] Warm the ´pot´
>
> Rinse it first.
>
> {% hint type="caution" title="Danger" fold="open" %}
> It is **hot**.
>
> '''
> indented code
> '''
> {% /hint %}

1. Fill it.

    {% hint %}
    Not to the brim.
    {% /hint %}

{% tabs %}
{% tab name="Gas" %}
'''py {1,3} linenumbers "(1)"
light()  # (1)
wait()
pour()
'''

1. With a match.
{% /tab %}

{% tab name="Electric" %}
Press <kbd>Ctrl</kbd>+<kbd>Enter</kbd>.
{% /tab %}
{% /tabs %}

{% codegroup labels="Shell" %}
'''sh
boil 2.1
'''
{% /codegroup %}

{% hint type="warning" title="Steam" %}
Stand back.
{% /hint %}

{% deflist %}
- **Spout:** Where water leaves.
- **Lid:** Where it enters.
{% /deflist %}

## Café & tea {% #cafe-tea %}

## Café & tea {% #cafe-tea_1 %}

'''md
!!! note "An example stays"
    {% as it is %}
'''
`,
    ));

  await t.step("so do its inline syntax, cards and includes", () => {
    assertEquals(
      project["content/index.md"],
      md`
# Kettle

Version {% $version %} is <mark>new</mark> {% icon name="clock" /%} and boils H<sub>2</sub>O by <abbr title="A controller">PID</abbr>, as {% math %}x_1{% /math %} and ´pour()´ say.

<img src="logo.svg#gh-dark-mode-only" alt="Logo" width="40"> [Go](guide/pour/#cafe-tea_1) and [the manual][manual].

{% grid columns=2 %}
{% card %}
**Boil**

In two minutes.
{% /card %}

---

{% card %}
**Pour**
{% /card %}
{% /grid %}

{% snippet path="snippets/src/boil.py" region="heat" lang="py" title="boil.py" /%}

{% partial file="shared.md" /%}

<!-- ::: kettle.Kettle
    options:
      members: true -->
{% hint title="API reference" %}
<a id="kettle.Kettle"></a>´kettle.Kettle´
{% /hint %}

[manual]: https://example.com/manual
`,
    );
    assertStringIncludes(html("/"), "Shared words.");
    assertEquals(notes, ["docs/index.md:25 generated"]);
  });

  await t.step(
    "a page that needs no change keeps its bytes",
    () => assertEquals(project["content/guide/index.md"], "# Guide\r\n\r\nSee   [boiling](01-boil.md).  \r\n"),
  );

  await t.step("its addresses, navigation and settings are kept", () => {
    assertEquals(sidebar("/guide/pour"), [
      "/",
      "/guide/",
      "/guide/pour/",
      "/guide/01-boil/",
      "https://example.com/source",
    ]);
    assertEquals(target("/old/boil"), "/guide/01-boil/");
    assertStringIncludes(html("/guide/01-boil"), 'src="/logo.svg"');
    assertStringIncludes(html("/blog"), 'href="/blog/2024/03/05/first-cup/"');
    assertStringIncludes(project["content/blog/posts/first.md"], "author: Mo\n");
    const { siteName, baseUrl, logo, brandColor, repoBranch } = config;
    assertEquals([siteName, baseUrl, logo, brandColor, repoBranch], [
      "Kettle",
      "https://example.com/",
      "/logo.svg",
      "#ff6e42",
      "trunk",
    ]);
    assert(!Object.keys(project).some((path) => /private|psd/.test(path)));
  });
});

Deno.test("MkDocs tabs, .pages files, translations and .html addresses come across", async () => {
  const { project, config } = await imported({
    "mkdocs.yml": `site_name: K
use_directory_urls: false
theme: { features: [navigation.tabs] }
markdown_extensions:
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
plugins:
  - i18n: { languages: [{ locale: de, name: Deutsch }, { locale: en, default: true }] }
`,
    "docs/index.md": "# Home\n\n## Café au lait\n",
    "docs/index.de.md": "# Start\n",
    "docs/use/.pages": "title: Using it\nnav:\n  - z.md\n  - ...\n",
    "docs/use/a.md": "# A\n",
    "docs/use/z.md": "# Z\n",
  }, { builds: false });
  assertEquals(project["content/index.md"], "# Home\n\n## Café au lait\n");
  assertEquals(project["content/de/index.md"], "# Start\n");
  assertStringIncludes(project["content/_layout.md"], '{% nav layout="menubar" %}\n- /\n- [Using it](./use/z.md)\n');
  assertStringIncludes(project["content/use/_layout.md"], "## Using it\n\n- /use/z\n- /use/a\n");
  assertEquals(config.redirects, { "/use/a.html": "/use/a", "/use/z.html": "/use/z" });
  assertEquals([config.lang, config.locales], ["en", { en: {}, de: { label: "Deutsch" } }]);
});
