// Which columns of a sheet are numbers, and what each number is.
import { isBlank, parseQuantity } from "../data/quantity.ts";
import type { Sheet } from "./sheet.ts";

/** A language that has each decimal mark. */
const LANGUAGE = { ".": "en", ",": "de" };

/** Whether a number is 1,200 or 1.200, which mean different things in different places. */
export function isAmbiguous(text: string): boolean {
  return parseQuantity(text, LANGUAGE["."])?.decimal !== parseQuantity(text, LANGUAGE[","])?.decimal;
}

/** The decimal mark that some numbers show by being readable in only one way, as 2,5 and 1,200,000 do. */
function markShownBy(cells: string[]): "." | "," | undefined {
  const marks = new Set(cells.flatMap((cell) => {
    const last = /([.,])\d+\D*$/.exec(cell)?.[1];
    const quantity = last && !isAmbiguous(cell) && parseQuantity(cell);
    if (!quantity) return [];
    const isGrouping = cell.split(last).length > 2;
    return (last === ",") === isGrouping ? "." as const : "," as const;
  }));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A language in which a column's numbers read rightly. Nothing means that the file does not show which. */
export function numberLanguage(sheet: Sheet, column: number, declared?: "." | ","): string | undefined {
  const mark = declared ?? (sheet.decimal === "." ? "." : undefined) ??
    markShownBy(sheet.rows.map((row) => row[column])) ?? markShownBy(sheet.rows.slice(0, 200).flat());
  return mark && LANGUAGE[mark];
}

/** Whether most of what a column holds is numbers. One with codes such as 007 in it is text. */
export function isNumeric(cells: string[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return !filled.some((cell) => /^0\d/.test(cell)) &&
    filled.filter((cell) => parseQuantity(cell)).length * 2 > filled.length;
}
