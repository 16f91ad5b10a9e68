import type {
  DocumentSymbol,
  FoldingRange,
  LinkedEditingRangeParams,
  LinkedEditingRanges,
  SymbolInformation,
  WorkspaceSymbolParams,
} from "vscode-languageserver";
import { type Span, touches } from "../../markup/edits.ts";
import type { Markup } from "../../markup/markup.ts";
import { extentOf } from "./inspect.ts";
import { locate } from "./navigation.ts";
import { cursorOf, type Request } from "./request.ts";

/** The protocol's `SymbolKind`s. Markdown servers show a heading as a string. */
const KINDS = { page: 1, heading: 15, rune: 19 } as const;
const MOST_SYMBOLS = 100;

interface Part extends Span {
  name: string;
  detail?: string;
  kind: keyof typeof KINDS;
  title: Span;
}

/** The runes and the sections of a file, in order. A section ends where the rune around it does. */
function partsOf(markup: Markup): Part[] {
  const tags = markup.scan.tags.filter(({ kind, partner, start, end }) => {
    const isAlone = markup.at(markup.lineOf(start)).text.trim() === markup.text.slice(start, end).split("\n")[0].trim();
    return (kind === "open" && partner) || (kind === "empty" && isAlone);
  });
  const runes = tags.map((tag): Part => {
    const label = tag.attributes.find(({ name }) => /^(primary|id|name|title|label|file|type)$/.test(name.text));
    return { ...extentOf(tag), name: tag.name.text, detail: label?.value.text, kind: "rune", title: tag.name };
  });
  const headings = markup.headings.map((heading) => (
    { ...heading, parent: tags.findLast((tag) => touches(extentOf(tag), heading.start)) }
  ));
  const sections = headings.map((heading, index): Part => {
    const { parent, level, line, title, text } = heading;
    const next = headings.slice(index + 1).find((other) => other.parent === parent && other.level <= level);
    const limit = next ? markup.at(next.line).start : parent?.partner?.start ?? markup.text.length;
    const end = Math.max(heading.end, markup.text.slice(0, limit).trimEnd().length);
    return { start: markup.at(line).start, end, name: title || text || "#", kind: "heading", title: heading };
  });
  return [...sections, ...runes].sort((a, b) => a.start - b.start || b.end - a.end);
}

export async function documentSymbols({ session, file }: Request): Promise<DocumentSymbol[]> {
  const markup = await session.markup(file);
  const top: DocumentSymbol[] = [];
  const open: { end: number; children: DocumentSymbol[] }[] = [];
  for (const { name, detail, kind, title, ...span } of partsOf(markup)) {
    while (open.length && open.at(-1)!.end < span.end) open.pop();
    const [range, selectionRange] = [span, title].map((each) => session.rangeOf(markup, each));
    const children: DocumentSymbol[] = [];
    (open.at(-1)?.children ?? top).push({ name, detail, kind: KINDS[kind], range, selectionRange, children });
    open.push({ end: span.end, children });
  }
  return top;
}

/** The site's pages, entities and headings that have every word of the query. */
export async function workspaceSymbols(
  { session }: Request,
  { query }: WorkspaceSymbolParams,
): Promise<SymbolInformation[]> {
  const view = await session.view();
  const words = query.toLowerCase().split(/\s+/);
  const pages = view.pages.filter((page) => view.pagesOf(page.file)[0] === page);
  const all = [
    ...pages.map((page) => ({ page, name: page.summary.title, kind: KINDS.page })),
    ...pages.flatMap((page) =>
      page.summary.entities.filter(({ type }) => type !== "feed").map((entity) => {
        const name = [...new Set([entity.id, entity.data.title ?? entity.data.name ?? []].flat())].join(" ");
        return { page, name, kind: KINDS.rune, entity };
      })
    ),
    ...pages.flatMap((page) =>
      page.summary.headings.filter(({ text }) => text && text !== page.summary.title)
        .map(({ text, id }) => ({ page, name: text, kind: KINDS.heading, anchor: id }))
    ),
  ];
  const found = all.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
  return Promise.all(
    found.slice(0, MOST_SYMBOLS).map(async ({ name, kind, ...target }) => {
      const { file } = target.page;
      return { name, kind, containerName: file, location: await locate(session, view, { file, ...target }) };
    }),
  );
}

export async function foldingRanges({ session, file }: Request): Promise<FoldingRange[]> {
  const markup = await session.markup(file);
  const { frontmatter, code } = markup.scan;
  const linesOf = ({ start, end }: Span, kept = 0): FoldingRange => (
    { startLine: markup.lineOf(start), endLine: markup.lineOf(end) - kept }
  );
  const blocks = code.filter(({ start }) => /^(```|~~~|<!--)/.test(markup.text.slice(start, start + 4)));
  return [
    ...[frontmatter ?? [], blocks].flat().map((span) => linesOf(span)),
    // A closing tag stays in view.
    ...partsOf(markup).map((part) => linesOf(part, Number(part.kind === "rune"))),
  ].filter(({ startLine, endLine }) => endLine > startLine);
}

/** A tag's two names, which the editor then changes together. */
export async function linkedNames(
  request: Request,
  params: LinkedEditingRangeParams,
): Promise<LinkedEditingRanges | undefined> {
  const { markup, offset } = await cursorOf(request, params);
  const tag = markup.tagAt(offset);
  if (!tag?.partner || !touches(tag.name, offset)) return undefined;
  const names = [tag.name, tag.partner.name].sort((a, b) => a.start - b.start);
  return { ranges: names.map((name) => request.session.rangeOf(markup, name)), wordPattern: "[\\w-]+" };
}
