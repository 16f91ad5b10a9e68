/**
 * Refrakt's themes.
 *
 * ```ts
 * import { render } from "@refrakt/refrakt";
 * import { lumina } from "@refrakt/themes";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const theme = { ...lumina, runes: { hint: { staticModifiers: ["boxed"] } } };
 * const { html } = await render("{% hint %}Back up first.{% /hint %}", { theme });
 * assertStringIncludes(html, "rf-hint--boxed");
 * ```
 * @module
 */
import type { Theme } from "@refrakt/transform";
import { iconNames, loadIcon } from "./lumina/icons.ts";
import { lumina as lite } from "./lumina/lite.ts";
import { translations } from "./lumina/translations/mod.ts";

/** The default theme, with the Lucide icons and its translations. */
export const lumina: Theme = { ...lite, loadIcon, iconNames, translations };
