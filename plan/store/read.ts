import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { decodeReversibly, didYouMean, MARKDOWN, messageOf } from "@refrakt/transform/text";
import { join } from "@std/path";
import { type Finder, finderOf, type Item, sortNames } from "../model/item.ts";
import { placeOf, type PlanDocument, readDocument, skimDocument, type WrittenItem } from "../text/document.ts";

/** A file or folder that could not be read. */
export interface Unreadable {
  file: string;
  reason: string;
}

/** A plan folder, as it was when read. */
export interface Plan {
  folder: string;
  documents: PlanDocument[];
  /** Those that have an id, in the order of their files. */
  items: WrittenItem[];
  find: Finder<WrittenItem>;
  unreadable: Unreadable[];
}

/** The files below a folder, leaving out hidden ones. Links are followed as far as the host allows. */
export async function listFolder(
  folder: string,
  context: CommandContext,
): Promise<{ files: string[]; unreadable: Unreadable[] }> {
  const files: string[] = [];
  const unreadable: Unreadable[] = [];
  const links: string[] = [];
  const visit = (prefix: string): void => {
    try {
      for (const { name, isDirectory, isFile, isSymlink } of Deno.readDirSync(join(folder, prefix))) {
        if (name[0] === "." || name === "node_modules") continue;
        if (isDirectory) visit(`${prefix}${name}/`);
        else if (isFile || isSymlink) (isFile ? files : links).push(prefix + name);
      }
    } catch (error) {
      if (!prefix) throw error;
      unreadable.push({ file: prefix, reason: messageOf(error) });
    }
  };
  visit("");

  const followed = links.length ? [Deno.realPathSync(folder)] : [];
  for (const link of links) {
    try {
      const real = Deno.realPathSync(await context.resolvePath(join(folder, link)));
      // A link to what is listed anyway would give its items twice, or never end.
      if (followed.some((known) => join(real, "/").startsWith(join(known, "/")) || known.startsWith(join(real, "/")))) {
        continue;
      }
      followed.push(real);
      if (Deno.statSync(real).isDirectory) visit(`${link}/`);
      else files.push(link);
    } catch (error) {
      unreadable.push({ file: link, reason: messageOf(error) });
    }
  }
  return { files: sortNames(files), unreadable };
}

/**
 * Reads every Markdown file in a plan folder. No file can make it fail.
 * An item that is not `wanted` may have only its tag read, so it must not be shown or written.
 */
export async function readPlan(
  folder: string,
  context: CommandContext,
  wanted?: (item: Item) => boolean,
): Promise<Plan> {
  const { files, unreadable } = await listFolder(folder, context);
  const documents: PlanDocument[] = [];
  for (const file of files.filter((name) => MARKDOWN.test(name))) {
    try {
      const text = readText(join(folder, file));
      documents.push(wanted ? skimDocument(file, text, wanted) : readDocument(file, text));
    } catch (error) {
      unreadable.push({ file, reason: messageOf(error) });
    }
  }
  const items = documents.flatMap((document) => document.items).filter(({ id }) => id);
  return { folder, documents, items, find: finderOf(items), unreadable };
}

/** Deno reads plain UTF-8 four times as fast as a `TextDecoder` does, and what is not plain shows in the result. */
function readText(path: string): string {
  const text = Deno.readTextFileSync(path);
  const isPlain = text[0] !== "\uFEFF" && !text.includes("\uFFFD") && !text.includes("\0");
  return isPlain ? text : decodeReversibly(Deno.readFileSync(path)).text;
}

/** The one item that has an id, or that is in a file. */
export function findOne(plan: Plan, name: string): WrittenItem {
  const isIn = ({ document }: WrittenItem): boolean => `/${name}`.replaceAll("\\", "/").endsWith(`/${document.file}`);
  const found = plan.find(name).length ? plan.find(name) : plan.items.filter(isIn);
  if (found.length === 1) return found[0];
  if (!found.length) throw notFound(name, plan.items.map(({ id }) => id));
  throw new CommandError("DUPLICATE_ID", `"${name}" means ${found.length} items: ${found.map(placeOf).join(", ")}.`, {
    hint: 'Name the file in place of the id, or run "refrakt plan migrate ids" to renumber.',
    exitCode: 1,
  });
}

/** The same, if a command may change it. */
export function findChangeable(plan: Plan, name: string): WrittenItem {
  const item = findOne(plan, name);
  if (!item.isConflicted) return item;
  throw new CommandError("MERGE_CONFLICT", `${item.document.file} has a merge conflict, so it was not changed.`, {
    hint: "Resolve the conflict, and try again.",
    exitCode: 1,
  });
}

export function notFound(id: string, known: string[]): CommandError {
  return new CommandError("NOT_FOUND", `The plan has no item "${id}".`, {
    hint: didYouMean(id, known) ?? 'Run "refrakt plan validate" to see whether its file is broken.',
  });
}
