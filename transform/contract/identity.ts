import type { Element } from "../tree/element.ts";

/** Turns one of a rune's properties into a `rf-<block>--<value>` class and a `data-<name>` attribute. */
export interface Modifier {
  /** Where refrakt.md would look. Both mean the rune's properties, which include its attributes. */
  source?: "meta" | "attribute";
  /** The value where the rune has none. */
  default?: string;
  /** Writes only the data attribute. */
  noBemClass?: boolean;
  /** Maps the value before it is written as data: to `data-<mapTarget>` if that is set. */
  valueMap?: Record<string, string>;
  /** The data attribute that gets the mapped value. */
  mapTarget?: string;
}

/** An element that the identity transform adds to a rune. */
export interface StructureEntry {
  /** Its HTML name. */
  tag: string;
  /** Its BEM element name. At the top level, the default is its key. */
  ref?: string;
  /** Goes before the rune's content instead of after. */
  before?: boolean;
  /** The elements and the text inside it. */
  children?: (string | StructureEntry)[];
  /** The property to show as text. */
  metaText?: string;
  /** Changes how `metaText` is shown. */
  transform?: "duration" | "uppercase" | "capitalize";
  /** Text before the value. */
  textPrefix?: string;
  /** Text after the value. */
  textSuffix?: string;
  /** Text that names the value. */
  label?: string;
  /** Draws the icon `<group>/<value of the property named by variant>`. */
  icon?: { group: string; variant: string };
  /** Added only if this property has a value. */
  condition?: string;
  /** Added only if one of these properties has a value. */
  conditionAny?: string[];
  /** Its HTML attributes, fixed or taken from a property. */
  attrs?: Record<string, string | { fromModifier: string }>;
}

/** How a rune's output becomes BEM markup. */
export interface RuneConfig {
  /** The default is the rune's name. */
  block?: string;
  /** The properties that become classes and data attributes. */
  modifiers?: Record<string, Modifier>;
  /** A modifier for each rune that this one may stand in, such as `{ hero: "in-hero" }`. */
  contextModifiers?: Record<string, string>;
  /** Modifiers that it always has. */
  staticModifiers?: string[];
  /** Elements to add, by name. */
  structure?: Record<string, StructureEntry>;
  /** Wraps the content, leaving the added structure outside. */
  contentWrapper?: { tag: string; ref: string };
  /** BEM element names for direct children, by their HTML name. */
  autoLabel?: Record<string, string>;
  /** Sets a CSS property from a rune's property. In a template, `{}` is the value. */
  styles?: Record<string, string | { prop: string; template?: string }>;
  /** Fixed HTML attributes for its root. */
  rootAttributes?: Record<string, string>;
  /** Its `width` where the author gives none. */
  defaultWidth?: string;
  /** Last resort: runs after all the above. */
  postTransform?(element: Element, context: { modifiers: Record<string, string>; parentType?: string }): Element;
}

/** Lays one config over another. Tables merge by key, and on a clash `over` wins. */
export function mergeRuneConfig(under: RuneConfig = {}, over: RuneConfig = {}): RuneConfig {
  const tables = ["modifiers", "contextModifiers", "structure", "autoLabel", "styles", "rootAttributes"] as const;
  return {
    ...under,
    ...over,
    ...Object.fromEntries(tables.map((table) => [table, { ...under[table], ...over[table] }])),
    staticModifiers: [...new Set([...under.staticModifiers ?? [], ...over.staticModifiers ?? []])],
  };
}
