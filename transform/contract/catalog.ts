import type { AttributeTable } from "./attributes.ts";
import type { RunePackage } from "./package.ts";
import type { Rune } from "./rune.ts";

/** A rune as a site has it: with its package's name, and with what other packages added. */
export interface CatalogRune extends Rune {
  /** The name of the package that defines it. */
  package: string;
  /** The universal attributes, its preset's and its own. */
  accepts: AttributeTable;
}

/** The runes of a site. */
export interface Catalog {
  /** The packages that they come from. */
  packages: readonly RunePackage[];
  /** By the name that each has in `data-rune`. */
  runes: ReadonlyMap<string, CatalogRune>;
  /** By every name that an author may write. */
  tags: ReadonlyMap<string, CatalogRune>;
  /** The rune that a tag name means inside a parent rune. A qualified name such as `dnd-5e:item` works too. */
  find(tag: string, parent?: string): CatalogRune | undefined;
  /** Names that shadow others. */
  warnings: string[];
}
