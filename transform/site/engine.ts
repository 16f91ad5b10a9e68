import { mergePackages } from "../catalog/merge-packages.ts";
import { assembleThemeConfig } from "../catalog/theme-config.ts";
import { ENGINE_WORDS } from "../catalog/words.ts";
import { createMarkdocSetup } from "../compile/render-node.ts";
import { createSiteUrls } from "../config/urls.ts";
import type { Engine, EngineOptions } from "../contract/engine.ts";
import type { TagSyntax } from "../parse/markdown-it.ts";
import { createParser, type Parser } from "../parse/parser.ts";
import { createAssets } from "../render/assets.ts";
import { withLanguageTag } from "../text/language.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";

const BUILT_IN_TAGS: Record<string, TagSyntax> = {
  if: { placement: "either", body: "markdown" },
  else: { placement: "either", body: "none" },
  partial: { placement: "either", body: "none" },
  slot: { placement: "block", body: "markdown" },
  table: { placement: "block", body: "markdown" },
};

/** Makes an engine. Throws a `CommandError` if the packages clash. */
export function createEngine(options: EngineOptions): Engine {
  const {
    config: given = {},
    packages,
    absentRunes,
    theme,
    highlighter,
    styles = [],
    fonts,
    drafts = false,
    translations = {},
  } = options;
  const config = withLanguageTag(given);
  const catalog = mergePackages(packages, config.runes);
  const markdoc = createMarkdocSetup(catalog);
  const suggest = (tag: string): string | undefined =>
    lookup(absentRunes, tag)
      ? `Add "${absentRunes![tag]}" to "packages" in refrakt.config.json.`
      : didYouMean(tag, Object.keys({ ...BUILT_IN_TAGS, ...markdoc.tags }));
  const syntaxOf = (tag: string): TagSyntax | undefined => {
    const schema = lookup(markdoc.custom.tags, tag);
    if (schema) {
      return { placement: schema.inline ? "inline" : "either", body: schema.selfClosing ? "none" : "markdown" };
    }
    const rune = catalog.tags.get(tag);
    return rune
      ? { placement: rune.placement ?? "block", body: rune.body ?? "markdown", wraps: rune.wraps }
      : lookup(BUILT_IN_TAGS, tag);
  };
  // A build that finds every page in its cache never parses.
  let parser: Parser | undefined;
  return {
    config,
    catalog,
    theme,
    themeConfig: assembleThemeConfig({ catalog, theme, config }),
    highlighter,
    imageProcessor: options.imageProcessor,
    styles,
    styleFiles: options.styleFiles ?? {},
    drafts,
    diagnostics: options.diagnostics ?? [],
    words: { ...ENGINE_WORDS, ...theme.words, ...config.words },
    translations,
    urls: createSiteUrls(config.baseUrl),
    assets: createAssets({ catalog, theme, config, styles, fonts }),
    markdoc,
    parse: (source, options) => (parser ??= createParser({ syntaxOf, suggest, vault: config.vault }))(source, options),
    suggest,
  };
}
