import type { SiteConfig } from "../config/types.ts";
import type { Theme } from "../contract/theme.ts";
import { styleOf } from "../tree/css.ts";

/** The site's design tokens as CSS. A token that is set for one colour scheme keeps the theme's value in the other. */
export function tokenCss({ tokens = {}, highlight }: SiteConfig, theme: Theme): string {
  const code = highlight?.colorScheme ?? "auto";
  const declarations = styleOf(Object.fromEntries(
    Object.entries(code === "auto" ? tokens : { "code-scheme": code, ...tokens }).map(([name, value]) => {
      const property = `--rf-${name.replace(/^--(rf-)?/, "")}`;
      if (typeof value === "string") return [property, value];
      const own = theme.css.split(`${property}:`)[1]?.split(/[;}]/)[0].trim().replace(/\s+/g, " ");
      const other = own ?? value.light ?? value.dark;
      return [property, other && `light-dark(${value.light ?? other},${value.dark ?? other})`];
    }),
  ));
  return declarations ? `:root{${declarations}}` : "";
}
