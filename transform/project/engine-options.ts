import { withTranslations } from "../catalog/translations.ts";
import { basePathOf } from "../config/base-path.ts";
import { builtInName, findExport } from "../config/specifiers.ts";
import type { SiteConfig } from "../config/types.ts";
import type { EngineOptions } from "../contract/engine.ts";
import type { Theme } from "../contract/theme.ts";
import { createShikiHighlighter, withPresets } from "../highlight/shiki.ts";
import { createImageProcessor } from "../pictures/processor.ts";
import { CommandError } from "../text/command-error.ts";
import { messageOf } from "../text/diagnostic.ts";
import { behaviorsOfPackage, behaviorsOfTheme, checkBehaviors } from "./check-behaviors.ts";
import { loadFonts } from "./fonts.ts";
import type { ProjectHost } from "./host.ts";
import { absentRunes, resolvePackages } from "./packages.ts";
import { StyleFiles } from "./style-files.ts";

/** Loads all that a site's config names: packages, local runes, the theme, the highlighter and style sheets. */
export async function resolveEngineOptions(config: SiteConfig, host: ProjectHost): Promise<EngineOptions> {
  const packages = await resolvePackages(config, host);
  const styleFiles = new StyleFiles(host.readFile, basePathOf(config));
  const styles = await Promise.all((config.css ?? []).map(async (path) => {
    try {
      return await styleFiles.read(path);
    } catch (error) {
      throw new CommandError("CONFIG_INVALID", `Cannot read the style sheet "${path}": ${messageOf(error)}`);
    }
  }));
  const { theme, sheets } = await loadTheme(config.theme, host);
  return withTranslations({
    config: await withPresets(config),
    packages,
    absentRunes: absentRunes(host.packages, packages),
    styles: [...sheets, ...styles],
    styleFiles: styleFiles.files,
    fonts: await loadFonts(config, host),
    theme,
    highlighter: await createShikiHighlighter(config.highlight),
    imageProcessor: createImageProcessor(),
    diagnostics: await checkBehaviors(
      [...packages.flatMap(behaviorsOfPackage), ...behaviorsOfTheme(theme)],
      [...host.packages.flatMap(behaviorsOfPackage), ...behaviorsOfTheme(host.theme)],
    ),
  });
}

/** A theme with no layouts of its own is laid over the default one. */
async function loadTheme(
  specifier: string | undefined,
  host: ProjectHost,
): Promise<{ theme: Theme; sheets: string[] }> {
  const base = host.theme;
  if (!specifier || [base.name, "themes"].includes(builtInName(specifier) ?? specifier)) {
    return { theme: base, sheets: [] };
  }
  const module = await host.importModule(specifier, "theme");
  const whole = findExport<Theme>(module, ({ name, layouts }) => name && typeof layouts?.default === "function");
  if (whole) return { theme: whole, sheets: [] };
  const partial = findExport<Theme>(module, ({ name, css, layouts }) => name && typeof css === "string" && !layouts);
  if (!partial) {
    throw new CommandError("MODULE_FAILED", `"${specifier}" exports no theme.`, {
      hint: 'Export an object with a name and css. If it has layouts, one must be named "default".',
    });
  }
  const tables = ["runes", "icons", "tints", "backgrounds", "words", "files"] as const;
  const theme = {
    ...base,
    ...partial,
    ...Object.fromEntries(tables.map((table) => [table, { ...base[table], ...partial[table] }])),
    parts: [...base.parts ?? [], ...partial.parts ?? []],
    translations: [base.translations, partial.translations],
    css: base.css,
  };
  // Its rules restyle the runes, so they cannot go in the theme's layer, which comes before theirs.
  return { theme, sheets: [`@layer rf.pack{${partial.css}}`] };
}
