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
import { data } from "./files/data.ts";
import { fileRef } from "./files/file-ref.ts";
import { snippet } from "./files/snippet.ts";
import { bar } from "./layout/bar.ts";
import { drawer } from "./layout/drawer.ts";
import { section } from "./layout/section.ts";
import { core as lite } from "./lite.ts";
import { aggregate } from "./query/aggregate.ts";
import { collection } from "./query/collection.ts";
import { entityPages } from "./query/entity-routes.ts";
import { expand } from "./query/expand.ts";
import { functions } from "./query/functions.ts";
import { progress } from "./query/progress.ts";
import { relationships } from "./query/relationships.ts";
import { pagination } from "./site/pagination.ts";
import { translations } from "./translations/mod.ts";

/** Prose, structure, navigation, data and code. */
export const core: RunePackage = {
  ...lite,
  functions,
  // Every site has this package, and a small bundle with `lite.ts` and another package should hold no translations.
  translations,
  pipeline: {
    ...lite.pipeline,
    pages: (site, context) => [...entityPages(site, context), ...lite.pipeline?.pages?.(site, context) ?? []],
  },
  runes: [
    ...lite.runes,
    pagination,
    diagram,
    math,
    card,
    badge,
    deflist,
    link,
    section,
    bar,
    drawer,
    snippet,
    data,
    fileRef,
    collection,
    aggregate,
    relationships,
    expand,
    progress,
  ],
  emoji: async () => (await import("markdown-it-emoji/lib/data/full.mjs")).default,
};
