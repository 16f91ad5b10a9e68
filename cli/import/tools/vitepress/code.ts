// Imported code, included Markdown, and comments such as `// [!code ++]`.
import { basename, dirname, resolve } from "@std/path";
import type { Document } from "../../markdown/document.ts";
import { addFlag, markLines, textFlag } from "../../markdown/fences.ts";
import { includeInFence, includeInText, type Inclusion, showFile } from "../../markdown/includes.ts";
import { LINE_START, replaceBlocks } from "../../markdown/lines.ts";
import type { Fence } from "../../markdown/shelf.ts";

const IMPORT = new RegExp(
  `(?<=^${LINE_START})<<<[ \\t]*([^#{[\\n]+?)(?:#([\\w.-]+))?[ \\t]*(?:\\{([^}\\n]*)\\})?[ \\t]*(?:\\[(.*)\\])?[ \\t]*$`,
  "gm",
);
const INCLUDE = /<!--\s*@include:\s*([^#{\n]+?)(?:#([^\s{]+))?(?:\{(\d*),(\d*)\})?\s*-->/g;
const NOTATION = /\s*\[!code (\+\+|--|highlight|hl|focus|error|warning|word:[^\]]+?)(?::(\d+))?\]/g;
const EMPTY_COMMENT = /\s*(?:\/\/|#|--|;+|%+|\{?\/\*\s*\*\/\}?|<!--\s*-->)\s*$/;

export function convertCode(source: string, folder: string, document: Document): string {
  const { shelf } = document;
  const locate = (path: string): string =>
    path[0] === "@" ? resolve(folder, path.replace(/^@\/?/, "")) : resolve(dirname(document.file), path);
  const inclusionOf = ([written, path, region, from, to]: string[]): Inclusion => {
    const file = locate(path);
    const lines = from || to ? `${from}-${to}` : region && sectionLines(file, region, document);
    return lines ? { file, written, lines } : { file, written, region };
  };
  for (const fence of shelf.fencesIn(source)) {
    includeInFence(fence, INCLUDE, inclusionOf, document);
    convertNotation(fence);
  }
  const text = replaceBlocks(source, IMPORT, ({ 0: written, 1: path, 2: region, 3: options = "", 4: title, index }) => {
    const [, lines, language = ""] = /^([\d,-]*)\s*(.*)$/.exec(options)!;
    const fence: Fence = { marker: "```", info: `${language}${lines && ` {${lines}}`}`, code: "" };
    showFile(fence, { file: locate(path), region, written }, document);
    const isInGroup = /^\s*:{3,} *code-group/.test(source.slice(0, index).match(/^\s*:{3,}.*$/gm)?.at(-1) ?? "");
    if (fence.snippet) fence.snippet.title = title ?? (isInGroup ? basename(path) : undefined);
    return shelf.put(fence);
  });
  return replaceBlocks(text, INCLUDE, (match) => includeInText(inclusionOf(match), document));
}

/** The lines under the heading with an id, unless the file has a region of that name. */
function sectionLines(file: string, id: string, { old, project }: Document): string | undefined {
  const lines = old.read(file)?.split("\n") ?? [];
  if (lines.some((line) => line.includes(`region ${id}`))) return undefined;
  const levelOf = (line: string): number => /^(#*) /.exec(line)?.[1].length || Infinity;
  const start = lines.findIndex((line) =>
    levelOf(line) < 7 && (line.includes(`{#${id}}`) || project.site.dialect.slug(line, line) === id)
  );
  const end = lines.findIndex((line, index) => index > start && levelOf(line) <= levelOf(lines[start] ?? ""));
  return start < 0 ? undefined : `${start + 2}-${end < 0 ? "" : end}`;
}

function convertNotation(fence: Fence): void {
  if (/\btwoslash\b/.test(fence.info)) {
    // What stands above the cut, and the notes to the compiler, were never shown.
    fence.code = fence.code.replace(/^[^]*^\s*\/\/ ---cut(-before)?---\n/m, "").replace(
      /\n\s*\/\/ ---cut-after---[^]*/,
      "",
    )
      .replace(/^\s*\/\/ ---cut-start---[^]*?---cut-end---\n|^\/\/ @(?!ts-)\w+(:.*)?\n|^\s*\/\/\s+\^[?|^]+\n?/gm, "");
    fence.info = fence.info.replace(/\s*\btwoslash\b/, "");
  }
  if (!/\[!!?code /.test(fence.code)) return;
  markLines(fence, (line, number, marks) => {
    const found = [...line.matchAll(NOTATION)];
    for (const [, kind, count = "1"] of found) {
      if (kind.startsWith("word:")) addFlag(fence, textFlag("mark", kind.slice("word:".length)));
      else {
        const lines = Array.from({ length: Math.min(Number(count), 1000) }, (_, index) => number + index);
        marks[kind === "++" ? "ins" : kind === "--" ? "del" : "highlight"].push(...lines);
      }
    }
    if (!found.length) return line.replaceAll("[!!code ", "[!code ");
    // A comment on a line of its own marks the next line.
    return line.replace(NOTATION, "").replace(EMPTY_COMMENT, "") || undefined;
  });
}
