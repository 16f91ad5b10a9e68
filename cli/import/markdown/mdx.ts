// Reads MDX into tags. An expression is a tag named `{}`, and imports and exports are one named `import`.
import { messageOf } from "@refrakt/transform/text";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { mdxFromMarkdown, type MdxJsxFlowElement, type MdxJsxTextElement } from "mdast-util-mdx";
import { mdxjs } from "micromark-extension-mdxjs";
import type { Fields } from "../read/values.ts";
import type { Document } from "./document.ts";
import { readHtmlTags } from "./html-tags.ts";
import type { Tag } from "./tags.ts";

/** The code of a property, such as `{[1, 2]}`, before it is worked out. */
export class Expression {
  constructor(readonly code: string) {}
}

/** Shelves what Docusaurus and Astro accept and MDX itself does not. */
export function shelveNonMdx(text: string, { shelf }: Document): string {
  const pattern =
    /<(?:https?:|mailto:)[^\s<>]+>|<[\w.+-]+@[\w.-]+>|(?<=^\s*:{3,}\s*[\w-]+(?:\[.*\])?)\{.*\}|(?<![\w$\\])\$(?![\s{(])[^$\n]*[{<][^$\n]*(?<!\s)\$(?!\w)|(?<=\s)<(?=[=\d-])/gm;
  // A comment or a code block ends where its ticket would run on into an import.
  return text.replace(pattern, (piece) => shelf.put(piece)).replace(
    /(?<=^\uA66E\d+\uA66D\n)(?=import .*["']|export )|(?<=^import .*["'];?\n)(?=\uA66E)/gm,
    "\n",
  );
}

/** The tags of an MDX text. If it does not parse, as MDX 1 often does not, they are read as HTML's are. */
export function readMdxTags(text: string, document: Document): Tag[] {
  if (!/[<{]|^(import|export)\b/m.test(text)) return [];
  try {
    return tagsIn(fromMarkdown(text, { extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()] }), text);
  } catch (error) {
    const near = text.split("\n")[((error as { line?: number }).line ?? 1) - 1];
    const reason = messageOf(error).replace(/ \(\d+:\d+.*?\)/g, "");
    document.note(near, "mdx", `This is not valid MDX 3, so its tags were read as HTML: ${reason}`, "Check the page.");
    return looseTags(text);
  }
}

function lone(name: string, start: number, end: number): Tag {
  return { name, props: {}, start, inside: [end, end], end, children: [] };
}

function tagsIn(node: Nodes, text: string): Tag[] {
  const start = node.position!.start.offset!;
  const end = node.position!.end.offset!;
  if (node.type === "mdxjsEsm") return [lone("import", start, end)];
  if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") return [lone("{}", start, end)];
  const children = "children" in node ? node.children.flatMap((child) => tagsIn(child, text)) : [];
  if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return children;
  const opened = text.indexOf(">", node.attributes.at(-1)?.position?.end.offset ?? start) + 1;
  const inside: Tag["inside"] = [opened, opened === end ? end : text.lastIndexOf("<", end - 1)];
  return [{ name: node.name ?? "Fragment", props: propsOf(node), start, inside, end, children }];
}

function propsOf({ attributes }: MdxJsxFlowElement | MdxJsxTextElement): Fields {
  return Object.fromEntries(attributes.map((attribute) => {
    if (attribute.type !== "mdxJsxAttribute") return ["...", new Expression(`{${attribute.value}}`)];
    const { name, value } = attribute;
    return [name, typeof value === "string" ? value : value ? new Expression(value.value) : true];
  }));
}

function looseTags(text: string): Tag[] {
  const imports = Array.from(
    text.matchAll(
      /(?<=^\s*|\n\n|['"];?\n|['"]; *)(?:import\s[^'"]*['"][^'"\n]+['"];?|export\s+(?:const|function|default)\b[^]*?(?=\n\n|$(?![^])))/g,
    ),
    ({ 0: code, index }) => lone("import", index, index + code.length),
  );
  const blanked = imports.reduce(
    (rest, { start, end }) => rest.slice(0, start) + " ".repeat(end - start) + rest.slice(end),
    text,
  );
  const withExpressions = (tag: Tag): Tag => {
    for (
      const [, name, code] of text.slice(tag.start, tag.inside[0]).matchAll(/([\w-]+)=\{((?:[^{}]|\{[^{}]*\})*)\}/g)
    ) {
      for (const word of code.split(/\s+/)) delete tag.props[word.split("=")[0]];
      tag.props[name] = new Expression(code);
    }
    const props = Object.fromEntries(Object.entries(tag.props).filter(([name]) => /^[a-z][\w:-]*$/i.test(name)));
    return { ...tag, props, children: tag.children.map(withExpressions) };
  };
  const tags = readHtmlTags(blanked).map(withExpressions);
  const outside = imports.filter(({ start }) => !tags.some((tag) => tag.start < start && start < tag.end));
  return [...outside, ...tags].sort((a, b) => a.start - b.start);
}
