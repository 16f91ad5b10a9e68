import type { SchemaAttribute } from "@markdoc/markdoc";

/** One attribute of a rune. */
export interface Attribute {
  /**
   * A `list` is written as an array or as comma-separated text. Markdoc's types work too: `String`, `Number`,
   * `Boolean`, `Array`, `Object`, or a class with `validate` and `transform`.
   */
  type: "string" | "number" | "boolean" | "list" | "object" | NonNullable<SchemaAttribute["type"]>;
  description?: string;
  /** The allowed values, or a pattern that they match. */
  matches?: readonly string[] | RegExp;
  default?: unknown;
  /** Without it, the author gets a warning and the rune's body shows as plain content. */
  required?: boolean;
  min?: number;
  max?: number;
}

/** Attributes by name. `primary` is the unnamed value in `{% ref "value" /%}`. */
export type AttributeTable = Readonly<Record<string, Attribute>>;

type ValueOf<A> = A extends { matches: readonly (infer Value)[] } ? Value
  : A extends { type: "string" | StringConstructor } ? string
  : A extends { type: "number" | NumberConstructor } ? number
  : A extends { type: "boolean" | BooleanConstructor } ? boolean
  : A extends { type: "list" } ? string[]
  : A extends { type: "object" } ? Record<string, unknown>
  : unknown;

/** The checked values that a transform gets for a table of attributes. */
export type AttributeValues<Table> = {
  [Name in keyof Table]: Table[Name] extends { required: true } | { default: unknown } ? ValueOf<Table[Name]>
    : ValueOf<Table[Name]> | undefined;
};

/** Attributes that several runes share, under a name that the reference shows. */
export interface AttributePreset<Table extends AttributeTable = AttributeTable> {
  name: string;
  description: string;
  attributes: Table;
}

/** Names a table of attributes, for use as the `base` of several runes. */
export function registerAttributePreset<const Table extends AttributeTable>(
  attributes: Table,
  about: { name: string; description: string },
): AttributePreset<Table> {
  return { ...about, attributes };
}

const AMOUNTS = ["flush", "tight", "default", "loose", "breathe"];

/** The attributes that every rune accepts. */
export const UNIVERSAL_ATTRIBUTES: AttributeTable = {
  tint: { type: "string", description: "A colour set from the theme or the config." },
  "tint-mode": { type: "string", matches: ["auto", "dark", "light"], description: "Forces a colour scheme." },
  bg: { type: "string", description: "A background preset from the theme or the config." },
  width: {
    type: "string",
    matches: ["compact", "narrow", "content", "wide", "full"],
    description: "How much of the page's width it takes.",
  },
  spacing: { type: "string", matches: AMOUNTS, description: "The space above and below." },
  inset: { type: "string", matches: AMOUNTS, description: "The padding at its sides." },
};
