/**
 * Refrakt's themes.
 * @module
 */
import type { Theme } from "@refrakt/transform";
import { iconNames, loadIcon } from "./lumina/icons.ts";
import { lumina as lite } from "./lumina/lite.ts";

/** The default theme, with the Lucide icons. */
export const lumina: Theme = { ...lite, loadIcon, iconNames };
