// Runs in the previewed page, on the site's origin.
import type { Block } from "../../protocol.ts";
import { LivePage } from "./live-page.ts";
import type { FromFrame, ToFrame } from "./messages.ts";
import { between, reveal, stopsOf } from "./scrolling.ts";

const TYPE = "font-family font-size font-weight font-style line-height letter-spacing text-align direction".split(" ");

const page = new LivePage();
let blocks: Block[] = [];
let lines = 0;
let watched: number[] = [];
/** Until then, scrolling is the editor's doing and is not reported back. */
let quietUntil = 0;

// Only the editor may put this page in a frame, which the server's headers see to.
const tell = (message: FromFrame): void => parent.postMessage(message, "*");

function quietly(scroll: () => void): void {
  quietUntil = performance.now() + 150;
  scroll();
}

function tellPlaces(): void {
  const first = page.elements.get(watched[0]);
  if (!first) return;
  const boxes = watched.flatMap((block) => {
    const box = page.elements.get(block)?.getBoundingClientRect();
    return box?.height ? [[block, box.toJSON()]] : [];
  });
  const computed = getComputedStyle(first);
  const style = Object.fromEntries(TYPE.map((name) => [name, computed.getPropertyValue(name)]));
  tell({ kind: "placed", block: watched[0], boxes: Object.fromEntries(boxes), text: page.textOf(watched[0]), style });
}

function receive(message: ToFrame): void {
  if (message.kind === "show") {
    ({ blocks, lines } = message);
    if (!page.show(message.html)) return tell({ kind: "stale" });
    quietly(() => reveal(page.elements.get(message.reveal ?? -1), true));
    tell({ kind: "shown", blocks: [...page.elements].flatMap(([at, each]) => each.checkVisibility() ? at : []) });
  } else if (message.kind === "scroll") {
    const top = between(stopsOf(page.elements, blocks, lines), "line", message.line);
    quietly(() => scrollTo({ top, behavior: "instant" }));
  } else if (message.kind === "scrollBy") {
    scrollBy({ top: message.pixels, behavior: "instant" });
  } else if (message.kind === "watch") {
    watched = message.blocks;
    reveal(page.elements.get(watched[0]));
  } else if (document.documentElement.dataset.scheme !== "locked") {
    document.documentElement.dataset.colorScheme = message.scheme;
  }
  tellPlaces();
}

function click(event: MouseEvent): void {
  const target = event.target as Element;
  const link = target.closest("a");
  // Another site does not belong in the frame.
  if (link && link.origin !== location.origin) Object.assign(link, { target: "_blank", rel: "noreferrer" });
  if (target.closest("a[href], button, input, select, textarea, summary, label, dialog, video, audio")) return;
  const indexes = new Map(Array.from(page.elements, ([index, element]) => [element, index]));
  let element: Element | null = target;
  while (element && !indexes.has(element)) element = element.parentElement;
  const range = document.createRange();
  const caret = document.caretPositionFromPoint?.(event.clientX, event.clientY);
  if (element && caret && element.contains(caret.offsetNode)) {
    range.setStart(element, 0);
    range.setEnd(caret.offsetNode, caret.offset);
  }
  const twice = event.detail > 1;
  if (twice && element) getSelection()?.removeAllRanges();
  const block = element ? indexes.get(element) : undefined;
  const selects = getSelection()?.type === "Range";
  tell({ kind: "clicked", block, before: range.toString(), top: event.clientY, twice, selects });
}

if (parent !== self) {
  addEventListener("message", ({ source, data }) => source === parent && receive(data));
  addEventListener("click", click);
  addEventListener("resize", tellPlaces);
  new ResizeObserver(tellPlaces).observe(document.body);
  addEventListener("scroll", () => {
    tellPlaces();
    if (performance.now() < quietUntil || !blocks.length) return;
    tell({ kind: "scrolled", line: between(stopsOf(page.elements, blocks, lines), "y", scrollY) });
  });
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    tell({ kind: "wantsToSave" });
  });
  tell({ kind: "ready", path: location.pathname });
}
