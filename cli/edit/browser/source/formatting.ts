import { startCompletion } from "@codemirror/autocomplete";
import { EditorSelection } from "@codemirror/state";
import type { Command, EditorView } from "@codemirror/view";

/** Something that the toolbar does to ordinary Markdown. Its key goes with Ctrl. */
export interface Format {
  label: string;
  icon: string;
  key?: string;
  run: Command;
}

/** Puts marks around the selection or the word at the cursor, or takes away those that are there. */
function wrapping(mark: string): Command {
  return (view) => {
    const { state } = view;
    view.dispatch(state.changeByRange((range) => {
      const whole = range.empty && state.wordAt(range.head) || range;
      // A mark beside a space would be plain text.
      const text = state.sliceDoc(whole.from, whole.to);
      const from = whole.from + (text.trim() ? text.length - text.trimStart().length : 0);
      const to = from + text.trim().length;
      const size = mark.length;
      const run = (side: string): number => side.length - side.replace(new RegExp(`^[${mark[0]}]+`), "").length;
      const left = [...state.sliceDoc(Math.max(from - 3, 0), from)].reverse().join("");
      const marks = Math.min(run(left), run(state.sliceDoc(to, to + 3)));
      // Two stars are bold, and not italic twice.
      if (size === 1 ? marks % 2 : marks >= size) {
        const changes = [{ from: from - size, to: from }, { from: to, to: to + size }];
        return { changes, range: EditorSelection.range(from - size, to - size) };
      }
      const changes = [{ from, insert: mark }, { from: to, insert: mark }];
      return { changes, range: EditorSelection.range(from + size, to + size) };
    }));
    return true;
  };
}

/** Replaces what each selected line starts with. `markFor` is given the first line's mark, and the line's number. */
function prefixing(pattern: RegExp, markFor: (first: string, index: number) => string): Command {
  return (view) => {
    const { doc, selection: { main } } = view.state;
    const [first, last] = [main.from, Math.max(main.from, main.to - 1)].map((at) => doc.lineAt(at).number);
    const lines = Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index))
      .filter(({ text }) => text.trim() || first === last);
    const markOf = (text: string): string => pattern.exec(text)?.[0] ?? "";
    const changes = view.state.changes(lines.map(({ from, text }, index) => {
      const start = from + text.length - text.trimStart().length;
      const insert = markFor(markOf(lines[0].text.trimStart()), index);
      return { from: start, to: start + markOf(text.trimStart()).length, insert };
    }));
    view.dispatch({ changes, selection: view.state.selection.map(changes, 1) });
    return true;
  };
}

/** Puts text on lines of its own, in place of the selection or after the cursor's paragraph, with the cursor in it. */
export function insertBlock(view: EditorView, text: string, cursor = 0): boolean {
  const { doc, selection: { main } } = view.state;
  let { from, to } = main;
  if (main.empty) {
    const frontMatter = /^---\n(?:[^]*?\n)?---(?=\n|$)/.exec(doc.toString())?.[0].length ?? 0;
    let line = doc.lineAt(Math.max(from, frontMatter));
    // A tag ends a paragraph, so what is inserted inside a rune stays inside it.
    const goesOn = (next: string): boolean => Boolean(next.trim()) && !/^\s*\{%/.test(next);
    while (line.text.trim() && line.number < doc.lines && goesOn(doc.line(line.number + 1).text)) {
      line = doc.line(line.number + 1);
    }
    from = to = line.to;
  }
  const lead = from ? "\n\n".slice(/\n*$/.exec(doc.sliceString(Math.max(from - 2, 0), from))![0].length) : "";
  const rest = doc.sliceString(to, to + 2);
  const trail = rest === "\n" ? "" : rest ? "\n\n".slice(/^\n*/.exec(rest)![0].length) : "\n";
  const selection = { anchor: from + lead.length + cursor };
  view.dispatch({ changes: { from, to, insert: lead + text + trail }, selection, scrollIntoView: true });
  return true;
}

/** The selected text. */
export function selected({ state }: EditorView): string {
  return state.sliceDoc(state.selection.main.from, state.selection.main.to);
}

function link(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  const text = selected(view);
  const isAddress = /^https?:\/\/\S+$/.test(text);
  const insert = isAddress ? `[](${text})` : `[${text}]()`;
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: isAddress || !text ? from + 1 : to + 3 } });
  if (text && !isAddress) startCompletion(view);
  return true;
}

const LIST = /^([-*+]|\d+[.)]) +/;
const TABLE = "| Heading | Heading |\n| ------- | ------- |\n| Text    | Text    |";
const NEXT_HEADING: Record<string, string> = { "": "## ", "##": "### ", "###": "#### " };

/** In the groups that the toolbar shows. */
export const FORMATS: Format[][] = [[
  { label: "Heading", icon: "heading-2", run: prefixing(/^#{1,6} +/, (first) => NEXT_HEADING[first.trim()] ?? "") },
  { label: "Bold", icon: "bold", key: "b", run: wrapping("**") },
  { label: "Italic", icon: "italic", key: "i", run: wrapping("*") },
  { label: "Code", icon: "code", key: "e", run: wrapping("`") },
  { label: "Link", icon: "link", key: "k", run: link },
], [
  { label: "Bulleted list", icon: "list", run: prefixing(LIST, (first) => /^[-*+]/.test(first) ? "" : "- ") },
  {
    label: "Numbered list",
    icon: "list-ordered",
    run: prefixing(LIST, (first, index) => /^\d/.test(first) ? "" : `${index + 1}. `),
  },
  { label: "Quotation", icon: "quote", run: prefixing(/^> ?/, (first) => first ? "" : "> ") },
  {
    label: "Code block",
    icon: "square-code",
    run: (view) => insertBlock(view, `\`\`\`\n${selected(view)}\n\`\`\``, 3),
  },
  {
    label: "Table",
    icon: "table",
    run(view) {
      view.dispatch({ selection: { anchor: view.state.selection.main.to } });
      return insertBlock(view, TABLE, 2);
    },
  },
]];
