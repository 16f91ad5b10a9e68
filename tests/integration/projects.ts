// The files of a project for each framework: the manual's example, and a page of the cases that all renderers share.
import { CASES } from "../adapters/cases.ts";
import { filesInManual } from "../support/manual.ts";
import { TABS } from "./support.ts";

const site = (overrides = {}) => ({
  "refrakt.config.json": JSON.stringify({
    contentDir: "./content",
    siteName: "Kitchen",
    packages: ["@refrakt-md/learning", "./runes"],
    css: ["./brand.css"],
    locales: { en: {}, ar: {} },
    redirects: { "/older": "/plain" },
    overrides,
  }),
  "brand.css": "h1 { color: rgb(1, 2, 3) }",
  "runes/mod.ts": 'export * from "./stamp.ts";',
  "runes/theme/stamp.css": ".rf-stamp { font-style: italic }",
  "runes/stamp.ts": `import { defineRune, h, type RunePackage } from "jsr:@refrakt/transform@^0.1.0";
const stamp = defineRune({ name: "stamp", description: "A stamp.", transform: () => h("p", {}, "Stamped once") });
export const own: RunePackage = { name: "own", runes: [stamp] };`,
  "content/index.md":
    `# Home\n\n[Next](./guide/café.md) [Notes](notes.txt) [Arabic](/ar/plain)\n\n${TABS}\n\n{% stamp /%}

{% recipe servings=4 %}
## Lentil soup

- Lentils

1. Simmer.
{% /recipe %}`,
  "content/guide/café.md": `# Second page\n\n[Plain](../plain.md)\n\n![A dot](dot.svg)\n\n${TABS}

{% hint %}
Marmalade, import.meta.env.MODE and process.env.NODE_ENV.
{% /hint %}

\`\`\`ts
const a = 1;
\`\`\``,
  "content/guide/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  "content/notes.txt": "Some notes.",
  "content/plain.md": "# Plain\n\n| A |\n|---|\n| 1 |\n\n```\nplain\n```",
  "content/ar/plain.md": "# بسيط\n\nMishmish.",
  "content/old.md": "---\nredirect: /plain\n---",
  "content/soon.md": "---\ndraft: true\n---\n# Unfinished",
  "cases.js": `export default ${JSON.stringify(CASES.map(({ node }) => node))};`,
});

export const ASTRO = {
  ...site({ Hint: "./src/components/Hint.astro" }),
  ...filesInManual("adapters.md", "Astro"),
  "public/robots.txt": "The project's own.",
  "src/components/Hint.astro": '<div class="my-hint"><slot /></div>',
  "src/components/Own.astro": "<i title={Astro.props.tag.name}><slot /></i>",
  "src/components/Card.astro": "<aside data-tone={Astro.props.tone} data-tag={Astro.props.tag.name}>" +
    '<header><slot name="card-title" /></header><slot /><footer><slot name="note" /></footer></aside>',
  "src/pages/cases.astro": `---
import RfRenderer from "@refrakt/astro/RfRenderer.astro";
import cases from "../../cases.js";
import Card from "../components/Card.astro";
import Own from "../components/Own.astro";
const overrides = { components: { "my-card": Card }, elements: { em: Own, code: Own, section: Own } };
---
{cases.map((node) => <output><RfRenderer node={node} {...overrides} /></output>)}`,
  "src/pages/by-hand.astro": `---
import { renderPage } from "@refrakt/astro";
import { getPage } from "@refrakt/astro/content";
import Pre from "@refrakt/astro/elements/Pre.astro";
import Table from "@refrakt/astro/elements/Table.astro";
import RfRenderer from "@refrakt/astro/RfRenderer.astro";
const [page, plain] = [await getPage("/"), await getPage("plain/")];
---
<Fragment set:html={renderPage({ page })} />
<output><RfRenderer node={plain.renderable} elements={{ table: Table, pre: Pre }} assets={false} /></output>`,
};

export const SVELTEKIT = {
  ...site({ hint: "./src/lib/Hint.svelte" }),
  ...filesInManual("adapters.md", "SvelteKit"),
  "svelte.config.js": `import adapter from "@sveltejs/adapter-static";
export default { kit: { adapter: adapter({ pages: "dist/docs" }), paths: { base: "/docs" } } };`,
  "static/robots.txt": "The project's own.",
  "src/app.html": '<!doctype html><html lang="en"><head><meta charset="utf-8" />%sveltekit.head%</head>' +
    '<body><div style="display: contents">%sveltekit.body%</div></body></html>',
  "src/routes/+layout.svelte": `<script>
let { children } = $props();
$effect(() => void (document.body.dataset.hydrated = ""));
</script>{@render children()}`,
  "src/lib/Hint.svelte": '<script>let { children } = $props();</script><div class="my-hint">{@render children()}</div>',
  "src/lib/Own.svelte":
    "<script>let { tag, children } = $props();</script><i title={tag.name}>{@render children()}</i>",
  "src/lib/Card.svelte": "<script>let { tone, tag, cardTitle, note, children } = $props();</script>" +
    "<aside data-tone={tone} data-tag={tag.name}><header>{@render cardTitle?.()}</header>{@render children?.()}" +
    "<footer>{@render note?.()}</footer></aside>",
  "src/routes/cases/+page.js": 'export const prerender = true, trailingSlash = "always";',
  "src/routes/cases/+page.svelte": `<script>
import Renderer from "@refrakt/svelte/Renderer.svelte";
import cases from "../../../cases.js";
import Card from "../../lib/Card.svelte";
import Own from "../../lib/Own.svelte";
const overrides = { components: { "my-card": Card }, elements: { em: Own, code: Own, section: Own } };
</script>
{#each cases as node}<output><Renderer {node} {...overrides} /></output>{/each}`,
};

export const REACT = {
  ...site(),
  ...filesInManual("adapters.md", "React"),
  // A page that a browser draws and then changes, as a router would.
  "app.js": `import { Head, Renderer } from "@refrakt/react";
import { Behaviors } from "@refrakt/react/behaviors";
import { createElement as h, Fragment } from "react";
import { createRoot } from "react-dom/client";
const root = createRoot(document.querySelector("div"));
globalThis.show = (page) => root.render(
  h(Fragment, null, h(Head, { page }), h(Renderer, { key: page.url, node: page.layout }), h(Behaviors, page)),
);`,
  "pages.js": `import { loadSite } from "@refrakt/react/node";
const site = await loadSite({ configPath: process.argv[2] });
const { files } = await site.build();
const pages = await Promise.all(site.urls.map(site.page));
console.log(JSON.stringify({ pages, files: [...files.keys()].sort() }));`,
};

/** What a TypeScript user writes. Each `@ts-expect-error` fails if a type has been lost. */
export const TYPES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: "nodenext",
      target: "esnext",
      skipLibCheck: true,
      types: [],
    },
    files: ["types.ts"],
  }),
  "types.ts": `import { buildSeoHead, refrakt, renderPage } from "@refrakt/astro";
import { getStaticPaths } from "@refrakt/astro/content";
import { Renderer } from "@refrakt/react";
import { loadSite, render } from "@refrakt/react/node";
import type { Page } from "@refrakt/svelte";
import { handle, load } from "@refrakt/svelte/content";
import type { Handle } from "@sveltejs/kit";
import { refrakt as plugin } from "@refrakt/svelte/vite";
import type { AstroIntegration } from "astro";
import { createElement } from "react";
import type { PluginOption } from "vite";

export const uses: [AstroIntegration, PluginOption] = [refrakt({ strict: true }), plugin({ site: "main" })];
export const hook: Handle = handle;
const [{ props: { page } }] = await getStaticPaths();
export const html: string = renderPage({ page }) + buildSeoHead(page).title;
export const pages: (Page | undefined)[] = [(await load({ params: {} })).page, await (await loadSite()).page("/")];
createElement(Renderer, { node: page.layout, components: { hint: ({ type }: { type: string }) => type } });
// @ts-expect-error
refrakt({ strict: "yes" });
// @ts-expect-error
page.headings[0].level.length;
// @ts-expect-error
(await render("")).tree.attributes.id.nothing;
`,
};
