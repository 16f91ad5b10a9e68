import type { Gradient } from "../config/types.ts";

const SIDES: Record<string, string> = { t: "top", b: "bottom", l: "left", r: "right" };

/** A colour token, a CSS colour's name or a hex colour, with an opacity after a slash: `primary/0.2` or `primary/20`. */
function stopOf(written: string): string {
  const [name, alpha] = written.split("/");
  const colour = /^[a-z-]+$/.test(name) ? `var(--rf-color-${name},${name})` : name;
  if (alpha === undefined) return colour;
  const percent = Number(alpha) <= 1 ? Math.round(Number(alpha) * 100) : Number(alpha);
  return `color-mix(in srgb,${colour} ${percent}%,transparent)`;
}

/** A gradient as CSS. */
export function gradientCss({ type = "linear", direction = "to-b", stops }: Gradient): string {
  const towards = [...direction.slice(3)].map((letter) => SIDES[letter]).join(" ");
  return `${type}-gradient(${type === "linear" ? `to ${towards},` : ""}${stops.map(stopOf).join()})`;
}

/** Whether a gradient is all of solid accents. Those are made to be read as text, so text on them must be reversed. */
export function isStrong({ stops }: Gradient): boolean {
  return stops.every((stop) => /^(primary|primary-hover|info|success|warning|danger|text|heading|muted)$/.test(stop));
}
