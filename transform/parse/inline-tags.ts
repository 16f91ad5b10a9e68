// Pairs the tags within a paragraph, and lifts out those that belong between blocks.
import { LIMITS } from "../text/limits.ts";
import { isBlockName } from "../tree/element.ts";
import { elementName, elementToken } from "./html.ts";
import { tooDeep } from "./indentation.ts";
import { type Environment, type Token, token } from "./markdown-it.ts";
import { isForeign, isStrayCloser, reportUnpaired, settleEmptyTag } from "./unpaired.ts";

/** Adds the `</li>` that people leave out when they write a list on one line, as in a table cell. */
function withItemsClosed(children: Token[]): Token[] {
  const lists: boolean[] = [];
  return children.flatMap((child) => {
    const name = elementName(child.meta?.tag);
    if (name !== "li" && name !== "ul" && name !== "ol") return child;
    const opensList = name !== "li" && child.nesting > 0;
    if (opensList) lists.push(false);
    if (opensList || !lists.length) return child;
    const endsItem = lists.pop() && !(name === "li" && child.nesting < 0);
    if (name === "li") lists.push(child.nesting > 0);
    return endsItem ? [{ ...elementToken("li", -1), map: child.map }, child] : child;
  });
}

/** The tags that open and close within the same emphasis or link. */
function findPairs(children: Token[], line: number, env: Environment): Set<Token> {
  const paired = new Set<Token>();
  const open: Token[] = [];
  for (const child of children) {
    const tag = child.meta?.tag;
    if (child.nesting > 0 && !isForeign(child, env)) {
      open.push(child);
      if (open.length > LIMITS.depth) {
        // An HTML opener that is never closed is text, and no level of nesting.
        const stray = open.findIndex((opener) => elementName(opener.meta?.tag));
        if (stray < 0) throw tooDeep(line);
        open.splice(stray, 1);
      }
    } else if (child.nesting < 0) {
      const at = open.findLastIndex((opener) => !opener.meta?.tag || opener.meta.tag === tag);
      if (at < 0 || open[at].meta?.tag !== tag) continue;
      paired.add(open[at]).add(child);
      open.length = at;
    }
  }
  return paired;
}

function belongsBetweenBlocks(tag: Token, paired: boolean, env: Environment): boolean {
  const name = tag.meta!.tag!;
  const element = elementName(name);
  if (element) {
    return isBlockName(element) || (!paired && tag.nesting > 0 && element === "a" && tag.info.includes("href"));
  }
  if (!paired && tag.nesting) return !isForeign(tag, env) && !isStrayCloser(tag, env);
  return name === "else" || name === "$embed" || env.syntaxOf(name)?.placement === "block";
}

/**
 * Splits inline content into runs of text and the tags that stand between them.
 * With `lift` off, as in a heading or a cell, there is only ever one run.
 */
export function splitInline(inline: Token, env: Environment, lift: boolean): (Token | Token[])[] {
  const children = withItemsClosed(inline.children!.filter((child) => settleEmptyTag(child, env)));
  const paired = findPairs(children, inline.map![0], env);
  const pieces: (Token | Token[])[] = [];
  let run: Token[] = [];
  let depth = 0;
  for (const child of children) {
    const isTag = child.meta?.tag !== undefined;
    const isPaired = paired.has(child);
    const closesLink = child.nesting < 0 && !isPaired && child.meta?.tag === "<a>";
    if (isTag && lift && depth === 0 && (closesLink || belongsBetweenBlocks(child, isPaired, env))) {
      pieces.push(run, child);
      run = [];
    } else if (isTag && child.nesting && !isPaired) run.push(...reportUnpaired(child, env));
    else {
      depth += child.nesting;
      run.push(child);
    }
  }
  return [...pieces, run];
}

/** A run of inline tokens as a paragraph like `opener`'s, or nothing if it is only white space. */
export function paragraphOf(run: Token[], opener: Token): Token[] {
  const isBlank = (child: Token): boolean =>
    child.type === "softbreak" || (child.type === "text" && !child.content.trim());
  const children = run.slice(
    Math.max(0, run.findIndex((child) => !isBlank(child))),
    run.findLastIndex((child) => !isBlank(child)) + 1,
  );
  if (!children.length) return [];
  const first = children[0];
  const last = children.at(-1)!;
  if (first.type === "text") first.content = first.content.trimStart();
  if (last.type === "text") last.content = last.content.trimEnd();
  const { hidden, map } = opener;
  return [
    token("paragraph_open", { nesting: 1, hidden, map: map!.slice() }),
    token("inline", { children, map }),
    token("paragraph_close", { nesting: -1, hidden }),
  ];
}
