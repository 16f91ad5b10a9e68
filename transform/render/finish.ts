// The cross-page step: runes' `finish`, then packages' `postProcess`.
import { wordsOf } from "../catalog/words.ts";
import { warningPlace } from "../compile/rune-context.ts";
import { leadOf, surveyTree } from "../compile/survey.ts";
import type { CatalogRune } from "../contract/catalog.ts";
import type { Engine } from "../contract/engine.ts";
import type { TransformedPage } from "../contract/package.ts";
import type { FinishContext, Fragment } from "../contract/rune-context.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import { pipelineContext, runHook } from "../link/hooks.ts";
import { messageOf, type Place } from "../text/diagnostic.ts";
import { type Child, type Element, h, headingLevel, runeOf } from "../tree/element.ts";
import { type FragmentState, guardedFragment } from "./fragments.ts";
import { highlightLines } from "./highlight.ts";
import type { Linker } from "./links.ts";

/** Everything about the page being rendered. */
export interface RenderState extends FragmentState {
  site: SiteIndex;
  regions: Record<string, Child[]>;
  link: Linker;
  head: Element[];
  /** Paths in the output: those that the head links to, and those that a script fetches. */
  assets: { linked: Set<string>; fetched: Set<string> };
}

/** Where a rune stands: below a heading of some level, and inside some fragments. */
interface Position {
  level: number;
  trail: Fragment[];
}

/** Finishes the runes of a page. `whole` holds its content first, and then its regions. */
export async function finishRunes(whole: Element, state: RenderState): Promise<void> {
  const top = { level: 1, trail: [] };
  const content = whole.children[0] as Element;
  await finishAll(whole, state, top);
  // The loop also meets those that are appended while it runs.
  for (const { fragment, rune, place } of state.appended.values()) {
    content.children.push(...await renderFragment(fragment, rune, place, state, top));
  }
  if (!state.fragments) return;
  // Fragments bring headings, which need ids and may belong in the outline.
  const { page, engine } = state;
  const { headings } = surveyTree(content, engine.catalog);
  state.page = { ...page, headings, description: page.description ?? leadOf(content) };
}

async function renderFragment(
  fragment: Fragment,
  rune: string,
  place: Place,
  state: RenderState,
  { level, trail }: Position,
): Promise<Child[]> {
  const holder = h("div", {}, await guardedFragment(state, fragment, { rune, place, trail }));
  await finishAll(holder, state, { level, trail: [...trail, fragment] });
  return holder.children;
}

/** Runs `finish` for each rune in a tree that has it, inner runes first. */
async function finishAll(tree: Element, state: RenderState, { level, trail }: Position): Promise<void> {
  const pending: [Element, CatalogRune, Position][] = [];
  (function visit(element: Element): void {
    const before = level;
    level = headingLevel(element) || level;
    for (const child of element.children) if (typeof child !== "string") visit(child);
    const name = runeOf(element);
    const rune = name ? state.engine.catalog.runes.get(name) : undefined;
    if (rune?.finish) pending.push([element, rune, { level: before, trail }]);
    // A heading inside a card or a tab is not over what follows that rune.
    if (rune && !rune.outline) level = before;
  })(tree);

  for (const [element, rune, position] of pending) {
    try {
      await rune.finish!(element, finishContext(element, rune, state, position));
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

function finishContext(element: Element, rune: CatalogRune, state: RenderState, position: Position): FinishContext {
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
    level: position.level,
    render: (fragment) => renderFragment(fragment, rune.name, place, state, position),
    append(key, fragment) {
      if (!state.appended.has(key)) state.appended.set(key, { fragment, rune: rune.name, place });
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
export function postProcess(tree: Element, { engine, page, site, link, head, diagnostics }: RenderState): Element {
  const context = {
    ...pipelineContext(engine, (url) => site.page(url)?.file, page.file, diagnostics),
    site,
    href: (url: string) => link(url, { file: page.file, line: 1 }) ?? "",
    head: (added: Element) => void head.push(added),
  };
  // Read through the index, so that the cache learns which packages' data this page depends on.
  const aggregated = new Proxy({}, { get: (_, name) => site.data(String(name)) });
  let current: TransformedPage = { ...page, renderable: tree };
  for (const pack of engine.catalog.packages) {
    current = runHook(pack, "postProcess", context, () => pack.pipeline?.postProcess?.(current, aggregated, context)) ??
      current;
  }
  return current.renderable;
}
