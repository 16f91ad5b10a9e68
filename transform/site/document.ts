import { withTranslations } from "../catalog/translations.ts";
import { compilePage } from "../compile/page.ts";
import type { EngineOptions } from "../contract/engine.ts";
import type { Heading } from "../contract/summary.ts";
import type { Theme } from "../contract/theme.ts";
import { linkPages } from "../link/link-pages.ts";
import type { Frontmatter } from "../load/frontmatter.ts";
import { languagesOf } from "../load/editions.ts";
import { createReader, memorySource } from "../load/source.ts";
import { inLayer } from "../render/assets.ts";
import { renderContent } from "../render/content.ts";
import { type Diagnostic, uniqueDiagnostics } from "../text/diagnostic.ts";
import type { Element } from "../tree/element.ts";
import { renderToHtml } from "../tree/html.ts";
import { createEngine } from "./engine.ts";
import { addExcerpts } from "./excerpts.ts";
import { localize } from "./localize.ts";

/** One document, rendered without a layout. */
export interface RenderedDocument {
  /** Its content, as HTML. */
  html: string;
  /** Its content, as a tree. */
  tree: Element;
  /** From its front matter, or else its first heading. */
  title: string;
  /** Its front matter. */
  frontmatter: Frontmatter;
  /** Its outline. */
  headings: Heading[];
  /** Its Schema.org data. */
  jsonLd: Record<string, unknown>[];
  /** The theme's styles and those of the runes it uses, for a page of its own. They restyle the whole page. */
  css: string;
  /** The same document for the inside of another page: in a wrapper, with styles that reach nothing outside that. */
  scoped: { html: string; css: string };
  /** The behaviors it needs, as the text of one module script. */
  script: string;
  /** The faults in it. */
  diagnostics: Diagnostic[];
}

/** What a document is rendered with. */
export interface DocumentOptions extends EngineOptions {
  /** Its name in diagnostics. */
  file?: string;
  /** Partials, by the name that content includes them by. */
  partials?: Record<string, string>;
}

const SCOPE = "rf-scope";

function scopedThemeCss({ css, scopedCss }: Theme): string {
  const scope = `:where(.${SCOPE})`;
  return inLayer("theme", scopedCss?.(scope) ?? `${scope} {${css}}`);
}

/** Renders one document by itself. Its links are left as written, since no other page is known. */
export async function renderDocument(source: string, options: DocumentOptions): Promise<RenderedDocument> {
  const { file = "input.md", partials = {} } = options;
  const base = createEngine(await withTranslations(options));
  const engine = localize(base, languagesOf(base.config).find(({ folder }) => !folder)!);
  const files = Object.fromEntries(Object.entries(partials).map(([name, text]) => [`_partials/${name}`, text]));
  const reader = createReader(memorySource({ ...files, [file]: source }));
  const compiled = await compilePage(engine, reader, file);
  const site = linkPages({ ...engine, drafts: true }, [compiled.summary], []);
  const { tree, jsonLd, assets, diagnostics } = await renderContent(engine, compiled, site.index, {
    reader,
    alone: true,
  });
  const bundle = (ending: string): Promise<unknown[]> =>
    Promise.all([...assets.linked].filter((path) => path.endsWith(ending)).map(engine.assets.load));
  const sheets = await bundle(".css");
  const html = renderToHtml(tree);
  const { title, frontmatter, headings } = compiled.summary;
  return {
    html,
    tree,
    title,
    frontmatter,
    headings,
    jsonLd,
    css: sheets.join("\n"),
    scoped: {
      html: `<div class="${SCOPE}">${html}</div>`,
      // The theme's sheet comes first. Runes style only their own classes.
      css: [scopedThemeCss(engine.theme), ...sheets.slice(engine.theme.css ? 1 : 0)].join("\n"),
    },
    script: (await bundle(".js")).join("\n"),
    diagnostics: await addExcerpts(
      uniqueDiagnostics([...compiled.diagnostics, ...site.diagnostics, ...diagnostics]),
      reader,
    ),
  };
}
