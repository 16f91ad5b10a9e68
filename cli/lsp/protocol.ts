// What the server offers beyond the standard, and what its threads say to each other.
import type { Diagnostic as Fault } from "@refrakt/transform";
import type { JsonSchema } from "@refrakt/transform/command";
import type { Diagnostic, Range } from "vscode-languageserver";
import type { NamedFiles } from "../dev/named-files.ts";
import type { SiteSpec } from "../project/site.ts";
import type { Reference, RuneInfo } from "../reference/info.ts";
import type { PositionEncoding } from "./positions.ts";

/** The answer to `refrakt/inspect`, which takes a `textDocument` and a `position`. Outside any rune it is null. */
export interface Inspection {
  /** From the start of the opening tag to the end of the closing one. */
  range: Range;
  openingTag: Range;
  /** As they are written. The range of one takes in its name and its quotes. */
  attributes: { name: string; value: string; quoted: boolean; range: Range }[];
  rune: RuneInfo;
  /** The reference, as Markdown. */
  reference: string;
  /** What it renders as, indented. Absent if it shows on no page, or if the request says `html: false`. */
  html?: string;
}

/** The answer to `refrakt/reference`, which takes a `textDocument`: all that can be written in its site. */
export interface SiteReference extends Reference {
  frontmatter: Readonly<Record<string, JsonSchema>>;
}

/** What a client can do. */
export interface ClientTraits {
  encoding: PositionEncoding;
  snippets: boolean;
  /** Whether an edit may rename a file. */
  renamesFiles: boolean;
  /** Whether a suggestion may ask for the next, which only VS Code has a command for. Its extension says so. */
  suggestsAgain: boolean;
}

/** A message to the thread that holds a site. Files are named from the content folder. */
export type ThreadRequest =
  | { kind: "start"; site: SiteSpec; client: ClientTraits }
  /** What is on disk, and which of it is new. */
  | { kind: "files"; paths: string[]; changed: string[]; skipped: Fault[] }
  /** An open document, or with no text one that was closed. */
  | { kind: "text"; file: string; text?: string }
  | { kind: "diagnose" }
  | { kind: "ask"; method: string; file: string; params: unknown };

/** One slice of the work of checking a site. */
export interface Diagnosed {
  /** By absolute path, for the files whose diagnostics changed. */
  changed: [path: string, diagnostics: Diagnostic[]][];
  /** Those that are about the config, which several sites may share. */
  config: Fault[];
  /** The files of the project that pages show, which are watched too. */
  named: NamedFiles;
  done: boolean;
}
