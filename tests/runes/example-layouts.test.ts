import type { Rune } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import { PACKAGES } from "../support/site.ts";

/** Beside `layout`, the attributes that change how a rune is arranged. */
const ARRANGING: Record<string, string[]> = {
  annotate: ["variant"],
  budget: ["variant"],
  diff: ["mode"],
  form: ["variant"],
  grid: ["mode"],
  itinerary: ["variant", "direction"],
  pullquote: ["variant"],
  storyboard: ["variant"],
  timeline: ["direction"],
};

Deno.test("a rune has an example for each of its layouts", () => {
  const missing = PACKAGES.flatMap(({ runes }) => runes as Rune[]).filter(({ parent }) => !parent).flatMap((rune) => {
    const attributes = { ...rune.base?.attributes, ...rune.attributes };
    const tags = rune.examples!.flatMap(({ source }) =>
      source.match(new RegExp(`\\{% ${rune.name} [^]*?%\\}`, "g")) ?? []
    );
    return ["layout", ...ARRANGING[rune.name] ?? []].flatMap((name) => {
      const { matches, default: fallback } = attributes[name] ?? {};
      if (!Array.isArray(matches)) return [];
      // A testimonial's layout is an older name for its variant, which is a card unless it says otherwise.
      const [written, usual] = rune.name === "testimonial" ? ["variant", "card"] : [name, fallback];
      const shown = tags.map((tag) => new RegExp(` ${written}="(.*?)"`).exec(tag)?.[1] ?? usual);
      return matches.filter((value) => !shown.includes(value)).map((value) => `${rune.name} ${name}="${value}"`);
    });
  });
  assertEquals(missing, []);
});
