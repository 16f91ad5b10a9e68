import type { SiteConfig } from "../config/types.ts";
import type { Theme } from "../contract/theme.ts";
import { styleOf } from "../tree/css.ts";

/** `light-dark()` takes only colours, so these tokens need a rule for each scheme. */
const NOT_A_COLOUR = /^--rf-(shadow|radius|spacing|font|width|gutter|header-height)/;

function rule(selector: string, declarations: Record<string, string | undefined>): string {
  const safe = styleOf(declarations);
  return safe ? `${selector}{${safe}}` : "";
}

/** The site's design tokens as CSS. A token that is set for one colour scheme keeps the theme's value in the other. */
export function tokenCss({ tokens = {}, highlight }: SiteConfig, theme: Theme): string {
  const code = highlight?.colorScheme;
  const both: Record<string, string | undefined> = { "--rf-code-scheme": code === "auto" ? undefined : code };
  const light: typeof both = {};
  const dark: typeof both = {};
  for (const [name, value] of Object.entries(tokens)) {
    const property = `--rf-${name.replace(/^--(rf-)?/, "")}`;
    if (typeof value === "string") {
      both[property] = value;
      continue;
    }
    const own = theme.css.split(`${property}:`)[1]?.split(/[;}]/)[0].trim().replace(/\s+/g, " ");
    const other = own ?? value.light ?? value.dark;
    if (NOT_A_COLOUR.test(property)) {
      light[property] = value.light ?? other;
      dark[property] = value.dark ?? other;
    } else both[property] = other && `light-dark(${value.light ?? other},${value.dark ?? other})`;
  }
  const bySystem = rule(':root:not([data-color-scheme="light"])', dark);
  return rule(":root", both) + rule(':root,[data-color-scheme="light"]', light) +
    (bySystem && `@media (prefers-color-scheme:dark){${bySystem}}`) + rule('[data-color-scheme="dark"]', dark);
}
