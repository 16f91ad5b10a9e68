// A change to an item is a row of small steps, each of which sees the text that the one before it left.
import { join } from "@std/path";
import { prepareRewrite, type Write } from "../store/write.ts";
import { headingText } from "../text/contain.ts";
import { placeOf, readDocument, type WrittenItem } from "../text/document.ts";
import { applyEdits, type Edit, setAttribute, setTitle } from "../text/edits.ts";
import { invalid } from "./values.ts";

/** One thing that an update changed. `null` means that it was, or is, not set. */
export interface Change {
  field: string;
  old: string | null;
  new: string | null;
}

/** Works out changes to an item. It gives none if the item is already as wanted. */
export type Step = (item: WrittenItem) => (Change & { edits: Edit[] })[];

/** An item after some steps, which is not yet written. */
export interface Changed {
  item: WrittenItem;
  changes: Change[];
}

export function applySteps(item: WrittenItem, steps: Step[]): Changed {
  const changes: Change[] = [];
  for (const step of steps) {
    const { file, text, items } = item.document;
    const made = step(item);
    const edited = applyEdits(text, made.flatMap(({ edits }) => edits));
    if (edited === text) continue;
    changes.push(...made.map(({ edits: _, ...change }) => change));
    const document = readDocument(file, edited);
    if (document.conflict !== undefined) throw invalid("The text holds the markers of a merge conflict.");
    item = document.items[items.indexOf(item)];
  }
  return { item, changes };
}

/** Takes several items through their steps. Nothing is written until `write` is called, and all checks come before. */
export async function prepareSteps(
  folder: string,
  items: WrittenItem[],
  stepsOf: (item: WrittenItem) => Step[],
): Promise<{ results: Changed[]; write: Write }> {
  const latest = new Map(items.map(({ document }) => [document, document]));
  const results = items.map((item) => {
    const result = applySteps(latest.get(item.document)!.items[item.document.items.indexOf(item)], stepsOf(item));
    latest.set(item.document, result.item.document);
    return result;
  });
  const writes: Write[] = [];
  for (const [{ file, text }, edited] of latest) {
    if (edited.text !== text) writes.push(await prepareRewrite(join(folder, file), text, edited.text));
  }
  const write = async (): Promise<void> => {
    for (const each of writes) await each();
  };
  return { results, write };
}

/** Sets attributes. An empty value removes one. */
export function attributeStep(values: Record<string, string>): Step {
  return (item) => {
    const { document, tag, attributes } = item;
    const changed = Object.entries(values).filter(([name, value]) => value !== (attributes[name] ?? ""));
    if (changed.length && tag.broken) {
      throw invalid(
        `The tag at ${placeOf(item)} is broken, so it was not changed.`,
        'Write each attribute as name="value".',
      );
    }
    return changed.map(([field, value]) => (
      {
        field,
        old: attributes[field] ?? null,
        new: value || null,
        edits: setAttribute(document.text, tag, field, value),
      }
    ));
  };
}

export function titleStep(title: string | undefined): Step {
  return (item) => {
    if (title === undefined || title === item.title) return [];
    if (!headingText(title)) throw invalid("The title is empty.");
    return [{ field: "title", old: item.title, new: title, edits: [setTitle(item, headingText(title))] }];
  };
}
