import type { Block } from "../../protocol.ts";

/** A line of the source, and how far the page is scrolled when that line is at the top. */
type Stop = { line: number; y: number };

/** Clear of a header that stays at the top. */
function margin(): number {
  return parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 80;
}

/** A rune may show its content in another order than it is written, so only the stops that go on downwards count. */
export function stopsOf(elements: Map<number, Element>, blocks: Block[], lines: number): Stop[] {
  const stops: Stop[] = [{ line: 0, y: 0 }];
  const offset = scrollY - margin();
  const add = (stop: Stop): unknown => stop.line > stops.at(-1)!.line && stop.y > stops.at(-1)!.y && stops.push(stop);
  for (const [index, { start }] of blocks.entries()) {
    const box = elements.get(index)?.getBoundingClientRect();
    if (box?.height) add({ line: start, y: box.top + offset });
  }
  add({ line: lines, y: document.documentElement.scrollHeight - margin() });
  return stops;
}

/** The line for a scroll position, or the other way round. */
export function between(stops: Stop[], given: keyof Stop, value: number): number {
  const wanted = given === "y" ? "line" : "y";
  const at = Math.max(stops.findLastIndex((stop) => stop[given] <= value), 0);
  const [before, after] = stops.slice(at);
  if (!after) return before[wanted];
  return before[wanted] + (after[wanted] - before[wanted]) * (value - before[given]) / (after[given] - before[given]);
}

/** Scrolls if none of an element can be seen. With `toItsEnd`, a paragraph that grows as one types stays in view. */
export function reveal(element: Element | undefined, toItsEnd = false): void {
  const box = element?.getBoundingClientRect();
  if (!box?.height) return;
  const isHidden = box.bottom <= margin() + 20 || box.top >= innerHeight - 20;
  const isCut = toItsEnd && box.bottom > innerHeight && box.height < innerHeight * 2 / 3;
  if (isHidden || isCut) scrollBy({ top: box.top - innerHeight / 3, behavior: "instant" });
}
