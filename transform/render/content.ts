import type { CompiledPage } from "../compile/page.ts";
import type { Engine } from "../contract/engine.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { Reader } from "../load/source.ts";
import type { Diagnostic, Place } from "../text/diagnostic.ts";
import { type Element, h, runeOf, walk } from "../tree/element.ts";
import { renderToMarkdown } from "../tree/markdown.ts";
import { isExternalUrl } from "../tree/url.ts";
import { drawPictures, isDrawnPicture } from "./drawn-pictures.ts";
import { refuseForeignEmbeds } from "./embeds.ts";
import { finishRunes, postProcess, type RenderState } from "./finish.ts";
import { createHighlightTransform } from "./highlight.ts";
import { drawIcons } from "./icons.ts";
import { createTransform, type Warn } from "./identity.ts";
import { collectJsonLd } from "./json-ld.ts";
import { createLinker, resolveLinks } from "./links.ts";

/** A page's content and regions, ready for a layout. */
export interface RenderedContent extends RenderState {
  tree: Element;
  jsonLd: Record<string, unknown>[];
  /** The content as plain Markdown. */
  markdown: string;
  /** The full URL of a link written on this page. */
  absolute(url: string): string | undefined;
}

/** Takes a compiled page, whose tree it changes, through every step of rendering but the layout. */
export async function renderContent(
  engine: Engine,
  compiled: CompiledPage,
  site: SiteIndex,
  { reader, alone = false }: { reader: Reader; alone?: boolean },
): Promise<RenderedContent> {
  const { summary: page } = compiled;
  const { catalog, urls } = engine;
  const top = { file: page.file, line: 1 };
  const diagnostics: Diagnostic[] = [];
  let ids: Set<unknown> | undefined;
  const hasId = (id: string): boolean => (ids ??= idsIn(whole)).has(id);
  const link = createLinker(site, urls, page, diagnostics, alone, hasId);
  const assets = { linked: new Set(engine.assets.shared()), fetched: new Set<string>() };
  const fragments = { reader, counters: new Map(compiled.counters), fragments: 0, appended: new Map() };
  const state: RenderState = {
    engine,
    page,
    site,
    regions: compiled.regions,
    link,
    head: [],
    assets,
    diagnostics,
    ...fragments,
  };
  const warn: Warn = (at, id, message, hint) =>
    void diagnostics.push({ id, level: "warning", ...at.place ?? top, message, hint });
  const absolute = (url: string, place: Place = top): string | undefined => {
    if (isDrawnPicture(url)) return undefined;
    const href = link(url, place, false);
    if (!href || alone || isExternalUrl(href)) return href;
    return urls.origin + (href[0] === "/" ? "" : urls.href(page.url, true)) + href;
  };

  // One root over the content and the regions, so that each step walks once.
  const names = Object.keys(compiled.regions);
  const whole = h("div", {}, compiled.tree, names.map((name) => h("div", {}, compiled.regions[name])));
  const part = (index: number): Element => whole.children[index] as Element;

  await finishRunes(whole, state);
  whole.children[0] = postProcess(part(0), state);
  ids = undefined;
  const jsonLd = collectJsonLd(whole, catalog, absolute, diagnostics);
  createTransform({ ...engine.themeConfig, lang: engine.config.lang })(whole, warn);
  if (engine.config.security === "strict") refuseForeignEmbeds(whole, warn);
  resolveLinks(whole, link, top);
  drawPictures(whole, warn);
  await drawIcons(whole, engine, warn);
  await createHighlightTransform(engine.highlighter)(whole);

  const optional = engine.theme.parts?.filter(({ neededBy }) => neededBy) ?? [];
  walk(whole, (element) => {
    for (const part of optional) {
      if (part.neededBy!(element)) { for (const path of engine.assets.ofThemePart(part)) assets.linked.add(path); }
    }
    const name = runeOf(element);
    const rune = name ? catalog.runes.get(name) : undefined;
    if (rune) { for (const path of engine.assets.ofRune(rune, element)) assets.linked.add(path); }
  });
  const regions = Object.fromEntries(names.map((name, index) => [name, part(index + 1).children]));
  return { ...state, tree: part(0), regions, jsonLd, markdown: alone ? "" : renderToMarkdown([part(0)]), absolute };
}

function idsIn(tree: Element): Set<unknown> {
  const ids = new Set<unknown>();
  walk(tree, ({ attributes }) => ids.add(attributes.id));
  return ids;
}
