import { type Content, defineRune, type Element, h, icon, type Rune, toChildren } from "@refrakt/transform";
import { openOnRequest } from "./drawer.behavior.ts";
import { css } from "./drawer.css.ts";

/** What a drawer shows. */
export interface DrawerParts {
  /** The id of its element. Any link to that opens it. */
  anchor: string;
  title?: string;
  headingLevel?: number;
  side?: string;
  size?: string;
  shortcut?: string;
  body: Content;
  footer?: Content;
  /** The name of its close button. */
  close: string;
}

/** A drawer's root, for this rune and for those that show a preview in one. */
export function drawerElement(parts: DrawerParts): Element {
  const { anchor, title, headingLevel = 2, side = "right", size = "md", shortcut } = parts;
  const footer = toChildren(parts.footer);
  const panel = h(
    "dialog",
    { ref: "panel", "aria-label": title ?? anchor.replace(/^drawer-/, "") },
    h(
      "div",
      { ref: "header" },
      title && h(`h${Math.round(headingLevel)}`, { ref: "title" }, title),
      h("button", { ref: "close", type: "button", "aria-label": parts.close }, icon("x")),
    ),
    h("div", { ref: "body", tabindex: 0 }, parts.body),
    footer.length > 0 && h("div", { ref: "footer" }, footer),
  );
  return {
    ...h("div", { "data-rune": "drawer", id: anchor, "data-shortcut": shortcut }, panel),
    props: { side, size },
  };
}

export const drawer: Rune = defineRune({
  name: "drawer",
  description: "A panel that slides in when a link to it is followed.",
  category: "Layout",
  extra: true,
  attributes: {
    id: { type: "string", required: true, description: 'Its name for {% ref %}. A plain link goes to "#drawer-ID".' },
    title: { type: "string", description: "Its heading." },
    headingLevel: { type: "number", min: 1, max: 6, default: 2, description: "The level of that heading." },
    side: {
      type: "string",
      matches: ["right", "left", "top", "bottom"],
      default: "right",
      description: "The edge of the window that it slides in from.",
    },
    size: {
      type: "string",
      matches: ["sm", "md", "lg"],
      default: "md",
      description: "How much of the window it covers.",
    },
    shortcut: {
      type: "string",
      matches: /^((cmd|ctrl|meta|mod|alt|shift)\+)*(\S|\w+)$/i,
      description: 'A key that opens it, such as "." or "cmd+k". cmd and ctrl each stand for both.',
    },
  },
  contentModel: {
    type: "delimited",
    zones: [
      { name: "main", fields: [{ name: "body", match: "any", greedy: true }] },
      { name: "footer", fields: [{ name: "body", match: "any", optional: true, greedy: true }] },
    ],
  },
  words: { close: "Close" },
  transform({ main, footer }, attributes, { render, register, words }) {
    const { id, title } = attributes;
    const anchor = `drawer-${id.trim().replace(/\s+/g, "-")}`;
    register({ type: "drawer", id, anchor, data: { title: title ?? id } });
    return drawerElement({ ...attributes, anchor, body: render(main.body), footer: render(footer.body), ...words });
  },
  identity: { modifiers: { side: {}, size: {} } },
  css,
  behavior: openOnRequest,
  authoringHints:
    "Link to it from the same page. It shows in place when scripts are off, in print, and if nothing can open it.",
  examples: [{
    source: `Bring {% ref "kit" label="the usual kit" /%} and a map.

{% drawer id="kit" title="What to bring" %}
- Boots that you have walked in
- A waterproof
- Two litres of water

---

The huts sell gas, but no food.
{% /drawer %}`,
  }],
});
