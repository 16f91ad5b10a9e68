import type { Box } from "../frame/messages.ts";
import { el } from "../shell/dom.ts";

/** What dragging a block needs to know, and what it does. */
export interface Drag {
  /** Covers the frame, and has its size and scale. */
  layer: HTMLElement;
  /** Where each of the block's siblings is now. One that cannot be seen has no box. */
  boxes(): (Box | undefined)[];
  scrollBy(pixels: number): void;
  /** `gap` counts the siblings that come before the place. */
  drop(gap: number): void;
}

/** How near an edge the pointer scrolls the page. */
const EDGE = 70;

/** Lets a handle drag its block to a gap between its siblings. Escape gives it up. */
export function dragWith(handle: HTMLElement, { layer, boxes, scrollBy, drop }: Drag): void {
  handle.onpointerdown = (start) => {
    const marker = layer.appendChild(el("div", { class: "drop-marker", hidden: true }));
    const ended = new AbortController();
    let y: number | undefined;
    let gap: number | undefined;

    function aim(): void {
      if (y === undefined) return;
      const all = boxes();
      const next = all.findIndex((box) => box && box.top + box.height / 2 > y!);
      gap = next < 0 ? all.findLastIndex(Boolean) + 1 : next;
      const box = all[next < 0 ? gap - 1 : gap];
      if (!box) return;
      const top = next < 0 ? box.top + box.height + 4 : box.top - 6;
      Object.assign(marker.style, { top: `${top}px`, left: `${box.left}px`, width: `${box.width}px` });
      marker.hidden = false;
    }
    const timer = setInterval(() => {
      const beyond = y === undefined ? 0 : Math.min(y - EDGE, 0) + Math.max(y - layer.offsetHeight + EDGE, 0);
      if (beyond) scrollBy(beyond / 3);
      aim();
    }, 16);
    function end(): void {
      ended.abort();
      clearInterval(timer);
      marker.remove();
    }

    const { signal } = ended;
    handle.setPointerCapture(start.pointerId);
    handle.addEventListener("pointermove", ({ clientY }) => {
      if (y === undefined && Math.abs(clientY - start.clientY) < 4) return;
      const { top, height } = layer.getBoundingClientRect();
      y = (clientY - top) * layer.offsetHeight / height;
      aim();
    }, { signal });
    handle.addEventListener("pointerup", () => {
      end();
      if (gap !== undefined) drop(gap);
    }, { signal });
    handle.addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal, capture: true });
  };
}
