// `![[note]]`, `![[note#heading]]` and `![[note#^block]]` show a note, or a part of it, in another.
import type { Node } from "@markdoc/markdoc";
import { slug } from "github-slugger";
import { blockId } from "../parse/vault.ts";
import { inlineNodes, markdownNode, plainText } from "./nodes.ts";
import type { ExpandFile } from "./partials.ts";
import { complainAbout, type PageState, readMarkdown } from "./state.ts";

const holds = (node: Node, test: (inner: Node) => boolean): boolean => node.walk().some(test);
const isBlockAnchor = ({ tag, attributes }: Node): boolean => tag === "<span>" && /^block-/.test(attributes.id);
const isFootnotes = ({ attributes }: Node): boolean => attributes.class === "rf-footnotes";

function section(blocks: Node[], heading: string): Node[] | undefined {
  const start = blocks.findIndex((node) => node.type === "heading" && slug(plainText(node)) === slug(heading));
  if (start < 0) return undefined;
  const { level } = blocks[start].attributes;
  const end = blocks.findIndex((node, at) => at > start && node.type === "heading" && node.attributes.level <= level);
  return blocks.slice(start, end < 0 ? undefined : end);
}

function block(blocks: Node[], name: string): Node[] | undefined {
  const isMark = (node: Node): boolean => isBlockAnchor(node) && node.attributes.id === blockId(name);
  const at = blocks.findIndex((node) => holds(node, isMark));
  if (at < 0) return undefined;
  const found = blocks[at];
  // A mark on a line of its own belongs to the block above.
  if (found.type === "paragraph" && !holds(found, ({ type }) => type === "image") && !plainText(found)) {
    return blocks.slice(Math.max(0, at - 1), at);
  }
  const item = found.type === "list" &&
    [...found.walk()].findLast((node) => node.type === "item" && holds(node, isMark));
  if (item) found.children = [item];
  return [found];
}

/**
 * Cuts a parsed note down to a section or a block, or leaves it whole, and fits it into another page. Returns false if
 * it has no such part.
 */
function cutNote(note: Node, part: string, withTitle: boolean): boolean {
  const footnotes = note.children.filter(isFootnotes);
  const blocks = note.children.filter((node) => !isFootnotes(node));
  const name = part.slice(part.lastIndexOf("#") + 1).trim();
  const chosen = !name ? blocks : name[0] === "^" ? block(blocks, name.slice(1)) : section(blocks, name);
  note.children = [];
  if (!chosen) return false;
  if (!withTitle && chosen[0]?.type === "heading") chosen.shift();
  const cites = chosen.some((node) => holds(node, ({ attributes }) => attributes.role === "doc-noteref"));
  note.children = cites ? [...chosen, ...footnotes] : chosen;

  // The page keeps its own title, and a block's id stays with the block itself.
  const hasTitle = holds(note, ({ type, attributes }) => type === "heading" && attributes.level === 1);
  for (const node of note.walk()) {
    if (hasTitle && node.type === "heading") node.attributes.level = Math.min(6, node.attributes.level + 1);
    if (node.children.some(isBlockAnchor)) node.children = node.children.filter((child) => !isBlockAnchor(child));
  }
  return true;
}

/** Turns an embed's node into the note that it names. What cannot be embedded becomes a link, with a warning. */
export async function embedNote(node: Node, state: PageState, expandFile: ExpandFile): Promise<void> {
  const { path, part, style, href, text } = node.attributes;
  const become = (type: string, attributes: object, children: Node[]): void =>
    void Object.assign(node, { type, tag: undefined, attributes, children });
  function refuse(reason: string, links = true): void {
    complainAbout(state, node)("warning", "embed-broken", `"${text}" is not embedded, because ${reason}.`);
    const name = markdownNode("text", { content: text }, [], node);
    const shown = links ? markdownNode("link", { href: href.replace(/#.*/, "") }, [name], node) : name;
    become(node.inline ? "inline" : "paragraph", {}, [node.inline ? shown : markdownNode("inline", {}, [shown], node)]);
  }

  const key = `${path}#${part}`;
  if (key === `${state.page.file}#` || state.embedding.includes(key)) return refuse("it would then hold itself");
  const { frontmatter, body } = (await readMarkdown(state, path))!;
  if (frontmatter.draft && !state.engine.drafts) return refuse("it is a draft", false);
  let hasPart = false;
  state.embedding.push(key);
  const { children } = await expandFile(path, body, {
    cut: (note) => hasPart = cutNote(note, part, !style.startsWith("content")),
  });
  state.embedding.pop();

  if (!hasPart) return refuse(`${path} has no such ${part.includes("^") ? "block" : "heading"}`);
  if (node.inline && children.length === 1 && children[0].type === "paragraph") {
    return become("inline", {}, inlineNodes(children[0]));
  }
  become("html", { name: "div", written: style.endsWith("inline") ? {} : { class: "rf-embedded" } }, children);
}
