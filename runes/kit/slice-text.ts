import { type Child, textOf } from "@refrakt/transform";

/** The part of rendered content between two offsets in its text, still in its links and emphasis. */
export function sliceText(children: readonly Child[], from: number, to: number): Child[] {
  let offset = 0;
  return children.flatMap((child): Child[] => {
    const start = offset;
    offset += textOf(child).length;
    // A picture has no text, and at a cut it goes with what follows.
    if (start === offset) return start >= from && start < to ? [child] : [];
    if (start >= from && offset <= to) return [child];
    if (offset <= from || start >= to) return [];
    if (typeof child === "string") return [child.slice(Math.max(from - start, 0), to - start)];
    return [{
      ...child,
      attributes: { ...child.attributes },
      children: sliceText(child.children, from - start, to - start),
    }];
  });
}
