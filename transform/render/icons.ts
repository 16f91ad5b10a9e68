import type { Engine } from "../contract/engine.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Element, findAll } from "../tree/element.ts";
import type { Warn } from "./identity.ts";

/** Draws each element that names an icon. One that an author named is reported if there is no such icon. */
export async function drawIcons(tree: Element, { themeConfig: { icons }, theme }: Engine, warn: Warn): Promise<void> {
  for (const element of findAll(tree, ({ icon, html }) => icon !== undefined && html === undefined)) {
    const name = element.icon!.replace(/^global\//, "");
    element.html = lookup(icons, name) ?? await theme.loadIcon?.(name);
    if (element.html !== undefined || !element.place) continue;
    const names = [...Object.keys(icons), ...await theme.iconNames?.() ?? []];
    const hint = didYouMean(name, names) ?? 'Use a Lucide name, or add it under "icons" in the config.';
    warn(element, "icon-unknown", `There is no icon "${name}".`, hint);
  }
}
