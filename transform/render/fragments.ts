// Markdown that runes compile while their page is rendered.
import { compileFragment, type FragmentHost } from "../compile/fragment.ts";
import type { Fragment } from "../contract/rune-context.ts";
import type { Place } from "../text/diagnostic.ts";
import { LIMITS } from "../text/limits.ts";
import type { Child } from "../tree/element.ts";

/** What a page's fragments share. */
export interface FragmentState extends FragmentHost {
  /** How many have been asked for. */
  fragments: number;
  /** Those for the end of the page, by key, each with the rune that asked. */
  appended: Map<string, { fragment: Fragment; rune: string; place: Place }>;
}

/** Compiles a fragment, unless that would never end. `trail` has the fragments that it stands in, outermost first. */
export function guardedFragment(
  state: FragmentState,
  fragment: Fragment,
  { rune, place, trail }: { rune: string; place: Place; trail: Fragment[] },
): Promise<Child[]> {
  const refuse = (id: string, message: string): Promise<Child[]> => {
    state.diagnostics.push({ id, level: "error", ...place, message });
    return Promise.resolve([]);
  };
  const { file, line, source } = fragment;
  const again = trail.findIndex((outer) =>
    source === undefined && !outer.source && outer.file === file && outer.line === line
  );
  if (again >= 0) {
    const files = [...trail.slice(again), fragment].map((each) => each.file);
    return refuse("embed-cycle", `This shows itself inside itself: ${files.join(" → ")}.`);
  }
  if (state.fragments === Infinity) return Promise.resolve([]);
  if (++state.fragments <= LIMITS.fragments && trail.length < LIMITS.fragmentDepth) {
    return compileFragment(state, fragment, rune);
  }
  state.fragments = Infinity;
  const limits = `over ${LIMITS.fragments} times, or over ${LIMITS.fragmentDepth} deep`;
  return refuse("limit", `This page fills in templates ${limits}. Does one include itself?`);
}
