import type { Config, Node } from "@markdoc/markdoc";
import type { SchemaConfig } from "../catalog/markdoc-schema.ts";
import type { Engine } from "../contract/engine.ts";
import type { Entity } from "../contract/entities.ts";
import type { RuneContext } from "../contract/rune-context.ts";
import { splitFrontmatter } from "../load/frontmatter.ts";
import type { Reader } from "../load/source.ts";
import { looksGarbled } from "../text/decode.ts";
import type { Diagnostic, Level, Place, Report } from "../text/diagnostic.ts";
import type { Child } from "../tree/element.ts";
import type { Complain } from "./check-attributes.ts";
import { placeOf } from "./nodes.ts";
import { isPrivateNote } from "./note-fields.ts";

/** The key under which a Markdoc config carries the page's state, through schemas that know nothing of it. */
export const STATE: unique symbol = Symbol("refrakt.state");

/** `Markdoc.transform` copies nodes. Under this key a copy knows the node that something was loaded for. */
export const ORIGINAL: unique symbol = Symbol("refrakt.original");
/** A node that may be such a copy. */
export type MaybeCopy = Node & { [ORIGINAL]?: Node };

/** Everything about the page being compiled. */
export interface PageState {
  engine: Engine;
  reader: Reader;
  page: RuneContext["page"];
  markdoc: SchemaConfig & { [STATE]?: PageState };
  /** Renders a node into a list. Runes and nodes call each other through this. */
  render(node: Node, into: Child[]): Child[];
  diagnostics: Diagnostic[];
  entities: Entity[];
  regions: Record<string, Child[]>;
  /** The body of each file that the page draws on, as lines once a rune has asked for its source. */
  sources: Map<string, string | string[]>;
  loaded: Map<Node, unknown>;
  /** The variables at each tag that stands in a partial. */
  scopes: Map<Node, Config["variables"]>;
  /** The names of the runes around the node in hand. */
  parents: string[];
  counters: Map<string, number>;
  /** What async schemas have promised, by the number of each one's stand-in. */
  pending: Promise<Child[]>[];
  /** The notes, or parts of notes, that are being embedded around the one in hand. */
  embedding: string[];
  /** What partials and variables have added so far. */
  expanded: { partials: number; characters: number };
}

/** Records a diagnostic. */
export function report(state: PageState, place: Place, level: Level, id: string, message: string, hint?: string): void {
  state.diagnostics.push({ id, level, ...place, message, hint });
}

/** Reports on lines of one file. */
export function reporterFor(diagnostics: Diagnostic[], file: string): Report {
  return (level, id, line, message, hint) => void diagnostics.push({ id, level, file, line, message, hint });
}

/** Reports on one node. */
export function complainAbout(state: PageState, node: Node): Complain {
  return (level, id, message, hint) => report(state, placeOf(node), level, id, message, hint);
}

/** Counts up from 1 for each name. */
export function nextNumber({ counters }: PageState, name: string): number {
  counters.set(name, (counters.get(name) ?? 0) + 1);
  return counters.get(name)!;
}

/** Reads a page, layout or partial, and splits off its front matter. Gives nothing if there is no such file. */
export async function readMarkdown(
  state: PageState,
  file: string,
): Promise<ReturnType<typeof splitFrontmatter> | undefined> {
  const source = await state.reader.text(file);
  if (source === undefined) return undefined;
  const warning = looksGarbled(source) && await state.reader.checkEncoding(file);
  if (warning) state.diagnostics.push(warning);
  const written = splitFrontmatter(source, reporterFor(state.diagnostics, file));
  if (state.engine.config.vault && isPrivateNote(written.frontmatter)) written.frontmatter.draft = true;
  return written;
}
