import type { CatalogRune } from "../contract/catalog.ts";
import type { Complain } from "./check-attributes.ts";

/** refrakt.md's attributes for every rune that we do without, each with what to write instead. */
const LEFT_OUT: Record<string, string> = {
  frame: "Shape a picture with aspect or height on a card, or put it in a showcase or a mockup.",
  scrim: 'media-position="cover" darkens its picture by itself. On bg, use overlay.',
  substrate: 'For a pattern, add a preset under "backgrounds" in the config, and name it with bg.',
};

/** A rune's attributes without those that are left out on purpose, each of which is reported. */
export function withoutLeftOut(
  rune: CatalogRune,
  written: Record<string, unknown>,
  complain: Complain,
): Record<string, unknown> {
  const families = Object.entries({ ...LEFT_OUT, ...rune.leftOut });
  return Object.fromEntries(
    Object.entries(written).filter(([name]) => {
      const [, hint] = families.find(([family]) => `${name}-`.startsWith(`${family}-`)) ?? [];
      if (!hint || name in rune.accepts) return true;
      complain(
        "warning",
        "attribute-left-out",
        `Refrakt leaves out "${name}" on purpose, so it does nothing here.`,
        hint,
      );
      return false;
    }),
  );
}
