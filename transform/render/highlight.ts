import type { Highlighter } from "../contract/engine.ts";
import { type Element, findAll, isElement, textOf } from "../tree/element.ts";
import { escapeHtml } from "../tree/html.ts";

/** Code as one piece of HTML a line, coloured if it can be. */
export async function highlightLines(
  highlighter: Highlighter | undefined,
  code: string,
  language: string | undefined,
): Promise<{ lines: string[]; style?: string }> {
  return await highlighter?.(code, language ?? "") ?? { lines: escapeHtml(code).split("\n") };
}

function codeBlocks(tree: Element): [pre: Element, code: Element][] {
  return findAll(tree, ({ name }) => name === "pre").flatMap((pre) => {
    const [code] = pre.children;
    return isElement(code, "code") && code.html === undefined ? [[pre, code]] : [];
  });
}

/** What the highlighter will be asked for a tree, so that a host can start on it early. */
export function codeToHighlight(tree: Element): [code: string, language: string][] {
  return codeBlocks(tree).map(([, code]) => [textOf(code), String(code.attributes["data-language"] ?? "")]);
}

/** Highlights every `<pre><code>` in a tree, in place, and marks the lines that its fence named. */
export function createHighlightTransform(highlighter: Highlighter | undefined): (tree: Element) => Promise<Element> {
  return async (tree) => {
    for (const [pre, code] of codeBlocks(tree)) {
      const { "data-language": language, "data-highlight": marked, ...others } = code.attributes;
      const { lines, style } = await highlightLines(highlighter, textOf(code), language as string | undefined);
      if (style) pre.attributes.style = style;
      code.attributes = language ? { class: `language-${language}`, ...others } : others;
      code.html = (marked ? markLines(lines, String(marked)) : lines).join("\n");
    }
    return tree;
  };
}

function markLines(lines: string[], ranges: string): string[] {
  const spans = Array.from(
    ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g),
    ([, from, to = from]) => [Number(from), Number(to)],
  );
  return lines.map((line, index) => {
    const isMarked = spans.some(([from, to]) => index + 1 >= from && index + 1 <= to);
    return isMarked ? `<mark class="rf-code__line--highlighted">${line}</mark>` : line;
  });
}
