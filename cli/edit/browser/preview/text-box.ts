import type { EditorView } from "@codemirror/view";
import type { Block } from "../../protocol.ts";
import { changeBetween } from "../files/document.ts";
import { el } from "../shell/dom.ts";
import { plainTextOf, withPlainText } from "./plain-text.ts";

/** How a block looks on the page, and how much of its text comes before the cursor. */
export interface Look {
  text: string;
  style: Record<string, string>;
  cursor?: number;
}

/**
 * A box to lay over a block, in which typing changes the source. A plain paragraph or heading shows as its words, in
 * its own type, and any other block as its Markdown.
 */
export function createTextBox(view: EditorView, block: Block, look: Look, close: () => void): HTMLTextAreaElement {
  const { doc } = view.state;
  const { from } = doc.line(block.start + 1);
  const original = doc.sliceString(from, doc.line(Math.min(block.end, doc.lines)).to);
  const plain = /^(paragraph|heading|item)$/.test(block.name) ? plainTextOf(original, look.text) : undefined;
  let source = original;
  let expected = doc;

  function write(next: string): void {
    // A change from elsewhere, such as the disk, has moved the block.
    if (view.state.doc !== expected) return close();
    view.dispatch({ changes: changeBetween(source, next, from), userEvent: "input.type" });
    source = next;
    expected = view.state.doc;
  }

  const box: HTMLTextAreaElement = el("textarea", {
    class: plain ? "plain" : "markdown",
    "aria-label": plain ? "Text of this block" : "Markdown of this block",
    oninput: () => write(plain ? withPlainText(original, plain, box.value) : box.value),
    onblur: () => document.hasFocus() && close(),
    onkeydown(event: KeyboardEvent) {
      event.stopPropagation();
      const isDone = event.key === "Enter" && (plain || event.ctrlKey || event.metaKey);
      if (event.isComposing || (!isDone && event.key !== "Escape")) return;
      event.preventDefault();
      close();
    },
  });
  box.value = plain?.text ?? original;
  for (const [name, value] of plain ? Object.entries(look.style) : []) {
    if (/^(font|line|letter|text)-|^direction$/.test(name)) box.style.setProperty(name, value);
  }
  const cursor = (plain && look.cursor) ?? box.value.length;
  box.setSelectionRange(cursor, cursor);
  return box;
}
