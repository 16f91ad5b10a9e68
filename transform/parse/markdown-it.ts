// The parts of markdown-it that our rules touch. Markdoc bundles it, and exports neither it nor its types.
import type { Report } from "../text/diagnostic.ts";

/** How a tag sits in the text. */
export interface TagSyntax {
  placement: "block" | "inline" | "either";
  body: "markdown" | "raw" | "none";
  wraps?: string;
}

export interface TagAttribute {
  type: "attribute" | "class";
  name: string;
  value: unknown;
}

export interface Token {
  type: string;
  tag: string;
  nesting: number;
  content: string;
  info: string;
  markup?: string;
  hidden?: boolean;
  /** First line and the line after the last, counted from 0. */
  map: number[] | null;
  attrs?: [string, string][] | null;
  children: Token[] | null;
  meta: {
    tag?: string;
    attributes?: TagAttribute[] | null;
    variable?: unknown;
    label?: string;
    fault?: [id: string, message: string];
  } | null;
  /** Where an inline token starts in its paragraph. */
  offset?: number;
}

/** What the rules share while they read one file. */
export interface Environment {
  source: string;
  file: string;
  syntaxOf(tag: string): TagSyntax | undefined;
  /** A hint for a tag name that is not known. */
  suggest(tag: string): string | undefined;
  /** Whether the file is a note in a vault, which has more syntax. */
  vault?: boolean;
  /** The path of the page or file that a name means, as in `[[name]]`. */
  findByName(name: string): string | undefined;
  /** The emoji for each code, if the file may have any. */
  emoji?: Readonly<Record<string, string>>;
  /** The link definitions, which markdown-it gathers. */
  references?: Record<string, { href: string }>;
  /** The names of tags that are another tool's in this file. */
  templateTags: Set<string>;
  /** The source with its code blanked, once that is needed. */
  prose?: string;
  report: Report;
  /** The tags and HTML blocks that are open at the current line, and how many tokens that count has seen. */
  open: string[];
  counted: number;
  cells: number;
  /** The names of the HTML closing tags in the file. */
  closers?: Set<string>;
  /** The names of the Markdoc closing tags in the file. */
  closedTags?: Set<string>;
  /** The names of the Markdoc opening tags in the file. */
  openedTags?: Set<string>;
  /** The last search for a text, so that many openers without a closer do not each search to the end. */
  searches: Map<string, { within: string; from: number; found: number }>;
}

export interface BlockState {
  src: string;
  md: MarkdownIt;
  env: Environment;
  tokens: Token[];
  bMarks: number[];
  eMarks: number[];
  tShift: number[];
  sCount: number[];
  blkIndent: number;
  line: number;
  lineMax: number;
  level: number;
  push(type: string, tag: string, nesting: number): Token;
  isEmpty(line: number): boolean;
  getLines(begin: number, end: number, indent: number, keepLastLf: boolean): string;
}

export interface InlineState {
  src: string;
  md: MarkdownIt;
  env: Environment;
  pos: number;
  posMax: number;
  /** Text that has been read, and is not yet a token. */
  pending: string;
  tokens: Token[];
  /** The stretch inside `<code>` or `<pre>`, where Markdown is not read. */
  literal?: { from: number; to: number };
  push(type: string, tag: string, nesting: number): Token;
}

export type BlockRule = (state: BlockState, line: number, endLine: number, silent: boolean) => boolean;
export type InlineRule = (state: InlineState, silent: boolean) => boolean;

interface Ruler<Rule> {
  __rules__: { name: string; fn: Rule; alt: string[] }[];
  at(name: string, rule: Rule, options?: { alt: string[] }): void;
  before(other: string, name: string, rule: Rule, options?: { alt: string[] }): void;
  push(name: string, rule: Rule): void;
}

export interface MarkdownIt {
  options: { allowIndentation?: boolean };
  block: { ruler: Ruler<BlockRule> };
  inline: { ruler: Ruler<InlineRule>; State: new (...args: unknown[]) => InlineState };
  helpers: {
    parseLinkDestination(
      text: string,
      start: number,
      end: number,
    ): { ok: boolean; pos: number; lines: number; str: string };
  };
  utils: { normalizeReference(label: string): string };
  normalizeLink(url: string): string;
  use(plugin: unknown): MarkdownIt;
  enable(rules: string[]): MarkdownIt;
  disable(rules: string[]): MarkdownIt;
  parse(source: string, environment: Environment): Token[];
}

/** A token with the given fields, and the rest empty. */
export function token(type: string, fields: Partial<Token> = {}): Token {
  return { type, tag: "", nesting: 0, content: "", info: "", map: null, children: null, meta: null, ...fields };
}

/** A node that Markdoc lacks. It passes through Markdoc as a tag whose name no author can write. */
export function nodeToken(type: "math" | "embed", written: string, fields: Record<string, unknown>): Token {
  const attributes = Object.entries({ ...fields, written }).map(([name, value]): TagAttribute => (
    { type: "attribute", name, value }
  ));
  return token("tag", { info: written, content: written, meta: { tag: `$${type}`, attributes } });
}

/** Adds a token to a paragraph. It is pushed as a leaf, because nothing says yet that its partner exists. */
export function pushInline(state: InlineState, made: Token): void {
  Object.assign(state.push(made.type, "", 0), made);
}

/** Replaces a block rule with one that can call it. */
export function wrapRule(md: MarkdownIt, name: string, wrap: (original: BlockRule) => BlockRule): void {
  const { fn, alt } = md.block.ruler.__rules__.find((rule) => rule.name === name)!;
  md.block.ruler.at(name, wrap(fn), { alt });
}

/** The offset of a line's first character after its indentation. */
export function lineStart(state: BlockState, line: number): number {
  return state.bMarks[line] + state.tShift[line];
}

/** The line that holds an offset, searching down from `line`. */
export function lineAt(state: BlockState, line: number, offset: number): number {
  while (state.eMarks[line] < offset) line++;
  return line;
}

/** Goes on from an offset, so that what follows a tag or comment on its line starts a block of its own. */
export function resumeAt(state: BlockState, line: number, offset: number): void {
  const last = lineAt(state, line, offset);
  while (state.src[offset] === " " || state.src[offset] === "\t") offset++;
  if (offset >= state.eMarks[last]) state.line = last + 1;
  else {
    state.tShift[last] = 0;
    state.bMarks[last] = offset;
    state.sCount[last] = state.blkIndent;
    state.line = last;
  }
}

/** The source between two offsets, without the `>` markers of a quote around it. */
export function textBetween(state: BlockState, line: number, start: number, end: number): string {
  const lines: string[] = [];
  for (; start <= end && line < state.lineMax; start = state.bMarks[++line]) {
    lines.push(state.src.slice(start, Math.min(end, state.eMarks[line])));
  }
  return lines.join("\n");
}

/** `indexOf` that remembers its answer, which keeps repeated searches linear. */
export function search(env: Environment, within: string, text: string, from: number): number {
  const last = env.searches.get(text);
  if (last?.within === within && last.from <= from && (last.found < 0 || last.found >= from)) return last.found;
  const found = within.indexOf(text, from);
  env.searches.set(text, { within, from, found });
  return found;
}
