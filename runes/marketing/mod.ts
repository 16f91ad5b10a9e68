/**
 * Landing pages and product pages.
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { bentoCell } from "./bento-cell.ts";
import { bento } from "./bento.ts";
import { comparisonColumn, comparisonRow } from "./comparison-column.ts";
import { comparison } from "./comparison.ts";
import { cta } from "./cta.ts";
import { definition, feature } from "./feature.ts";
import { hero } from "./hero.ts";
import { pricing, tier } from "./pricing.ts";
import { step, steps } from "./steps.ts";
import { testimonial } from "./testimonial.ts";

/** Landing pages and product pages. */
export const marketing: RunePackage = {
  name: "marketing",
  displayName: "Marketing",
  description: "Landing pages and product pages.",
  runes: [
    hero,
    cta,
    bento,
    bentoCell,
    feature,
    definition,
    steps,
    step,
    pricing,
    tier,
    testimonial,
    comparison,
    comparisonColumn,
    comparisonRow,
  ],
};
