import Markdoc, { type Schema } from "@markdoc/markdoc";
import { inlineNodes, lookup, markdownNode, tagNode } from "@refrakt/transform";

/** The hint that each of GitHub's and Obsidian's kinds looks like. Any other is a note. */
const TYPES: Record<string, string> = {
  ...Object.fromEntries(["tip", "hint", "success", "check", "done"].map((kind) => [kind, "check"])),
  ...Object.fromEntries(["warning", "attention", "question", "help", "faq"].map((kind) => [kind, "warning"])),
  ...Object.fromEntries(
    ["caution", "danger", "error", "failure", "fail", "missing", "bug"].map((kind) => [kind, "caution"]),
  ),
};
const FOLDS: Record<string, string> = { "+": "open", "-": "closed" };
const MARKER = /^\[!(\p{L}[\p{L}\p{N}_-]*)(?:\|[^\]]*)?\]([+-]?)\s*/u;

/** Reads a quote that starts like `[!WARNING]` or `[!faq]- A title`, GitHub's alert or Obsidian's callout, as a hint. */
export const alerts: Schema = {
  transform(node, config) {
    const line = node.children[0]?.type === "paragraph" ? inlineNodes(node.children[0]) : [];
    const marker = line[0]?.type === "text" ? MARKER.exec(line[0].attributes.content) : null;
    if (!marker) return new Markdoc.Tag("blockquote", node.transformAttributes(config), node.transformChildren(config));

    line[0].attributes.content = marker.input.slice(marker[0].length);
    const end = line.findIndex(({ type }) => type.endsWith("break"));
    const title = line.splice(0, end < 0 ? line.length : end);
    line.shift();
    const kind = marker[1].toLowerCase();
    const fold = marker[2] && { fold: FOLDS[marker[2]] };
    const hint = tagNode("hint", { type: lookup(TYPES, kind) ?? "note", ...fold }, node.children, node);
    // A title may have formatting, which an attribute cannot hold.
    hint.slots.title = markdownNode("inline", { kind }, title, node);
    return hint.transform(config);
  },
};
