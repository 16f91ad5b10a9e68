<!-- @component Puts a page's title, meta tags and styles in the head, and starts its behaviors after each navigation. -->
<script lang="ts">
  import { type Page, renderToHtml, runBehaviors } from "../common/mod.ts";

  let { page }: { page: Pick<Page, "seo" | "assets"> & Partial<Page> } = $props();
  const assets = $derived(page.assets.map((tag) => renderToHtml(tag)));

  $effect(() => void runBehaviors(page));
  $effect(() => {
    const root = document.documentElement;
    if (page.lang && "rfLanguage" in root.dataset) Object.assign(root, { lang: page.lang, dir: page.dir ?? "ltr" });
  });
</script>

<svelte:head>
  {@html renderToHtml(page.seo)}
  <!-- Keyed, so that a style sheet which the next page has too is never unloaded. -->
  {#each assets as html (html)}{@html html}{/each}
</svelte:head>
