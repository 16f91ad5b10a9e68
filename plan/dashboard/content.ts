import type { CommandContext, GeneratedSite } from "@refrakt/transform/command";
import { join } from "@std/path";
import { findIssues } from "../actions/issues.ts";
import type { PlanEvent } from "../model/events.ts";
import { finderOf } from "../model/item.ts";
import { git, readCommits } from "../store/git.ts";
import { listFolder, type Plan, readPlan } from "../store/read.ts";
import { findRepository, type Repository } from "../store/repository.ts";
import { eventsOf } from "../text/versions.ts";
import { documentPage } from "./document-page.ts";
import { historyFile } from "./packages.ts";
import { layoutFile, VIEWS } from "./pages.ts";
import { createRepairer } from "./repair.ts";

type Files = Awaited<ReturnType<GeneratedSite["files"]>>;

const PICTURE = /\.(png|jpe?g|gif|webp|avif|svg|pdf)$/i;
const OWN_VIEW = /^(backlog|decision-log|plan-progress|plan-activity)$/;

/** Makes the dashboard's content folder, afresh at each call. What is slow to make is kept for as long as it holds. */
export function contentOf(folder: string, specs: string | undefined, context: CommandContext): () => Promise<Files> {
  const repair = createRepairer();
  const pictures = new Map<string, { stamp: string; bytes: Uint8Array<ArrayBuffer> }>();
  let repository: Promise<Repository | undefined> | undefined;
  let history: { head?: string; events: PlanEvent[] } = { events: [] };

  async function addPictures(files: Files, from: string, prefix: string): Promise<void> {
    for (const file of (await listFolder(from, context)).files.filter((name) => PICTURE.test(name))) {
      const path = join(from, file);
      const { mtime, size } = await Deno.stat(path);
      const stamp = `${mtime?.getTime()} ${size}`;
      if (pictures.get(path)?.stamp !== stamp) pictures.set(path, { stamp, bytes: await Deno.readFile(path) });
      files[prefix + file] = pictures.get(path)!.bytes;
    }
  }

  return async () => {
    repository ??= findRepository(folder, context, "the dashboard has no history, and items have no dates");
    const head = await repository && await git(folder, ["rev-parse", "HEAD"]);
    if (head !== history.head) history = { head, events: eventsOf(await readCommits(folder) ?? []) };
    const plan = await readWithSpecs(folder, specs, context);
    const issues = findIssues(plan).filter(({ severity }) => severity !== "info");
    const events = Map.groupBy(history.events, ({ id }) => id);

    // An index.md that lays out views of its own takes the overview's place as the home page.
    const hasHome = plan.documents.some(({ file, tags }) =>
      file === "index.md" && tags.some(({ name }) => OWN_VIEW.test(name))
    );
    const paths = pagePaths(plan, hasHome);
    const files: Files = { "_layout.md": layoutFile(plan, paths, hasHome, issues.length) };
    for (const [name, view] of Object.entries(VIEWS)) {
      files[name === "overview" && !hasHome ? "index.md" : `${name}.md`] = view({
        plan,
        issues,
        paths,
        events: history.events,
      });
    }
    for (const document of plan.documents) {
      const path = paths.get(document.file);
      const errors = issues.filter(({ file, severity }) => file === document.file && severity === "error");
      if (path) files[path] = await repair(documentPage(document, errors, events), partialsOf(plan));
    }
    for (const [name, text] of Object.entries(partialsOf(plan))) files[`_partials/${name}`] = text;
    files[historyFile()] = JSON.stringify(history.events.filter(({ kind }) => kind !== "content"));
    for (const [id, own] of events) files[historyFile(id)] = JSON.stringify(own);
    await addPictures(files, folder, "");
    if (specs) await addPictures(files, specs, "specs/");
    return files;
  };
}

async function readWithSpecs(folder: string, specs: string | undefined, context: CommandContext): Promise<Plan> {
  const plan = await readPlan(folder, context);
  if (!specs) return plan;
  const extra = await readPlan(specs, context);
  for (const document of extra.documents) {
    const isTaken = plan.documents.some(({ file }) => file === `specs/${document.file}`);
    document.file = `${isTaken ? "more-specs" : "specs"}/${document.file}`;
  }
  const items = [...plan.items, ...extra.items];
  return { ...plan, documents: [...plan.documents, ...extra.documents], items, find: finderOf(items) };
}

function partialsOf({ documents }: Plan): Record<string, string> {
  const partials = documents.filter(({ file }) => file.startsWith("_partials/"));
  return Object.fromEntries(partials.map(({ file, text }) => [file.slice("_partials/".length), text]));
}

/** Each file's path in the site. It keeps its own, so that links between files work, unless that URL is taken. */
function pagePaths({ documents }: Plan, hasHome: boolean): Map<string, string> {
  const urlOf = (path: string): string => path.toLowerCase().replace(/(^|\/)(_?index|readme)\.\w+$|\.\w+$/, "");
  const taken = new Set([...Object.keys(VIEWS), "404", ...hasHome ? [] : [""]]);
  const pages = documents.map(({ file }) => file).filter((file) => !/(^|\/)(_partials\/|_layout\.\w+$)/i.test(file));
  return new Map(
    pages.toSorted((a, b) => Number(b === "index.md") - Number(a === "index.md")).map((file) => {
      let path = file;
      for (let copy = 2; taken.has(urlOf(path)); copy++) path = file.replace(/\.\w+$/, `-${copy}$&`);
      taken.add(urlOf(path));
      return [file, path];
    }),
  );
}
