// Luminance is linear in linear RGB, so a shade with just the luminance that is needed can be worked out directly.

/** Red, green and blue in linear light, from 0 to 1. */
type Color = number[];

/** Reads `#rgb` or `#rrggbb`. */
export function fromHex(hex: string): Color {
  const pairs = hex.length === 4 ? [...hex.slice(1)].map((digit) => digit + digit) : hex.match(/\w\w/g)!;
  return pairs.map((pair) => parseInt(pair, 16) / 255)
    .map((part) => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
}

/** Writes `#rrggbb`. */
export function toHex(color: Color): string {
  const parts = color.map((part) => part <= 0.0031308 ? part * 12.92 : 1.055 * part ** (1 / 2.4) - 0.055);
  return `#${parts.map((part) => Math.round(part * 255).toString(16).padStart(2, "0")).join("")}`;
}

/** The relative luminance that WCAG measures contrast by. */
export function luminance([red, green, blue]: Color): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Darkens a colour until its luminance is no more than `most`. */
export function darkenTo(color: Color, most: number): Color {
  return luminance(color) <= most ? color : color.map((part) => part * Math.max(0, most) / luminance(color));
}

/** Brightens a colour as far as a screen allows, and only then pales it. */
export function lightenTo(color: Color, least: number): Color {
  if (luminance(color) >= least) return color;
  const factor = Math.min(least / luminance(color), 1 / Math.max(...color));
  const bright = color.map((part) => part * factor || 0);
  const white = Math.min(1, (least - luminance(bright)) / (1 - luminance(bright)));
  return bright.map((part) => part + (1 - part) * white);
}
