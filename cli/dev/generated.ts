import { memorySource } from "@refrakt/transform";
import type { GeneratedSite } from "@refrakt/transform/command";
import { basePathOf } from "@refrakt/transform/config";
import { generatedInput } from "../build/input.ts";
import type { ListenOptions } from "./listen.ts";
import { LiveSite } from "./live-site.ts";
import { differences, serveLive } from "./server.ts";

/** Serves a site that a command makes up, and makes it again when what it watches changes. */
export async function serveGenerated(site: GeneratedSite, options: ListenOptions & { cwd: string }): Promise<void> {
  const input = await generatedInput({ ...site, files: () => Promise.resolve({}) }, options.cwd);
  const live = new LiveSite(await input.loadOptions());
  let files: Map<string, string | Uint8Array<ArrayBuffer>> | undefined;
  await serveLive({
    async refresh() {
      const made = await site.files();
      const before = files;
      files = new Map(Object.entries(made));
      const changed = differences(before ?? new Map(), files);
      return !before || changed.length ? live.update(memorySource(made), changed) : undefined;
    },
    answer: (path) => live.answer(path),
    source: () => memorySource(Object.fromEntries(files!)),
    basePath: () => basePathOf(site.config),
    watched: () => site.watch ?? [],
    recursive: true,
  }, options);
}
