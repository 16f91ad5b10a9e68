// What the editor and the page in its frame say to each other. Any script of the site can speak as the frame, so the
// frame only reports where things are. Whatever changes a file happens in the editor's own page.
import type { Block } from "../../protocol.ts";

/** A place in the frame's viewport. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type ToFrame =
  /** `reveal` is a block to bring into view. */
  | { kind: "show"; html: string; blocks: Block[]; lines: number; reveal?: number }
  /** A line may have a fraction. */
  | { kind: "scroll"; line: number }
  | { kind: "scrollBy"; pixels: number }
  /** Asks to be told where some blocks are whenever that changes. The first is brought into view. */
  | { kind: "watch"; blocks: number[] }
  | { kind: "scheme"; scheme: string };

export type FromFrame =
  | { kind: "ready"; path: string }
  /** The page now needs other styles or scripts than it was loaded with. */
  | { kind: "stale" }
  /** The blocks that can be seen. */
  | { kind: "shown"; blocks: number[] }
  | { kind: "scrolled"; line: number }
  /** `before` is the block's text up to the pointer. */
  | { kind: "clicked"; block?: number; before: string; top: number; twice: boolean; selects: boolean }
  /** `text` and `style` are those of `block`, the first that is watched. */
  | { kind: "placed"; block: number; boxes: Record<number, Box>; text: string; style: Record<string, string> }
  | { kind: "wantsToSave" };
