// The part of a file that a range of lines or a named region picks.
import { didYouMean, readRanges } from "@refrakt/transform";

/** A line, with its number in the file. */
export interface NumberedLine {
  number: number;
  text: string;
  /** Whether it starts or ends a region. */
  isMarker?: boolean;
}

/** The lines that were picked, and what was wrong with the request. */
export interface Excerpt {
  lines: NumberedLine[];
  fault?: string;
  hint?: string;
}

/** How VS Code and VitePress, mdBook, MkDocs and AsciiDoc mark a region. Each stands alone in a comment. */
const MARKERS = [
  /^\W*?#(?:pragma )?(?<end>end ?)?region\b[ \t"]*(?<name>.*?)[\s"*/>}%#-]*$/i,
  // Without its own # it takes one word, since a comment may be a sentence that starts with "region".
  /^\s*(?:#|\/\/) ?(?<end>end)?region(?: +|$)(?<name>[\w.-]*)\s*$/,
  /^\W*ANCHOR(?<end>_END)?:\s*(?<name>[\w.-]*\w)\W*$/,
  /^\W*8<-+\s*\[(?:start|(?<end>end)):\s*(?<name>[^\]]+?)\s*\]\W*$/,
  /^\W*(?:tag|(?<end>end))::(?<name>\S+)\[\]\W*$/,
];

function markerIn(line: string): { end?: string; name: string } | undefined {
  if (line.length > 200) return undefined;
  const found = MARKERS.map((pattern) => pattern.exec(line)?.groups).find(Boolean);
  return found && { end: found.end, name: found.name };
}

/** Reads ranges such as `3`, `10-25`, `10-`, `-20` and `1-3,8`. Gives nothing if any part is something else. */
export function parseRanges(written: string): [from: number, to: number][] | undefined {
  const ranges = readRanges(written);
  return ranges?.length && ranges.every(([from, to]) => from >= 1 && to >= from) ? ranges : undefined;
}

function byRanges(all: NumberedLine[], written: string, path: string): Excerpt {
  const ranges = parseRanges(written);
  if (!ranges) {
    return { lines: [], fault: `"${written}" is not a range of lines.`, hint: "Write it like 10-25, 10-, -20 or 10." };
  }
  const lines = ranges.flatMap(([from, to]) => all.slice(from - 1, to));
  if (ranges.every(([from, to]) => (to === Infinity ? from : to) <= all.length)) return { lines };
  return {
    lines,
    fault: `The range ${written} goes past the end of "${path}", whose last line is ${all.length}.`,
    hint: "Mend the range, or mark a region in the file, which moves with the code.",
  };
}

function byRegion(all: NumberedLine[], name: string, path: string): Excerpt {
  const lines: NumberedLine[] = [];
  const known = new Set<string>();
  const open: string[] = [];
  for (const line of all) {
    const marker = markerIn(line.text);
    const wasInside = open.includes(name);
    if (marker?.end) {
      // An end with no name, or with a remark in place of one, closes the innermost region.
      open.splice(open.lastIndexOf(marker.name), 1);
    } else if (marker) {
      open.push(marker.name);
      known.add(marker.name);
    }
    if (wasInside && open.includes(name)) lines.push({ ...line, isMarker: Boolean(marker) });
  }
  if (!known.has(name)) {
    const names = [...known].filter(Boolean);
    const hint = didYouMean(name, names) ??
      (names.length ? `It has: ${names.join(", ")}.` : `Mark one with the comments #region ${name} and #endregion.`);
    return { lines, fault: `"${path}" has no region "${name}".`, hint };
  }
  if (open.includes(name)) {
    return {
      lines,
      fault: `The region "${name}" in "${path}" never ends.`,
      hint: "End it with the comment #endregion.",
    };
  }
  return lines.length ? { lines } : { lines, fault: `The region "${name}" in "${path}" is empty.` };
}

/** Picks lines from a file. With neither a range nor a region, that is all of them. */
export function excerptOf(
  { path, text }: { path: string; text: string },
  { lines, region }: { lines?: string; region?: string },
): Excerpt {
  const all = text.replace(/\n$/, "").split("\n").map((line, index) => ({ number: index + 1, text: line }));
  if (region === undefined) return lines === undefined ? { lines: all } : byRanges(all, lines, path);
  const found = byRegion(all, region, path);
  return lines === undefined || found.fault
    ? found
    : { ...found, fault: "Give lines or region, not both. This shows the region." };
}
