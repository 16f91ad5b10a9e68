import type { Node } from "@markdoc/markdoc";
import { DEFER } from "../catalog/markdoc-schema.ts";
import type { Engine } from "../contract/engine.ts";
import type { GeneratedPage } from "../contract/output.ts";
import type { PageSummary } from "../contract/summary.ts";
import { splitFrontmatter } from "../load/frontmatter.ts";
import { slugUrl } from "../load/page-urls.ts";
import type { Reader } from "../load/source.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { LimitError } from "../text/limits.ts";
import { type Child, type Element, findAll, h, runeOf } from "../tree/element.ts";
import { folderOf, joinPath } from "../tree/url.ts";
import { loadRunes } from "./apply-rune.ts";
import { readDates } from "./dates.ts";
import { parseAndExpand } from "./expand.ts";
import { namedFiles } from "./named-files.ts";
import { placeOf } from "./nodes.ts";
import { readNoteFields } from "./note-fields.ts";
import { pageVariables, writtenTitle } from "./page-variables.ts";
import { defer, settle } from "./pending.ts";
import { renderNode } from "./render-node.ts";
import { type PageState, readMarkdown, report, reporterFor, STATE } from "./state.ts";
import { leadOf, readingTimeOf, surveyTree } from "./survey.ts";
import { dateInName, titleOf } from "./title.ts";

/** One page, compiled. It is JSON, and depends only on the engine and on what the reader answered. */
export interface CompiledPage {
  summary: PageSummary;
  tree: Element;
  regions: Record<string, Child[]>;
  diagnostics: Diagnostic[];
  /** How far its ids have counted, for the runes that are compiled as it is rendered. */
  counters?: [name: string, count: number][];
}

/**
 * Decodes, parses, checks and transforms a page and the layouts above it. A generated page gives its definition as
 * well as its file. It reports faults and never throws.
 */
export async function compilePage(
  engine: Engine,
  reader: Reader,
  file: string,
  generated?: GeneratedPage,
): Promise<CompiledPage> {
  const state = createState(engine, reader, file, generated?.url ?? reader.route(file));
  const tree = h("article", { class: "rf-prose" });
  await guarded(state, file, async () => {
    const written = generated?.source === undefined
      ? await readMarkdown(state, file)
      : splitFrontmatter(generated.source, reporterFor(state.diagnostics, file));
    const frontmatter = { ...written?.frontmatter, ...generated?.frontmatter };
    const date = !frontmatter.date && !generated && dateInName(file);
    if (date) frontmatter.date = date;
    if (engine.config.vault) readNoteFields(frontmatter, file, reader);
    state.page.frontmatter = frontmatter;
    if (frontmatter.slug && !generated) state.page.url = slugUrl(frontmatter.slug);
    const findTitle = (): string =>
      frontmatter.title ?? writtenTitle(engine, written?.body ?? "", file) ??
        titleOf(state.page, h("article"), [], engine);
    const variables = { ...pageVariables(engine, state.page, findTitle), ...generated?.variables };
    state.markdoc = { ...state.markdoc, variables };
    await applyLayouts(state);
    tree.children = await settle(state.render(await prepare(state, written?.body ?? "", file), []), state);
    for (const [name, content] of Object.entries(state.regions)) state.regions[name] = await settle(content, state);
  });
  const description = state.page.frontmatter.description ?? leadOf(tree);
  if (generated?.content) tree.children.push(...structuredClone(generated.content));

  const { url, frontmatter } = state.page;
  const survey = surveyTree(tree, engine.catalog);
  const title = frontmatter.title ?? titleOf(state.page, tree, survey.headings, engine);
  const summary: PageSummary = { url, file, title, description, frontmatter, ...survey, entities: state.entities };
  summary.files = namedFiles([tree, ...Object.values(state.regions).flat()], file);
  if (frontmatter.date) summary.readingTime = readingTimeOf(tree);
  if (generated) summary.generated = true;
  else if (engine.config.lastUpdated) {
    summary.modified = frontmatter.modified ?? (await readDates(reader, file, state.diagnostics)).modified;
  }
  if (engine.catalog.packages.some(({ pipeline }) => pipeline?.register)) summary.indexed = indexedRunes(tree, engine);
  return { summary, tree, regions: state.regions, diagnostics: state.diagnostics, counters: [...state.counters] };
}

/** The state of a page of which nothing is read yet. */
export function createState(engine: Engine, reader: Reader, file: string, url: string): PageState {
  const { tags, nodes, functions } = engine.markdoc;
  const state: PageState = {
    engine,
    reader,
    page: { url, file, frontmatter: {} },
    markdoc: { tags, nodes, functions, [DEFER]: (promised, node) => defer(promised, node, state) },
    render: (node, into) => renderNode(node, state, into),
    diagnostics: [],
    entities: [],
    regions: {},
    sources: new Map(),
    loaded: new Map(),
    scopes: new Map(),
    parents: [],
    counters: new Map(),
    pending: [],
    embedding: [],
    expanded: { partials: 0, characters: 0 },
  };
  state.markdoc[STATE] = state;
  return state;
}

/** Turns what some work throws into an error on its file. */
export async function guarded(state: PageState, file: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof LimitError) report(state, { file, line: error.line }, "error", "limit", error.message);
    else report(state, { file, line: 1 }, "error", "file-unreadable", `Cannot read this file: ${messageOf(error)}`);
  }
}

async function prepare(state: PageState, body: string, file: string): Promise<Node> {
  const document = await parseAndExpand(state, body, [file]);
  await loadRunes(document, state);
  return document;
}

/** Runs each `_layout.md` from the root down to the page's folder. They fill regions, and may set its tint. */
async function applyLayouts(state: PageState): Promise<void> {
  const segments = folderOf(state.page.file).split("/").filter(Boolean);
  const { frontmatter } = state.page;
  const inherited = ["tint", "tint-mode", "tint-lock"].filter((name) => frontmatter[name] === undefined);
  for (let depth = 0; depth <= segments.length; depth++) {
    for (const name of ["_layout.md", "_layout.mdoc"]) {
      const file = joinPath(...segments.slice(0, depth), name);
      await guarded(state, file, async () => {
        const layout = await readMarkdown(state, file);
        if (!layout) return;
        for (const name of inherited) if (name in layout.frontmatter) frontmatter[name] = layout.frontmatter[name];
        const document = await prepare(state, layout.body, file);
        for (const node of document.children) {
          if (!state.render(node, []).length) continue;
          const hint = 'Put it in a region, such as {% region name="footer" %}.';
          report(
            state,
            placeOf(node),
            "warning",
            "layout-content",
            "This is outside any region, so it is not shown.",
            hint,
          );
        }
      });
    }
  }
}

function indexedRunes(tree: Element, { catalog }: Engine): Element[] {
  const owners = catalog.packages.filter(({ pipeline }) => pipeline?.register).map(({ name }) => name);
  return structuredClone(
    findAll(tree, (element) => owners.includes(catalog.runes.get(runeOf(element) ?? "")?.package ?? "")),
  );
}
