/**
 * Lumina without the Lucide icons or those of brands, for small bundles that build whole sites.
 * @module
 */
import type { Theme } from "@refrakt/transform";
import { search, searchFiles } from "./search/mod.ts";
import { lumina as base } from "./theme.ts";

/** The default theme, with no icons but its own. */
export const lumina: Theme = { ...base, search, files: { ...base.files, ...searchFiles } };
