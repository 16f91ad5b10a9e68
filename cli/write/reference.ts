import { type AttributeTable, type Catalog, UNIVERSAL_ATTRIBUTES } from "@refrakt/transform";
import type { AttributeInfos, RuneInfo } from "../reference/info.ts";
import { buildReference, referenceMarkdown } from "../reference/mod.ts";

/**
 * The references that a model may be sent: the full one, then shorter ones for a small context. Runes and attributes
 * marked `extra` are in them only if the request names them.
 */
export function referencesFor(request: string, catalog: Catalog): string[] {
  const words = new Set(request.toLowerCase().match(/[a-z][\w-]*/g));
  const isWanted = (name: string, { extra }: { extra?: boolean } = {}): boolean =>
    !extra || words.has(name) || words.has(`${name}s`);
  const wanted = (infos: AttributeInfos, table: AttributeTable = {}): AttributeInfos =>
    Object.fromEntries(Object.entries(infos).filter(([name]) => isWanted(name, table[name])));

  const whole = buildReference(catalog);
  const hasRune = (name: string): boolean => isWanted(name, catalog.runes.get(name));
  // A child tag goes with its parent, unless it alone is extra.
  const isShown = (name: string, parent = name): boolean =>
    hasRune(parent) && (hasRune(name) || !!catalog.runes.get(parent)?.extra);
  const runes = whole.runes.filter(({ name, parent }) => isShown(name, parent))
    .map(({ attributes: { own, base, universal }, ...info }) => {
      const rune = catalog.runes.get(info.name);
      const shared = base && { ...base, attributes: wanted(base.attributes, rune?.base?.attributes) };
      const childTags = info.childTags.filter((child) => isShown(child, info.name));
      return { ...info, childTags, attributes: { own: wanted(own, rune?.attributes), base: shared, universal } };
    });
  const presets = whole.presets.flatMap((preset) => {
    const users = runes.filter(({ name }) => preset.usedBy.includes(name));
    const attributes = users[0]?.attributes.base?.attributes;
    return attributes ? { ...preset, usedBy: users.map(({ name }) => name), attributes } : [];
  });
  const universalAttributes = wanted(whole.universalAttributes, UNIVERSAL_ATTRIBUTES);
  const outer = runes.filter(({ parent }) => !parent);
  const isNamed = ({ name }: RuneInfo): boolean => isWanted(name, { extra: true });
  return [
    referenceMarkdown({ ...whole, runes, presets, universalAttributes }),
    outer.map((rune) => summaryOf(rune, true)).join("\n"),
    outer.map((rune) => summaryOf(rune, isNamed(rune))).join("\n"),
    outer.filter(isNamed).map((rune) => summaryOf(rune, true)).join("\n") || "Use no runes.",
  ];
}

function summaryOf({ name, description, example }: RuneInfo, withExample: boolean): string {
  return `- ${name}: ${description.split(/(?<=\.) /)[0]}${withExample && example ? `\n\n${example.trim()}\n` : ""}`;
}
