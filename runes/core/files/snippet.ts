import {
  defineRune,
  type FileFault,
  h,
  markdownNode,
  type Node,
  type ProjectText,
  type Rune,
  type RuneContext,
} from "@refrakt/transform";
import { excerptOf, type NumberedLine, parseRanges } from "./excerpt.ts";
import { fileName, languageOf } from "./language.ts";

/** What to show of a file, and how. */
interface SnippetOptions {
  path: string;
  lines?: string;
  region?: string;
  lang?: string;
  title?: string;
  linenumbers?: boolean;
  highlight?: string;
}

type Context = Pick<RuneContext<"missing", ProjectText | FileFault>, "loaded" | "node" | "parent" | "warn" | "words">;

function withoutMargin(lines: NumberedLine[]): string {
  const margin = lines.reduce((least, { text }) => text.trim() ? Math.min(least, text.search(/\S/)) : least, Infinity);
  return lines.map(({ text }) => `${text.slice(margin)}\n`).join("");
}

/** Lines as ranges, such as `3-5,8`. */
function rangesOf(lines: NumberedLine[]): string {
  const runs: number[][] = [];
  for (const { number } of lines) {
    if (runs.at(-1)?.at(-1) === number - 1) runs.at(-1)![1] = number;
    else runs.push([number]);
  }
  return runs.map((run) => run.join("-")).join();
}

function checkMarks(lines: NumberedLine[], highlight: string, { warn }: Context): void {
  const ranges = parseRanges(highlight);
  if (ranges?.every(([from, to]) => lines.some(({ number }) => number >= from && number <= to))) return;
  warn(`highlight="${highlight}" names lines that are not shown.`, {
    id: "snippet-range",
    hint: `Count as the file does. This shows its lines ${rangesOf(lines)}.`,
  });
}

/** The fence that an author would have typed to show part of a file. */
function fenceFor(options: SnippetOptions, context: Context): Node {
  const { path, lang, title, linenumbers, highlight } = options;
  const { loaded, node, warn, words } = context;
  const { lines: picked, fault, hint } = "fault" in loaded ? { lines: [], ...loaded } : excerptOf(loaded, options);
  if (fault) warn(fault, { id: "fault" in loaded ? "file-missing" : "snippet-range", hint });
  if ("text" in loaded && loaded.garbled) warn(loaded.garbled.fault, { id: "encoding", hint: loaded.garbled.hint });
  const lines = picked.filter(({ isMarker }) => !isMarker);
  if (!lines.length) return markdownNode("fence", { content: `${words.missing}\n`, title: title ?? path }, [], node);
  if (highlight) checkMarks(lines, highlight, context);

  const isWhole = options.lines === undefined && options.region === undefined;
  const attributes = {
    content: isWhole ? lines.map(({ text }) => `${text}\n`).join("") : withoutMargin(lines),
    language: lang?.toLowerCase() ?? languageOf(path),
    title,
    // These runes name each block after its file. Anywhere else, the file's name would become a caption.
    source: /^(codegroup|compare|diff)$/.test(context.parent ?? "") ? path : undefined,
    // Tabs switch together by their labels, and a region's lines move.
    label: context.parent === "codegroup" && options.region && !title ? fileName(path) : undefined,
    lines: isWhole ? undefined : rangesOf(lines),
    linenumbers,
    highlight,
  };
  return markdownNode("fence", attributes, [], node);
}

const BREW = `export interface Tea {
  name: string;
  celsius: number;
}

// #region steep
export function steep({ celsius }: Tea): number {
  return celsius < 85 ? 120 : 240;
}
// #endregion
`;

export const snippet: Rune = defineRune({
  name: "snippet",
  description: "Code from a file of the project, which stays in step with that file.",
  category: "Code and data",
  extra: true,
  body: "none",
  attributes: {
    path: { type: "string", required: true, description: "The file, from the project's folder." },
    lines: { type: "string", description: "The lines to show: 10-25, 10-, -20, 10, or several with commas." },
    region: { type: "string", description: "The part between the comments #region NAME and #endregion." },
    lang: { type: "string", description: "The language to highlight. The default goes by the file's name." },
    title: { type: "string", description: "A label above the code." },
    linenumbers: { type: "boolean", description: "Numbers the lines as they are numbered in the file." },
    highlight: { type: "string", description: "Lines to mark, by their numbers in the file: 12,15-18." },
  },
  words: { missing: "This code is missing." },
  load: ({ path }, { read }) => read(path),
  standsFor: fenceFor,
  transform: (_content, attributes, context) => h("div", {}, context.render(fenceFor(attributes, context))),
  authoringHints: "It works wherever a fence does, such as in codegroup and diff. Prefer a region, since lines move.",
  examples: [
    { source: '{% snippet path="brew.ts" region="steep" /%}', files: { "brew.ts": BREW } },
    {
      title: "A range of lines, with one marked",
      source: '{% snippet path="brew.ts" lines="1-4" highlight="3" title="brew.ts" /%}',
      files: { "brew.ts": BREW },
    },
  ],
});
