import type { Attribute } from "../contract/attributes.ts";
import type { CatalogRune } from "../contract/catalog.ts";
import { mergeRuneConfig } from "../contract/identity.ts";
import type { RunePackage } from "../contract/package.ts";
import { lookup } from "../text/names.ts";
import { runesOf, themeOf } from "./package-runes.ts";

/** Adds what a package has for other packages' runes. Whatever a rune already has stays as it is. */
export function extend(pack: RunePackage, tags: ReadonlyMap<string, CatalogRune>, warnings: string[]): void {
  const theme = themeOf(pack);
  const names = new Set([...Object.keys({ ...pack.extends, ...pack.behaviors }), ...theme.runes.keys()]);
  if (names.size) { for (const { name } of runesOf(pack)) names.delete(name); }
  for (const name of names) {
    const rune = tags.get(name);
    if (!rune) {
      warnings.push(`${pack.name} extends "${name}", which is not a rune in this site. Add the package that has it.`);
      continue;
    }
    const { schema = {}, authoringHints } = lookup(pack.extends, name) ?? {};
    const attributes = Object.entries(schema).flatMap(([key, added]) => {
      const attribute = widened(lookup(rune.accepts, key), added);
      return attribute ? [[key, attribute]] : [];
    });
    rune.attributes = { ...rune.attributes, ...Object.fromEntries(attributes) };
    rune.accepts = { ...rune.accepts, ...rune.attributes };

    const { modifiers, contextModifiers, staticModifiers, structure, styles } = theme.runes.get(name) ?? {};
    const added = { modifiers, contextModifiers, staticModifiers, structure, styles };
    // Merged twice, so that additions come after the rune's own entries and still lose a clash.
    rune.identity = mergeRuneConfig(mergeRuneConfig(rune.identity, added), rune.identity);
    rune.authoringHints = [rune.authoringHints, authoringHints].filter(Boolean).join("\n\n") || undefined;
    rune.uses = [
      ...rune.uses ?? [],
      { name: pack.name, css: [pack.css, theme.css].filter(Boolean).join("\n") },
      { name: `${pack.name}-${name}`, behavior: lookup(pack.behaviors, name), selector: `[data-rune="${rune.name}"]` },
    ];
  }
}

/** A new attribute is never required, and an old one can only gain values: content that built before must still. */
function widened(own: Attribute | undefined, added: Attribute): Attribute | undefined {
  if (!own) return { ...added, required: false };
  if (!Array.isArray(own.matches) || !Array.isArray(added.matches)) return undefined;
  return { ...own, matches: [...new Set([...own.matches, ...added.matches])] };
}
