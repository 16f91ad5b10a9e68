import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import type { Progress, Status, StatusInput } from "../actions/status.ts";
import { lazyImport } from "../lazy-import.ts";
import { inputOf, text } from "./inputs.ts";
import { columns, heldRow, lines, section } from "./print.ts";

const WARNINGS_SHOWN = 5;

export const status: Command = defineCommand<StatusInput, Status>({
  name: "status",
  description: "Sum up the plan: milestone progress, counts, who has what, and what is ready, blocked and done.",
  effect: "reads",
  inputSchema: inputOf({ milestone: text("Only this milestone's work and bugs.") }),
  run: async (input, context) => (await lazyImport("actions/status.ts")).summarise(input, context),
  format({ milestones, working, counts, ready, blocked, waiting, done, warnings, errors }) {
    const more = warnings.length - WARNINGS_SHOWN;
    return lines(
      milestones.map(formatProgress),
      milestones.length && "",
      Object.entries(counts).map(([name, { total, byStatus }]) => {
        const parts = Object.entries(byStatus).map(([status, count]) => `${count} ${status}`);
        return `${name.padEnd(9)} ${String(total).padStart(4)}  ${parts.join(", ")}`.trimEnd();
      }),
      section(
        "In hand",
        columns(
          working.map((
            { id, title, status, assignee = "unassigned", worktree },
          ) => [assignee, id, `${title}  (${status}${worktree ? ` in ${worktree}` : ""})`]),
        ),
      ),
      section("Ready", ready.map(({ id, title, priority }) => `${id}  ${title}  (${priority})`)),
      section("Blocked", blocked.map(heldRow)),
      section("Waiting for dependencies", waiting.map(heldRow)),
      section("Recently done", done.map(({ id, title, date }) => `${date}  ${id}  ${title}`)),
      section("Warnings", warnings.slice(0, WARNINGS_SHOWN).map(({ message }) => message)),
      more > 0 && `  and ${more} more`,
      errors > 0 && `\nThe plan has ${counted(errors, "error")}. Run "refrakt plan validate".`,
    );
  },
});

function formatProgress({ name, status, target, done, total }: Progress): string {
  const filled = total && Math.floor(done / total * 24);
  const bar = "█".repeat(filled) + "░".repeat(24 - filled);
  return `${name} (${status}${target ? `, target ${target}` : ""})  ${bar}  ${done}/${total} done`;
}
