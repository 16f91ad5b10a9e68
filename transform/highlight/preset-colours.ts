import type { ThemeRegistration } from "shiki/core";
import { darkenTo, fromHex, lightenTo, luminance, toHex } from "../text/color.ts";

/** A typical TextMate scope for each syntax token, and others to try if a theme does not colour it. */
const SCOPES: Record<string, string[]> = {
  comment: ["comment.line"],
  keyword: ["keyword.control", "storage.type"],
  string: ["string.quoted.double"],
  constant: ["constant.numeric", "constant.language"],
  function: ["entity.name.function", "support.function"],
  type: ["entity.name.type", "support.type", "entity.name.class"],
  tag: ["entity.name.tag"],
  property: ["entity.other.attribute-name", "support.type.property-name"],
};

/** AA asks for 4.5. The rest covers rounding, and the wash behind a marked line. */
const CONTRAST = 4.8;

function colourOfScope({ tokenColors, settings }: ThemeRegistration, scope: string): string | undefined {
  let best = { length: 0, colour: undefined as string | undefined };
  for (const rule of tokenColors ?? settings ?? []) {
    for (const selector of [rule.scope ?? []].flat().flatMap((list) => list.split(",")).map((each) => each.trim())) {
      const fits = `${scope}.`.startsWith(`${selector}.`) && selector.length >= best.length;
      if (fits && rule.settings?.foreground) best = { length: selector.length, colour: rule.settings.foreground };
    }
  }
  return best.colour;
}

function channels(hex: string): number[] {
  const digits = hex.length <= 5 ? hex.replace(/\w/g, "$&$&") : hex;
  return digits.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
}

/** A share of one colour on another. A colour's own opacity counts too, as editor themes use that for dim text. */
function mix(top: string, base: string, share = 1): string {
  const over = channels(top);
  const opacity = share * (over[3] ?? 255) / 255;
  const mixed = channels(base).slice(0, 3).map((part, at) => Math.round(part + (over[at] - part) * opacity));
  return `#${mixed.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

/** A page's and its code's colour tokens from an editor theme, with text darkened or lightened until it passes WCAG AA. */
export function coloursOf(theme: ThemeRegistration): Record<string, string> {
  const isDark = theme.type === "dark";
  const [paper, ink] = isDark ? ["#000000", "#ffffff"] : ["#ffffff", "#000000"];
  const firstOf = (...colours: (string | undefined)[]): string | undefined =>
    colours.find((colour) => /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(colour ?? ""));
  const { colors = {} } = theme;
  const bg = mix(firstOf(colors["editor.background"], theme.bg) ?? paper, paper);
  const fg = mix(firstOf(colors["editor.foreground"], theme.fg, colors.foreground) ?? ink, bg);
  const shade = (share: number): string => mix(ink, bg, share);
  const hardest = luminance(fromHex(shade(0.09))) + 0.05;
  const readable = (colour: string): string => {
    const solid = fromHex(mix(colour, bg));
    return toHex(isDark ? lightenTo(solid, hardest * CONTRAST - 0.05) : darkenTo(solid, hardest / CONTRAST - 0.05));
  };
  const syntax = Object.fromEntries(
    Object.entries(SCOPES).map(([kind, scopes]) => [
      `syntax-${kind}`,
      readable(firstOf(...scopes.map((scope) => colourOfScope(theme, scope))) ?? fg),
    ]),
  );
  return {
    "color-bg": bg,
    "color-surface": shade(0.035),
    "color-surface-raised": mix("#ffffff", bg, isDark ? 0.05 : 0.5),
    "color-surface-hover": shade(0.06),
    "color-surface-active": shade(0.09),
    "color-border": shade(0.13),
    "color-code-bg": isDark ? mix(paper, bg, 0.15) : shade(0.025),
    "color-text": readable(fg),
    "color-heading": mix(ink, readable(fg), 0.4),
    "color-muted": readable(mix(fg, bg, 0.7)),
    "color-primary": readable(firstOf(colors["textLink.foreground"]) ?? syntax["syntax-function"]),
    ...syntax,
  };
}
