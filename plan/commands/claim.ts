import { type Command, defineCommand } from "@refrakt/transform/command";
import type { ClaimInput, Released } from "../actions/claim.ts";
import type { NextItem } from "../actions/next.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, text } from "./inputs.ts";
import { formatItem } from "./next.ts";
import { lines } from "./print.ts";

const id = text("The id of a work item or a bug.");

export const claim: Command = defineCommand<ClaimInput, NextItem>({
  name: "claim",
  description: "Take an item and set it in progress. The claim holds in every git worktree.",
  effect: "writes",
  positionals: ["id"],
  inputSchema: inputOf({
    id,
    as: text("Who takes it."),
    force: flag("Take it even if it is claimed, blocked or finished."),
  }, ["id", "as"]),
  run: async (input, context) => (await lazyImport("actions/claim.ts")).claimItem(input, context),
  format: formatItem,
});

export const release: Command = defineCommand<ClaimInput, Released>({
  name: "release",
  description: "Give a claimed item back, so that it is ready for others.",
  effect: "writes",
  positionals: ["id"],
  inputSchema: inputOf({
    id,
    as: text("Release it only if this name has it."),
    force: flag("Release it even if another name or worktree has it."),
  }, ["id"]),
  run: async (input, context) => (await lazyImport("actions/claim.ts")).releaseItem(input, context),
  format: ({ id, status, assignee }) => lines(`Released ${id}${assignee ? ` from ${assignee}` : ""}. It is ${status}.`),
});
