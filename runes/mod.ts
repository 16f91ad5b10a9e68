/**
 * Refrakt's built-in runes. Each package is also its own export, for programs that bundle only some.
 *
 * ```ts
 * import { render } from "@refrakt/refrakt";
 * import { core, marketing } from "@refrakt/runes";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const { html } = await render("{% hero %}\n# Fresh bread\n{% /hero %}", { packages: [core, marketing] });
 * assertStringIncludes(html, 'data-rune="hero"');
 * ```
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { business } from "./business/mod.ts";
import { core } from "./core/mod.ts";
import { design } from "./design/mod.ts";
import { docs } from "./docs/mod.ts";
import { learning } from "./learning/mod.ts";
import { marketing } from "./marketing/mod.ts";
import { media } from "./media/mod.ts";
import { places } from "./places/mod.ts";
import { storytelling } from "./storytelling/mod.ts";

export { business, core, design, docs, learning, marketing, media, places, storytelling };

/** The core runes and the eight official packages. */
export const builtInPackages: readonly RunePackage[] = [
  core,
  marketing,
  docs,
  learning,
  storytelling,
  places,
  business,
  design,
  media,
];
