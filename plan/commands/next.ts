import { type Command, defineCommand } from "@refrakt/transform/command";
import type { Next, NextInput, NextItem } from "../actions/next.ts";
import { lazyImport } from "../lazy-import.ts";
import { inputOf, several, text } from "./inputs.ts";
import { checklist, claimNote, heldRow, lines, section } from "./print.ts";

export const next: Command = defineCommand<NextInput, Next>({
  name: "next",
  description: "Find the most urgent ready item whose dependencies are settled. It writes only with claim.",
  effect: "writes",
  inputSchema: inputOf({
    claim: text("Take the item under this name: assign it and set it in progress. No two claims get the same item."),
    count: { type: "integer", minimum: 1, default: 1, description: "How many items." },
    type: { ...text("The kind of item."), enum: ["work", "bug", "all"], default: "all" },
    milestone: text("Only items in this milestone."),
    tag: several("Only items with one of these tags, with commas between."),
    assignee: text("Only items assigned to this name."),
  }),
  run: async (input, context) => (await lazyImport("actions/next.ts")).findNext(input, context),
  format({ items, waiting = [], claimed = [] }) {
    if (items.length) return items.map(formatItem).join("\n\n");
    return lines(
      "Nothing is ready to start.",
      section("Waiting for dependencies", waiting.map(heldRow)),
      section("Claimed in other worktrees", claimed.map((claim) => `${claim.id}  ${claimNote(claim)}`)),
    );
  },
  exitCode: ({ items }) => items.length ? 0 : 1,
});

export function formatItem(
  { id, title, type, priority, complexity, file, path, criteria, refs, attributes }: NextItem,
): string {
  const { severity = "major", milestone, assignee } = attributes;
  const traits = type === "bug" ? [`${severity} severity`] : [`${priority} priority`, `${complexity} complexity`];
  return lines(
    `${id}  ${title}`,
    `  ${[type, ...traits, milestone].filter(Boolean).join(" · ")}`,
    `  File: ${path ?? file}`,
    assignee && `  ${path ? "Claimed by" : "Assigned to"} ${assignee}`,
    refs.length && `  References: ${refs.join(", ")}`,
    checklist(criteria),
  );
}
