import { assertEquals, assertStringIncludes } from "@std/assert";
import { imported, md, SVG } from "./support.ts";

const CONFIG = `import { defineConfig } from "astro/config";
import docs from "@astrojs/starlight";
export default defineConfig({
  redirects: { "/old/[...slug]": "/guides/[...slug]" },
  integrations: [docs({
    title: "Kettle",
    logo: { src: "./src/assets/logo.svg", replacesTitle: true },
    defaultLocale: "en",
    locales: { de: { label: "Deutsch" }, en: { label: "English" } },
    social: { mastodon: "https://example.social/@kettle" },
    sidebar: [
      { label: "Guides", translations: { de: "Anleitungen" }, autogenerate: { directory: "guides" } },
      { label: "Care", badge: { text: "New" }, slug: "care" },
    ],
  })],
});`;

const POUR = md`
---
title: Pour
sidebar: { order: 1, badge: { text: Hot, variant: danger } }
---

import { Steps, Aside as Box, Card, CardGrid, LinkCard, Code } from '@astrojs/starlight/components';
import { Image } from 'astro:assets';
import cup from '~/assets/cup.svg';

:::caution[Steam]{icon="warning"}
Stand back.
:::

<Steps>
1. Lift it.

   <Box type="tip">Slowly.</Box>

2. Tilt it.
</Steps>

<CardGrid>
  <Card title="Quick" icon="rocket">
    Two minutes.
  </Card>
  <LinkCard title="Care" href="/en/care/" description="Keep it clean." />
</CardGrid>

<Image src={cup} alt="A cup" />

<Code code={´pour();

rest();´} lang="js" title="pour.js" />
`;

Deno.test("a Starlight site comes across", async (t) => {
  const { project, config, html, target, sidebar, notes } = await imported({
    "astro.config.mjs": CONFIG,
    "src/assets/logo.svg": SVG,
    "src/assets/cup.svg": SVG,
    "public/robots.txt": "User-agent: *\n",
    "src/content/docs/en/index.mdx":
      "---\ntitle: Kettle\ntemplate: splash\nhero:\n  tagline: Hot water\n  image: { file: ../../../assets/cup.svg }\n  actions: [{ text: Start, link: /en/guides/pour/ }]\n---\n",
    "src/content/docs/en/guides/pour.mdx": POUR,
    "src/content/docs/en/guides/Boil Water.md": "---\ntitle: Boil\n---\nUse {% and %} freely.\n",
    "src/content/docs/en/guides/secret.md": "---\ntitle: Secret\nsidebar: { hidden: true }\n---\n",
    "src/content/docs/en/care.mdoc":
      '---\ntitle: Care\n---\n{% tabs %}\n{% tabitem label="Steel" %}\n{% aside type="danger" %}\nNo wool on {% $frontmatter.title %}.\n{% /aside %}\n{% /tabitem %}\n{% /tabs %}\n',
    "src/content/docs/de/care.md": "---\ntitle: Pflege\n---\n",
  });

  await t.step("its components become runes", () => {
    assertEquals(
      project["content/guides/pour.md"],
      md`
---
title: Pour
sidebar:
  order: 1
  badge: Hot
---

{% hint type="warning" title="Steam" %}
Stand back.
{% /hint %}

{% steps %}
1. Lift it.

   {% hint type="check" title="Tip" %}
   Slowly.
   {% /hint %}

2. Tilt it.
{% /steps %}

{% grid columns=2 %}
{% card %}
**{% icon name="rocket" /%} Quick**

Two minutes.
{% /card %}

---

{% card href="../care.md" %}
**Care**

Keep it clean.
{% /card %}
{% /grid %}

![A cup](/assets/cup.svg)

'''js title="pour.js"
pour();

rest();
'''
`,
    );
    assertEquals(notes, []);
  });

  await t.step("so do its Markdoc tags and its hero", () => {
    assertStringIncludes(
      project["content/care.md"],
      '{% tab name="Steel" %}\n{% hint type="caution" title="Danger" %}',
    );
    assertStringIncludes(html("/care"), "No wool on Care.");
    assertStringIncludes(html("/guides/boil-water"), "Use {% and %} freely.");
    for (const text of ["Hot water", 'href="/guides/pour/"', "/assets/cup.svg"]) assertStringIncludes(html("/"), text);
  });

  await t.step("the default language moves to the root, and its addresses redirect", () => {
    assertEquals(sidebar("/care"), ["/guides/pour/", "/guides/boil-water/", "/care/"]);
    assertEquals([target("/en/care"), target("/old/pour")], ["/care/", "/guides/pour/"]);
    for (const text of ["Anleitungen", 'href="/de/care/"']) assertStringIncludes(html("/de/guides/pour"), text);
    assertEquals(config.logo, { src: "/assets/logo.svg", wordmark: true });
    assertEquals(html("/robots.txt"), "User-agent: *\n");
  });
});
