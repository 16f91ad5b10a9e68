// What the sections of a landing page have in common.
import type { AttributeValues } from "@refrakt/transform";

const SIDES = ["left", "center", "right"] as const;

/** The attributes that line up a section's text. */
export const ALIGNMENT = {
  align: {
    type: "string",
    matches: SIDES,
    description: "How the text lines up. The default is center, or left when split.",
  },
  justify: { type: "string", matches: SIDES, description: "An older name for align." },
} as const;

/** The side that a section's text lines up on. */
export function alignOf({ align, justify }: AttributeValues<typeof ALIGNMENT>, layout: string): string {
  return align ?? justify ?? (layout === "stacked" ? "center" : "left");
}

/** The header that a section starts with. */
export const HEADER = {
  name: "header",
  match: "paragraph|heading",
  optional: true,
  greedy: true,
  description:
    "The heading is the headline. A line above it shows as a small label, and the text below it is the introduction.",
} as const;

/** All that comes before a section's first child, so that none of it has to move. */
export const OPENING = { ...HEADER, name: "opening", match: "any" } as const;

/** A section's buttons and commands. */
export const LINKS = {
  name: "links",
  match: "list|fence",
  optional: true,
  greedy: true,
  description: "Each link in a list becomes a button, and a code block becomes a command to copy.",
} as const;
