import { type Content, defineRune, type FinishContext, h, type Rune, type RuneDefinition } from "@refrakt/transform";
import { blockersOf } from "../../model/dependencies.ts";
import { type Finder, isSettled } from "../../model/item.ts";
import type { Stage } from "../../model/stages.ts";
import { type Entry, planOf } from "../../runes/entries.ts";
import { piecesPart } from "../../runes/pieces.ts";

export const STAGE_NAMES: Record<Stage, string> = {
  planned: "Planned",
  ready: "Ready",
  active: "In progress",
  blocked: "Blocked",
  done: "Done",
};

export const PROGRESS = "{done} of {total} done";

interface View extends Pick<RuneDefinition, "name" | "description" | "css" | "behavior"> {
  draw(plan: ReturnType<typeof planOf>, context: FinishContext): Content;
}

/** A rune that draws something from every item in the site. */
export function defineView({ draw, ...about }: View): Rune {
  return defineRune({
    ...about,
    body: "none",
    transform: () => h("div"),
    finish(root, context) {
      root.children = h("div", {}, draw(planOf(context), context)).children;
    },
    uses: [piecesPart],
  });
}

/** What an open item waits for, if anything. */
export function waitNote(entry: Entry, find: Finder): string | undefined {
  const blockers = isSettled(entry) ? [] : blockersOf(entry, find);
  return blockers.length ? `Waits for ${blockers.join(", ")}` : undefined;
}
