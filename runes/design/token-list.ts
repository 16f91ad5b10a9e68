// The design runes all read `name: value` lists, grouped under headings.
import {
  type Child,
  type Element,
  h,
  inlineNodes,
  isElement,
  kebabCase,
  type Node,
  type Part,
  plainText,
  type RuneContext,
  runeOf,
} from "@refrakt/transform";
import { leftOut, valueText } from "../kit/mod.ts";

/** One `name: value` item. */
export interface Entry {
  name: string;
  value: string;
  /** Whatever else the item holds. */
  notes: Child[];
  node: Node;
}

/** What a design rune gives the `design-context` around it, as properties. */
export interface DesignTokens {
  /** CSS values by custom property. */
  tokens: Record<string, string>;
  /** The URLs of style sheets that load its fonts. */
  fonts?: string[];
}

/** A custom property's name, such as `--color-sea-green`. */
export function tokenName(kind: string, name: string): string {
  return `--${kind}-${kebabCase(name.replace(/^--/, "")).replace(new RegExp(`^${kind}-`), "")}`;
}

/** Splits at the commas that are outside brackets. */
export function splitValues(text: string): string[] {
  const values = [""];
  let depth = 0;
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (character === "," && !depth) values.push("");
    else values[values.length - 1] += character;
  }
  return values.map((value) => value.trim()).filter(Boolean);
}

/** The text of a token's line, and what text cannot hold: its pictures, links and footnotes, and what is struck out. */
function tokenText(line: Child[]): { text: string; others: Element[] } {
  const others: Element[] = [];
  let text = "";
  const visit = (child: Child): void => {
    if (typeof child === "string") text += child;
    else if (child.name === "br") text += " ";
    else if (child.name === "a" && leftOut([child], []).length) {
      others.push(child);
      // A link is part of the token while that still lacks its name or its value.
      if (!/:\s*\S/.test(text)) text += valueText(child);
    } else if (runeOf(child) || !valueText(child)) others.push(child);
    else child.children.forEach(visit);
  };
  line.forEach(visit);
  return { text: text.replace(/\s+/g, " ").trim(), others };
}

/** Renders a body in order, drawing each list's entries with `draw`, which is told the heading above them. */
export function renderTokenLists(
  body: Node[],
  { render, warn }: Pick<RuneContext, "render" | "warn">,
  sample: string,
  draw: (entries: Entry[], heading: string) => Child | Child[],
): Child[] {
  if (!body.some(({ type }) => type === "list")) {
    warn("There is no list to show.", { hint: `Write one like - ${sample}` });
  }
  let heading = "";
  return body.flatMap((node) => {
    if (node.type !== "list") {
      const rendered = render(node);
      if (node.type !== "heading") return rendered;
      heading = plainText(node);
      if (isElement(rendered[0])) rendered[0].attributes.class = "rf-tokens__heading";
      return rendered;
    }
    const entries: Entry[] = [];
    const unread: Element[] = [];
    for (const item of node.children) {
      const line = render(inlineNodes(item));
      const blocks = render(item.children.slice(line.length ? 1 : 0));
      const { text, others } = tokenText(line);
      const [, name, value] = /^([^:]+):\s*(\S.*?);?$/.exec(text) ?? [];
      if (name) {
        const aside = others.length ? [h("p", {}, others.map((other) => [other, " "]))] : [];
        entries.push({ name: name.trim(), value, notes: [...aside, ...blocks], node: item });
      } else {
        warn(`"${plainText(item)}" is not a name and a value.`, { at: item, hint: `Write it like - ${sample}` });
        unread.push(h("li", {}, line, blocks));
      }
    }
    return [draw(entries, heading), unread.length ? h("ul", {}, unread) : []].flat();
  });
}

/** The root of a design rune, under its title. */
export function tokenSheet(title: string | undefined, content: Child[], tokens: DesignTokens): Element {
  const caption = title && h("p", { ref: "title", class: "rf-tokens__title" }, title);
  return { ...h("section", { class: "rf-tokens" }, caption, content), props: { ...tokens } };
}

/** A token's name over its value. */
export function tokenCaption({ name, value, notes }: Omit<Entry, "node">): Element {
  return h("div", { class: "rf-tokens__caption" }, h("b", {}, name), " ", value && h("code", {}, value), notes);
}

/** The styles of `tokenSheet` and `tokenCaption`. */
export const tokenSheetPart: Part = {
  name: "tokens",
  css: /* css */ `
.rf-tokens { print-color-adjust: exact; }
.rf-tokens__title { margin-block: 0 0.75rem; color: var(--rf-color-heading); font-size: var(--rf-font-size-lg); font-weight: 650; }
.rf-tokens__heading { margin-block: var(--rf-spacing-lg) 0.75rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); font-weight: 600; letter-spacing: 0; }
.rf-tokens__heading:first-child, .rf-tokens__title + .rf-tokens__heading { margin-block-start: 0; }
.rf-tokens__caption { min-width: 0; font-size: var(--rf-font-size-xs); line-height: 1.5; }
.rf-tokens__caption > b { display: block; font-size: var(--rf-font-size-sm); }
.rf-tokens__caption > code { padding: 0; background: none; color: var(--rf-color-muted); font-size: 0.75rem; unicode-bidi: plaintext; }
.rf-tokens__caption > :is(p, ul) { margin-block: var(--rf-spacing-xs) 0; }
`,
};
