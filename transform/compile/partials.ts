import type { Config, Node } from "@markdoc/markdoc";
import { LimitError, LIMITS } from "../text/limits.ts";
import { checkAttributes } from "./check-attributes.ts";
import { findPartial } from "./find-partial.ts";
import { inlineNodes, placeOf } from "./nodes.ts";
import { complainAbout, type PageState } from "./state.ts";

/** How another file is taken in. */
export interface Inclusion {
  variables?: object;
  /** Its name in a file root, if it is in one. */
  rooted?: string;
  /** Takes parts out of it once it is parsed. */
  cut?(document: Node): void;
}

/** Parses and expands another file's body, for the place where a tag names it. */
export type ExpandFile = (
  path: string,
  body: string,
  options: Inclusion,
) => Promise<Node>;

/** Counts what a variable or another file adds to the page. */
export function grow(state: PageState, characters: number, node: Node): void {
  if ((state.expanded.characters += characters) <= LIMITS.expansion) return;
  throw new LimitError(
    `Partials and variables add more than ${LIMITS.expansion / 2 ** 20} MB to this page.`,
    placeOf(node).line,
  );
}

/** Counts one more file that the page takes in. */
export function countInclusion(state: PageState, body: string, node: Node, chain: string[]): void {
  if (++state.expanded.partials > LIMITS.partials) {
    const line = chain.length > 1 ? 1 : placeOf(node).line;
    throw new LimitError(`This page includes more than ${LIMITS.partials} partials.`, line);
  }
  grow(state, body.length, node);
}

/** Gives a partial's tag the content of its file as children. */
export async function includePartial(
  node: Node,
  { state, config, chain, rooted }: { state: PageState; config: Config; chain: string[]; rooted?: string },
  expandFile: ExpandFile,
): Promise<void> {
  const complain = complainAbout(state, node);
  const rules = { file: { type: "string" }, variables: { type: "object" } } as const;
  const { file = "", variables } = checkAttributes("partial", node.attributes, rules, config, complain) as {
    file?: string;
    variables?: object;
  };
  const found = await findPartial(state, file, { path: chain.at(-1)!, rooted });
  if ("fault" in found) return complain("error", "partial-missing", found.fault, found.hint);
  const { path, body } = found;
  if (chain.includes(path)) {
    const cycle = [...chain.slice(chain.indexOf(path)), path].join(" → ");
    return complain("error", "partial-cycle", `Partials include each other: ${cycle}.`);
  }
  const { children } = await expandFile(path, body, { variables, rooted: found.rooted });
  node.children = node.inline && children.length === 1 && children[0].type === "paragraph"
    ? inlineNodes(children[0])
    : children;
}

/** Puts the content of each partial in the place of its tag. */
export function splicePartials(parent: Node): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.tag === "partial") return child.children;
    if (child.children.length) splicePartials(child);
    return child;
  });
}
