import { lineBefore, replaceBlocks } from "./lines.ts";

/** A code block. Changing `info` or `code` changes how it is written. */
export interface Fence {
  /** Its backticks or tildes. Indented code has none. */
  marker: string;
  info: string;
  code: string;
  /** How it was written, and what the start of its line was. */
  original?: { text: string; start: string; marker: string; info: string; code: string };
  /** Something else to write in its place. */
  replacement?: string;
  /** The attributes of a `snippet` to write in its place. */
  snippet?: Record<string, unknown>;
}

/** Matches what stands for a piece. It is made of rare letters, so Markdown reads a word and JavaScript a name. */
export const TICKET = /\uA66E(\d+)\uA66D/.source;

/** Holds code, and text that is converted already, while patterns run over the rest of a page. */
export class Shelf {
  private readonly pieces: (string | Fence)[] = [];

  /** Takes a piece, and gives the ticket that stands for it. */
  put(piece: string | Fence): string {
    return `\uA66E${this.pieces.push(piece) - 1}\uA66D`;
  }

  /** The code blocks that a text has tickets for. */
  fencesIn(text: string): Fence[] {
    return Array.from(text.matchAll(new RegExp(TICKET, "g")), (match) => this.pieces[Number(match[1])])
      .filter((piece) => typeof piece === "object");
  }

  /** The code block that is all of a text. */
  onlyFence(text: string): Fence | undefined {
    return new RegExp(`^\\s*${TICKET}\\s*$`).test(text) ? this.fencesIn(text)[0] : undefined;
  }

  /** Changes the pieces of text, such as code spans, that a text has tickets for. */
  edit(text: string, change: (piece: string) => string): void {
    for (const [, number] of text.matchAll(new RegExp(TICKET, "g"))) {
      const piece = this.pieces[Number(number)];
      if (typeof piece === "string") this.pieces[Number(number)] = change(piece);
    }
  }

  /** Puts every piece back. */
  restore(text: string, writeFence: (fence: Fence) => string = fenceText): string {
    const restored = replaceBlocks(text, new RegExp(TICKET, "g"), (match) => {
      const piece = this.pieces[Number(match[1])];
      if (typeof piece !== "object") return piece && this.restore(piece, writeFence);
      return isAsWritten(piece, text, match.index) ? undefined : this.restore(writeFence(piece), writeFence);
    });
    return restored.replace(new RegExp(TICKET, "g"), (ticket) => this.fencesIn(ticket)[0]?.original?.text ?? ticket);
  }
}

function isAsWritten({ original, marker, info, code, replacement, snippet }: Fence, text: string, at: number): boolean {
  if (!original || replacement !== undefined || snippet) return false;
  const start = lineBefore(text, at);
  return start === original.start && marker === original.marker && info === original.info && code === original.code;
}

/** A code block as Markdown, with a marker that nothing in the code can close. */
export function fenceText({ marker, info, code, replacement }: Fence): string {
  if (replacement !== undefined) return replacement;
  let fence = info.includes("`") ? "~~~" : marker || "```";
  while (new RegExp(`^\\s*${fence}`, "m").test(code)) fence += fence[0];
  return `${fence}${info}\n${code && `${code}\n`}${fence}`;
}
