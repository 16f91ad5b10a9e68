import { EditorView } from "@codemirror/view";
import type { Preview } from "./preview.ts";

/** Keeps the source and the preview at the same place. Gives a way to bring some of the source alone into view. */
export function syncScrolling(view: EditorView, preview: Preview): (offset: number, top: number) => void {
  /** Until then, the source scrolls because the preview did. */
  let quietUntil = 0;
  let isFresh = false;

  function lead(): void {
    const height = view.scrollDOM.getBoundingClientRect().top - view.documentTop;
    const block = view.lineBlockAtHeight(height);
    const line = view.state.doc.lineAt(block.from).number - 1 + (height - block.top) / block.height;
    preview.tell({ kind: "scroll", line: Math.max(line, 0) });
  }

  function scrollSource(offset: number, top: number): void {
    const { scrollTop, clientHeight } = view.scrollDOM;
    const line = view.lineBlockAt(offset);
    if (line.top >= scrollTop && line.bottom < scrollTop + clientHeight - 20) return;
    quietUntil = performance.now() + 250;
    view.dispatch({ effects: EditorView.scrollIntoView(offset, { y: "start", yMargin: top }) });
  }

  view.scrollDOM.addEventListener("scroll", () => performance.now() > quietUntil && preview.isCurrent && lead());
  preview.heard.listen((message) => {
    if (message.kind === "ready") isFresh = true;
    if (message.kind === "shown" && isFresh) {
      isFresh = false;
      if (view.scrollDOM.scrollTop) lead();
    }
    if (message.kind !== "scrolled" || !preview.isCurrent) return;
    const { doc } = view.state;
    const line = Math.min(Math.max(Number(message.line) || 0, 0), doc.lines - 1);
    const block = view.lineBlockAt(doc.line(Math.floor(line) + 1).from);
    quietUntil = performance.now() + 250;
    view.scrollDOM.scrollTop = line && block.top + block.height * (line % 1) + view.documentPadding.top;
  });
  return scrollSource;
}
