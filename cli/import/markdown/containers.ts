// Blocks between lines of colons, as Docusaurus, VitePress and Starlight have them.
import type { Document } from "./document.ts";
import { LINE_START } from "./lines.ts";
import { type Mark, pairMarks, rewriteTags } from "./tags.ts";

export interface Container {
  name: string;
  /** What follows its name on the line, without brackets around it. */
  title?: string;
  /** What stands in braces at the end of that line. */
  options: string;
  body: string;
}

/** Converts each container. One that `convert` does not know keeps its title and content, and is reported. */
export function convertContainers(
  text: string,
  document: Document,
  convert: (container: Container) => string | undefined,
): string {
  const opener = `(?<=^${LINE_START}):{3,}[ \\t]*([a-zA-Z][\\w-]*)(.*?)(?=[ \\t]:{3,}[ \\t]*$|$)`;
  const pattern = new RegExp(`${opener}|(?<=^[ \\t>]*|[.!?)\\uA66D] ?|\\w ):{3,}(?=[ \\t]*$)`, "gm");
  const marks: Mark[] = [];
  const open: number[] = [];
  const close = (start: number, end: number): void => {
    open.pop();
    marks.push({ name: "", props: {}, kind: "close", start, end });
  };
  for (const { 0: whole, 1: name, 2: rest, index: start } of text.matchAll(pattern)) {
    const colons = /^:+/.exec(whole)![0].length;
    if (name) {
      open.push(colons);
      marks.push({ name, props: { rest }, kind: "open", start, end: start + whole.length });
      continue;
    }
    // A longer closer also ends the blocks inside the one that it belongs to.
    while (open.length > 1 && open.at(-1)! < colons && open.includes(colons)) close(start, start);
    close(start, start + whole.length);
  }
  while (open.length) close(text.trimEnd().length, text.trimEnd().length);

  return rewriteTags(text, pairMarks(marks), ({ name, props, body = "", opener }) => {
    if (name === "/") return document.comment(opener);
    const rest = document.shelf.restore(String(props.rest)).trim();
    const [, written, options = ""] = /^(.*?)\s*(?:\\?\{((?:[.#]|open|no-|[\w-]+=)[^{}]*)\})?$/.exec(rest)!;
    const title = /^\[(.*)\]$/.exec(written)?.[1] ?? (written || undefined);
    const made = convert({ name: name.toLowerCase(), title, options, body });
    return made ??
      document.project.ownRune(name, { title: title && document.plain(title) }, { body, opener }, document);
  });
}
