import { assertEquals, assertStringIncludes } from "@std/assert";
import { imported, md } from "./support.ts";

const BOIL = md`
{{#title Boiling water}}

# Boil

'''rust,ignore
{{#include ../../code/boil.rs:heat}}
'''

'''rust
// The first line:
{{#include ../../code/boil.rs:1}}
'''

'''rust
# fn main() {
boil();
##[derive(Debug)]
# }
'''

Write ´\{{#include a.rs}}´ for \\( a_1 \\).

<div class="warning">

Hot.

</div>

'''admonish tip title="Lid"
Keep it **on**.
'''

{{#playground ../../code/boil.rs editable}}
`;

Deno.test("an mdBook comes across", async () => {
  const { project, config, html, target, sidebar, notes } = await imported({
    "book.toml":
      '[book]\ntitle = "Kettle"\nsrc = "text"\n[output.html]\nmathjax-support = true\n[output.html.redirect]\n"/use/old.html" = "boil.html#boil"\n',
    "code/boil.rs": "use heat;\n// ANCHOR: heat\nheat::on();\n// ANCHOR_END: heat\n",
    "text/SUMMARY.md":
      "# Summary\n\n[Preface](preface.md)\n\n# Use\n\n- [Using it](use/README.md)\n  - [Boil](use/boil.md)\n  - [Later]()\n\n---\n\n[Thanks](<the end.md>)\n",
    "text/preface.md": "No heading, and [a link](use/boil.html).\n",
    "text/use/README.md": "# Using it\n",
    "text/use/boil.md": BOIL,
    "text/the end.md": "# Thanks\n",
    "text/unused.md": "# Unused\n",
  });
  assertEquals(
    project["content/use/boil.md"],
    md`
---
title: Boiling water
---

# Boil

{% snippet path="snippets/code/boil.rs" region="heat" lang="rust" /%}

'''rust
// The first line:
use heat;
'''

'''rust
boil();
#[derive(Debug)]
'''
<!-- With its hidden lines:
# fn main() {
boil();
##[derive(Debug)]
# } -->

Write ´{{#include a.rs}}´ for {% math %}a_1{% /math %}.

{% hint type="warning" %}
Hot.
{% /hint %}

{% hint type="check" title="Lid" %}
Keep it **on**.
{% /hint %}

{% snippet path="snippets/code/boil.rs" lang="rust" /%}
`,
  );
  assertEquals(sidebar("/use"), ["/preface/", "/use/", "/use/boil/", "/the%20end/"]);
  assertEquals(["/", "/use/boil.html", "/use/old.html"].map(target), ["/preface/", "/use/boil/", "/use/boil/#boil"]);
  assertStringIncludes(html("/preface"), "Preface</h1>");
  assertEquals([config.siteName, notes], ["Kettle", ["text/unused.md:1 nav"]]);
  assertStringIncludes(project["content/unused.md"], "draft: true");
});
