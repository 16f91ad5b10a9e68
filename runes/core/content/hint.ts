import {
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  isElement,
  lookup,
  type Rune,
  textOf,
} from "@refrakt/transform";
import { strokeIcon } from "../../kit/mod.ts";
import { css } from "./hint.css.ts";

const RING = '<circle cx="12" cy="12" r="9.5"/>';

const part = ({ children }: Element, name: string): Element | undefined =>
  children.find((child): child is Element => isElement(child) && child.attributes["data-name"] === name);

/** Makes the header of a hint that folds its summary, and moves a formatted title into it. */
function settleHeader(root: Element): Element {
  const header = part(root, "header");
  const label = part(root, "label");
  const title = header && part(header, "title");
  if (header && root.name === "details") header.name = "summary";
  if (title && label) {
    title.children = label.children;
    root.children = root.children.filter((child) => child !== label);
  }
  return root;
}

export const hint: Rune = defineRune({
  name: "hint",
  aliases: ["callout", "alert"],
  description: "A message set apart from the text: a note, a warning, a caution or a check.",
  category: "Content",
  attributes: {
    type: {
      type: "string",
      matches: ["caution", "check", "note", "warning"],
      default: "note",
      description: "Its colour and icon.",
    },
    title: { type: "string", description: "Replaces the name of the type as its title." },
    fold: {
      type: "string",
      matches: ["closed", "open"],
      description: "Lets readers fold it away to its title. The value says whether it starts open or closed.",
    },
  },
  words: {
    caution: "caution",
    check: "check",
    note: "note",
    warning: "warning",
    tip: "Tip",
    important: "Important",
    // The other kinds that callouts commonly have.
    info: "Info",
    danger: "Danger",
    error: "Error",
    example: "Example",
    question: "Question",
    quote: "Quote",
    abstract: "Abstract",
    summary: "Summary",
    todo: "Todo",
    success: "Success",
    failure: "Failure",
    bug: "Bug",
  },
  transform({ body }, { type, title, fold }, { node, render, words }) {
    // A callout brings its kind and the rest of its first line.
    const kind: string = node.slots.title?.attributes.kind ?? type;
    const label = render(node.slots.title);
    const kindName = lookup<string>(words, kind) ?? kind[0].toUpperCase() + kind.slice(1).replaceAll("-", " ");
    return createComponentRenderable({
      tag: fold ? "details" : "section",
      attributes: fold ? { open: fold === "open" } : { role: "note" },
      properties: { hintType: type, title: title ?? (textOf(label).trim() || kindName) },
      children: [
        label.some((child) => isElement(child)) && h("span", { ref: "label" }, label),
        h("div", { ref: "body" }, render(body)),
      ],
    });
  },
  identity: {
    modifiers: { hintType: { default: "note" } },
    contextModifiers: { hero: "in-hero", feature: "in-feature" },
    postTransform: settleHeader,
    structure: {
      header: {
        tag: "div",
        before: true,
        children: [
          { tag: "span", ref: "icon", icon: { group: "hint", variant: "hintType" } },
          { tag: "span", ref: "title", metaText: "title" },
        ],
      },
    },
  },
  css,
  icons: {
    "hint/note": strokeIcon(`${RING}<path d="M12 11v5.5M12 7.5v.1"/>`),
    "hint/check": strokeIcon(`${RING}<path d="m8 12.5 2.8 2.8 5.2-6"/>`),
    "hint/warning": strokeIcon('<path d="M12 3 2 20.5h20ZM12 10v4.5M12 17.4v.1"/>'),
    "hint/caution": strokeIcon('<path d="M8 2.5h8L21.5 8v8L16 21.5H8L2.5 16V8ZM12 7.5V13M12 16.4v.1"/>'),
  },
  authoringHints:
    "Keep it to a few sentences. GitHub's alerts, such as > [!WARNING], and Obsidian's callouts become hints too.",
  examples: [
    { source: "{% hint %}\nRunes are Markdoc tags, and what goes **inside** them is ordinary Markdown.\n{% /hint %}" },
    {
      title: "The other types",
      source: `{% hint type="check" title="All set" %}
Your site is live.
{% /hint %}

{% hint type="warning" %}
Back up your data before you upgrade.
{% /hint %}

{% hint type="caution" %}
Deleting a project cannot be undone.
{% /hint %}`,
    },
    {
      title: "Folded",
      source: `{% hint title="Behind a proxy?" fold="closed" %}
Set HTTPS_PROXY before you install.
{% /hint %}`,
    },
  ],
});
