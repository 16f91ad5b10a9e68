// The types of Markdoc that ours are built on. Markdoc documents them, so `deno doc` is told not to look inside.
import type * as Markdoc from "@markdoc/markdoc";

/** A node of Markdoc's syntax tree: Markdown or a tag, as it was parsed. */
export type Node = MarkdocNode;

/** @internal */
type MarkdocNode = Markdoc.Node;

/**
 * A Markdoc config.
 * @internal
 */
export type Config = Markdoc.Config;

/**
 * A Markdoc function.
 * @internal
 */
export type ConfigFunction = Markdoc.ConfigFunction;

/**
 * The schema of a Markdoc tag or node.
 * @internal
 */
export type Schema = Markdoc.Schema;

/**
 * An attribute in a Markdoc schema.
 * @internal
 */
export type SchemaAttribute = Markdoc.SchemaAttribute;
