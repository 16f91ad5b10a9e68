import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { titleFromName } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { basename, join } from "@std/path";
import { createFile, isTaken } from "../disk/new-file.ts";
import { isWithin, shownPath } from "../disk/paths.ts";
import { carriesCopy, quoted, UNPACK_SCRIPT } from "../launcher.ts";
import { ownFolder } from "../permissions.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { agentsFile } from "./agents.ts";
import { blog } from "./blog.ts";
import { denoConfig } from "./deno-config.ts";
import { docs } from "./docs.ts";
import { landing } from "./landing.ts";
import { ARCHIVE, pack, UNPACK } from "./packed-copy.ts";
import { pagesWorkflow, repositoryTop, WORKFLOW_FILE } from "./workflow.ts";

const TEMPLATES = { docs, landing, blog };

export interface InitInput {
  template: keyof typeof TEMPLATES;
  dir: string;
}

export interface InitResult {
  created: string[];
  /** Files that were there already. */
  kept: string[];
  notes: string[];
  /** The commands that serve the site. */
  next: string[];
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files that `init` adds to a project that has its content, its config and its tasks. */
export function supportFiles(root: string): string[] {
  return [".gitignore", "AGENTS.md", WORKFLOW_FILE, ...carriesCopy(root) ? [UNPACK_SCRIPT, ARCHIVE] : []];
}

/** Writes those files of a new project that are missing. */
export async function initProject({ template, dir }: InitInput, context: CommandContext): Promise<InitResult> {
  const root = await context.resolvePath(dir);
  const shown = (name: string): string => shownPath(join(root, name), context.cwd);
  for (const name of ["", "content"]) {
    if (isTaken(join(root, name)) && !existsSync(join(root, name), { isDirectory: true })) {
      throw new CommandError("INVALID_ARGUMENTS", `${shown(name)} is not a folder.`, {
        hint: "Move it, or name another folder, as in: refrakt init docs my-site",
      });
    }
  }
  const result: InitResult = { created: [], kept: [], notes: [], next: [] };
  const add = (name: string, body: string | Uint8Array): boolean => {
    const isNew = createFile(join(root, name), body);
    result[isNew ? "created" : "kept"].push(shown(name));
    return isNew;
  };

  const { config, content } = TEMPLATES[template];
  const site = { contentDir: "content", siteName: titleFromName(basename(root)) };
  if (isTaken(join(root, CONFIG_FILE)) || hasFiles(join(root, "content"))) {
    add(CONFIG_FILE, json({ site: { ...site, routeRules: config.routeRules } }));
    result.notes.push("There is a site here already, so it got no sample pages.");
  } else {
    for (const [path, text] of Object.entries(content)) add(`content/${path}`, text);
    add(CONFIG_FILE, json({ site: { ...site, logo: "/logo.svg", ...config } }));
  }

  const own = ownFolder();
  const tasks = json(denoConfig(root));
  const denoFile = isTaken(join(root, "deno.jsonc")) ? "deno.jsonc" : "deno.json";
  if (add(denoFile, tasks) || hasOurTasks(root, denoFile)) {
    if (own && carriesCopy(root)) {
      add(UNPACK_SCRIPT, UNPACK);
      if (add(ARCHIVE, await pack(own))) {
        result.notes.push(`Commit ${shown("vendor")}. It holds the copy of Refrakt that the tasks run on any machine.`);
      }
    }
    const top = repositoryTop(root) ?? root;
    if (add(WORKFLOW_FILE, pagesWorkflow(root, top)) && top !== root) {
      result.notes.push(`GitHub looks for workflows at the top of the repository, so move ${shown(".github")} there.`);
    }
  } else {
    result.notes.push(`Add what ${shown(denoFile)} lacks of these settings, and run init again:\n\n${tasks.trimEnd()}`);
  }
  if (!add(".gitignore", "dist/\n.refrakt/\nnode_modules/\n")) {
    result.notes.push(`Make sure that ${shown(".gitignore")} lists dist/.`);
  }
  if (!add("AGENTS.md", await agentsFile(root, context))) {
    result.notes.push(`"refrakt reference dump" adds the runes to ${shown("AGENTS.md")}, and keeps the rest of it.`);
  }

  if (shown("") !== ".") result.next.push(`cd ${quoted(shown(""))}`);
  // Someone who installed with npm may have no Deno of their own.
  result.next.push(own && /[\\/]node_modules[\\/]/.test(own) ? npmCommand(own, root) : "deno task dev");
  return result;
}

/** With other tasks, the workflow would fail or publish something else. */
function hasOurTasks(root: string, denoFile: string): boolean {
  const path = join(root, denoFile);
  const text = existsSync(path, { isFile: true }) ? Deno.readTextFileSync(path) : "";
  return text.includes("refrakt build") && (!carriesCopy(root) || text.includes(UNPACK_SCRIPT));
}

function npmCommand(own: string, root: string): string {
  const installedIn = own.slice(0, own.search(/[\\/]node_modules[\\/]/));
  return isWithin(root, installedIn) ? "npx refrakt dev" : "refrakt dev";
}

function hasFiles(folder: string): boolean {
  return existsSync(folder) && [...Deno.readDirSync(folder)].some(({ name }) => name[0] !== ".");
}
