// Makes the tags between blocks nest properly, so that Markdoc's parser always gets a well-formed stream.
import { LIMITS } from "../text/limits.ts";
import { isBlockName } from "../tree/element.ts";
import { elementName } from "./html.ts";
import { tooDeep } from "./indentation.ts";
import { paragraphOf } from "./inline-tags.ts";
import { type Environment, type Token, token } from "./markdown-it.ts";
import { reportUnpaired, settleEmptyTag, wrappingTags } from "./unpaired.ts";

/** The open elements that each HTML opener ends without a closing tag. */
const IMPLIED_ENDS: Record<string, RegExp> = {
  li: /^(li|p)$/,
  dd: /^(d[dt]|p)$/,
  dt: /^(d[dt]|p)$/,
  td: /^(t[dh]|p)$/,
  th: /^(t[dh]|p)$/,
  tr: /^(t[dhr]|p)$/,
  tbody: /^(t[dhr]|thead|p)$/,
};

interface Open {
  opener: Token;
  /** Its place in the output. */
  at: number;
  /** The place of the closing tag that we added for it. */
  closedAt?: number;
  /** A closing tag that came inside a list or quote, and takes effect when that ends. */
  closer?: Token;
}

/** Pairs block tags, mends the slips that have one clear meaning, and reports the rest. */
export function balanceBlocks(tokens: Token[], env: Environment): Token[] {
  const output: (Token | Token[])[] = [];
  const open: Open[] = [];
  /** Tags that their list item or quote ended. Their closing tag may still come. */
  const cutOff: Open[] = [];
  const nameOf = (entry?: Open): string | undefined => entry?.opener.meta?.tag;

  const close = ({ opener }: Open, map: number[] | null = null): void => {
    output.push(token("tag_close", { nesting: -1, meta: { tag: opener.meta!.tag }, map }));
  };
  const giveUp = ({ opener, at, closedAt }: Open): void => {
    output[at] = paragraphOf(reportUnpaired(opener, env), opener);
    if (closedAt !== undefined) output[closedAt] = [];
  };
  const abandon = (entry: Open): void => {
    if (entry.closer || elementName(nameOf(entry))) close(entry, entry.closer?.map);
    else giveUp(entry);
  };

  function closeTag(closer: Token): void {
    const name = closer.meta!.tag;
    const at = open.findLastIndex((entry) => nameOf(entry) === name && !entry.closer);
    const late = cutOff.findLastIndex((entry) => nameOf(entry) === name);
    if (late >= 0 && (at < 0 || cutOff[late].at > open[at].at)) cutOff.splice(late, 1);
    else if (at >= 0 && open.slice(at).some((entry) => !nameOf(entry))) open[at].closer = closer;
    else if (at >= 0) {
      while (open.length > at + 1) abandon(open.pop()!);
      close(open.pop()!, closer.map);
    } else if (!isBlockName(elementName(name) ?? "")) {
      const stillOpen = open.findLast((entry) => nameOf(entry) && !elementName(nameOf(entry)))?.opener;
      output.push(paragraphOf(reportUnpaired(closer, env, stillOpen), closer));
    }
  }

  function closeContainer(closer: Token): void {
    while (nameOf(open.at(-1))) {
      const entry = open.pop()!;
      if (!entry.closer && !elementName(nameOf(entry))) cutOff.push({ ...entry, closedAt: output.length });
      close(entry);
    }
    // A tight list's paragraphs are hidden, but inside a rune they are paragraphs again.
    closer.hidden = open.pop()?.opener.hidden;
    output.push(closer);
    while (open.at(-1)?.closer) abandon(open.pop()!);
  }

  const wrapping = wrappingTags(tokens, env);
  for (const next of tokens) {
    const name = next.meta?.tag;
    if (name && !wrapping.has(next) && !settleEmptyTag(next, env)) continue;
    if (next.nesting < 0) {
      if (name) closeTag(next);
      else closeContainer(next);
      continue;
    }
    const element = elementName(name);
    const ends = element && isBlockName(element) ? IMPLIED_ENDS[element] ?? /^p$/ : undefined;
    while (ends?.test(elementName(nameOf(open.at(-1))) ?? "")) close(open.pop()!);
    if (next.hidden && env.syntaxOf(nameOf(open.at(-1)) ?? "")?.placement === "block") next.hidden = false;
    if (next.nesting > 0 && open.push({ opener: next, at: output.length }) > LIMITS.depth) {
      throw tooDeep(next.map?.[0] ?? 0);
    }
    output.push(next);
  }
  while (open.length) abandon(open.pop()!);
  for (const entry of cutOff) giveUp(entry);
  return output.flat();
}
