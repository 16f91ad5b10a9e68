// The cross-page step: runes' `finish`, then packages' `postProcess`.
import { wordsOf } from "../catalog/words.ts";
import { warningPlace } from "../compile/rune-context.ts";
import type { CatalogRune } from "../contract/catalog.ts";
import type { Engine } from "../contract/engine.ts";
import type { TransformedPage } from "../contract/package.ts";
import type { FinishContext } from "../contract/rune-context.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import { pipelineContext, runHook } from "../link/hooks.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { type Child, type Element, runeOf } from "../tree/element.ts";
import { highlightLines } from "./highlight.ts";
import type { Linker } from "./links.ts";

/** Everything about the page being rendered. */
export interface RenderState {
  engine: Engine;
  page: PageSummary;
  site: SiteIndex;
  regions: Record<string, Child[]>;
  link: Linker;
  head: Element[];
  /** Paths in the output: those that the head links to, and those that a script fetches. */
  assets: { linked: Set<string>; fetched: Set<string> };
  diagnostics: Diagnostic[];
}

/** Runs `finish` for each rune in a tree that has it, inner runes first. */
export async function finishRunes(tree: Element, state: RenderState): Promise<void> {
  const pending: [Element, CatalogRune][] = [];
  (function visit(element: Element): void {
    for (const child of element.children) if (typeof child !== "string") visit(child);
    const name = runeOf(element);
    const rune = name ? state.engine.catalog.runes.get(name) : undefined;
    if (rune?.finish) pending.push([element, rune]);
  })(tree);

  for (const [element, rune] of pending) {
    try {
      await rune.finish!(element, finishContext(element, rune, state));
    } catch (error) {
      const message = `The rune ${rune.package}:${rune.name} failed: ${messageOf(error)}`;
      state.diagnostics.push({
        id: "rune-threw",
        level: "error",
        file: state.page.file,
        line: 1,
        ...element.place,
        message,
      });
    }
  }
}

function finishContext(element: Element, rune: CatalogRune, state: RenderState): FinishContext {
  const { engine, page, site } = state;
  const place = element.place ?? { file: page.file, line: 1 };
  return {
    config: engine.config,
    words: wordsOf(rune, engine.config),
    page,
    site,
    regions: state.regions,
    warn(message, options = {}) {
      const { id = "rune-content", level = "warning", hint } = options;
      state.diagnostics.push({ id, level, ...warningPlace(options, place), message, hint });
    },
    highlight: async (code, language) => (await highlightLines(engine.highlighter, code, language)).lines,
    file: (name) => publishFile(state, rune, name),
    href: (url) => state.link(url, place) ?? "",
    head: (added) => void state.head.push(added),
  };
}

/** Marks one of a rune's or the theme's files as needed, and gives its URL. */
export function publishFile(
  { engine, assets }: RenderState,
  owner: Parameters<Engine["assets"]["ofFile"]>[0],
  name: string,
): string {
  const path = engine.assets.ofFile(owner, name);
  assets.fetched.add(path);
  return engine.urls.href(path, false);
}

/** Runs each package's `postProcess` hook, in order. */
export function postProcess(tree: Element, { engine, page, site, diagnostics }: RenderState): Element {
  const context = { ...pipelineContext(engine, (url) => site.page(url)?.file, page.file, diagnostics), site };
  // Read through the index, so that the cache learns which packages' data this page depends on.
  const aggregated = new Proxy({}, { get: (_, name) => site.data(String(name)) });
  let current: TransformedPage = { ...page, renderable: tree };
  for (const pack of engine.catalog.packages) {
    current = runHook(pack, "postProcess", context, () => pack.pipeline?.postProcess?.(current, aggregated, context)) ??
      current;
  }
  return current.renderable;
}
