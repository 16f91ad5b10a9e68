import { compilePage, type Engine, type Reader } from "@refrakt/transform/stages";
import { applyEdits, type Piece } from "../markup/edits.ts";
import type { Lines } from "../markup/lines.ts";
import { Markup } from "../markup/markup.ts";
import { tidyTables } from "./tables.ts";
import { alignClosers, tidyTags } from "./tags.ts";

/** One change can make way for another, as a closing tag does for the one inside it. */
const ROUNDS = 8;

/**
 * The edits that tidy a file's tags and tables, one for each line that changes. An edit that would change what the
 * file means is left out: a rune may show its own source, and a tag that the site does not know may show as text.
 */
export async function formatEdits(original: Markup, reader: Reader): Promise<Piece[]> {
  const { file, engine } = original;
  let markup = original;
  let meaning: string | undefined;

  /** Takes as many as it can, from the last to the first so that the offsets of those still to come stay true. */
  async function take(edits: Piece[]): Promise<void> {
    if (!edits.length) return;
    meaning ??= await meaningOf(original, engine, reader);
    const tried = new Markup(file, applyEdits(markup.text, edits), engine);
    if (await meaningOf(tried, engine, reader) === meaning) markup = tried;
    else if (edits.length > 1) {
      await take(edits.slice(edits.length >> 1));
      await take(edits.slice(0, edits.length >> 1));
    }
  }

  for (let round = 0, before; round < ROUNDS && before !== markup; round++) {
    before = markup;
    for (const tidy of [tidyTags, alignClosers, tidyTables]) {
      if (tidy === tidyTables && !markup.text.includes("|")) continue;
      const edits = tidy(markup).filter(({ start, end, text }) => text !== markup.text.slice(start, end));
      await take(edits.sort((a, b) => a.start - b.start));
    }
  }
  return changedLines(original, markup);
}

/** The parsed file speaks for the branches and variables of any page that includes it, and the compiled one for its runes. */
async function meaningOf(markup: Markup, engine: Engine, reader: Reader): Promise<string> {
  const { file, text } = markup;
  const own: Reader = { ...reader, text: (path) => path === file ? Promise.resolve(text) : reader.text(path) };
  const parsed = markup.nodes.map((
    { type, tag, attributes, inline, children },
  ) => [type, tag, attributes, inline, children.length]);
  return JSON.stringify([parsed, await compilePage(engine, own, file)]);
}

function changedLines(before: Lines, after: Lines): Piece[] {
  return Array.from({ length: before.count }, (_, line) => line)
    .filter((line) => before.at(line).text !== after.at(line).text)
    .map((line) => ({ ...before.at(line), text: after.at(line).text }));
}
