import { type Attributes, type Element, h } from "./element.ts";
import { isSession } from "./terminal.ts";

/** How the lines of a code block are numbered and marked. */
export interface CodeMarks {
  /** Lines to mark, such as `2,5-7`. */
  highlight?: string;
  /** Lines that were added, or else a word that was. */
  ins?: string;
  /** Lines that were removed, or else a word that was. */
  del?: string;
  /** Text to mark wherever it occurs. */
  mark?: string | string[];
  /** Whether to number the lines. */
  linenumbers?: boolean;
  /** The number shown on the first line. */
  start?: number;
  /** The lines of its file that the code is, such as `74-90`. Numbers and marks then count as the file does. */
  lines?: string;
  /** Whether it is drawn as a terminal. The default is `terminal` for a shell's code with prompts. */
  frame?: "terminal" | "none";
}

/** What a code block shows besides its code. */
export interface CodeOptions extends CodeMarks {
  /** The language to highlight it as. */
  language?: string;
  /** A caption above it. */
  title?: string;
  /** HTML attributes for its outer element. */
  attributes?: Attributes;
}

/** A block of code, the same as a fence makes. It is highlighted when the page is rendered. */
export function codeBlock(code: string, options: CodeOptions = {}): Element {
  const { language, title, highlight, ins, del, mark, linenumbers, start, lines, attributes = {} } = options;
  const isTerminal = options.frame ? options.frame === "terminal" : isSession(code, language);
  const content = h("code", { "data-language": language, "data-highlight": highlight }, code.replace(/\n$/, ""));
  const marks = Object.entries({ ins, del, mark, linenumbers, start, lines, frame: isTerminal && "terminal" })
    .filter(([, value]) => value || value === 0);
  if (marks.length) content.props = Object.fromEntries(marks);
  return h(
    title ? "figure" : "div",
    {
      ...attributes,
      class: ["rf-code", isTerminal && "rf-code--terminal", attributes.class].filter(Boolean).join(" "),
    },
    title ? h("figcaption", { class: "rf-code__title" }, title) : isTerminal && h("div", { class: "rf-code__title" }),
    h("pre", { tabindex: 0, "data-language": language }, content),
  );
}
