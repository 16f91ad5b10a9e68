// The small things that every view of a plan is made of.
import {
  type Content,
  type Element,
  fillWord,
  formatDay,
  h,
  parseDay,
  type Part,
  type Words,
} from "@refrakt/transform";
import { isRetired, type Item } from "../model/item.ts";
import { stageOf, STAGES } from "../model/stages.ts";
import type { Entry } from "./entries.ts";
import { css } from "./pieces.css.ts";
import { valueWord } from "./value-words.ts";

/** The styles of these pieces. */
export const piecesPart: Part = { name: "plan", css };

/** A status, after a count if it is given one. Without `words`, the pieces are in English. */
export function statusBadge(status: string, words: Words = {}, count?: number): Element {
  const word = valueWord(words, "status", status);
  return h("span", {
    class: "rf-plan-status",
    ref: "status-badge",
    "data-status": status,
    "data-stage": stageOf(status),
  }, count === undefined ? word : `${count} ${word}`);
}

export function idLabel(id: string): Element {
  return h("span", { class: "rf-plan-id" }, id);
}

export function itemLink({ href, title }: Pick<Entry, "href" | "title">): Element {
  return h(href ? "a" : "span", { class: "rf-plan-link", href }, title);
}

/** A day, or the text itself if it is not one. */
export function dayLabel(text: string, lang: string | undefined): Element {
  const day = parseDay(text);
  return h(day ? "time" : "span", { class: "rf-plan-day", ref: "date", datetime: day }, formatDay(text, lang));
}

/** Items one to a line: id, title, status, and anything more that `extra` gives. */
export function itemRows(entries: Entry[], extra?: (entry: Entry) => Content, tag = "ul", words?: Words): Element {
  const rows = entries.map((entry) =>
    h(
      "li",
      { ref: "entry" },
      idLabel(entry.id),
      " ",
      itemLink(entry),
      " ",
      extra?.(entry),
      " ",
      statusBadge(entry.status, words),
    )
  );
  return h(tag, { class: "rf-plan-rows", ref: "list" }, rows);
}

/** A bar with a stretch for each stage. It says nothing that the text beside it must not also say. */
export function stageBar(items: Pick<Item, "status">[]): Element {
  const stretches = STAGES.toReversed().map((stage) => {
    const { length } = items.filter((item) => !isRetired(item) && stageOf(item.status) === stage);
    return length > 0 && h("span", { "data-stage": stage, style: `flex-grow:${length}` });
  });
  return h("span", { class: "rf-plan-bar", "aria-hidden": "true" }, stretches);
}

/** A bar and its count. The word `progress` holds `{done}` and `{total}`. */
export function progress(items: Pick<Item, "status">[], words: Words): Element {
  const done = items.filter(({ status }) => stageOf(status) === "done").length;
  const text = fillWord(words, "progress", { done, total: items.filter((item) => !isRetired(item)).length });
  return h("div", { class: "rf-plan-meter" }, stageBar(items), h("span", {}, text));
}

/** An item at a glance. `note` is a last line, such as what it waits for. */
export function itemCard(entry: Entry, note?: Content, words: Words = {}): Element {
  const { id, type, status, attributes, criteria } = entry;
  const traits = ["priority", "severity", "complexity", "milestone", "assignee"]
    .filter((name) => attributes[name] && attributes[name] !== "unknown")
    .map((name) => h("span", { [`data-${name}`]: attributes[name] }, valueWord(words, name, attributes[name]!)));
  const ticked = criteria.filter(({ checked }) => checked).length;
  if (criteria.length) traits.push(h("span", {}, `✓ ${ticked}/${criteria.length}`));
  return h(
    "article",
    { class: "rf-plan-card", ref: "card", "data-id": id, "data-type": type, "data-status": status },
    h("div", { class: "rf-plan-card__top" }, idLabel(id), " ", statusBadge(status, words)),
    itemLink(entry),
    traits.length > 0 && h("div", { class: "rf-plan-card__traits" }, traits.map((trait) => [trait, " "])),
    note,
  );
}

/** A name and how many there are, above a group. */
export function groupTitle(name: string, count: number, tag = "p"): Element {
  return h(tag, { class: "rf-plan-group", ref: "group-title" }, name, " ", h("span", {}, count));
}

export function emptyNote(text: string): Element {
  return h("p", { class: "rf-plan-empty" }, text);
}
