import { serveStdio, type Service } from "@refrakt/mcp";
import { CommandError } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import { mayRead } from "../disk/paths.ts";
import { quoted } from "../launcher.ts";
import { localModules } from "../modules/local-modules.ts";
import { pluginModules } from "../plugins/load-plugin.ts";
import { findProject } from "../project/find.ts";
import { talkTo, type Thread } from "../threads.ts";
import { VERSION } from "../version.ts";
import type { Request } from "./worker.ts";

const INSTRUCTIONS = "Refrakt builds sites from Markdown with Markdoc tags called runes. Call refrakt_detect first. " +
  "Before you write a rune, read refrakt_reference for it; afterwards, run refrakt_check on the file, or write it with " +
  "refrakt_save. To work on the plan, take an item with plan_next and claim, and read it with plan_show.";

interface Running {
  code: string;
  thread: Thread<Request>;
  calls: number;
}

/** All of the project's code that a thread would have loaded, and the config that names it. */
async function codeOf(cwd: string): Promise<string> {
  // A broken config is reported by the call that needs it.
  const project = await findProject(cwd).catch(() => undefined);
  if (!project) return "";
  const { root, config: { sites, plugins = [] } } = project;
  const configs = [...Object.values(sites), {
    packages: plugins.flatMap((specifier) => pluginModules(specifier, root)),
  }];
  return JSON.stringify([project, configs.map((config) => [...localModules({ root, config })])]);
}

/** Serves a project over MCP. Calls run in a worker, since only a new thread loads a changed module afresh. */
export async function serveProject(folder: string): Promise<void> {
  // `--allow-read=.` means the folder that Deno started in, and a running program cannot widen that.
  if (!mayRead(folder)) {
    throw new CommandError("PERMISSION_NEEDED", `This command started in ${Deno.cwd()}, and may not read ${folder}.`, {
      hint: `Start it in the project. In a client that cannot, make the command "sh", and its arguments ${
        JSON.stringify(["-c", `cd ${quoted(folder)} && exec /path/to/refrakt mcp`])
      }.`,
    });
  }
  if (!existsSync(folder, { isDirectory: true })) {
    throw new CommandError("FOLDER_NOT_FOUND", `${folder} is not a folder.`);
  }
  Deno.chdir(folder);
  let current: Running | undefined;

  function retire(running: Running | undefined): void {
    if (running === current) current = undefined;
    if (running && !running.calls) running.thread.stop();
  }

  async function ask<Result>(request: Request, signal?: AbortSignal): Promise<Result> {
    const code = await codeOf(folder);
    if (current?.code !== code) retire(current);
    current ??= {
      code,
      calls: 0,
      thread: talkTo(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" })),
    };
    const running = current;
    const cancelled = Promise.withResolvers<never>();
    signal?.addEventListener("abort", () => cancelled.reject(new Error("The call was cancelled.")));
    running.calls++;
    try {
      return await Promise.race([running.thread.ask<Result>(request), cancelled.promise]);
    } catch (error) {
      // A command's failure comes as plain data. After any other, the thread is dead or may be stuck.
      if (error instanceof Error) retire(running);
      throw error;
    } finally {
      running.calls--;
      if (running !== current) retire(running);
    }
  }

  const service: Service = {
    listTools: () => ask({ method: "listTools" }),
    callTool: (name, input, signal) => ask({ method: "callTool", name, input }, signal),
    listResources: () => ask({ method: "listResources" }),
    readResource: (uri) => ask({ method: "readResource", uri }),
  };
  await serveStdio(service, { name: "refrakt", version: VERSION, instructions: INSTRUCTIONS });
  current?.thread.stop();
}
