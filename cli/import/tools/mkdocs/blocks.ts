// Admonitions, folding blocks, tabs and definition lists. The content of each is four spaces in.
import type { Document } from "../../markdown/document.ts";
import { continued, hanging, LINE_START, withoutMargin } from "../../markdown/lines.ts";
import { hint, tabs } from "../../markdown/runes.ts";

/** The first line of a block whose content is indented. */
export const CONTAINER = /^[\s>]*(?:[-*+] +|\d+\. +)?(?:(?:!!!|\?\?\?\+?) ?["\w]|===[!+]* +["']|: +\S|::: )/;

const ADMONITION = new RegExp(
  `^(${LINE_START})(!!!|\\?\\?\\?\\+?) ?([\\w-]*)((?: +[\\w-]+)*):? *(?:["“'](.*)["”']|(\\S.*?))? *$`,
);
const TAB = new RegExp(`^(${LINE_START})===([!+]*) +["'](.*)["'] *$`);
const DEFINITION = /^([ \t]*):[ \t]+(\S.*)$/;

/** The content of the block that opens on a line, and the first line after it. */
export function contentAt(lines: string[], at: number, start: string): { content: string; next: number } {
  const margin = continued(start);
  const inside = (line: string): string => withoutMargin(line, margin);
  let next = at + 1;
  for (let probe = next; probe < lines.length; probe++) {
    if (!inside(lines[probe]).trim()) continue;
    // A line that runs on from the one above may be indented less.
    const least = probe === next && probe > at + 1 ? /^\s/ : /^( {4}|\t| {2,3}(?=\S))/;
    if (!least.test(inside(lines[probe]))) break;
    next = probe + 1;
  }
  const content = lines.slice(at + 1, next).map((line) => inside(line).replace(/^( {1,4}|\t)/, "")).join("\n");
  return { content, next };
}

export function convertBlocks(text: string, document: Document, hasDefinitions: boolean): string {
  const lines = text.replace(/^\t+(?=!!!|\?\?\?|===)/gm, (tabs) => "    ".repeat(tabs.length)).split("\n");
  const inner = (content: string): string => convertBlocks(content, document, hasDefinitions);
  const made: string[] = [];
  const nextText = (from: number): number => lines.findIndex((line, index) => index >= from && line.trim());

  for (let at = 0; at < lines.length;) {
    const admonition = ADMONITION.exec(lines[at]);
    const tab = TAB.exec(lines[at]);
    const term = hasDefinitions && definitionAt(lines, at);
    if (admonition && (admonition[3] || admonition[5])) {
      const [, start, mark, kind, , quoted, bare] = admonition;
      const { content, next } = contentAt(lines, at, start);
      const words = /^( +(inline|end|annotate))*$/.test(admonition[4]) ? "" : admonition[4];
      const title = quoted ?? ([words, bare].filter(Boolean).join(" ").trim() || undefined);
      const fold = mark === "!!!" ? undefined : mark === "???" ? "closed" : "open";
      const block = hint(kind || "note", title, inner(content), document, fold);
      made.push(start + hanging(block, start));
      at = next;
    } else if (tab) {
      const entries = [];
      const start = tab[1];
      for (let each: RegExpExecArray | null = tab, line = at; each;) {
        const { content, next } = contentAt(lines, line, start);
        entries.push({ label: each[3], body: inner(content) });
        at = next;
        line = nextText(next);
        each = TAB.exec(lines[line] ?? "");
        if (each?.[1] !== continued(start) || each[2].includes("!")) each = null;
      }
      made.push(start + hanging(tabs(entries, document), start));
    } else if (term) {
      const items: string[] = [];
      const start = term.start;
      for (let each: typeof term | undefined = term; each?.start === start; each = definitionAt(lines, nextText(at))) {
        const texts: string[] = [];
        for (let line = each.first; DEFINITION.exec(lines[line] ?? "")?.[1] === start; line = nextText(at)) {
          const { content, next } = contentAt(lines, line, start);
          texts.push(inner(`${DEFINITION.exec(lines[line])![2]}\n${content}`).trim());
          at = next;
        }
        items.push(
          `- **${each.term}:** ${hanging(texts.join("\n\n").replace(/^(?=[-*] |\uA66E\d+\uA66D\n)/, "\n\n"), "- ")}`,
        );
      }
      made.push(
        start + hanging(document.rune("deflist", {}, items.join(items.join().includes("\n") ? "\n\n" : "\n")), start),
      );
    } else made.push(lines[at++]);
  }
  return made.join("\n");
}

/** The terms from a line on, one to a line, if a definition follows them. */
function definitionAt(lines: string[], at: number): { start: string; term: string; first: number } | undefined {
  const start = /^[ \t]*/.exec(lines[at] ?? "")![0];
  const isTerm = (line = ""): boolean =>
    line.startsWith(start) && /^(?![-*+] |\d+\. )[^\s:#]/.test(line.slice(start.length));
  let end = at;
  while (isTerm(lines[end])) end++;
  const first = lines[end]?.trim() ? end : end + 1;
  if (end === at || DEFINITION.exec(lines[first] ?? "")?.[1] !== start) return undefined;
  const terms = lines.slice(at, end).map((line) =>
    line.trim().replace(/^(.*?) *\{:? *#([\w:.-]+)[^{}]*\}$/, '<a id="$2"></a>$1')
      .replace(/^(<a id.*<\/a>|)(\*\*|__)(.*)\2$/, "$1$3").replace(/:$/, "")
  );
  return { start, term: terms.join(", "), first };
}

/** Writes PyMdown's newer `/// note | Title` blocks in the older form, which is then converted with the rest. */
export function fromSlashBlocks(text: string): string {
  const block =
    /^([ \t]*)(\/{3,}) *([\w-]+)(?: *\| *(.*?))? *\n((?:\1 {4}[\w-]+:.*\n(?:\1 {6}.*\n)*)*)([^]*?)^\1\2 *$/gm;
  return text.replace(
    block,
    (_, start: string, _mark, name: string, title: string | undefined, options: string, body: string) => {
      const content = fromSlashBlocks(body).trimEnd();
      if (/caption$/.test(name)) return `\n${content.replace(/\S.*/g, "*$&*")}`;
      if (/^(html|define)$/.test(name)) return content;
      const kind = /\btype: *([\w-]+)/.exec(options)?.[1] ?? (/^(admonition|details)$/.test(name) ? "note" : name);
      const opener = name === "tab"
        ? `===${/\bnew: *true/i.test(options) ? "!" : ""}`
        : `${name === "details" ? `???${/\bopen: *true/i.test(options) ? "+" : ""}` : "!!!"} ${kind}`;
      return `${start}${opener}${title ? ` "${title}"` : ""}\n${content.replace(/^(?=.)/gm, "    ")}`;
    },
  );
}
