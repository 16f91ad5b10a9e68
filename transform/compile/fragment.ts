import type { Node } from "@markdoc/markdoc";
import type { Engine } from "../contract/engine.ts";
import type { Fragment } from "../contract/rune-context.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { Reader } from "../load/source.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { Child } from "../tree/element.ts";
import { loadRunes } from "./apply-rune.ts";
import { parseAndExpand } from "./expand.ts";
import { placeOf } from "./nodes.ts";
import { pageVariables } from "./page-variables.ts";
import { createState, guarded } from "./page.ts";
import { settle } from "./pending.ts";
import { type PageState, readMarkdown } from "./state.ts";

/** The page that a fragment is compiled for. */
export interface FragmentHost {
  engine: Engine;
  reader: Reader;
  page: PageSummary;
  /** The page's own, so that the ids in a fragment are unique on it. */
  counters: Map<string, number>;
  diagnostics: Diagnostic[];
}

/** Compiles Markdown for a page that is being rendered, as if it stood in the rune `parent`. It registers nothing. */
export async function compileFragment(host: FragmentHost, fragment: Fragment, parent: string): Promise<Child[]> {
  const { engine, reader, page, counters, diagnostics } = host;
  const { file, source, line = 0, forgiving } = fragment;
  const state = Object.assign(createState(engine, reader, file, page.url), { counters });
  state.parents.push(parent);
  let children: Child[] = [];
  await guarded(state, file, async () => {
    const written = source === undefined
      ? await readMarkdown(state, file)
      : { frontmatter: page.frontmatter, body: "\n".repeat(Math.max(0, line - 1)) + source };
    if (!written) throw new Error("it is not part of the site");
    state.page.frontmatter = written.frontmatter;
    const ofPage = pageVariables(engine, { ...page, frontmatter: written.frontmatter }, () => page.title);
    state.markdoc = { ...state.markdoc, variables: { ...ofPage, ...fragment.variables } };

    const root = source === undefined && line
      ? await runeAt(line, written.body, state)
      : await parseAndExpand(state, written.body, [file]);
    await loadRunes(root, state);
    children = await settle(state.render(root, []), state);
    for (const found of forgiving ? state.diagnostics : []) if (found.level === "error") found.level = "warning";
  });
  diagnostics.push(...state.diagnostics);
  return children;
}

/** The rune that starts on a line of the file in hand. One that is never closed is reported, and runs to the end. */
async function runeAt(line: number, body: string, state: PageState): Promise<Node> {
  const find = (document: Node): Node | undefined =>
    [...document.walk()].find((node) => node.type === "tag" && placeOf(node).line === line);
  const document = await parseAndExpand(state, body, [state.page.file]);
  const open = !find(document) && /^\s*\{%\s*([\w:-]+)/.exec(body.split("\n")[line - 1] ?? "")?.[1];
  const closed = open &&
    await parseAndExpand({ ...state, diagnostics: [] }, `${body}\n\n{% /${open} %}`, [state.page.file]);
  // The file may have changed since the site was linked, as it can at the edge. Then it shows whole.
  return find(closed || document) ?? document;
}
