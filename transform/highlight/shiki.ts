/**
 * Syntax highlighting with every language and theme that Shiki has, each loaded on its first use.
 *
 * ```ts
 * import { createShikiHighlighter } from "@refrakt/transform/highlight";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const highlight = await createShikiHighlighter();
 * const result = await highlight("let answer = 42;", "js");
 * assertStringIncludes(result!.lines[0], "tk-keyword");
 * ```
 * @module
 */
import type { LanguageRegistration, ThemeRegistration } from "shiki/core";
import type { SiteConfig } from "../config/types.ts";
import type { Highlighter } from "../contract/engine.ts";
import { CommandError } from "../text/command-error.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";

export { withPresets } from "./presets.ts";

/** A highlighter for a site's `highlight` setting. Rejects with a `CommandError` if that names no Shiki theme. */
export async function createShikiHighlighter(
  { theme }: NonNullable<SiteConfig["highlight"]> = {},
): Promise<Highlighter> {
  const names = typeof theme === "string" ? { light: theme, dark: theme } : theme;
  const themes = names && { light: await loadTheme(names.light), dark: await loadTheme(names.dark) };
  let loading: Promise<Highlighter> | undefined;
  return async (code, language) => {
    if (!language && !themes) return undefined;
    return (await (loading ??= start(themes)))(code, language);
  };
}

async function loadTheme(name: string): Promise<ThemeRegistration> {
  const { bundledThemes } = await import("shiki/themes");
  const load = lookup(bundledThemes, name);
  if (load) return (await load()).default;
  const hint = didYouMean(name, Object.keys(bundledThemes)) ?? "The themes are listed at https://shiki.style/themes.";
  throw new CommandError("CONFIG_INVALID", `highlight.theme names "${name}", which is not a Shiki theme.`, { hint });
}

async function start(themes?: { light: ThemeRegistration; dark: ThemeRegistration }): Promise<Highlighter> {
  const [{ createHighlighter }, { bundledLanguages }, { createEnginePicker }] = await Promise.all([
    import("./highlighter.ts"),
    import("shiki/langs"),
    import("./regex-engines.ts"),
  ]);
  const loadGrammar = async (language: string): Promise<LanguageRegistration[] | undefined> =>
    (await lookup(bundledLanguages, language.replace("shell-session", "shellsession"))?.())?.default;
  return createHighlighter({ engine: createEnginePicker(), loadGrammar, themes });
}
