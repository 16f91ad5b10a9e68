import type { Node } from "@markdoc/markdoc";
import { wordsOf } from "../catalog/words.ts";
import type { CatalogRune } from "../contract/catalog.ts";
import type { RuneContext, WarnOptions } from "../contract/rune-context.ts";
import type { Place } from "../text/diagnostic.ts";
import { dedent } from "../text/lines.ts";
import { didYouMean } from "../text/suggest.ts";
import { isSafeCssValue } from "../tree/css.ts";
import { type Child, isElement } from "../tree/element.ts";
import { parseForeign } from "./expand.ts";
import { placeOf } from "./nodes.ts";
import { nextNumber, type PageState, report } from "./state.ts";

/** Where a warning points: at what it names, or else at the rune. */
export function warningPlace({ at }: WarnOptions, fallback: Place): Place {
  const place = at?.$$mdtype === "Node" ? placeOf(at) : at?.place;
  return place?.file ? place : fallback;
}

/** What one use of a rune gets from the engine. */
export function createRuneContext(rune: CatalogRune, node: Node, state: PageState): RuneContext {
  const { config, theme } = state.engine;
  const warn: RuneContext["warn"] = (message, options = {}) => {
    const { level = node.type === "tag" ? "warning" : "note", id = "rune-content", hint } = options;
    report(state, warningPlace(options, placeOf(node)), level, id, message, hint);
  };
  const render: RuneContext["render"] = (nodes) => {
    const children: Child[] = [];
    for (const each of [nodes].flat()) if (each) state.render(each, children);
    return children;
  };
  const source = (): string => rune.body === "raw" ? node.children[0]?.attributes.content ?? "" : sourceOf(node, state);
  return {
    ...state.markdoc,
    config,
    words: wordsOf(rune, config),
    node,
    parent: state.parents.at(-1),
    page: state.page,
    backgrounds: state.engine.themeConfig.backgrounds,
    loaded: state.loaded.get(node),
    warn,
    render,
    renderInside(holder) {
      const children = render(holder?.children);
      return children.length === 1 && isElement(children[0], "p") ? children[0].children : children;
    },
    markdown: (text, place = placeOf(node)) => render(parseForeign(state, text, place)),
    source,
    template: () => ({ ...startOfBody(node, state), source: source(), variables: ownVariables(node, state) }),
    id: (prefix) => `rf-${prefix}-${nextNumber(state, prefix)}`,
    css(value) {
      if (value === undefined || (config.security !== "strict" && isSafeCssValue(value))) return value;
      const reason = config.security === "strict"
        ? "strict security allows no CSS from content"
        : "it is not a plain CSS value";
      warn(`"${value}" is left out, because ${reason}.`, { id: "css-refused" });
    },
    register: (entity) => void state.entities.push({ ...entity, sourceUrl: state.page.url, place: placeOf(node) }),
    regions: {
      fill(name, content, mode) {
        if (theme.regions && !theme.regions.includes(name)) {
          const hint = didYouMean(name, theme.regions) ?? `It has: ${theme.regions.join(", ")}.`;
          warn(`The theme has no region "${name}", so this is not shown.`, { id: "region-unknown", hint });
        }
        const inherited = Object.hasOwn(state.regions, name) && mode !== "replace" ? state.regions[name] : [];
        state.regions = {
          ...state.regions,
          [name]: mode === "prepend" ? [...content, ...inherited] : [...inherited, ...content],
        };
      },
      clear: () => void (state.regions = {}),
    },
  };
}

/** The variables at a node, but for those that rendering knows by itself. */
function ownVariables(node: Node, { scopes, markdoc, engine }: PageState): Record<string, unknown> {
  const ofSite = { ...engine.markdoc.variables, ...engine.config.variables };
  const entries = Object.entries(scopes.get(node) ?? markdoc.variables ?? {});
  return Object.fromEntries(entries.filter(([name, value]) => value !== ofSite[name] && !/^(page|file)$/.test(name)));
}

/** Where a rune's text starts, which is past any blank lines. */
function startOfBody(node: Node, state: PageState): Place {
  const place = placeOf(node);
  const [, openEnd, closeStart] = node.lines;
  if (!(closeStart >= openEnd)) return place;
  const blank = linesOf(place.file, state).slice(openEnd, closeStart).findIndex((line) => line.trim());
  return { ...place, line: openEnd + 1 + Math.max(0, blank) };
}

function linesOf(file: string, { sources }: PageState): string[] {
  const text = sources.get(file) ?? "";
  const lines = typeof text === "string" ? text.split("\n") : text;
  sources.set(file, lines);
  return lines;
}

function sourceOf(node: Node, state: PageState): string {
  const [openStart, openEnd, closeStart] = node.lines;
  if (closeStart === undefined) return "";
  const lines = linesOf(placeOf(node).file, state);
  const whole = lines.slice(openStart, closeStart + 1).join("\n");
  const openers = lines.slice(openStart, openEnd).join("\n");
  const start = openers.indexOf("%}", openers.search(new RegExp(`\\{%\\s*${node.tag}\\b`))) + 2;
  const end = Array.from(whole.matchAll(new RegExp(`\\{%\\s*/${node.tag}\\s*%\\}`, "g"))).at(-1)?.index;
  return dedent(whole.slice(start, end));
}
