import { createComponentRenderable, defineRune, type Element, h, type Rune, textOf } from "@refrakt/transform";
import { diffRows, type Line, type Row, sliceHtml } from "./diff-lines.ts";
import { css } from "./diff.css.ts";

type Side = "before" | "after";

/** Each side's lines, as text and as highlighted HTML, and the number of its first. */
type Sides = Record<Side, { text: string[]; html: string[]; start: number }>;

/** A line on the page, and the same line as a patch has it. */
interface Drawn {
  html: string;
  patch?: string;
}

const EDITS = { before: { tag: "del", type: "remove", sign: "-" }, after: { tag: "ins", type: "add", sign: "+" } };

function numberOf(line: Line | undefined, { start }: Sides[Side]): number | undefined {
  return line && start + line.index;
}

function drawLine(tag: string, type: string, lines: (number | undefined)[], html: string): string {
  const numbers = lines.map((line) => `<span data-number="${line ?? ""}"></span>`).join("");
  const gutter = `<span class="rf-diff__gutter" aria-hidden="true">${numbers}</span>`;
  return `<${tag} class="rf-diff__line" data-type="${type}">${gutter}${html}\n</${tag}>`;
}

/** One side of a row, under the numbers of the sides in `numbered`. */
function drawSide(row: Row, side: Side, sides: Sides, numbered: Side[]): Drawn {
  const line = row[side];
  if (!line) return { html: '<span class="rf-diff__line" data-type="empty"></span>' };
  const { tag, type, sign } = row.changed ? EDITS[side] : { tag: "span", type: "equal", sign: " " };
  const whole = sides[side].html[line.index];
  const marked = line.spans?.map((span) =>
    span.changed && span.to > span.from ? `<mark>${sliceHtml(whole, span)}</mark>` : sliceHtml(whole, span)
  );
  const numbers = numbered.map((each) => each === side || !row.changed ? numberOf(row[each], sides[each]) : undefined);
  return { html: drawLine(tag, type, numbers, marked?.join("") ?? whole), patch: sign + sides[side].text[line.index] };
}

/** What was removed, then what was added. */
function drawRun(rows: Row[], sides: Sides, numbered: Side[]): Drawn[] {
  const shown: Side[] = rows[0].changed ? ["before", "after"] : ["after"];
  return shown.flatMap((side) => rows.filter((row) => row[side]).map((row) => drawSide(row, side, sides, numbered)));
}

/** An edited line once, with its old words struck out beside the new. */
function drawInline(row: Row, sides: Sides): Drawn[] {
  const { before, after } = row;
  const apart = drawRun([row], sides, ["after"]);
  if (!before?.spans || !after?.spans) return apart;
  const pieces = after.spans.map((span, at) => {
    const added = sliceHtml(sides.after.html[after.index], span);
    if (!span.changed) return added;
    const removed = sliceHtml(sides.before.html[before.index], before.spans![at]);
    return (removed && `<del>${removed}</del>`) + (added && `<ins>${added}</ins>`);
  });
  const patch = apart.map((line) => line.patch).join("\n");
  return [{ html: drawLine("span", "edit", [numberOf(after, sides.after)], pieces.join("")), patch }];
}

/** The children are the patch, for search and for the page's Markdown copy. */
function block(lines: Drawn[]): Element {
  const code = h("code", {}, lines.flatMap(({ patch }) => patch ?? []).join("\n"));
  code.html = lines.map(({ html }) => html).join("");
  return h("pre", { ref: "code", tabindex: 0, "data-language": "diff" }, code);
}

export const diff: Rune = defineRune({
  name: "diff",
  description: "What changed between two code blocks, line by line and word by word.",
  category: "Code and data",
  attributes: {
    mode: {
      type: "string",
      matches: ["unified", "split", "inline"],
      default: "unified",
      description: "One column, two columns, or one column with each edit inside its line.",
    },
    language: { type: "string", description: "The language to highlight. The default is the fences' own." },
    title: { type: "string", description: "A file name above the code. The default is the fences' title or file." },
  },
  keepsFences: true,
  contentModel: { type: "custom", description: "Write two code blocks: first the old code, and then the new." },
  words: { before: "Before", after: "After" },
  transform({ body }, { language, title }, { render, warn }) {
    const fences = body.filter(({ type }) => type === "fence");
    if (fences.length !== 2) {
      warn(`diff needs two code blocks, and has ${fences.length}.`, { hint: "Write the old code, then the new." });
      return h("div", {}, render(body));
    }
    const [before, after] = fences.map(({ attributes }) => attributes);
    const caption = title ??
      [...new Set([before, after].map((fence) => fence.title ?? fence.source))].filter(Boolean).join(" → ");
    const code = fences.map((fence) => textOf((render(fence)[0] as Element).children.at(-1)));
    // A fence that is part of a file is numbered as the file is.
    const starts = [before, after].map(({ start, lines }) => start ?? (parseInt(lines) > 0 ? parseInt(lines) : 1));
    const at = body.indexOf(fences[1]);
    return createComponentRenderable({
      properties: { code, starts, language: language?.toLowerCase() ?? after.language ?? before.language },
      children: [
        render(body.slice(0, at).filter((node) => node !== fences[0])),
        h("div", { ref: "frame" }, caption && h("div", { ref: "header" }, caption)),
        render(body.slice(at + 1)),
      ],
    });
  },
  async finish(root, { highlight, words }) {
    const { code, starts, language, mode } = root.props as {
      code?: string[];
      starts: number[];
      language?: string;
      mode: string;
    };
    if (!code) return;
    const read = async (source: string, start: number): Promise<Sides[Side]> => (
      { text: source ? source.split("\n") : [], html: await highlight(source, language), start }
    );
    const sides = { before: await read(code[0], starts[0]), after: await read(code[1], starts[1]) };
    const runs = await diffRows(sides.before.text, sides.after.text);
    const panel = (side: Side): Element => {
      const lines = runs.flat().map((row) => drawSide(row, side, sides, [side]));
      return h("div", { ref: "panel" }, h("p", { ref: "header" }, words[side]), block(lines));
    };
    const column = (): Drawn[] =>
      mode === "inline"
        ? runs.flat().flatMap((row) => drawInline(row, sides))
        : runs.flatMap((rows) => drawRun(rows, sides, ["before", "after"]));
    const frame = (root.children as Element[]).find(({ attributes }) => attributes?.["data-name"] === "frame")!;
    frame.children.push(
      mode === "split" ? h("div", { ref: "split" }, panel("before"), panel("after")) : block(column()),
    );
  },
  identity: { modifiers: { mode: {} } },
  css,
  authoringHints: "Write both versions whole, without + and - signs. The differences are found for you.",
  examples: [{
    source: `{% diff title="retry.ts" %}
\`\`\`ts
export function retry(task: Task) {
  const attempts = 3;
  return run(task, attempts);
}
\`\`\`

\`\`\`ts
export async function retry(task: Task) {
  const attempts = 5;
  await pause(200);
  return run(task, attempts);
}
\`\`\`
{% /diff %}`,
  }, {
    title: "Side by side",
    source: `{% diff mode="split" %}
\`\`\`yaml
region: north
replicas: 2
debug: true
\`\`\`

\`\`\`yaml
region: north
replicas: 6
\`\`\`
{% /diff %}`,
  }, {
    title: "With each edit inside its line",
    source: `{% diff mode="inline" %}
\`\`\`text
The ferry leaves at nine.
\`\`\`

\`\`\`text
The ferry leaves at ten.
\`\`\`
{% /diff %}`,
  }],
});
