import type { CommandContext } from "@refrakt/transform/command";
import { basePathOf } from "@refrakt/transform/config";
import { listFiles } from "@refrakt/transform/project";
import { dirname, join, resolve } from "@std/path";
import { located } from "../build/build.ts";
import { disk } from "../disk/file-system.ts";
import { localModules } from "../modules/local-modules.ts";
import { chooseSite, type SiteChoice, type SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";
import { talkTo, type Thread } from "../threads.ts";
import type { ListenOptions } from "./listen.ts";
import type { Answer, Update } from "./live-site.ts";
import { foldersOf, haveChanged, type NamedFiles, stamp } from "./named-files.ts";
import { type Backend, differences, serveLive } from "./server.ts";
import type { Reply, Request } from "./site-thread.ts";

interface Running {
  site: SiteSpec;
  /** The config, the project's modules and its style sheets. A change to any of them starts a new thread. */
  settings: string;
  thread: Thread<Request>;
  stamps: Map<string, string>;
  named: NamedFiles;
  /** What those style sheets name. A change to one starts a new thread too. */
  loaded: NamedFiles;
}

/** How often the settings are read again while a thread is busy with an update. */
const LOOK_AGAIN_MS = 1000;

/** A site on disk, with its settings and its thread as of the last refresh. */
export interface DiskBackend extends Backend {
  site(): SiteSpec;
  thread(): Thread<unknown>;
  /** Asks the site's thread. If a change of settings replaces that before it answers, the new one is asked. */
  ask<Result>(request: unknown): Promise<Result>;
}

/** Serves a site from its source. */
export function serveOnDisk(
  choice: SiteChoice & Omit<ListenOptions, "notify">,
  context: CommandContext,
): Promise<void> {
  const backend = siteOnDisk(choice, context, new URL("./worker.ts", import.meta.url));
  return serveLive(backend, { ...choice, notify: context.notify });
}

/** Keeps up with a site's content, its config and its own code. `worker` is a module that calls `answerAsSite`. */
export function siteOnDisk(choice: SiteChoice, context: CommandContext, worker: URL): DiskBackend {
  const { cwd } = context;
  let running: Running | undefined;
  let watched: string[] = [];

  async function readSettings(): Promise<{ site: SiteSpec; settings: string; files: string[] }> {
    const site = await chooseSite(choice, context);
    const modules = localModules(site);
    const fonts = Object.values(site.config.fonts ?? {}).flat().filter((name) => /\.(woff2?|[ot]tf)$/i.test(name));
    const styles = [...site.config.css ?? [], ...fonts].map((path) => resolve(site.root, path));
    const settings = JSON.stringify([site, [...modules], styles.map(stamp)]);
    return { site, settings, files: [...modules.keys(), ...styles] };
  }

  /** Gives up on some work once the settings change, so that code which never returns cannot keep out its mended form. */
  function whileCurrent<Result>(settings: string, work: Promise<Result>): Promise<Result | undefined> {
    const { promise: outdated, resolve: giveUp } = Promise.withResolvers<undefined>();
    const look = (): unknown => readSettings().then((now) => now.settings === settings || giveUp(undefined), () => {});
    const timer = setInterval(look, LOOK_AGAIN_MS);
    return Promise.race([work, outdated]).finally(() => clearInterval(timer));
  }

  async function refresh(): Promise<Update | undefined> {
    const { site, settings, files } = await readSettings();
    const { paths, folders, diagnostics } = listFiles(disk, site);
    watched = [site.root, ...folders, ...files.map((path) => dirname(path))];

    const stamps = new Map(paths.map((path) => [path, stamp(join(site.contentDir, path))]));
    const current = running?.settings === settings && !haveChanged(running.loaded) ? running : undefined;
    const changed = differences(current?.stamps ?? new Map(), stamps);
    if (current && !changed.length && !haveChanged(current.named)) return undefined;

    const thread = current?.thread ?? talkTo<Request>(new Worker(worker, { type: "module" }));
    let reply: Reply<Update> | undefined;
    try {
      reply = await whileCurrent(settings, thread.ask<Reply<Update>>({ site, cwd, paths, changed }));
    } finally {
      // The last working site stays up until another has started.
      if (!current) (reply ? running?.thread : thread)?.stop();
    }
    if (!reply) return refresh();
    const { result: update, named, loaded } = reply;
    running = { site, settings, thread, stamps, named, loaded };
    return {
      ...update,
      diagnostics: [...site.warnings, ...located([...diagnostics, ...update.diagnostics], running, cwd)],
    };
  }

  async function ask<Result>(request: unknown): Promise<Result> {
    const { thread } = running!;
    try {
      return await thread.ask<Result>(request as Request);
    } catch (error) {
      if (thread === running!.thread) throw error;
      return ask(request);
    }
  }

  return {
    refresh,
    ask,
    async answer(path) {
      const { result: answer, named } = await ask<Reply<Answer>>(path);
      // A generated page is compiled only now, and may name more files.
      running!.named = named;
      return answer.kind === "page"
        ? { ...answer, diagnostics: [...running!.site.warnings, ...located(answer.diagnostics, running!, cwd)] }
        : answer;
    },
    source: () => sourceOf(running!.site, [...running!.stamps.keys()]),
    basePath: () => basePathOf(running!.site.config),
    watched: () => [...watched, ...(running ? [running.named, running.loaded] : []).flatMap(foldersOf)],
    recursive: false,
    site: () => running!.site,
    thread: () => running!.thread,
  };
}
