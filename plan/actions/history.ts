import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { newestCommits, type PlanEvent, sinceTest } from "../model/events.ts";
import { listOf } from "../model/item.ts";
import { TYPES } from "../model/kinds.ts";
import { findPlan, gitEntryOver } from "../store/folder.ts";
import { mayRunGit, readCommits } from "../store/git.ts";
import { notFound, readPlan } from "../store/read.ts";
import { eventsOf } from "../text/versions.ts";

export interface HistoryInput {
  dir?: string;
  id?: string;
  limit?: number;
  since?: string;
  type?: string | string[];
  author?: string;
  status?: string;
  all?: boolean;
}

export interface History {
  events: PlanEvent[];
}

/** What happened to one item or to all, newest first. */
export async function listHistory(input: HistoryInput, context: CommandContext): Promise<History> {
  const { id, limit = 20, since, author = "", status, all } = input;
  const types = listOf(input.type).flatMap((type) => type === "all" ? TYPES : [type]);
  const unknown = types.find((type) => !TYPES.some((known) => known === type));
  const isRecent = since ? sinceTest(since, Date.now()) : () => true;
  if (unknown) {
    throw new CommandError("INVALID_ARGUMENTS", `There is no type "${unknown}".`, {
      hint: `Use: ${TYPES.join(", ")}.`,
    });
  }
  if (!isRecent) {
    throw new CommandError("INVALID_ARGUMENTS", `"${since}" is not a day or a span.`, {
      hint: "Write 2026-03-15, 7d or 2w.",
    });
  }

  const folder = await findPlan(input.dir, context);
  if (!mayRunGit()) {
    throw new CommandError("PERMISSION_NEEDED", "History comes from git.", {
      hint: "Give Deno the --allow-run=git flag.",
    });
  }
  const commits = await readCommits(folder);
  if (!commits) {
    throw gitEntryOver(folder).path
      ? new CommandError("NO_GIT", "Git refuses to read this repository.", { hint: 'Run "git status" to see why.' })
      : new CommandError("NO_GIT", `${folder} is not in a git repository.`, { hint: "Commit the plan to one." });
  }
  const own = eventsOf(commits).filter((event) => !id || event.id.toLowerCase() === id.toLowerCase());
  if (id && !own.length) {
    const { find, items } = await readPlan(folder, context);
    if (!find(id).length) throw notFound(id, items.map((item) => item.id));
  }
  const events = own.filter((event) =>
    (id || all || event.kind !== "content") && isRecent(event.date) &&
    (!types.length || types.includes(event.type)) &&
    event.author.toLowerCase().includes(author.toLowerCase()) &&
    (!status || event.changes.some(({ field, to }) => field === "status" && to === status))
  );
  return { events: newestCommits(events, limit || Infinity) };
}
