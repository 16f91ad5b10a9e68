// What Markdown's own nodes become.
import type { Node } from "@markdoc/markdoc";
import { isAllowedAttribute } from "../parse/html-allowlist.ts";
import { TRUSTED } from "../parse/html.ts";
import { styleOf } from "../tree/css.ts";
import {
  type Attributes,
  type Child,
  type Element,
  findAll,
  h,
  isBlockName,
  isElement,
  textOf,
} from "../tree/element.ts";
import { renderFence } from "./fence.ts";
import { placeOf } from "./nodes.ts";
import { complainAbout, type PageState } from "./state.ts";

type Render = (node: Node, state: PageState) => Child | undefined;

/** The `id` and `class` that an author gave a node. */
export function authoredAttributes({ attributes: { id, class: classes } }: Pick<Node, "attributes">): Attributes {
  const attributes: Attributes = {};
  if (id !== undefined) attributes.id = String(id);
  if (typeof classes === "string") attributes.class = classes;
  else if (classes) attributes.class = Object.keys(classes).filter((name) => classes[name]).join(" ");
  return attributes;
}

function element(name: string, node: Node, state: PageState, attributes = authoredAttributes(node)): Element {
  const children: Child[] = [];
  for (const child of node.children) state.render(child, children);
  return { $$mdtype: "Tag", name, attributes, children };
}

function plain(name: string): Render {
  return (node, state) => element(name, node, state);
}

function placed(made: Element, node: Node): Element {
  made.place = placeOf(node);
  if (made.name === "img" || made.name === "a") readSchemeMark(made);
  return made;
}

/** GitHub shows a picture in one colour scheme if its address, or that of a link around it, ends in a mark. */
function readSchemeMark({ name, attributes }: Element): void {
  const key = name === "a" ? "href" : "src";
  const mark = /#gh-(dark|light)-mode-only$/.exec(String(attributes[key]));
  if (mark) Object.assign(attributes, { [key]: mark.input.slice(0, mark.index), "data-scheme-only": mark[1] });
}

/** A paragraph that came to hold a block is no longer one. */
function settleParagraph(made: Element): Element {
  if (made.children.some((child) => typeof child !== "string" && isBlockName(child.name))) made.name = "div";
  return made;
}

const cell: Render = (node, state) => {
  const made = element(node.type, node, state);
  const { align, colspan, rowspan, width, value } = node.attributes;
  if (align) made.attributes["data-align"] = align;
  if (value !== undefined) made.attributes["data-value"] = value;
  if (colspan || rowspan) Object.assign(made.attributes, { colspan, rowspan });
  if (width) made.attributes.style = styleOf({ width: /^\d+$/.test(width) ? `${width}px` : width });
  // An empty corner heads nothing.
  if (node.type === "th" && !made.children.length) made.name = "td";
  else if (node.type === "th") made.attributes.scope = "col";
  return made;
};

const item: Render = (node, state) => {
  const made = element("li", node, state);
  const line = isElement(made.children[0], "p") ? made.children[0] : made;
  const first = line.children[0];
  if (typeof first !== "string" || !/^\[[ xX]\](\s|$)/.test(first)) return made;
  line.children[0] = first.slice(3);
  const label = textOf(line.children.filter((child) => !isElement(child) || !isBlockName(child.name))).trim();
  line.children.unshift(
    h("input", {
      type: "checkbox",
      disabled: true,
      checked: first[1] !== " ",
      "aria-label": label.slice(0, 120) || first,
    }),
  );
  made.attributes.class = ["rf-task", made.attributes.class].filter(Boolean).join(" ");
  return made;
};

const fence: Render = (node, state) => {
  const code = node.children.length ? textOf(element("code", node, state)) : node.attributes.content ?? "";
  return renderFence(node, code, authoredAttributes(node), complainAbout(state, node));
};

const HOLDS_ONLY_TEXT = /^(p|h[1-6]|summary|dt|caption|a)$/;
const MAY_HOLD_TEXT = /^(li|t[dh]|dd|figcaption)$/;
const HOLDS_NO_TEXT = /^(table|thead|tbody|tfoot|tr|colgroup|[oud]l)$/;
const MODERN: Record<string, string> = { center: "div", strike: "s", tt: "code" };

const html: Render = (node, state) => {
  const { name, written: { [TRUSTED]: trusted, ...written } } = node.attributes;
  if (trusted) return element(name, node, state, written);

  const attributes: Attributes = name === "center" ? { "data-align": "center" } : {};
  for (const [key, value] of Object.entries<string>(written)) {
    if (!isAllowedAttribute(name, key)) {
      complainAbout(state, node)(
        "warning",
        "html-refused",
        `The attribute "${key}" is not allowed on <${name}>, so it is left out.`,
      );
    } else {attributes[key === "align" ? "data-align" : key === "name" ? "id" : key] = value === "" && key !== "alt"
        ? true
        : value;}
  }
  const made = element(MODERN[name] ?? name, node, state, attributes);
  const paragraphs = made.children.filter((child) => isElement(child, "p"));
  if (paragraphs.length === 1 && (HOLDS_ONLY_TEXT.test(name) || MAY_HOLD_TEXT.test(name))) {
    made.children = made.children.flatMap((child) => child === paragraphs[0] ? paragraphs[0].children : child);
  } else if (HOLDS_NO_TEXT.test(name) && made.children.every((child) => isElement(child, "tr"))) {
    if (name === "table") made.children = [h("tbody", {}, made.children)];
  }
  return name === "table" ? scrollable(made) : placed(name === "p" ? settleParagraph(made) : made, node);
};

/** A wide table scrolls by itself, and keyboard users can reach it to do so. */
function scrollable(table: Element): Element {
  // CSS cannot tell prose from a figure, and on a phone prose needs a least width.
  for (const cell of findAll(table, ({ name }) => name === "td")) {
    const text = textOf(cell);
    if (text.length > 40 && /\s|\p{Script=Han}/u.test(text)) cell.attributes["data-long"] = true;
  }
  return h("div", { class: "rf-table", tabindex: 0 }, table);
}

const NOTE_SIZE = /^(.*)\|(\d+)(?:x(\d+))?$/s;

/** The renderer of each node type. One that is absent, such as `inline`, gives its children. */
export const MARKDOWN_NODES: Readonly<Record<string, Render>> = {
  text: (node) => node.attributes.content,
  softbreak: (node) => node.attributes.joins ? "" : "\n",
  math: (node) => node.attributes.written,
  mark: plain("mark"),
  hardbreak: () => h("br"),
  paragraph(node, state) {
    const made = element("p", node, state);
    return made.children.length ? settleParagraph(made) : undefined;
  },
  heading(node, state) {
    const made = element(`h${node.attributes.level}`, node, state);
    const last = made.children.findLastIndex((child) => child !== "");
    if (typeof made.children[last] === "string") made.children[last] = made.children[last].trimEnd();
    return made;
  },
  strong: plain("strong"),
  em: plain("em"),
  s: plain("s"),
  blockquote: plain("blockquote"),
  hr: plain("hr"),
  code: (node) => ({ $$mdtype: "Tag", name: "code", attributes: {}, children: [node.attributes.content] }),
  link(node, state) {
    const { href, title } = node.attributes;
    return placed(element("a", node, state, title ? { href, title } : { href }), node);
  },
  image(node, state) {
    const { src, alt: written = "", title } = node.attributes;
    // A note gives a picture's size at the end of its description.
    const [, alt = written, width, height] = state.engine.config.vault && NOTE_SIZE.exec(written) || [];
    const attributes = { src, alt, title, loading: "lazy", decoding: "async" };
    return placed(h("img", width ? { ...attributes, width, height } : attributes), node);
  },
  list(node, state) {
    const { ordered, start } = node.attributes;
    const made = element(ordered ? "ol" : "ul", node, state);
    if (start !== undefined) made.attributes.start = start;
    return made;
  },
  item,
  fence,
  table: (node, state) => scrollable(element("table", node, state)),
  thead: (node, state) => node.children.length ? element("thead", node, state) : undefined,
  tbody: plain("tbody"),
  tr: plain("tr"),
  th: cell,
  td: cell,
  html,
};
