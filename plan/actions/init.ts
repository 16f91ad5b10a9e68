import type { CommandContext } from "@refrakt/transform/command";
import { decodeReversibly } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { dirname, join, resolve } from "@std/path";
import { KINDS } from "../model/kinds.ts";
import { isFolder, locatePlan, pathFrom } from "../store/folder.ts";
import { withLock } from "../store/lock.ts";
import { prepareRewrite, type Write, writeWhole } from "../store/write.ts";
import { withLineEndsOf } from "../text/edits.ts";
import { instructionFiles, pointerTo } from "./agents.ts";
import { instructions } from "./instructions.ts";
import { DRIVER, GIT_ATTRIBUTES, installMergeDriver } from "./merge-driver.ts";
import { withTasks } from "./tasks.ts";

export interface InitInput {
  dir?: string;
  projectRoot?: string;
  agent?: string | string[];
  minimal?: boolean;
}

export interface Initialised {
  /** The plan folder's absolute path. */
  path: string;
  /** Paths from the current folder. */
  created: string[];
  updated: string[];
}

/** The cache and the built dashboard. */
const IGNORED = [".refrakt", "plan-site"];

/** Sets up a plan, adding only what is missing. */
export async function initPlan(input: InitInput, context: CommandContext): Promise<Initialised> {
  const project = await context.project();
  const configured = project.config.plan?.dir;
  // From a subfolder, the project is the one whose plan is above.
  const isNamed = input.projectRoot || input.dir || configured || context.env("REFRAKT_PLAN_DIR");
  const home = isNamed ? project.root : dirname(await locatePlan(undefined, context));
  const root = input.projectRoot ? await context.resolvePath(input.projectRoot) : home;
  const usual = resolve(root, (root === project.root && configured) || "plan");
  const folder = await locatePlan(input.dir || (context.env("REFRAKT_PLAN_DIR") ? undefined : usual), context);
  const dir = pathFrom(root, folder);
  const flag = folder === usual ? "" : ` --dir ${/^[\w./-]+$/.test(dir) ? dir : `'${dir.replaceAll("'", `'"'"'`)}'`}`;
  const result: Initialised = { path: folder, created: [], updated: [] };

  const writes: Write[] = [];
  async function edit(file: string, change: (text: string) => string): Promise<void> {
    const path = await context.resolvePath(file);
    const text = existsSync(path) ? decodeReversibly(await Deno.readFile(path)).text : undefined;
    const edited = change(text ?? "");
    if (edited === text) return;
    writes.push(text === undefined ? () => writeWhole(path, edited) : await prepareRewrite(path, text, edited));
    (text === undefined ? result.created : result.updated).push(pathFrom(context.cwd, file));
  }

  await Deno.mkdir(folder, { recursive: true });
  return withLock(folder, async () => {
    for (const path of new Set(Object.values(KINDS).map((kind) => join(folder, kind.folder)))) {
      if (isFolder(path)) continue;
      writes.push(() => Deno.mkdir(path));
      result.created.push(`${pathFrom(context.cwd, path)}/`);
    }
    await edit(join(folder, "INSTRUCTIONS.md"), (text) => text || instructions(flag));
    for (const file of instructionFiles(root, [input.agent ?? []].flat())) {
      const isThere = (text: string): boolean => text.includes(`${dir}/INSTRUCTIONS.md`);
      await edit(join(root, file), (text) => isThere(text) ? text : withBlock(text, pointerTo(dir, file)));
    }
    await edit(
      join(folder, ".gitattributes"),
      (text) => text.includes(DRIVER) ? text : withBlock(text, GIT_ATTRIBUTES),
    );
    await edit(join(root, ".gitignore"), (text) => {
      const ignored = text.split(/[\r\n]+/).map((line) => line.trim().replace(/^(\*\*)?\/|\/\**$/g, ""));
      return withBlock(text, IGNORED.filter((name) => !ignored.includes(name)).map((name) => `${name}/\n`).join(""));
    });
    const config = ["deno.json", "deno.jsonc"].find((name) => existsSync(join(root, name))) ?? "deno.json";
    if (!input.minimal) {
      const launcher = await context.launcher(root);
      await edit(join(root, config), (text) => withTasks(config, text, { dir, flag, launcher }));
    }
    for (const write of writes) await write();
    if (await installMergeDriver(folder, context)) result.updated.push(".git/config");
    return result;
  });
}

/** A text with some lines at its end, after a blank one. */
function withBlock(text: string, block: string): string {
  const gap = !text || !block ? "" : /[\r\n]$/.test(text) ? "\n" : "\n\n";
  return text + withLineEndsOf(text, gap + block);
}
