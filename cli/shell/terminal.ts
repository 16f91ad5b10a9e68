const encoder = new TextEncoder();

function write(stream: Pick<typeof Deno.stdout, "writeSync">, text: string): void {
  const bytes = encoder.encode(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += stream.writeSync(bytes.subarray(done));
    } catch (error) {
      // The reader has gone, as in `refrakt check | head`. The work goes on without it.
      if (error instanceof Deno.errors.BrokenPipe) return;
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
    }
  }
}

/** Colours the levels of diagnostics, on a terminal that wants colour. */
function coloured(stream: typeof Deno.stderr, text: string): string {
  if (Deno.noColor || !stream.isTerminal()) return text;
  const colours: Record<string, number> = { error: 31, warning: 33, note: 36 };
  return text
    .replace(
      /^(\S.*?:\d+: |)(error|warning|note):/gm,
      (_, place, level) => `\x1b[1m${place}\x1b[${colours[level]}m${level}:\x1b[0m`,
    )
    .replace(/^ {2}\d+ \| .*/gm, "\x1b[2m$&\x1b[0m");
}

/** Prints a result. */
export function print(text: string): void {
  if (text) write(Deno.stdout, coloured(Deno.stdout, text.endsWith("\n") ? text : `${text}\n`));
}

/** Prints something beside the result. */
export function printAside(text: string): void {
  write(Deno.stderr, coloured(Deno.stderr, `${text}\n`));
}

/** All of standard input. */
export function readStdin(): Promise<Uint8Array> {
  return new Response(Deno.stdin.readable).bytes();
}

/** Prints a piece of someone else's text as it arrives, without the characters that would control a terminal. */
export function printPiece(stream: typeof Deno.stdout, text: string): void {
  write(stream, text.replace(/[^\P{Cc}\n\t]/gu, ""));
}

/** Draws a progress bar from 0 to 1 on a terminal, and erases it at 1. Elsewhere it draws nothing. */
export function progressBar(doing = "Building"): (fraction: number) => void {
  if (!Deno.stderr.isTerminal()) return () => {};
  let shown = "";
  return (fraction) => {
    const filled = Math.round(fraction * 30);
    const bar = fraction >= 1
      ? ""
      : `${doing} ${"█".repeat(filled)}${"░".repeat(30 - filled)} ${Math.round(fraction * 100)}%`;
    if (bar !== shown) write(Deno.stderr, `\r\x1b[K${shown = bar}`);
  };
}
