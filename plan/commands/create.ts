import { type Command, defineCommand } from "@refrakt/transform/command";
import type { Created, CreateInput, NextId } from "../actions/create.ts";
import { lazyImport } from "../lazy-import.ts";
import { KINDS, TYPES } from "../model/kinds.ts";
import { ATTRIBUTES, CONTENT, inputOf, text } from "./inputs.ts";
import { lines } from "./print.ts";

export const create: Command = defineCommand<CreateInput, Created>({
  name: "create",
  description: "Add a spec, work item, bug, decision or milestone, with an id that no branch or worktree has.",
  effect: "writes",
  positionals: ["type"],
  checksEnums: Object.keys(ATTRIBUTES),
  inputSchema: inputOf({
    type: { ...text("The kind of item."), enum: TYPES },
    title: text("Its title."),
    id: text("Its id, in place of the next free one. A milestone needs this, as its name."),
    ...CONTENT,
    ...ATTRIBUTES,
  }, ["type", "title"]),
  run: async (input, context) => (await lazyImport("actions/create.ts")).createItem(input, context),
  format: ({ id, path }) => lines(`Created ${id} in ${path}`),
});

export const nextId: Command = defineCommand<Pick<CreateInput, "dir" | "type">, NextId>({
  name: "next-id",
  description: "Show the id that the next new item of a type would get. It reserves nothing.",
  effect: "reads",
  positionals: ["type"],
  inputSchema: inputOf({ type: { ...text("The kind of item."), enum: TYPES.filter((type) => KINDS[type].prefix) } }, [
    "type",
  ]),
  run: async (input, context) => (await lazyImport("actions/create.ts")).peekId(input, context),
  format: ({ nextId, highest }) => highest ? `${nextId}  (highest existing: ${highest})` : nextId,
});
