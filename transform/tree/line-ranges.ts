/** Reads lines such as `2, 5-7 9-`. Gives nothing unless it is all lines. */
export function readRanges(text: string): [from: number, to: number][] | undefined {
  const parts = text.replace(/\s*[-–]\s*/g, "-").split(/[\s,]+/).filter(Boolean);
  if (!parts.every((part) => /^(\d+(-\d*)?|-\d+)$/.test(part))) return undefined;
  return parts.map((part) => {
    const [from, to = from] = part.split("-");
    return [Number(from || 1), to ? Number(to) : Infinity];
  });
}

/** The number that each of `count` lines has in its file, given the ranges that were taken from there. */
export function fileLineNumbers(count: number, taken = ""): number[] {
  const ranges = readRanges(taken) ?? [];
  const numbers: number[] = [];
  for (const [from, to] of ranges) {
    for (let line = from; line <= to && numbers.length < count; line++) numbers.push(line);
  }
  while (numbers.length < count) numbers.push((numbers.at(-1) ?? 0) + 1);
  return numbers;
}
