import type { Node } from "@refrakt/transform";

/** A `levels` attribute, such as `6, 4x2, 2`. */
export const LADDER = /^ *[1-9]\d?(x[1-9])?( *, *[1-9]\d?(x[1-9])?)* *$/;

const SHARES: Record<string, number> = { full: 1, large: 2 / 3, medium: 1 / 2, small: 1 / 3 };

function tierOf(level: number): string {
  return level <= 2 ? "large" : level === 3 ? "medium" : "small";
}

/** The attributes of the cell that a heading starts. */
export function sizeAtLevel(level: number, sizing: string, columns: number, levels?: string): Record<string, unknown> {
  if (levels) {
    const rungs = levels.split(",");
    const [cols, rows = 1] = rungs[Math.min(level, rungs.length) - 1].split("x").map(Number);
    return { cols: Math.min(cols, columns), rows };
  }
  if (sizing === "span") return { span: Math.max(1, columns + 1 - level) };
  return { size: sizing === "proportional" && level === 1 ? "full" : tierOf(level) };
}

/** The columns that a size takes as a share of the grid. */
export function footprintOf(size: string | undefined, columns: number): { cols: number } {
  return { cols: Math.max(1, Math.round(columns * (SHARES[size ?? "medium"] ?? SHARES.medium))) };
}

/** Whether cells in their tiered sizes would leave part of a row empty. */
export function leavesGap(nodes: Node[], columns: number): boolean {
  const areas = nodes.map(({ type, tag, attributes }): number => {
    if (type !== "heading" && (tag !== "bento-cell" || attributes.span)) return 0;
    const size = tag ? attributes.size : tierOf(attributes.level);
    return size === "large" ? 4 : size === "small" ? 1 : 2;
  });
  return areas.reduce((sum, area) => sum + area, 0) % columns > 0;
}
