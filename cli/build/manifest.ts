import { type BuildReport, CommandError } from "@refrakt/transform/command";
import { OUTPUT_MARK } from "@refrakt/transform/project";
import { createManifest, MANIFEST_FILE, STORE_FOLDER } from "@refrakt/transform/stages";
import { existsSync } from "@std/fs";
import { basename, join } from "@std/path";
import { shownPath } from "../disk/paths.ts";
import type { SiteSpec } from "../project/site.ts";
import { located } from "./build.ts";
import { ImageThreads } from "./image-threads.ts";
import { diskInput } from "./input.ts";

/** The name of a stored file is the hash of its content. */
const STORED_NAME = /^[\da-f]{32}(\.\w+)?$/;

/** Checks a site and, if it is sound, writes its manifest and the files that go with that into its content folder. */
export async function writeManifest(
  site: SiteSpec,
  { cwd, strict }: { cwd: string; strict?: boolean },
): Promise<BuildReport> {
  const started = performance.now();
  const target = join(site.contentDir, MANIFEST_FILE);
  const store = join(site.contentDir, STORE_FOLDER);
  const before = storedNames(store, cwd);
  const input = diskInput(site, store);
  const images = new ImageThreads({ cacheIn: cwd });
  const options = { ...await input.loadOptions(), imageProcessor: images.process };
  const made = await createManifest(input.source, options).finally(() => images.stop());
  const diagnostics = [...site.warnings, ...located([...input.diagnostics, ...made.diagnostics], input, cwd)];
  const ok = !diagnostics.some(({ level }) => level === "error" || (strict && level === "warning"));

  if (ok) {
    Deno.mkdirSync(store, { recursive: true });
    Deno.writeTextFileSync(
      join(store, OUTPUT_MARK),
      '"refrakt manifest" made this folder. Publish it with the rest.\n',
    );
    // A host may be serving this folder, so each file appears whole, and after every file that it names.
    const partial = join(store, `.partial-${Deno.pid}`);
    for (const [path, file] of made.copied) {
      if (before.includes(basename(path))) continue;
      Deno.copyFileSync(join(site.contentDir, file), partial);
      Deno.renameSync(partial, join(store, basename(path)));
    }
    const write = (path: string, bytes: Uint8Array): void => {
      Deno.writeFileSync(partial, bytes);
      Deno.renameSync(partial, path);
    };
    for (const [path, bytes] of made.stored) write(join(store, basename(path)), bytes);
    write(target, new TextEncoder().encode(`${JSON.stringify(made.manifest)}\n`));
    const kept = new Set([...made.stored.keys(), ...made.copied.keys()]);
    for (const name of before) if (!kept.has(`${STORE_FOLDER}/${name}`)) Deno.removeSync(join(store, name));
  }
  return {
    ok,
    pages: made.pageCount,
    out: ok ? shownPath(target, cwd) : undefined,
    diagnostics,
    milliseconds: Math.round(performance.now() - started),
  };
}

/** What an earlier run stored. A folder of that name with anything else in it is the author's. */
function storedNames(store: string, cwd: string): string[] {
  if (!existsSync(store)) return [];
  const { isDirectory } = Deno.lstatSync(store);
  const names = isDirectory ? Array.from(Deno.readDirSync(store), ({ name }) => name) : [];
  if (!isDirectory || names.some((name) => name[0] !== "." && !STORED_NAME.test(name))) {
    throw new CommandError("OUTPUT_REFUSED", `Will not write into ${shownPath(store, cwd)}: Refrakt did not make it.`, {
      hint: "Move or rename it.",
    });
  }
  return names.filter((name) => STORED_NAME.test(name));
}
