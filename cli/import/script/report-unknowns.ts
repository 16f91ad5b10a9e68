import type { OldProject } from "../read/old-project.ts";
import { unknownsIn } from "./unknown.ts";

/** Reports each part of a setting that could not be read, and says whether there was one. */
export function reportUnknowns(old: OldProject, config: string, value: unknown, outcome: string): boolean {
  const unknowns = unknownsIn(value);
  for (const { code, spot } of unknowns) {
    const shown = code.replace(/\s+/g, " ").replace(/(?<=^.{60}).+/, "…");
    old.note(spot ?? { file: config }, "unread", `Only running the site's code would give ${shown}, so ${outcome}.`);
  }
  return unknowns.length > 0;
}
