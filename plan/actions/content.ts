// What `create` and `update` both write into an item's body.
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { decodeText, encodingWarning } from "@refrakt/transform/text";
import { existsSync } from "@std/fs";
import { listOf } from "../model/item.ts";
import type { Plan } from "../store/read.ts";
import { placeOf } from "../text/document.ts";
import { addCriterion } from "./criteria.ts";
import { addDependency } from "./depend.ts";
import { addNote, bodySteps } from "./prose.ts";
import type { Step } from "./steps.ts";
import { invalid } from "./values.ts";

export type Several = string | string[];

export interface Content {
  body?: Several;
  bodyFile?: Several;
  /** The section that the body replaces. */
  section?: string;
  criterion?: Several;
  dependsOn?: Several;
  note?: Several;
}

/** The values of a flag that may repeat. */
export function each(values: Several | undefined): string[] {
  return [values ?? []].flat();
}

/** Texts and the contents of files as one text, or nothing if there are none. The file `-` is standard input. */
export async function readTexts(
  texts: Several | undefined,
  files: Several | undefined,
  context: CommandContext,
): Promise<string | undefined> {
  const parts = each(texts).filter((text) => text !== "-" || !context.stdin);
  for (const file of [...each(files), ...parts.length < each(texts).length ? ["-"] : []]) {
    const path = file === "-" && context.stdin ? undefined : await context.resolvePath(file);
    if (path && !existsSync(path, { isFile: true })) throw new CommandError("NOT_FOUND", `There is no file ${file}.`);
    const bytes = path ? await Deno.readFile(path) : await context.stdin!();
    const name = path ? file : "Standard input";
    if (encodingWarning(bytes, file)) throw invalid(`${name} is not UTF-8 text.`, "Save it as UTF-8.");
    parts.push(decodeText(bytes).text);
    if (!path && !bytes.length) throw invalid("Standard input is empty.");
  }
  return parts.length ? parts.filter(Boolean).join("\n\n") : undefined;
}

type ReadContent = Content & { body?: string };

/** A command's content, with its body read from wherever it is. */
export async function readContent(input: Content, context: CommandContext): Promise<ReadContent> {
  const body = await readTexts(input.body, input.bodyFile, context);
  if (input.section && body === undefined) {
    throw new CommandError("INVALID_ARGUMENTS", "A section needs a body to put in it.", { hint: "Add --body." });
  }
  return { ...input, body };
}

export function contentSteps({ body, section, criterion, dependsOn, note }: ReadContent, plan: Plan): Step[] {
  return [
    ...body === undefined ? [] : bodySteps(body, section),
    ...each(criterion).map(addCriterion),
    ...listOf(dependsOn).map((id) => addDependency(id, plan)),
    ...each(note).map(addNote),
  ].map(needingRoom);
}

/** A step that adds text, which an item can only take if it is clear where its body ends. */
export function needingRoom(step: Step): Step {
  return (item) => {
    if (item.tag.form !== "empty" && (item.tag.partner || !item.document.openFence)) return step(item);
    throw invalid(`${placeOf(item)} has no place for more text.`, "Close its code blocks, and give it a closing tag.");
  };
}
