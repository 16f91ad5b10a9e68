import { BUSINESS } from "./business.ts";
import { CONTENT } from "./content.ts";
import { DATA } from "./data.ts";
import { DESIGN } from "./design.ts";
import { box, type Drawing, lines, svg, title } from "./shapes.ts";
import { STORIES } from "./stories.ts";

/** A sketch of each rune, by its name. Live renderings would load every rune's styles and scripts into one page. */
export const DRAWINGS: Record<string, Drawing> = { ...CONTENT, ...DATA, ...BUSINESS, ...STORIES, ...DESIGN };

/** A rune's picture for the gallery, as SVG. One that has no drawing yet gets a plain one. */
export function pictureOf(name: string): string {
  return svg(DRAWINGS[name] ?? [box(30, 22, 140, 76), title(42, 36, 60), lines(42, 54, 116, 116, 70)]);
}
