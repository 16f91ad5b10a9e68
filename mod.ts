/**
 * Refrakt turns Markdown into structured, accessible pages. This module has the engine, every built-in rune, the
 * Lumina theme and syntax highlighting wired together, and uses only web-standard APIs.
 *
 * ```ts
 * import { render } from "@refrakt/refrakt";
 * import { assertEquals } from "@std/assert";
 *
 * const { html, diagnostics } = await render('{% hint type="warning" %}Back up first.{% /hint %}');
 * assertEquals([html.includes("rf-hint--warning"), diagnostics], [true, []]);
 * ```
 * @module
 */
import { builtInPackages } from "@refrakt/runes";
import { lumina } from "@refrakt/themes";
import {
  type DocumentOptions,
  type EngineOptions,
  loadContent,
  renderDocument,
  type RenderedDocument,
  type Site,
  type Source,
} from "@refrakt/transform";
import { createHandler as createEdgeHandler, type Handler, type HandlerOptions } from "@refrakt/transform/edge";
import { createShikiHighlighter, withPresets } from "@refrakt/transform/highlight";
import { createImageProcessor } from "@refrakt/transform/pictures";

export {
  type Diagnostic,
  formatDiagnostic,
  memorySource,
  type RenderedDocument,
  type RenderedPage,
  type Site,
  type SiteConfig,
  type Source,
} from "@refrakt/transform";
export type { Handler, HandlerOptions };

/** Shared, so that a grammar is compiled once however many documents are rendered. It holds nothing about them. */
const defaultHighlighter = createShikiHighlighter();
const defaultImageProcessor = /* @__PURE__ */ createImageProcessor();

async function withDefaults<Options extends Partial<EngineOptions>>(
  options: Options,
): Promise<Options & EngineOptions> {
  const { packages = builtInPackages, theme = lumina, config } = options;
  const highlighter = options.highlighter ??
    await (config?.highlight ? createShikiHighlighter(config.highlight) : defaultHighlighter);
  return { ...options, config: config && await withPresets(config), packages, theme, highlighter };
}

/**
 * Renders one document, without a layout. Faults in it come back as diagnostics. It needs no permissions.
 *
 * ```ts
 * import { render } from "@refrakt/refrakt";
 * import { assertEquals } from "@std/assert";
 *
 * const { title, diagnostics } = await render("# Tea\n\n{% hnit %}\nWarm the pot.\n{% /hnit %}");
 * assertEquals([title, diagnostics[0].line, diagnostics[0].hint], ["Tea", 3, 'Did you mean "hint"?']);
 * ```
 */
export async function render(source: string, options: Partial<DocumentOptions> = {}): Promise<RenderedDocument> {
  return renderDocument(source, await withDefaults(options));
}

/**
 * Compiles and links a whole site in memory, from any place that `fetch` can reach.
 *
 * ```ts
 * import { createSite, memorySource } from "@refrakt/refrakt";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const site = await createSite(memorySource({ "index.md": "[Tea](./tea.md)", "tea.md": "# Tea" }));
 * const response = await site.fetch(new Request("http://localhost/"));
 * assertStringIncludes(await response.text(), '<a href="/tea/">Tea</a>');
 * ```
 */
export async function createSite(source: Source, options: Partial<EngineOptions> = {}): Promise<Site> {
  // Only Deno can download the image libraries when they are first needed.
  const imageProcessor = globalThis.navigator?.userAgent.startsWith("Deno") ? defaultImageProcessor : undefined;
  return loadContent(source, await withDefaults({ imageProcessor, ...options }));
}

/**
 * Serves the site that a manifest describes, rendering each page when it is first asked for. `refrakt manifest` writes
 * one beside the content.
 *
 * ```ts
 * import { createHandler } from "@refrakt/refrakt";
 * import { assertEquals } from "@std/assert";
 *
 * const handler = createHandler({ manifest: "https://example.com/content/refrakt.manifest.json" });
 *
 * // Give it to Deno.serve, or export it as a worker's `fetch`. It answers only GET and HEAD.
 * const response = await handler(new Request("http://localhost/", { method: "POST" }));
 * assertEquals(response.status, 405);
 * ```
 */
export function createHandler(options: Pick<HandlerOptions, "manifest"> & Partial<HandlerOptions>): Handler {
  const {
    packages = builtInPackages,
    theme = lumina,
    createHighlighter = (setting) => setting ? createShikiHighlighter(setting) : defaultHighlighter,
  } = options;
  return createEdgeHandler({ ...options, packages, theme, createHighlighter });
}
