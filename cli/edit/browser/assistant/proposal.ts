import { diff } from "@codemirror/merge";
import { ChangeSet, Text } from "@codemirror/state";
import type { Editor } from "../editor.ts";
import { button, el, fill } from "../shell/dom.ts";
import { showDifference } from "../source/difference.ts";

/** A change that the assistant would make to a file. */
export interface Proposed {
  file: string;
  before: string;
  after: string;
  faults: string[];
}

/** The proposed text with what has been typed since, or nothing if both changed the same place. */
function merged({ before, after }: Proposed, now: string): string | undefined {
  const [theirs, mine] = [after, now].map((text) =>
    ChangeSet.of(
      diff(before, text).map(({ fromA, toA, fromB, toB }) => ({
        from: fromA,
        to: toA,
        insert: text.slice(fromB, toB),
      })),
      before.length,
    )
  );
  let clashes = false;
  theirs.iterChangedRanges((from, to) => clashes ||= Boolean(mine.touchesRange(from, to)));
  return clashes ? undefined : theirs.map(mine).apply(Text.of(now.split("\n"))).toString();
}

/** A difference to accept or refuse. Accepting changes the source, and saves nothing. */
export function createProposal(
  { documents }: Editor,
  proposed: Proposed,
  settled: (wasAccepted: boolean) => void,
): { element: HTMLElement; settle(said: string): void } {
  const difference = el("div", { class: "difference" });
  const view = showDifference(difference, proposed.before, proposed.after);
  const fault = el("p", { class: "fault", role: "alert" });
  const faults = proposed.faults.map((text) => el("li", {}, text));

  function settle(said: string): void {
    view.destroy();
    fill(element, el("p", { class: "help" }, said));
  }
  async function accept(): Promise<void> {
    await documents.open(proposed.file);
    const text = merged(proposed, documents.current!.text);
    if (text === undefined) return fill(fault, "You have changed the same lines since. Undo that, or ask again.");
    documents.setText(documents.current!, text);
    settle("Accepted. It is in the source, and is not saved until you save.");
    settled(true);
  }
  function refuse(): void {
    settle("Refused.");
    settled(false);
  }
  const element = el(
    "div",
    { class: "proposal", role: "group", "aria-label": `Proposed change to ${proposed.file}` },
    difference,
    faults.length > 0 && el("div", { class: "fault" }, "These problems remain:", el("ul", {}, faults)),
    fault,
    el("div", { class: "actions" }, button("Refuse", refuse), button("Accept", accept, "primary")),
  );
  return { element, settle };
}
