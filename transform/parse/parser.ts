import Markdoc, { type Node } from "@markdoc/markdoc";
import cjkFriendly from "markdown-it-cjk-friendly";
import footnote from "markdown-it-footnote";
import mark from "markdown-it-mark";
import { balanceBlocks } from "./block-tags.ts";
import { emojiRules } from "./emoji.ts";
import { readFence } from "./fences.ts";
import { collectFootnotes } from "./footnotes.ts";
import { elementName, htmlRules } from "./html.ts";
import { indentationRules } from "./indentation.ts";
import { paragraphOf, splitInline } from "./inline-tags.ts";
import { readHeadingId, readInline, recordOffsets, settleEmoji } from "./inlines.ts";
import type { Environment, MarkdownIt, Token } from "./markdown-it.ts";
import { mathRules } from "./math.ts";
import { countElement, showNamedTags } from "./named-tags.ts";
import { reportIncludedCode, templateTags } from "./other-tools.ts";
import { tagRules } from "./tags.ts";
import { keepWritten } from "./unpaired.ts";
import { readBlockId } from "./vault.ts";
import { wikilinkRules } from "./wikilinks.ts";

type Options = Pick<Environment, "file" | "report" | "findByName" | "emoji"> & { idPrefix: string };

/** Parses the body of one file into Markdoc's AST. `idPrefix` keeps a partial's footnotes apart from the page's. */
export type Parser = (source: string, options: Options) => Node;

/** Markdoc's parser, extended to read CommonMark, GitHub's additions, notes, harmless HTML and tags as people type them. */
export function createParser(tags: Pick<Environment, "syntaxOf" | "suggest" | "vault">): Parser {
  const md = (new Markdoc.Tokenizer() as unknown as { parser: MarkdownIt }).parser;
  md.use(cjkFriendly).use(footnote).use(tagRules).use(htmlRules).use(indentationRules).use(recordOffsets);
  md.use(mathRules).use(emojiRules).use(wikilinkRules);
  if (tags.vault) md.use(mark);
  md.disable(["frontmatter", "footnote_inline", "footnote_tail"]);

  return (source, { idPrefix, ...options }) => {
    const counts = { open: [], counted: 0, cells: 0, searches: new Map() };
    const env: Environment = { ...tags, ...options, ...counts, source, templateTags: templateTags(source) };
    if (env.templateTags.size) env.syntaxOf = (name) => env.templateTags.has(name) ? undefined : tags.syntaxOf(name);
    const tokens = collectFootnotes(readBlocks(md.parse(source, env), md, env), env, idPrefix);
    return buildTree(balanceBlocks(tokens, env), env.file);
  };
}

function buildTree(tokens: Token[], file: string): Node {
  // Markdoc's one AST transform looks for `{% table %}`, at a third of the cost of building the tree.
  const skipped = tokens.some(({ meta }) => meta?.tag === "table") ? [] : Markdoc.transforms.splice(0);
  try {
    return Markdoc.parse(tokens as unknown as Parameters<typeof Markdoc.parse>[0], { file });
  } finally {
    Markdoc.transforms.push(...skipped);
  }
}

function readBlocks(tokens: Token[], md: MarkdownIt, env: Environment): Token[] {
  const blocks: Token[] = [];
  const openElements: string[] = [];
  let map = [0, 1];
  for (let index = 0; index < tokens.length; index++) {
    const next = tokens[index];
    map = next.map ?? map;
    if (next.type === "fence" || next.type === "code_block") {
      readFence(next, env);
      reportIncludedCode(next, env);
    } else if (next.meta?.tag) {
      keepWritten(next, env);
      if (elementName(next.meta.tag)) countElement(openElements, elementName(next.meta.tag)!, next.nesting);
    } else if (next.type === "inline") {
      const opener = tokens[index - 1];
      next.map = map;
      const hasTags = readInline(next, md, env);
      if (hasTags) showNamedTags(next.children!, openElements);
      if (env.vault) readBlockId(next);
      if (opener.type === "heading_open") readHeadingId(next);
      if (env.emoji) settleEmoji(next, opener.type === "heading_open");
      const pieces = hasTags ? splitInline(next, env, opener.type === "paragraph_open") : [next.children!];
      if (pieces.length > 1) {
        // The pieces replace the paragraph's opener, content and closer.
        blocks.pop();
        index++;
        for (const piece of pieces) blocks.push(...(Array.isArray(piece) ? paragraphOf(piece, opener) : [piece]));
        continue;
      }
      next.children = pieces[0] as Token[];
    }
    blocks.push(next);
  }
  return blocks;
}
