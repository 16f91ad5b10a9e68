import type { PackagePipelineHooks, ProjectText } from "@refrakt/transform";
import { DataError, parseData } from "../../kit/mod.ts";

/** What a package's `load` hook is given. */
export type Context = Parameters<NonNullable<PackagePipelineHooks["load"]>>[0];

/** A description, or a file that one refers to. */
export interface ParsedFile extends ProjectText {
  value: unknown;
}

/** Parses a file, or reports why it cannot be and gives nothing. */
export async function parseFile(read: ProjectText, { report }: Context): Promise<ParsedFile | undefined> {
  const { text, path, file, garbled } = read;
  if (garbled) report({ id: "encoding", file, message: garbled.fault, hint: garbled.hint });
  // A long text may be kept in a file of its own.
  if (/\.(md|markdown|txt)$/i.test(path)) return { ...read, value: text };
  try {
    const [value] = await parseData(text, /\.json$/i.test(path) ? "json" : "yaml");
    return { ...read, value: value ?? {} };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { message, line = 1, hint } = error;
    report({ id: "openapi-syntax", level: "error", file, line, message: `This file ${message}.`, hint });
  }
}

/** Gives the line on which some text next stands. It is quick while the texts are asked for in the file's order. */
export function lineFinder(text: string): (wanted: string) => number {
  let offset = 0;
  let line = 1;
  return (wanted) => {
    let at = text.indexOf(wanted, offset);
    if (at < 0) [at, offset, line] = [text.indexOf(wanted), 0, 1];
    for (; offset < at; offset++) if (text.charCodeAt(offset) === 10) line++;
    return line;
  };
}
