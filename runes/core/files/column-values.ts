// Which columns of a sheet are numbers, and what each number is.
import { type DecimalMark, decimalMarkOf, readNumbers } from "@refrakt/transform";
import { isBlank } from "../data/measures.ts";
import type { Sheet } from "./sheet.ts";

/** Whether a number is 1,200 or 1.200, which mean different things in different places. */
export function isAmbiguous(text: string): boolean {
  return readNumbers([text], "en", ".")[0]?.decimal !== readNumbers([text], "en", ",")[0]?.decimal;
}

/** The decimal mark of a column's numbers. Nothing means that the file does not show which. */
export function decimalMark(sheet: Sheet, column: number, declared?: DecimalMark): DecimalMark | undefined {
  return declared ?? (sheet.decimal === "." ? "." : undefined) ??
    decimalMarkOf(sheet.rows.map((row) => row[column])) ?? decimalMarkOf(sheet.rows.slice(0, 200).flat());
}

/** Whether most of what a column holds is numbers. One with codes such as 007 in it is text, and 3/4 may be a date. */
export function isNumeric(cells: string[], lang: string): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return !filled.some((cell) => /^0\d|^\d+\/\d+$/.test(cell)) &&
    readNumbers(filled, lang).filter(Boolean).length * 2 > filled.length;
}
