import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { imported, md, SVG } from "./support.ts";

const CONFIG = `import { defineConfig } from "vitepress";
import { listFiles } from "some-plugin";
import { guide } from "./sidebar";
export default defineConfig({
  title: "Kettle",
  srcExclude: ["parts/**"],
  rewrites: { "en/:rest*": ":rest*" },
  head: [["link", { rel: "icon", href: "/logo.svg" }], ["script", { defer: "", src: "https://example.com/count.js" }]],
  locales: { root: { label: "English" }, de: { label: "Deutsch", themeConfig: { sidebar: { "/de/guide/": guide("/de/guide/") } } } },
  themeConfig: {
    nav: [{ text: "More", items: [{ text: "API", link: "/api/a" }] }],
    sidebar: { "/guide/": guide("/guide/"), "/api/": listFiles("api") },
  },
});`;

const POUR = md`
<script setup>
import Dial from '../../Dial.vue'
const top = 100
</script>

# 1. Pour_it <Badge type="warning" text="beta" />

::: danger STOP
It boils at {{ top }}°, says [this](./boil.html){target="_self"}.
:::

::: details Why {open}
<Dial :to="top - 5" />
:::

::: code-group

'''js:line-numbers [pour.js]
tilt(); // [!code --]
lift(); // [!code ++]
// [!code focus]
pour();
'''

<<< @/code/boil.js#heat{2}

:::

<!--@include: ../../parts/care.md{3,}-->

<!--@include: ../../parts/care.md-->
`;

const HOME = `---
layout: home
hero:
  name: Kettle
  text: Hot water
  image: { src: /logo.svg }
  actions: [{ text: Start, link: /guide/boil }]
features:
  - { icon: 🔥, title: Quick, details: Two minutes., link: /guide/pour }
---
`;

Deno.test("a VitePress site comes across", async (t) => {
  const { project, config, html, site, target, sidebar, notes } = await imported({
    ".vitepress/config.mts": CONFIG,
    ".vitepress/sidebar.ts": `export const guide = (base: string) =>
      [{ text: "Guide", base, items: ["pour", "boil"].map((link) => ({ text: link.toUpperCase(), link })) }];`,
    "public/logo.svg": SVG,
    "code/boil.js": "// #region heat\non();\nwait();\n// #endregion heat\n",
    "parts/care.md": "Dry it.\n\nDescale it.\n",
    "en/index.md": HOME,
    "en/guide/pour.md": POUR,
    "en/guide/boil.md": "# Boil\n\n![Logo](/logo.svg)\n",
    "en/api/b.md": "# B\n",
    "en/api/a.md": "# A\n",
    "de/guide/pour.md": "# Gießen\n\n[Kochen](/de/guide/boil)\n",
    "de/guide/boil.md": "# Kochen\n",
  });

  await t.step("its containers, code and Vue become runes", () => {
    assertEquals(
      project["content/guide/pour.md"].replace(/^<!--.*?-->\n\n/s, ""),
      md`
# 1. Pour_it {% badge sentiment="caution" %}beta{% /badge %} {% id="_1-pour-it" %}

{% hint type="caution" title="STOP" %}
It boils at 100°, says [this](./boil.html).
{% /hint %}

{% details summary="Why" open=true %}
{% dial to=95 /%}
{% /details %}

{% codegroup %}
'''js linenumbers [pour.js] {3} ins={2} del={1}
tilt();
lift();
pour();
'''

{% snippet path="snippets/code/boil.js" region="heat" title="boil.js" highlight="3" /%}
{% /codegroup %}

Descale it.

{% partial file="care.md" /%}
`,
    );
    assertEquals(project["content/guide/boil.md"], "# Boil\n\n![Logo](/logo.svg)\n");
  });

  await t.step("its home layout becomes a hero and cards", () => {
    for (const text of ['data-rune="hero"', "Hot water", "🔥 Quick", 'href="/guide/pour/"']) {
      assertStringIncludes(html("/").split("<main")[1], text);
    }
  });

  await t.step("each part keeps its sidebar, and one that a plugin made has the folder's order", () => {
    assertEquals(sidebar("/guide/boil"), ["/guide/pour/", "/guide/boil/"]);
    assertEquals(sidebar("/de/guide/boil"), ["/de/guide/pour/", "/de/guide/boil/"]);
    assertEquals(sidebar("/api/b"), ["/api/a/", "/api/b/"]);
    assertEquals(notes, [".vitepress/config.mts:12 unread", "en/guide/pour.md:13 component"]);
  });

  await t.step("its addresses and settings are kept", () => {
    assertEquals([target("/guide/pour.html"), target("/de/guide/pour.html")], ["/guide/pour/", "/de/guide/pour/"]);
    assertEquals([config.favicon, config.head.length], ["/logo.svg", 1]);
    assert(!site["parts/care/index.html"]);
  });
});
