/**
 * The runes that every site has. Most are listed in `lite.ts`.
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { diagram } from "./data/diagram.ts";
import { math } from "./data/math.ts";
import { snippet } from "./files/snippet.ts";
import { core as lite } from "./lite.ts";

/** Prose, structure, navigation, data and code. */
export const core: RunePackage = {
  ...lite,
  runes: [...lite.runes, diagram, math, snippet],
  emoji: async () => (await import("markdown-it-emoji/lib/data/full.mjs")).default,
};
