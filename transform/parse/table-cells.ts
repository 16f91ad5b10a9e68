// A row with more cells than its header. GitHub drops the rest, and we keep them.
import { type BlockState, lineStart, type Token } from "./markdown-it.ts";

const CELL = /((?:\\.?|[^|\\])*)(?:\||$)/g;
/** Here a bar in code, a link by name or a formula divides nothing. */
const CELL_WITH_BARS = /((?:(`+)[^`]+\2|\[\[[^[\]]+\]\]|\$(?![\s\d])[^$]+(?<!\s)\$(?!\w)|\\.?|[^|\\])*)(?:\||$)/g;

function cellsOf(row: string, pattern: RegExp): string[] {
  const cells = Array.from(row.replace(/^\|/, "").matchAll(pattern), ([, cell]) => cell.trim().replaceAll("\\|", "|"));
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** Mends the long rows of the table whose tokens these are. What is still left over joins the last cell, with a warning. */
export function keepSurplusCells(state: BlockState, tokens: Token[]): void {
  const columns = tokens.filter(({ type }) => type === "th_open").length;
  for (const [at, { type, map }] of tokens.entries()) {
    if (type !== "tr_open") continue;
    const row = state.src.slice(lineStart(state, map![0]), state.eMarks[map![0]]).trim();
    if (cellsOf(row, CELL).length <= columns) continue;
    const cells = cellsOf(row, CELL_WITH_BARS);
    if (cells.length > columns) {
      const message =
        `This row has ${cells.length} cells and its table has ${columns} columns, so the last are joined.`;
      const hint = "Write \\| for a bar within a cell, or add a column to the header.";
      state.env.report("warning", "table-cells", map![0] + 1, message, hint);
      cells.push(cells.splice(columns - 1).join(" | "));
    }
    // Each cell is an opener, its content and a closer.
    for (let column = 0; column < columns; column++) tokens[at + 2 + 3 * column].content = cells[column] ?? "";
  }
}
