import type { Highlighter } from "../contract/engine.ts";
import { type Element, findAll, isElement, textOf } from "../tree/element.ts";
import { escapeHtml } from "../tree/html.ts";
import { commandLanguage, readSession, type SessionLine } from "../tree/terminal.ts";
import { drawLines } from "./code-lines.ts";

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
    // Code that its author formatted keeps that.
    return isElement(code, "code") && code.html === undefined && !code.children.some((child) => isElement(child))
      ? [[pre, code]]
      : [];
  });
}

/** A block's lines, and what to highlight of them: in a terminal, the commands without their prompts and output. */
function readCode(code: Element): { session?: SessionLine[]; text: string; language: string } {
  const language = String(code.attributes["data-language"] ?? "");
  if (code.props?.frame !== "terminal") return { text: textOf(code), language };
  const session = readSession(textOf(code), language);
  const text = session.flatMap(({ prompt, text }) => prompt === undefined ? [] : text).join("\n");
  return { session, text, language: commandLanguage(language) };
}

/** What the highlighter will be asked for a tree, so that a host can start on it early. */
export function codeToHighlight(tree: Element): [code: string, language: string][] {
  return codeBlocks(tree).map(([, code]) => readCode(code)).map(({ text, language }) => [text, language]);
}

/** Highlights every `<pre><code>` in a tree, in place, and numbers and marks the lines as its fence asked. */
export function createHighlightTransform(highlighter: Highlighter | undefined): (tree: Element) => Promise<Element> {
  return async (tree) => {
    for (const [pre, code] of codeBlocks(tree)) {
      const { "data-language": written, "data-highlight": marked, ...others } = code.attributes;
      const { session, text, language } = readCode(code);
      const { lines, style } = await highlightLines(highlighter, text, language);
      if (style) pre.attributes.style = style;
      code.attributes = written ? { class: `language-${written}`, ...others } : others;
      code.html = lines.join("\n");
      if (!marked && !code.props) continue;

      let next = 0;
      const coloured = (session ?? text.split("\n").map((text) => ({ prompt: "", text })))
        .map((line) => ({ ...line, html: line.prompt === undefined ? escapeHtml(line.text) : lines[next++] }));
      const { html, copy, digits } = drawLines(coloured, { ...code.props, highlight: marked?.toString() });
      code.html = html;
      if (copy !== undefined) pre.attributes["data-copy"] = copy;
      if (digits) code.attributes.style = `--code-digits:${digits}`;
    }
    return tree;
  };
}
