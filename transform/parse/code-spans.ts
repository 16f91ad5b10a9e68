// Finds code in Markdown that is not parsed yet, for the few questions that are about a whole file.

/** Fences, even in a list or a quote, and code spans within a line. */
export const CODE =
  /^[ \t>]*(?:[-*+] +|\d+[.)] +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:\n[ \t>]*\k<fence>[`~]*[ \t]*$|(?![^]))|(?<![`\\])(?<ticks>`+)(?!`).{1,500}?(?<!`)\k<ticks>(?!`)/gm;

/** A text with its code blanked, so that offsets and lines stay the same. */
export function withoutCode(source: string): string {
  return source.replace(CODE, (code) => code.replace(/.+/g, (line) => " ".repeat(line.length)));
}
