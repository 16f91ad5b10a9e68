import type { StructureEntry } from "../contract/identity.ts";
import { formatDuration } from "../text/values/durations.ts";
import { lookup } from "../text/names.ts";
import { type Child, type Element, h } from "../tree/element.ts";
import { isSafeUrl } from "../tree/url.ts";

const TEXT_TRANSFORMS = {
  duration: formatDuration,
  uppercase: (text: string): string => text.toUpperCase(),
  capitalize: (text: string): string => text.charAt(0).toUpperCase() + text.slice(1),
};

/** Adds the elements that a rune's identity describes, before and after its content. */
export function addStructure(
  root: Element,
  structure: Record<string, StructureEntry>,
  values: Record<string, string>,
  lang?: string,
): void {
  const entries = Object.entries(structure);
  const build = (before: boolean): Child[] =>
    entries.filter(([, entry]) => !!entry.before === before).flatMap(([ref, entry]) =>
      buildEntry({ ref, ...entry }, values, lang)
    );
  root.children = [...build(true), ...root.children, ...build(false)];
}

function buildEntry(entry: StructureEntry | string, values: Record<string, string>, lang?: string): Child[] {
  if (typeof entry === "string") return [entry];
  const has = (name: string): boolean => !["", "false", undefined].includes(lookup(values, name));
  if ((entry.condition && !has(entry.condition)) || (entry.conditionAny && !entry.conditionAny.some(has))) return [];
  const value = entry.metaText && lookup(values, entry.metaText);
  if (entry.metaText && !value) return [];

  const attributes = Object.entries(entry.attrs ?? {}).map(([name, set]) => {
    const text = typeof set === "string" ? set : lookup(values, set.fromModifier);
    return [name, text && isSafeUrl(text) ? text : undefined];
  });
  const element = h(
    entry.tag,
    { ref: entry.ref, ...Object.fromEntries(attributes) },
    entry.label && [h("span", { "data-meta-label": true }, entry.label), " "],
    value &&
      `${entry.textPrefix ?? ""}${entry.transform ? TEXT_TRANSFORMS[entry.transform](value, lang) : value}${
        entry.textSuffix ?? ""
      }`,
    entry.children?.flatMap((child) => buildEntry(child, values, lang)),
  );
  if (entry.icon) {
    element.icon = `${entry.icon.group}/${lookup(values, entry.icon.variant) ?? entry.icon.variant}`;
    element.attributes["aria-hidden"] = "true";
  }
  return [element];
}
