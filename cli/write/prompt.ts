import { type Diagnostic, formatDiagnostic } from "@refrakt/transform/text";
import { markerFor } from "./reply.ts";
import type { Target } from "./target.ts";

/** How a model is to write, whatever it is asked for. */
export const RUNE_RULES = `- Use a rune where it fits the content, and plain Markdown elsewhere.
- Use only the runes, attributes and values in the reference below. Close every rune, and put a rune that holds blocks \
on lines of its own.
- Link to a page by the relative path of its file. Link only to pages and pictures that exist or that you write.
- Make up no facts, figures, people or quotations. Where one is needed and was not given, write a plain placeholder.`;

const RULES = `You write pages for a Refrakt site. A page is Markdown with Markdoc tags, called runes, which give the \
Markdown inside them a meaning.

- Start each page with YAML front matter that has a title and a description.
${RUNE_RULES}
- Your reply is saved as it is. Put no remarks before or after it, and no code fence around it.`;

/** More than this would crowd the reference out of a small model's context. */
const MOST_PAGES = 200;

/** What the model is told before the user's words. `pages` are the site's files, from the target's folder. */
export function systemPrompt(reference: string, { file, force }: Target, pages: string[]): string {
  const shape = file ? `Reply with one page, which is saved as ${file}.` : [
    `Reply with one or more files. Start each with a line like this:\n\n${markerFor("guides/example.md")}\n`,
    "A path is relative, ends in .md and has no .. in it. A folder's own page is index.md.",
    force ? "" : "Do not use the path of a file that exists.",
  ].join("\n").trim();
  return [RULES, shape, siteBriefing(reference, pages)].join("\n\n");
}

/** What a model needs to know of a site: its files and its runes. */
export function siteBriefing(reference: string, pages: string[]): string {
  const listed = pages.slice(0, MOST_PAGES).map((path) => `- ${path}`).join("\n");
  return `${listed && `These files exist:\n\n${listed}\n\n`}# Rune reference\n\n${reference}`;
}

/** Asks for a draft's faults to be mended. `wanted` is what the reply is to hold. */
export function repairPrompt(faults: Diagnostic[], { file }: Target, wanted?: string): string {
  const what = wanted ?? (file ? "the whole page again" : "each file that you change, whole and under its FILE line");
  const list = faults.slice(0, 40).map(formatDiagnostic).join("\n");
  return `Refrakt found these faults:\n\n${list}\n\nMend them, and change nothing else. Reply with ${what}.`;
}
