import type { CommandContext } from "@refrakt/transform/command";
import { join } from "@std/path";
import { finderOf, type Item, listOf } from "../model/item.ts";
import { KINDS } from "../model/kinds.ts";
import { findPlan } from "../store/folder.ts";
import { withLock } from "../store/lock.ts";
import { findChangeable, type Plan, readPlan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { followStatuses } from "./claim.ts";
import { type Content, contentSteps, each, needingRoom, readContent, readTexts, type Several } from "./content.ts";
import { removeCriterion, tickStep } from "./criteria.ts";
import { removeDependency } from "./depend.ts";
import { finishIssues } from "./dependency-issues.ts";
import { addResolution, bodySteps, removeNote, removeSection } from "./prose.ts";
import { attributeStep, type Change, type Changed, prepareSteps, type Step, titleStep } from "./steps.ts";
import { checkedAttributes, invalid } from "./values.ts";

export interface UpdateInput extends Content {
  dir?: string;
  id: Several;
  title?: string;
  unset?: Several;
  addTag?: Several;
  removeTag?: Several;
  check?: Several;
  uncheck?: Several;
  removeCriterion?: Several;
  removeDependency?: Several;
  removeNote?: Several;
  removeSection?: Several;
  resolve?: Several;
  resolveFile?: Several;
}

export interface Updated extends Pick<Item, "id" | "type" | "title" | "attributes" | "criteria"> {
  file: string;
  path: string;
  changes: Change[];
  /** What deserves a second look, such as an open blocker of work that is now done. */
  warnings: string[];
}

/** Changes items in place. Either every change lands, or none does. Several ids give a list of results. */
export async function updateItems(
  input: UpdateInput,
  context: CommandContext,
): Promise<Updated | { items: Updated[] }> {
  const folder = await findPlan(input.dir, context);
  const content = await readContent(input, context);
  const resolution = await readTexts(input.resolve, input.resolveFile, context);
  return withLock(folder, async () => {
    const plan = await readPlan(folder, context);
    const names = each(input.id).flatMap((name) => /\.\w+$/.test(name) ? name : listOf(name));
    const items = [...new Set((names.length ? names : [""]).map((name) => findChangeable(plan, name)))];
    const { results, write } = await prepareSteps(folder, items, (item) => [
      ...each(input.removeSection).map(removeSection),
      ...each(input.removeCriterion).map(removeCriterion),
      ...listOf(input.removeDependency).map((id) => removeDependency(id, plan)),
      ...each(input.removeNote).map(removeNote),
      ...listOf(input.unset).includes("body") ? bodySteps("") : [],
      attributeStep({ ...removedAttributes(item, listOf(input.unset)), ...checkedAttributes(item.type, input) }),
      tagStep(listOf(input.addTag), listOf(input.removeTag)),
      titleStep(input.title),
      ...contentSteps(content, plan),
      tickStep(each(input.check), each(input.uncheck)),
      ...resolution === undefined ? [] : [needingRoom(addResolution(resolution))],
    ]);
    await write();
    const clashes = await followStatuses(folder, items, results, context);

    const now = plan.items.map((item) => results[items.indexOf(item)]?.item ?? item);
    const after = { ...plan, items: now, find: finderOf(now) };
    const updated = results.map((result) => describeUpdate(result, after, clashes.get(result.item.id)));
    return names.length === 1 ? updated[0] : { items: updated };
  });
}

function removedAttributes({ id, type, attributes }: WrittenItem, names: string[]): Record<string, string> {
  const needed = names.find((name) => name === "status" || name === KINDS[type].idAttribute);
  if (needed) throw invalid(`${id} cannot do without its ${needed}.`);
  const blanks = names.filter((name) => name !== "body").map((name) => [name, ""]);
  const absent = blanks.filter(([name]) => !Object.hasOwn(attributes, name));
  const known = checkedAttributes(type, Object.fromEntries(absent));
  const [unknown] = absent.find(([name]) => !Object.hasOwn(known, name)) ?? [];
  if (unknown) throw invalid(`${id} has no attribute "${unknown}".`, `It has: ${Object.keys(attributes).join(", ")}.`);
  return Object.fromEntries(blanks);
}

function tagStep(added: string[], removed: string[]): Step {
  return (item) => {
    const own = listOf(item.attributes.tags);
    const tags = [...new Set([...own, ...added])].filter((tag) => !removed.includes(tag));
    if (tags.join() === own.join()) return [];
    return attributeStep(checkedAttributes(item.type, { tags }))(item);
  };
}

function describeUpdate({ item, changes }: Changed, plan: Plan, warning?: string): Updated {
  const { id, type, title, attributes, criteria, document: { file } } = item;
  const left = changes.some(({ field }) => field === "status") ? [...finishIssues(item, plan)] : [];
  return {
    id,
    type,
    title,
    file,
    path: join(plan.folder, file),
    changes,
    attributes,
    criteria: criteria.map(({ text, checked }) => ({ text, checked })),
    warnings: [...left.map(({ message }) => message), ...warning ? [warning] : []],
  };
}
