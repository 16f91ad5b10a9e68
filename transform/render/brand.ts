// One brand colour becomes accents that pass WCAG AA in both schemes. Luminance is linear in linear RGB, so a shade
// with just the luminance that is needed can be worked out directly, and it keeps the brand's hue.
import { isHexColor } from "../config/identity.ts";
import type { SiteConfig } from "../config/types.ts";
import { styleOf } from "../tree/css.ts";

/** Red, green and blue in linear light, from 0 to 1. */
type Color = number[];

/** AA asks for 4.5. The rest covers rounding, and the wash of the accent that stands behind a current link. */
const CONTRAST = 4.7;

/** The backgrounds that are hardest to read on, in a site that sets none of its own. */
const HARDEST = { light: "#e5e8ee", dark: "#30353f" };

function fromHex(hex: string): Color {
  const pairs = hex.length === 4 ? [...hex.slice(1)].map((digit) => digit + digit) : hex.match(/\w\w/g)!;
  return pairs.map((pair) => parseInt(pair, 16) / 255)
    .map((part) => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
}

function toHex(color: Color): string {
  const parts = color.map((part) => part <= 0.0031308 ? part * 12.92 : 1.055 * part ** (1 / 2.4) - 0.055);
  return `#${parts.map((part) => Math.round(part * 255).toString(16).padStart(2, "0")).join("")}`;
}

function luminance([red, green, blue]: Color): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function darkenTo(color: Color, most: number): Color {
  return luminance(color) <= most ? color : color.map((part) => part * Math.max(0, most) / luminance(color));
}

/** Brightens a colour as far as a screen allows, and only then pales it. */
function lightenTo(color: Color, least: number): Color {
  if (luminance(color) >= least) return color;
  const factor = Math.min(least / luminance(color), 1 / Math.max(...color));
  const bright = color.map((part) => part * factor || 0);
  const white = Math.min(1, (least - luminance(bright)) / (1 - luminance(bright)));
  return bright.map((part) => part + (1 - part) * white);
}

/** Black or white, whichever reads better on a colour. The browser chooses, so the colour may be any. */
function inkOn(color: string): string {
  return `color(from ${color} xyz ${
    ["0.9505", "1", "1.089"].map((white) => `clamp(0, (0.179 - y) * 9999, ${white})`).join(" ")
  })`;
}

/** The accent tokens that follow from `brandColor`, or from a `color-primary` token that is the same in both schemes. */
export function brandCss({ brandColor, tokens = {} }: SiteConfig): string {
  const token = (name: string, scheme: "light" | "dark"): string | undefined => {
    const value = tokens[name] ?? tokens[`--rf-${name}`];
    return typeof value === "string" ? value : value?.[scheme];
  };
  const light = token("color-primary", "light");
  const dark = token("color-primary", "dark");
  const brand = brandColor ?? (light === dark && !token("color-on-primary", "light") ? light : undefined);
  if (!brand || !isHexColor(brand)) {
    if (!light || !dark || token("color-on-primary", "light") || token("color-on-primary", "dark")) return "";
    return rule({ "--rf-color-on-primary": `light-dark(${inkOn(light)},${inkOn(dark)})` });
  }

  const backgrounds = (scheme: "light" | "dark"): number[] => {
    const own = ["color-bg", "color-surface", "color-surface-raised"].map((name) => token(name, scheme) ?? "");
    return [HARDEST[scheme], ...own.filter(isHexColor)].map((hex) => luminance(fromHex(hex)));
  };
  const color = fromHex(brand);
  const onLight = toHex(darkenTo(color, (Math.min(...backgrounds("light")) + 0.05) / CONTRAST - 0.05));
  const onDark = toHex(lightenTo(color, (Math.max(...backgrounds("dark")) + 0.05) * CONTRAST - 0.05));
  const isBright = luminance(color) > 0.179;
  return rule({
    "--rf-color-primary": `light-dark(${onLight},${onDark})`,
    "--rf-color-on-primary": "light-dark(#fff,#000)",
    "--rf-color-primary-bg": `light-dark(color-mix(in oklab,${brand} ${isBright ? 16 : 8}%,var(--rf-color-bg)),` +
      `color-mix(in oklab,${onDark} 14%,var(--rf-color-bg)))`,
    // Buttons and the banner are filled with the brand itself, which need not be readable as text.
    "--rf-color-brand": `light-dark(${brand},${onDark})`,
    "--rf-color-brand-hover": `color-mix(in oklab,var(--rf-color-brand) 85%,light-dark(${
      isBright ? "#fff" : "#000"
    },#fff))`,
    "--rf-color-on-brand": `light-dark(${isBright ? "#000" : "#fff"},#000)`,
  });
}

function rule(declarations: Record<string, string>): string {
  const safe = styleOf(declarations);
  return safe ? `:root{${safe}}` : "";
}
