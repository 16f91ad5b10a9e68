/**
 * `refrakt.config.json`: its types, its schema and its reader. Loads nothing of the engine.
 *
 * ```ts
 * import { parseConfig } from "@refrakt/transform/config";
 * import { assertEquals } from "@std/assert";
 *
 * const { config, diagnostics } = parseConfig('{ "site": { "siteName": "Notes" } }');
 * assertEquals([config.sites.default.siteName, diagnostics], ["Notes", []]);
 * ```
 * @module
 */
export { basePathOf } from "./base-path.ts";
export { checkSite, parseConfig } from "./parse.ts";
export { CONFIG_SCHEMA } from "./texts/mod.ts";
export type { Background, ProjectConfig, RouteRule, RunesConfig, SiteConfig, Tint, TintTokens } from "./types.ts";
