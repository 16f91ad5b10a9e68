import { builtInPackages } from "@refrakt/runes";
import { renderDocument, type Theme } from "@refrakt/transform";
import { fenced } from "../text/contain.ts";
import { readDocument } from "../text/document.ts";
import { packagesFor } from "./packages.ts";

/** Gives a page that is sure to build. */
export type PageRepairer = (page: string, partials: Record<string, string>) => Promise<string>;

const NO_THEME: Theme = { name: "none", css: "", layouts: { default: ({ content }) => content } };
const OWN_TAG = /^(?:\/?(?:spec|work|bug|decision|milestone)\b.*|(?:x?ref|plan-history id=) ?"[^"\\]*" \/)\s*%\}$/s;
const ROUNDS = 3;

/** One error fails a whole build, so pages that might have one are tried by themselves first. */
export function createRepairer(): PageRepairer {
  const packages = [...builtInPackages, ...packagesFor("auto")];
  const repaired = new Map<string, string>();

  async function repair(page: string, partials: Record<string, string>): Promise<string> {
    const lines = page.split(/\r\n?|\n/);
    for (let round = 0; round < ROUNDS; round++) {
      const { diagnostics } = await renderDocument(lines.join("\n"), { packages, partials, theme: NO_THEME });
      const errors = diagnostics.filter(({ level }) => level === "error");
      if (!errors.length) return lines.join("\n");
      for (const { line } of errors.filter(({ file, line }) => file === "input.md" && line <= lines.length)) {
        lines[line - 1] = lines[line - 1].replace(/(?<!\\)\{%/g, "\\{%");
      }
    }
    return asPlainText(page);
  }

  return async (page, partials) => {
    if (isPlain(page)) return page;
    const key = JSON.stringify([page, partials]);
    if (repaired.size > 1000) repaired.clear();
    if (!repaired.has(key)) repaired.set(key, await repair(page, partials));
    return repaired.get(key)!;
  };
}

/** Whether a page has only the tags that we wrote or know, and nothing near the engine's limits. */
function isPlain(page: string): boolean {
  const { hidden, spans, tags, items } = readDocument("", page);
  const known = [
    ...hidden,
    ...spans,
    ...tags.filter(({ start, end }) => OWN_TAG.test(page.slice(start + 2, end).trimStart())),
  ];
  const isKnown = ({ index }: RegExpExecArray): boolean =>
    known.some(({ start, end }) => start <= index && index < end);
  // The scanner and the parser can differ on where an indented code block ends.
  const isIntricate = page.length > 200_000 || /^[ \t>]+(```|~~~)|^[ \t>*+-]{60}|process=/m.test(page);
  return items.length > 0 && !isIntricate && page.matchAll(/\{%/g).every(isKnown);
}

/** The last resort: each item keeps its place in every view, and the file shows as it is written. */
function asPlainText(page: string): string {
  const { items } = readDocument("", page);
  const stubs = items.map(({ type, tag, heading }) =>
    `${page.slice(tag.start, tag.end)}\n${
      heading ? `# ${page.slice(heading.start, heading.end).replaceAll("{%", "\\{%")}` : ""
    }\n{% /${type} %}`
  );
  return [...stubs, fenced(page.slice(0, 200_000), "text")].join("\n\n");
}
