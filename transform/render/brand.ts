// One brand colour becomes accents that keep its hue and pass WCAG AA in both schemes.
import { isHexColor } from "../config/identity.ts";
import type { SiteConfig } from "../config/types.ts";
import { darkenTo, fromHex, lightenTo, luminance, toHex } from "../text/color.ts";
import { styleOf } from "../tree/css.ts";

/** AA asks for 4.5. The rest covers rounding, and the wash of the accent that stands behind a current link. */
const CONTRAST = 4.7;

/** The backgrounds that are hardest to read on, in a site that sets none of its own. */
const HARDEST = { light: "#e5e8ee", dark: "#30353f" };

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
