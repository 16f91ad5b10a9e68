// How an entity shows when the author wrote no template.
import { type Content, type Element, type FinishContext, h, lookup, type Match } from "@refrakt/transform";
import { dateElement, entityAddress } from "../../kit/mod.ts";
import { nameOf } from "../content/xref-target.ts";
import { humanize } from "./item.ts";

/** A title, with its fields beside it. */
export function plainRow(match: Match, fields: string[] | undefined, context: FinishContext): Element {
  return h("li", { ref: "item" }, title(match, context), fieldLabels(match, fields, context));
}

/** A title, with its description and its fields below it. */
export function plainCard(match: Match, fields: string[] | undefined, context: FinishContext): Element {
  const { description } = match.data;
  const labels = fieldLabels(match, fields?.filter((name) => name !== "description"), context);
  return h(
    "article",
    { class: "rf-listing__card", ref: "card" },
    title(match, context),
    typeof description === "string" && h("p", { ref: "description" }, description),
    labels.length > 0 && h("div", { class: "rf-listing__fields" }, labels),
  );
}

/** A column for the title, and one for each field. */
export function plainColumns(
  fields: string[] = [],
  context: FinishContext,
): { label: string; cell(match: Match): Content }[] {
  return (fields.includes("title") ? fields : ["title", ...fields]).map((name) => ({
    label: name === "title" ? context.words.title : humanize(name),
    cell: (match) => name === "title" ? title(match, context) : valueOf(match, name, context),
  }));
}

function title(match: Match, { config }: FinishContext): Element {
  const href = entityAddress(match, config);
  return h(href ? "a" : "span", { class: "rf-listing__title", ref: "title", href }, nameOf(match));
}

function fieldLabels(match: Match, fields: string[] = [], context: FinishContext): Content[] {
  return fields.flatMap((name) => {
    const value = name !== "title" && valueOf(match, name, context);
    const attributes = { class: "rf-listing__field", ref: "field", "data-field": name, title: humanize(name) };
    return value ? [" ", h("span", attributes, value)] : [];
  });
}

function valueOf({ id, type, kind, data }: Match, name: string, { config, page, words }: FinishContext): Content {
  const value = lookup({ id, type, kind }, name) ??
    name.split(".").reduce<unknown>((holder, key) => lookup(Object(holder), key), data);
  if (typeof value === "boolean") return value ? words.yes : words.no;
  if (typeof value === "string" && /^\d{4}-\d\d-\d\d(T|$)/.test(value)) {
    return dateElement(value.slice(0, 10), page.frontmatter.lang ?? config.lang);
  }
  return [value ?? []].flat().map((each) => typeof each === "object" ? JSON.stringify(each) : String(each)).join(", ");
}
