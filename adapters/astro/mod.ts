/**
 * Refrakt for Astro: the integration, and a page as strings for templates that are written by hand.
 * @module
 */
import { type Element, renderToHtml, textOf } from "@refrakt/transform";
import type { Page } from "../common/page.ts";
import type { AdapterOptions } from "../node/session.ts";

export type { AdapterOptions, Element, Page };

/** Pages import this module too, and their bundle must not take in the engine, so a bundler cannot follow this. */
const HOOKS = "./hooks.js";

/** Gives an Astro project a Refrakt site: its pages, styles, scripts and files, reloaded as the content changes. */
export function refrakt(options: AdapterOptions = {}): { name: string; hooks: Record<never, never> } {
  type Hooks = typeof import("./hooks.ts");
  let publish: ReturnType<Hooks["setUp"]>;
  const hooks = {
    async "astro:config:setup"(astro: Parameters<Hooks["setUp"]>[1]): Promise<void> {
      publish = (await import(/* @vite-ignore */ HOOKS) as Hooks).setUp(options, astro);
    },
    "astro:build:done": ({ dir }: { dir: URL }): Promise<void> => publish(dir),
  };
  return { name: "@refrakt/astro", hooks };
}

export default refrakt;

/** A page in the theme's layout, as the HTML for `<body>`. It loads the styles and behaviors that it needs. */
export function renderPage({ page }: { page: Page }): string {
  return renderToHtml([...page.assets, ...page.layout]);
}

/** A page's title as text, and its meta tags and JSON-LD as HTML for `<head>`. */
export function buildSeoHead({ seo }: Pick<Page, "seo">): { title: string; metaTags: string; jsonLd: string } {
  const isTitle = ({ name }: Element): boolean => name === "title";
  const isJsonLd = ({ attributes }: Element): boolean => attributes.type === "application/ld+json";
  return {
    title: textOf(seo.find(isTitle)),
    metaTags: renderToHtml(seo.filter((element) => !isTitle(element) && !isJsonLd(element))),
    jsonLd: renderToHtml(seo.filter(isJsonLd)),
  };
}
