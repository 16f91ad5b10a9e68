import type { AttributeValues } from "@refrakt/transform";
import { layoutOf, splitLayout } from "../kit/mod.ts";

type Split = AttributeValues<typeof splitLayout.attributes>;

/** The attributes that `layout` replaced, which content written for refrakt.md may still have. */
export const OLDER_SPLIT = {
  split: { type: "string", description: 'An older way to write layout="split". Its value may be the ratio.' },
  mirror: { type: "boolean", description: 'With split, an older way to write layout="split-reverse".' },
} as const;

/** The split layout attributes, with what the older ones say. */
export function settleSplit(attributes: Split & AttributeValues<typeof OLDER_SPLIT>): Split {
  const { split, mirror, ratio } = attributes;
  const layout = layoutOf(attributes);
  const isSplit = layout === "split" || (split !== undefined && split !== "false");
  return {
    ...attributes,
    layout: isSplit && layout !== "split-reverse" ? (mirror ? "split-reverse" : "split") : layout,
    ratio: ratio ?? (split && splitLayout.attributes.ratio.matches.test(split) ? split : undefined),
  };
}
