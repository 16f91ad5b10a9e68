import type { CommandContext } from "@refrakt/transform/command";
import { resolve } from "@std/path";
import { readEnv } from "./environment.ts";
import { lazyImport } from "./lazy-import.ts";

/** What the command line hands to a command. Each part loads its code when it is first used. */
export function createContext(cwd: string, notify: (message: string) => void): CommandContext {
  return {
    cwd,
    notify,
    env: readEnv,
    resolvePath: (path) => Promise.resolve(resolve(cwd, path)),
    project: async () => (await lazyImport("project/find.ts")).findProject(cwd, notify),
    launcher: async (root) => (await lazyImport("launcher.ts")).launcher(root),
    async buildSite(site, { out }) {
      const [{ build }, { generatedInput }] = await Promise.all([
        lazyImport("build/build.ts"),
        lazyImport("build/input.ts"),
      ]);
      return build(await generatedInput(site, cwd), { cwd, out: resolve(cwd, out) });
    },
    async serveSite(site, options) {
      await (await lazyImport("dev/generated.ts")).serveGenerated(site, { ...options, cwd, notify });
    },
  };
}
