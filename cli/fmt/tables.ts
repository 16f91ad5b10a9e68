import type { Piece } from "../markup/edits.ts";
import type { Markup } from "../markup/markup.ts";

/** Lining up the columns of a wider table would only make its rows wrap. */
const WIDEST = 120;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]|\ufe0f/u;

/** Lines up the columns of each table that is written with pipes. */
export function tidyTables(markup: Markup): Piece[] {
  return markup.nodes.filter(({ type }) => type === "table").flatMap(({ lines: [first, after] }) => {
    const lines = Array.from({ length: after - first }, (_, index) => markup.at(first + index));
    const text = lines.length > 1 && tidyTable(lines.map((line) => line.text));
    return text ? { start: lines[0].start, end: lines.at(-1)!.end, text } : [];
  });
}

function tidyTable(lines: string[]): string | undefined {
  const margins = lines.map((line) => /^[ \t>]*/.exec(line)![0]);
  const rows = lines.map((line, index) => cellsOf(line.slice(margins[index].length)));
  const [header, rule] = rows;
  if (!rule.every((cell) => /^:?-+:?$/.test(cell)) || rule.length !== header.length) return undefined;
  // A cell too many is most often a pipe in some code, which spaces would change.
  if (rows.some((row) => row.length > header.length) || lines.some((line) => !line.includes("|"))) return undefined;

  const widths = header.map((_, column) =>
    rows.reduce((widest, row) => row === rule ? widest : Math.max(widest, widthOf(row[column] ?? "")), 3)
  );
  const isAligned = widths.reduce((sum, width) => sum + width + 3, 1) <= WIDEST;
  const drawn = (cell: string, column: number, isRule: boolean): string => {
    const left = rule[column].startsWith(":");
    const right = rule[column].endsWith(":");
    if (isRule) return `${left ? ":" : "-"}${"-".repeat(isAligned ? widths[column] - 2 : 1)}${right ? ":" : "-"}`;
    const room = isAligned ? widths[column] - widthOf(cell) : 0;
    const before = right ? left ? Math.floor(room / 2) : room : 0;
    return " ".repeat(before) + cell + " ".repeat(room - before);
  };
  return rows.map((row, index) =>
    `${margins[index]}| ${header.map((_, column) => drawn(row[column] ?? "", column, row === rule)).join(" | ")} |`
  ).join("\n");
}

function cellsOf(row: string): string[] {
  const cells = row.trim().split(/(?<!\\)\|/).map((cell) => cell.trim());
  return cells.slice(cells[0] ? 0 : 1, cells.at(-1) ? undefined : -1);
}

/** The columns that a text takes up in an editor. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...new Intl.Segmenter().segment(text)].reduce((sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1), 0);
}
