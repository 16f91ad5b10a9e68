// Lets an agent check and render its own writing, saved or not, as a page of its site.
import { type Diagnostic, memorySource, renderToHtml, type Source } from "@refrakt/transform";
import { type BuildReport, type CommandContext, CommandError } from "@refrakt/transform/command";
import { createEngine, isMarkdownPath, isPagePath, withTexts } from "@refrakt/transform/stages";
import { decodeText } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { join, resolve } from "@std/path";
import { build, located } from "../build/build.ts";
import { diskInput } from "../build/input.ts";
import { isWithin, relativePath, shownPath } from "../disk/paths.ts";
import { type RenderedFile, renderFile } from "../inspect/render-file.ts";
import { loadEngineOptions } from "../project/engine-options.ts";
import { chooseSite, type SiteChoice, type SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";

export interface PageInput extends Pick<SiteChoice, "dir" | "site"> {
  file?: string;
  source?: string;
  strict?: boolean;
}

/** A text, and where it stands. */
export interface Subject {
  site?: SiteSpec;
  /** Its absolute path, if it was given one. */
  path?: string;
  /** Its path in the content folder, if it is part of the site. */
  inSite?: string;
  /** Its name in diagnostics. */
  shown: string;
  text: string;
}

const UNSAVED = "untitled.md";

/** Finds the file that an input names, which need not exist if its text is given. */
export async function subjectOf(
  { file, source, dir, site: name }: PageInput,
  context: CommandContext,
): Promise<Subject> {
  const site = await chooseSite({ dir, site: name }, context).catch((error) => {
    if (error?.errorCode !== "NO_SITE") throw error;
    return undefined;
  });
  if (file === undefined) return { site, inSite: site?.configFile && UNSAVED, shown: UNSAVED, text: source! };
  if (!isMarkdownPath(file)) throw new CommandError("INVALID_ARGUMENTS", `${file} is not a Markdown file.`);

  const places = [dir ? site?.root : context.cwd, site?.contentDir].flatMap((folder) =>
    folder ? resolve(folder, file) : []
  );
  await context.resolvePath(places[0] ?? file);
  const isContent = (path: string): boolean => Boolean(site && isWithin(path, site.contentDir));
  const path = await context.resolvePath(
    places.find((each) => existsSync(each)) ?? places.find(isContent) ?? places[0],
  );
  if (source === undefined && !existsSync(path, { isFile: true })) {
    throw new CommandError("NOT_FOUND", `There is no file ${file}.`, { hint: `Give its path from ${context.cwd}.` });
  }
  const text = source ?? decodeText(await Deno.readFile(path)).text;
  const inSite = isContent(path) ? relativePath(site!.contentDir, path) : undefined;
  return { site, path, inSite, shown: shownPath(path, context.cwd), text };
}

/** A site's files, with one of them given by its text. */
function sourceWith(site: SiteSpec, file: string, text: string): Source {
  return withTexts(sourceOf(site), new Map([[file, text]]));
}

async function renderSubject({ site, inSite, shown, text }: Subject, { cwd }: CommandContext): Promise<RenderedFile> {
  const options = await loadEngineOptions(site ?? { root: cwd, config: {} });
  const engine = createEngine({ ...options, highlighter: undefined });
  const isPage = site && inSite && isPagePath(inSite);
  const rendered = isPage
    ? await renderFile(engine, sourceWith(site, inSite, text), inSite)
    : await renderFile(engine, memorySource({ [UNSAVED]: text }), UNSAVED, true);
  const named = (found: Diagnostic): Diagnostic =>
    !isPage || found.file === inSite ? { ...found, file: shown } : located([found], { site }, cwd)[0];
  return { ...rendered, diagnostics: rendered.diagnostics.map(named) };
}

export type Verdict = Pick<BuildReport, "ok" | "pages" | "diagnostics"> & { errors: number; warnings: number };

function verdictOf(diagnostics: Diagnostic[], pages: number, strict = false): Verdict {
  const [errors, warnings, notes] = ["error", "warning", "note"].map((level) =>
    diagnostics.filter((found) => found.level === level)
  );
  const ok = !errors.length && !(strict && warnings.length);
  // The worst come first, as a long list is paged.
  return {
    ok,
    pages,
    errors: errors.length,
    warnings: warnings.length,
    diagnostics: [...errors, ...warnings, ...notes],
  };
}

/** The faults in a whole site, in one file, or in a text. */
export async function checkPages(input: PageInput, context: CommandContext): Promise<Verdict> {
  const { cwd } = context;
  if (input.file === undefined && input.source === undefined) {
    const site = await chooseSite({ dir: input.dir, site: input.site, search: false }, context);
    // A build's own workers would not share this thread's guard on stdout.
    const { diagnostics, pages } = await build(diskInput(site), { cwd, workers: 1 });
    return verdictOf(diagnostics, pages, input.strict);
  }
  return checkSubject(await subjectOf(input, context), context, input.strict);
}

/** The faults in one text, as a part of its site. */
export async function checkSubject(subject: Subject, context: CommandContext, strict = false): Promise<Verdict> {
  const { cwd } = context;
  const { site, inSite, text } = subject;
  if (!site || !inSite || isPagePath(inSite)) {
    return verdictOf((await renderSubject(subject, context)).diagnostics, 1, strict);
  }
  // A layout or a partial shows its faults in the pages that use it.
  const report = await build({ ...diskInput(site), source: sourceWith(site, inSite, text) }, { cwd, workers: 1 });
  const own = report.diagnostics.filter(({ file }) => resolve(cwd, file) === join(site.contentDir, inSite));
  return verdictOf(own, report.pages, strict);
}

/** One file or text as HTML. */
export async function renderOne(input: PageInput, context: CommandContext): Promise<object> {
  if (input.file === undefined && input.source === undefined) {
    throw new CommandError("INVALID_ARGUMENTS", "There is nothing to render.", { hint: 'Pass "file" or "source".' });
  }
  const { page, tree, jsonLd, diagnostics } = await renderSubject(await subjectOf(input, context), context);
  return { title: page.title, diagnostics, headings: page.headings, jsonLd, html: renderToHtml(tree) };
}
