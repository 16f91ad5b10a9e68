/** A file of data as rows of text, whatever its format. Every row has a cell for each header. */
export interface Sheet {
  headers: string[];
  rows: string[][];
  /** The decimal mark that the format implies, where the numbers themselves do not show it. */
  decimal?: "." | "unsure";
  /** What was doubtful in it. Each message completes a sentence that starts with the file's name. */
  remarks: { message: string; hint: string; level?: "note" }[];
}

/** Far more than a page can show, and few enough to hold in memory. */
export const MOST_CELLS = 5_000_000;
