import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { join } from "@std/path";
import { type ItemType, KINDS } from "../model/kinds.ts";
import { findPlan, isFolder, locatePlan } from "../store/folder.ts";
import { readWithIds, withIds } from "../store/ids.ts";
import { fileFor } from "../store/names.ts";
import { writeWhole } from "../store/write.ts";
import { headingText } from "../text/contain.ts";
import { idsIn, readDocument } from "../text/document.ts";
import { scan } from "../text/scan.ts";
import { writeTag } from "../text/tag.ts";
import { type Content, contentSteps, readContent } from "./content.ts";
import { applySteps } from "./steps.ts";
import { checkedAttributes, invalid, today } from "./values.ts";

export interface CreateInput extends Content {
  dir?: string;
  type: ItemType;
  title: string;
  id?: string;
}

export interface Created {
  type: ItemType;
  id: string;
  title: string;
  file: string;
  path: string;
}

const SECTIONS: Record<ItemType, string[]> = {
  spec: ["Problem", "Proposal", "Open Questions"],
  work: ["Acceptance Criteria", "Dependencies", "Approach", "References"],
  bug: ["Steps to Reproduce", "Expected", "Actual", "Environment"],
  decision: ["Context", "Options Considered", "Decision", "Rationale", "Consequences"],
  milestone: ["Goals"],
};

/** An id becomes part of a file's name, and stands in comma-separated lists. */
export const VALID_ID = /^[\p{L}\p{N}](?:[\p{L}\p{N} ._+-]{0,38}[\p{L}\p{N}])?$/u;

/** Writes a new item, with the usual sections of its type unless its body brings its own. */
export async function createItem(input: CreateInput, context: CommandContext): Promise<Created> {
  const { type, title } = input;
  const { prefix, idAttribute, statuses } = KINDS[type];
  const usage = (message: string, hint: string): CommandError =>
    new CommandError("INVALID_ARGUMENTS", message, { hint });
  if (!headingText(title)) throw usage("The title is empty.", 'Give one with --title "…".');
  if (!prefix && !input.id) throw usage("A milestone needs a name.", "Give one with --id, such as --id v1.0.");
  if (input.id && !VALID_ID.test(input.id)) {
    throw usage(`"${input.id}" cannot be an id.`, "Use up to 40 letters and digits, with dots or hyphens between.");
  }
  const defaults: Partial<Record<ItemType, object>> = {
    work: { priority: "medium", complexity: "unknown" },
    bug: { severity: "major" },
    decision: { date: today() },
  };
  const attributes = { status: statuses[0], ...defaults[type], ...checkedAttributes(type, input) };

  const content = await readContent(input, context);
  const sections = scan(`\n${content.body ?? ""}`).headings.some(({ level }) => level === 2) ? [] : SECTIONS[type];

  const folder = await locatePlan(input.dir, context);
  if (!input.dir && !isFolder(folder)) context.notify(`note: This starts a new plan, in ${folder}.`);
  await Deno.mkdir(folder, { recursive: true });
  return withIds(folder, context, async (plan, ids) => {
    const textWith = (id: string): string => {
      const blocks = [
        writeTag(type, { [idAttribute]: id, ...attributes }),
        `# ${headingText(title)}`,
        ...sections.map((name) => `## ${name}`),
        `{% /${type} %}\n`,
      ];
      return applySteps(readDocument("", blocks.join("\n\n")).items[0], contentSteps(content, plan)).item.document.text;
    };
    // What can be refused is refused first, so that no id is used up.
    textWith(input.id || "This item");
    const id = input.id || await ids.take(prefix!);
    const owner = plan.documents.find((document) =>
      idsIn(document).some((own) => own.toUpperCase() === id.toUpperCase())
    );
    if (owner) throw invalid(`${id} already exists, in ${owner.file}.`, "Choose another id.");
    if (input.id && ids.has(id)) context.notify(`warning: ${id} is, or was, in use elsewhere in the repository.`);

    const file = fileFor(folder, type, id, title);
    const path = await context.resolvePath(join(folder, file));
    await writeWhole(path, textWith(id));
    return { type, id, title, file, path };
  });
}

export interface NextId {
  type: ItemType;
  nextId: string;
  highest: string | null;
}

/** The id that `createItem` would give now. */
export async function peekId(
  { dir, type }: Pick<CreateInput, "dir" | "type">,
  context: CommandContext,
): Promise<NextId> {
  const [, ids] = await readWithIds(await findPlan(dir, context), context);
  const prefix = KINDS[type].prefix!;
  const highest = ids.highest(prefix) ?? null;
  return { type, nextId: await ids.take(prefix), highest };
}
