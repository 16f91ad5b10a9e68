import type { CommandContext } from "@refrakt/transform/command";
import { join } from "@std/path";
import { dependenciesOf, dependentsOf } from "../model/dependencies.ts";
import { isTask, type Item } from "../model/item.ts";
import { findPlan } from "../store/folder.ts";
import { otherClaims } from "../store/other-claims.ts";
import { findOne, readPlan } from "../store/read.ts";
import { belowTitle } from "../text/parts.ts";
import { type Row, rowOf } from "./list.ts";

export interface ShowInput {
  dir?: string;
  id: string;
}

/** Another item. One that does not exist has the status `missing`. */
export type Related = Pick<Item, "id" | "title" | "status">;

export interface Shown extends Row, Pick<Item, "attributes" | "criteria"> {
  path: string;
  /** Its Markdown, below the title. */
  body: string;
  /** The ids that still hold it up. */
  blockedBy: string[];
  dependencies: Related[];
  dependents: Related[];
  /** The work and bugs that have it as their source or their milestone. */
  work: Related[];
}

/** One item, with its text and its ties. */
export async function showItem({ dir, id }: ShowInput, context: CommandContext): Promise<Shown> {
  const plan = await readPlan(await findPlan(dir, context), context);
  const { items, find } = plan;
  const item = findOne(plan, id);
  const row = rowOf(item, plan, await otherClaims(plan.folder, context));
  const brief = ({ id, title, status }: Related): Related => ({ id, title, status });
  const isItsWork = ({ attributes, references }: Item): boolean =>
    attributes.milestone === item.id || references.some(({ id, via }) => via === "source" && find(id).includes(item));
  const { start, end } = belowTitle(item);
  return {
    ...row,
    path: join(plan.folder, row.file),
    attributes: item.attributes,
    criteria: item.criteria.map(({ text, checked }) => ({ text, checked })),
    blockedBy: row.blockedBy ?? [],
    dependencies: dependenciesOf(item, find).map((id) => brief(find(id)[0] ?? { id, title: "", status: "missing" })),
    dependents: dependentsOf(item, items, find).map(brief),
    work: items.filter((other) => isTask(other) && isItsWork(other)).map(brief),
    body: item.document.text.slice(start, end).replace(/\r\n?/g, "\n").trim().toWellFormed(),
  };
}
