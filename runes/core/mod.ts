/**
 * The runes that every site has. Most are listed in `lite.ts`.
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { badge } from "./content/badge.ts";
import { card } from "./content/card.ts";
import { deflist } from "./content/deflist.ts";
import { link } from "./content/link.ts";
import { diagram } from "./data/diagram.ts";
import { math } from "./data/math.ts";
import { snippet } from "./files/snippet.ts";
import { bar } from "./layout/bar.ts";
import { drawer } from "./layout/drawer.ts";
import { section } from "./layout/section.ts";
import { core as lite } from "./lite.ts";

/** Prose, structure, navigation, data and code. */
export const core: RunePackage = {
  ...lite,
  runes: [...lite.runes, diagram, math, card, badge, deflist, link, section, bar, drawer, snippet],
  emoji: async () => (await import("markdown-it-emoji/lib/data/full.mjs")).default,
};
