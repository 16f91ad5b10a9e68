import type { SchemaAttribute } from "./markdoc.ts";

/** One attribute of a rune. */
export interface Attribute {
  /**
   * A `list` is written as an array or as comma-separated text. Markdoc's types work too: `String`, `Number`,
   * `Boolean`, `Array`, `Object`, or a class with `validate` and `transform`.
   */
  type: "string" | "number" | "boolean" | "list" | "object" | NonNullable<SchemaAttribute["type"]>;
  /** What it does, for the reference. */
  description?: string;
  /** The allowed values, or a pattern that they match. */
  matches?: readonly string[] | RegExp;
  /** Its value where the author gives none. */
  default?: unknown;
  /** Without it, the author gets a warning and the rune's body shows as plain content. */
  required?: boolean;
  /** The least that a number may be. */
  min?: number;
  /** The most that a number may be. */
  max?: number;
  /** For one that few pages need. `refrakt write` tells a model of it only if the request names it. */
  extra?: boolean;
}

/** Attributes by name. `primary` is the unnamed value in `{% ref "value" /%}`. */
export type AttributeTable = Readonly<Record<string, Attribute>>;

/**
 * The type of one attribute's value.
 * @internal
 */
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
  /** Its name in the reference. */
  name: string;
  /** What its attributes are for. */
  description: string;
  /** The shared attributes. */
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
const choice = (matches: string, description: string): Attribute => (
  { type: "string", matches: matches.split(" "), description, extra: true }
);
const stop = (description: string): Attribute => ({
  type: "string",
  matches: /^(#[\da-fA-F]{3,8}|[a-z][a-z-]*)(\/\d*\.?\d+)?$/,
  description: `${description}: a colour token such as primary or a hex colour, with an opacity as in primary/0.2.`,
  extra: true,
});

/** The attributes that every rune accepts. */
export const UNIVERSAL_ATTRIBUTES: AttributeTable = {
  tint: { type: "string", description: "The name of a set of colours, from the theme or from tints in the config." },
  "tint-mode": {
    type: "string",
    matches: ["auto", "dark", "light"],
    description: "Keeps it light or dark, whichever scheme the page is in.",
  },
  bg: { type: "string", description: "A background preset from the theme or the config." },
  width: {
    type: "string",
    matches: ["compact", "narrow", "content", "wide", "full"],
    description: "How much of the page's width it takes.",
  },
  spacing: { type: "string", matches: AMOUNTS, description: "The space above and below." },
  inset: { type: "string", matches: AMOUNTS, description: "The padding at its sides." },
  elevation: choice(
    "sunken flush flat raised floating overlay none sm md lg",
    "Whether it looks sunk into the page, has no frame, has a frame or is lifted by a shadow. none, sm, md and lg are older names.",
  ),
  prominence: choice("quiet normal prominent display", "The size of its title."),
  reading: choice("fine ui prose", "Sets its text as small print, as compact text or for long reading."),
  dropcap: { type: "boolean", description: "Enlarges the first letter of its text.", extra: true },
  reveal: choice("none fade slide scale blur", "The animation with which it appears as it scrolls into view."),
  stagger: { type: "boolean", description: "Makes its items enter one after another.", extra: true },
  "bg-gradient": choice("to-t to-b to-l to-r to-tr to-br to-bl to-tl", "The direction of a gradient behind it."),
  "bg-gradient-type": choice("linear radial conic", "The gradient's shape."),
  "bg-from": stop("The gradient's first colour"),
  "bg-via": stop("Its middle colour"),
  "bg-to": stop("Its last colour"),
};
