// A query rune's body is kept as text, since it is compiled anew for each item. This cuts it into its parts.
import { type Child, type Fragment, isElement } from "@refrakt/transform";

/** What a body holds, by the `---` lines between its parts. */
export interface Zones {
  /** Shown once, above the items, if there are any. */
  preamble?: Fragment;
  each?: Fragment;
  /** Shown if there are no items. */
  fallback?: Fragment;
}

/** One part is the template, two are a preamble and the template, and a third is the fallback. */
export function zonesOf(body: Fragment): Zones {
  const parts = splitAt(body, /^ {0,3}(-{3,}|\*{3,}|_{3,})\s*$/, 2).map(({ fragment }) =>
    fragment.source ? fragment : undefined
  );
  const [preamble, each, fallback] = parts.length === 1 ? [undefined, ...parts] : parts;
  return { preamble, each, fallback };
}

/** A table's columns: each heading is a label, and what follows it is the cell. */
export function columnsOf(template: Fragment): { label: Fragment; cell: Fragment }[] {
  return splitAt(template, /^ {0,3}#{1,6}(\s|$)/).flatMap(({ divider, fragment }) =>
    divider ? { label: { ...divider, source: divider.source!.replace(/^\s*#+\s*/, "") }, cell: fragment } : []
  );
}

/** A fragment with more variables. */
export function withVariables(fragment: Fragment, variables: Record<string, unknown>): Fragment {
  return { ...fragment, variables: { ...fragment.variables, ...variables } };
}

/** Content without the paragraph around it, if that is all there is. */
export function unwrapped(children: Child[]): Child[] {
  return children.length === 1 && isElement(children[0], "p") ? children[0].children : children;
}

/** Cuts at the first `most` lines that match and stand outside every fence and rune. */
function splitAt(whole: Fragment, pattern: RegExp, most = Infinity): { divider?: Fragment; fragment: Fragment }[] {
  const lines = whole.source?.split("\n") ?? [];
  const nested = nestedLines(lines);
  const cuts = [...lines.keys()].filter((at) => !nested.has(at) && pattern.test(lines[at])).slice(0, most);
  const slice = (from: number, to?: number): Fragment => (
    { ...whole, source: lines.slice(from, to).join("\n").trimEnd(), line: (whole.line ?? 1) + from }
  );
  return [-1, ...cuts].map((at, index) => ({
    divider: at < 0 ? undefined : slice(at, at + 1),
    fragment: slice(at + 1, cuts[index]),
  }));
}

function nestedLines(lines: string[]): Set<number> {
  const nested = new Set<number>();
  const open: { name: string; at: number }[] = [];
  let fence: string | undefined;
  for (const [at, line] of lines.entries()) {
    const mark = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (fence || mark) {
      nested.add(at);
      fence = !fence ? mark : mark?.startsWith(fence) && line.trim() === mark ? undefined : fence;
      continue;
    }
    for (const [tag, slash, name] of line.replace(/`[^`]*`/g, "").matchAll(/\{%\s*(\/?)([\w:-]+).*?(?:%\}|$)/g)) {
      if (!slash && !tag.endsWith("/%}")) open.push({ name, at });
      // A tag that needs no closing never gets one, so only a closing tag shows what was inside.
      const opener = slash ? open.findLastIndex((each) => each.name === name) : -1;
      if (opener < 0) continue;
      for (let inside = open.splice(opener)[0].at + 1; inside <= at; inside++) nested.add(inside);
    }
  }
  return nested;
}
