/**
 * The `refrakt plan` commands. Each loads its heavy modules only when it runs.
 * @module
 */
import type { CommandContext, Plugin } from "@refrakt/transform/command";
import { archive } from "./commands/archive.ts";
import { claim, release } from "./commands/claim.ts";
import { create, nextId } from "./commands/create.ts";
import { build, serve } from "./commands/dashboard.ts";
import { history } from "./commands/history.ts";
import { importCommand } from "./commands/import.ts";
import { init } from "./commands/init.ts";
import { merge } from "./commands/merge.ts";
import { migrate } from "./commands/migrate.ts";
import { next } from "./commands/next.ts";
import { list, search, show } from "./commands/read.ts";
import { status } from "./commands/status.ts";
import { update } from "./commands/update.ts";
import { validate } from "./commands/validate.ts";
import { lazyImport } from "./lazy-import.ts";

/** The plan plugin. */
const plugin: Plugin = {
  namespace: "plan",
  description: "Keep a project's plan as Markdown.",
  commands: [
    init,
    create,
    list,
    show,
    search,
    next,
    claim,
    release,
    update,
    status,
    validate,
    history,
    archive,
    nextId,
    migrate,
    importCommand,
    serve,
    build,
    merge,
  ],
};
export default plugin;

/** The plan's folder and every item in it, each with the text of its file. The MCP server's resources show these. */
export async function listItems(
  context: CommandContext,
): Promise<{ dir: string; items: Record<"id" | "type" | "title" | "status" | "file" | "source", string>[] }> {
  const [{ findPlan }, { readPlan }] = await Promise.all([lazyImport("store/folder.ts"), lazyImport("store/read.ts")]);
  const { folder, items } = await readPlan(await findPlan(undefined, context), context);
  return {
    dir: folder,
    items: items.map(({ id, type, title, status, document: { file, text } }) => ({
      id,
      type,
      title,
      status,
      file,
      source: text,
    })),
  };
}
