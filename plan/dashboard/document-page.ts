import { encodePath } from "@refrakt/transform";
import type { Issue } from "../actions/issues.ts";
import type { PlanEvent } from "../model/events.ts";
import { attributesOf, KINDS, TYPE_OF_TAG } from "../model/kinds.ts";
import { headingText, isLoose } from "../text/contain.ts";
import { ARCHIVE, isArchived, type PlanDocument, type WrittenItem } from "../text/document.ts";
import { applyEdits, type Edit, insert } from "../text/edits.ts";
import { FRONT_MATTER } from "../text/scan.ts";
import { quote, writeTag } from "../text/tag.ts";

/** A plan file as a page: its loose ends tied up, its faults named at the top, and its history at the foot. */
export function documentPage(document: PlanDocument, errors: Issue[], events: Map<string, PlanEvent[]>): string {
  const { text, tags, items, openFence } = document;
  const [frontMatter = ""] = FRONT_MATTER.exec(text) ?? [];
  const own = new Set(items.flatMap(({ tag }) => [tag, tag.partner]));
  const strays = tags.filter((tag) =>
    !own.has(tag) && (TYPE_OF_TAG.has(tag.name) || (isLoose(tag) && (tag.form === "close" || tag.broken)))
  );
  const edited = applyEdits(text, [
    // A slug or a draft mark would move the page or hide it.
    { start: 0, end: frontMatter.length, text: "" },
    ...strays.map(({ start }) => insert(start, "\\")),
    ...openFence ? [insert(text.length, `\n${openFence.marker}`)] : [],
    ...items.flatMap((item) => itemEdits(item, events.get(item.id) ?? [])),
  ]);

  const only = items.length === 1 && items[0].id ? items[0] : undefined;
  const title = only && (only.title.startsWith(only.id) ? only.title : `${only.id} ${only.title}`);
  // The keyword puts an item first in a search for its id.
  const titleLine = title
    ? `title: ${quote(title)}\nkeywords: [${quote(only.id)}]`
    : /^title:.*/m.exec(frontMatter)?.[0];
  const oldAddress = `/${encodePath(document.file.slice(ARCHIVE.length).replace(/\.\w+$/, ""))}`;
  const fields = [titleLine, items.some(isArchived) && `redirectFrom: [${quote(oldAddress)}]`].filter(Boolean).join(
    "\n",
  );
  const faults = errors.map(({ line, message }) => `- Line ${line}: ${headingText(message)}`).join("\n");
  return [
    fields && `---\n${fields}\n---\n`,
    faults && `{% hint type="warning" title="This file has errors" %}\n${faults}\n{% /hint %}\n\n`,
    edited,
    only && events.has(only.id) && `\n\n## History\n\n${writeTag("plan-history", { id: only.id }, "/%}")}\n`,
  ].filter(Boolean).join("");
}

/** Writes an item's tags anew, which mends broken ones, with its dates from git. */
function itemEdits({ type, id, status, tag, body, attributes }: WrittenItem, events: PlanEvent[]): Edit[] {
  const known = attributesOf(type).flatMap((name) => attributes[name] ? [[name, attributes[name]]] : []);
  const opener = writeTag(type, {
    [KINDS[type].idAttribute]: id,
    created: events.at(-1)?.date.slice(0, 10),
    modified: events[0]?.date.slice(0, 10),
    ...Object.fromEntries(known),
    status,
  });
  return [
    { start: tag.start, end: tag.end, text: opener },
    { start: body.end, end: tag.partner?.end ?? body.end, text: `\n\n{% /${type} %}\n` },
  ];
}
