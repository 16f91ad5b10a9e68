import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { createEngine, isMarkdownPath, Pipeline } from "@refrakt/transform/stages";
import { decodeReversibly } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { replaceFile } from "../disk/generated-file.ts";
import { isWithin, realPath, shownPath } from "../disk/paths.ts";
import { applyEdits, withPlainLineEnds } from "../markup/edits.ts";
import { Markup } from "../markup/markup.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { findRoot } from "../project/find.ts";
import { rootOf, siteHolding, sitesAt } from "../project/sites.ts";
import { sourceOf } from "../project/source.ts";
import { formatEdits } from "./format.ts";

export interface FormatInput {
  paths?: string[];
  check?: boolean;
}

export interface FormatReport {
  /** How many files were read. */
  files: number;
  /** Those that were changed, or with `check` would be. */
  changed: string[];
}

/** Formats the Markdown at or below some paths, each file with the runes of its own site. */
export async function formatFiles({ paths = [], check }: FormatInput, context: CommandContext): Promise<FormatReport> {
  const { cwd } = context;
  const named = await Promise.all(paths.map(async (path) => {
    const found = await context.resolvePath(path);
    if (!existsSync(found)) throw new CommandError("FILE_NOT_FOUND", `${path} does not exist.`);
    return realPath(found);
  }));
  const wanted = named.length ? named : [realPath(findRoot(cwd))];
  const seen = new Set<string>();
  const changed: string[] = [];
  for (const root of new Set(wanted.map((path) => rootOf(path, cwd)))) {
    const sites = await sitesAt(root);
    for (const site of sites) {
      const source = sourceOf(site);
      const files = source.paths.filter((file) => {
        const path = join(site.contentDir, file);
        return isMarkdownPath(file) && !file.startsWith("../") && siteHolding(sites, path) === site &&
          wanted.some((each) => isWithin(path, each)) && !seen.has(path);
      });
      if (!files.length) continue;
      const { engine, reader } = new Pipeline(createEngine(await loadEngineOptions(site)), source);
      for (const file of files) {
        const path = join(site.contentDir, file);
        seen.add(path);
        const { text, encode } = decodeReversibly(Deno.readFileSync(path));
        const edits = await formatEdits(new Markup(file, withPlainLineEnds(text), engine), reader);
        if (!edits.length) continue;
        changed.push(shownPath(path, cwd));
        if (!check) await replaceFile(path, encode(applyEdits(text, edits))!);
      }
    }
  }
  const stray = named.find((path) => ![...seen].some((file) => isWithin(file, path)));
  if (stray && !seen.size) {
    throw new CommandError("FILE_NOT_FOUND", `${shownPath(stray, cwd)} holds no Markdown that is part of a site.`, {
      hint: "Name files or folders in the content folder.",
    });
  }
  return { files: seen.size, changed };
}
