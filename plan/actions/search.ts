import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { compareNames, isOpen } from "../model/item.ts";
import { findPlan } from "../store/folder.ts";
import { otherClaims } from "../store/other-claims.ts";
import { readPlan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { belowTitle } from "../text/parts.ts";
import { lineNumbers } from "../text/scan.ts";
import { filtered, type Filters, type Row, rowOf } from "./list.ts";
import { looseText } from "./values.ts";

export interface SearchInput extends Filters {
  dir?: string;
  text: string | string[];
  limit?: number;
}

export interface Hits {
  total: number;
  /** Each with the line of its file that fits best, if the words are in its body. */
  items: (Row & { line?: number; excerpt?: string })[];
}

const EXCERPT_LENGTH = 160;

function fold(text: string): string {
  return looseText(text).normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** The items that hold every word, archived ones too. A word may be part of a longer one, and quotes make a phrase. */
export async function searchItems(input: SearchInput, context: CommandContext): Promise<Hits> {
  const query = fold([input.text].flat().join(" "));
  const words = Array.from(query.matchAll(/"([^"]+)"|[^\s"]+/g), ([word, phrase]) => phrase ?? word);
  if (!words.length) throw new CommandError("INVALID_ARGUMENTS", "There is nothing to search for.");
  const plan = await readPlan(await findPlan(input.dir, context), context);
  const claims = await otherClaims(plan.folder, context);
  const found = filtered(plan, input, claims).map((item) => ({ item, score: scoreOf(item, words) }))
    .filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || compareNames(a.item.id, b.item.id));
  const items = found.slice(0, input.limit || undefined)
    .map(({ item }) => ({ ...rowOf(item, plan, claims), ...bestLine(item, words) }));
  return { total: found.length, items };
}

/** The item's own id counts most, then its title, its attributes and its body. Open items win a tie. */
function scoreOf(item: WrittenItem, words: string[]): number {
  const { id, title, attributes, document, body } = item;
  const [name, heading, values, text] = [
    id,
    title,
    Object.values(attributes).join(" "),
    document.text.slice(body.start, body.end),
  ].map(fold);
  const weigh = (word: string): number => {
    const uses = text.split(word).length - 1;
    return (name === word ? 1000 : 0) + (heading.includes(word) ? 10 : 0) + (values.includes(word) ? 4 : 0) +
      3 * uses / (uses + 2);
  };
  const scores = words.map(weigh);
  if (scores.includes(0)) return 0;
  return scores.reduce((sum, score) => sum + score, weigh(words.join(" ")) + (isOpen(item) ? 0.1 : 0));
}

function bestLine(item: WrittenItem, words: string[]): { line?: number; excerpt?: string } {
  const { text } = item.document;
  const { start, end } = belowTitle(item);
  let best = { count: 0, at: 0, line: "" };
  for (const { 0: line, index } of text.slice(start, end).matchAll(/\S.*/g)) {
    const folded = fold(line);
    const count = words.filter((word) => folded.includes(word)).length;
    if (count > best.count) best = { count, at: start + index, line };
  }
  if (!best.count) return {};
  const first = Math.min(...words.map((word) => fold(best.line).indexOf(word)).filter((at) => at >= 0));
  const from = first < EXCERPT_LENGTH / 2 ? 0 : best.line.lastIndexOf(" ", first - 30) + 1 || first - 30;
  const cut = best.line.slice(from, from + EXCERPT_LENGTH).toWellFormed();
  const excerpt = `${from ? "…" : ""}${cut}${from + cut.length < best.line.length ? "…" : ""}`;
  return { line: lineNumbers(text)(best.at), excerpt };
}
