import type { OutputFile } from "@refrakt/transform";
import { INDEX_FOLDER, type Manifest, type TermFile } from "./format.ts";

/** In characters. A query fetches one or two files of terms for each word. */
const FILE_SIZE = 14_000;

/** A file of terms, and the first term in it. */
export interface PackedTerms {
  first: string;
  body: string;
}

const sizeOf = ([term, occurrences]: TermFile[0]): number => term.length + occurrences.length + 8;

/** Groups sorted terms into files of about one size. */
export class TermPacker {
  readonly #into: PackedTerms[];
  #rows: TermFile = [];
  #size = 0;

  constructor(into: PackedTerms[]) {
    this.#into = into;
  }

  get isEmpty(): boolean {
    return !this.#rows.length;
  }

  /** Ending a file at a term that is picked by its own letters keeps an edit from moving every later boundary. */
  breaksBefore(row: TermFile[0]): boolean {
    const [term] = row;
    const isPicked = (term.length + term.charCodeAt(term.length >> 1)) % 23 === 0;
    return (isPicked && this.#size > FILE_SIZE / 2) || this.#size + sizeOf(row) > FILE_SIZE;
  }

  add(row: TermFile[0]): void {
    if (this.breaksBefore(row)) this.close();
    this.#rows.push(row);
    this.#size += sizeOf(row);
  }

  /** Ends the file in hand. */
  close(): void {
    if (!this.isEmpty) this.#into.push({ first: this.#rows[0][0], body: JSON.stringify(this.#rows) });
    this.#rows = [];
    this.#size = 0;
  }
}

/** The manifest, and the files of terms under their names. */
export function termFiles(
  packed: PackedTerms[],
  { pages, pagesPerFile, languages }: Omit<Manifest, "terms">,
): OutputFile[] {
  const manifest: Manifest = { terms: packed.map(({ first }) => first), pages, pagesPerFile, languages };
  return [
    { path: `${INDEX_FOLDER}/index.json`, body: JSON.stringify(manifest) },
    ...packed.map(({ body }, number) => ({ path: `${INDEX_FOLDER}/terms-${number}.json`, body })),
  ];
}
