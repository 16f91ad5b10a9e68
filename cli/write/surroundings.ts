import { type EngineOptions, loadContent, memorySource, renderDocument, type Source } from "@refrakt/transform";
import type { CommandContext } from "@refrakt/transform/command";
import { isMarkdownPath, withTexts } from "@refrakt/transform/stages";
import type { Diagnostic } from "@refrakt/transform/text";
import { join } from "@std/path";
import { isWithin, realPath, relativePath } from "../disk/paths.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { chooseSettings } from "../project/settings.ts";
import { chooseSite } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";
import type { Target } from "./target.ts";

/** The site that new pages will be part of. */
export interface Surroundings {
  /** The site's Markdown files, from the target's folder. */
  pages: string[];
  /** The faults in some drafts, which are named from the target's folder. */
  check(drafts: Map<string, string>): Promise<Diagnostic[]>;
}

/** In a project's content folder, drafts are checked among its pages. Elsewhere they stand alone. */
export async function surroundingsOf(
  target: Target,
  choice: { site?: string },
  context: CommandContext,
): Promise<Surroundings> {
  const { configFile, config } = await context.project();
  const hasSite = configFile && (Object.keys(config.sites).length > 0 || !config.plan);
  const site = hasSite ? await chooseSite(choice, context) : undefined;
  const options = await loadEngineOptions({ ...site ?? await chooseSettings(choice, context), drafts: true });
  const contentDir = site && realPath(site.contentDir);
  const folder = target.folder ?? contentDir;
  if (!site || !contentDir || !folder || !isWithin(folder, contentDir) || !isMarkdownPath(target.file ?? "index.md")) {
    return { pages: [], check: (drafts) => checkAlone(drafts, target, options) };
  }

  const disk = sourceOf(site);
  const inSite = (name: string): string => relativePath(contentDir, join(folder, name));
  const inTarget = (path: string): string => relativePath(folder, join(contentDir, path));
  return {
    pages: disk.paths.filter(isMarkdownPath).map(inTarget),
    async check(drafts) {
      const texts = new Map([...drafts].map(([name, text]) => [inSite(name), text]));
      const faults = await faultsIn(withTexts(disk, texts), [...texts.keys()], options);
      return faults.map((fault) => ({ ...fault, file: inTarget(fault.file) }));
    },
  };
}

async function checkAlone(
  drafts: Map<string, string>,
  { file }: Target,
  options: EngineOptions,
): Promise<Diagnostic[]> {
  if (!file) return faultsIn(memorySource(Object.fromEntries(drafts)), [...drafts.keys()], options);
  return (await renderDocument(drafts.get(file)!, { ...options, file })).diagnostics;
}

async function faultsIn(source: Source, files: string[], options: EngineOptions): Promise<Diagnostic[]> {
  const site = await loadContent(source, options);
  const found = [...site.diagnostics];
  for (const { file, source = file, url } of site.pages) {
    if (files.includes(source)) found.push(...(await site.render(url))?.diagnostics ?? []);
  }
  // Of two pages on one URL, the error may stand at the older.
  const names = ({ level, message }: Diagnostic, file: string): boolean =>
    level === "error" && message.split(/[\s",]+|\.(?:\s|$)/).includes(file);
  return found.filter((fault) => files.some((file) => fault.file === file || names(fault, file)));
}
