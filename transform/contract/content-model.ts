import type { Node } from "./markdoc.ts";

/** One place in a sequence. */
export interface Field {
  /** The key under which the transform gets it. */
  name: string;
  /**
   * What fits: a node type (`paragraph`, `heading`, `list`, `fence`, `blockquote`, `table`, `hr`, `tag`), `heading:2`,
   * `list:ordered`, `list:unordered`, `tag:NAME`, `image` (a paragraph of images) or `any`. Join choices with `|`.
   */
  match: string;
  /** Without it, the author is warned when the field is empty. */
  optional?: boolean;
  /** Takes every match in a row, as a list. */
  greedy?: boolean;
  /** What belongs in it, for the reference. */
  description?: string;
}

/** Children matched against fields, in order. */
export interface SequenceModel {
  /** The kind of model. */
  type: "sequence";
  /** The places that children fill. */
  fields: readonly Field[];
}

/** A value to take from a section's heading. `remainder` is whatever the patterns before it left. */
export interface HeadingField {
  /** Its key in the section's `values`. */
  name: string;
  /** Its first group is the value, and the whole match is removed from the heading. */
  pattern: RegExp | "remainder";
}

/** Children split at headings. */
export interface SectionsModel {
  /** The kind of model. */
  type: "sections";
  /**
   * `heading:2` fixes the level. Plain `heading` finds it: the highest level, once a title is set aside.
   * A title is a first heading above all the others, or one with nothing under it.
   */
  sectionHeading?: string;
  /** What comes before the first section. */
  fields?: readonly Field[];
  /** The values to take out of each section's heading. */
  headingExtract?: { fields: readonly HeadingField[] };
  /** Sections with a meaning, by their usual name, and the other names they go by. */
  knownSections?: Readonly<Record<string, { alias?: readonly string[] }>>;
  /** The child rune that each section becomes. Authors may also write that rune themselves. */
  emitTag?: string;
  /** Its attributes: `$heading`, `$name` for an extracted value, or fixed text. */
  emitAttributes?: Readonly<Record<string, string>>;
}

/** Children split at `---`. */
export interface DelimitedModel {
  /** The kind of model. */
  type: "delimited";
  /** What parts the zones. Only a rule can. */
  delimiter?: "hr";
  /** Named zones, in order. Without them there may be any number, given as `zones`. */
  zones?: readonly { name: string; fields: readonly Field[] }[];
  /** Puts the zones that an author wrote in the order of `zones`, where they may be written in another. */
  order?(zones: Node[][], attributes: Record<string, unknown>): Node[][];
}

/** Children that the rune reads in its own way, given as `body`. */
export interface CustomModel {
  /** The kind of model. */
  type: "custom";
  /** How it reads them, for the reference. */
  description: string;
  /** Changes the children before the transform gets them. */
  processChildren?(nodes: Node[], attributes: Record<string, unknown>): Node[];
}

/** How a rune reads the Markdown inside it. */
export type ContentModel = SequenceModel | SectionsModel | DelimitedModel | CustomModel;

/** One section of a `sections` model. */
export interface Section {
  /** Absent when the author wrote the child rune. */
  heading?: Node;
  /** The text of its heading. */
  title: string;
  /** The usual name of a known section, and otherwise the title. */
  name: string;
  /** The values of `headingExtract`. */
  values: Record<string, string | undefined>;
  /** What stands under the heading. */
  body: Node[];
  /** With `emitTag`, the child rune to render. Its heading is `slots.heading`. */
  node?: Node;
}

type FieldValues<Fields> = Fields extends readonly Field[]
  ? { [F in Fields[number] as F["name"]]: F extends { greedy: true } ? Node[] : Node | undefined }
  : unknown;

type Zones<List extends readonly { name: string; fields: readonly Field[] }[]> = {
  [Zone in List[number] as Zone["name"]]: FieldValues<Zone["fields"]>;
};

/** The children that no field took. Unless the transform reads this, they are added at the end of the rune. */
export interface Unmatched {
  rest: Node[];
}

/**
 * What a transform gets for a content model. With no model, it gets all the children as `body`.
 * @internal
 */
export type ResolvedContent<Model> = Model extends SequenceModel ? FieldValues<Model["fields"]> & Unmatched
  : Model extends SectionsModel ? FieldValues<Model["fields"]> & Unmatched & { sections: Section[] }
  : Model extends Required<Pick<DelimitedModel, "zones">> ? Zones<Model["zones"]> & Unmatched
  : Model extends DelimitedModel ? { zones: Node[][] }
  : { body: Node[] };
