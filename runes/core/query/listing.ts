// What `collection` and `relationships` share: a query's matches as a list, a grid or a table, in groups or not.
import {
  type AttributePreset,
  type AttributeValues,
  type Child,
  type Content,
  didYouMean,
  type Element,
  findAll,
  type FinishContext,
  type Fragment,
  h,
  headingLevel,
  type Match,
  type Query,
  registerAttributePreset,
  type Selection,
} from "@refrakt/transform";
import { foldedGroups, reportFaults } from "../../kit/mod.ts";
import { humanize, itemOf } from "./item.ts";
import { plainCard, plainColumns, plainRow } from "./plain-items.ts";
import { columnsOf, unwrapped, withVariables, zonesOf } from "./template.ts";

const ATTRIBUTES = {
  filter: {
    type: "string",
    description:
      "Keeps only what matches. Write field:value pairs with spaces between, such as status:ready url:/blog/*.",
  },
  sort: { type: "string", description: "The fields to order by. -date runs from the newest." },
  "group-display": {
    type: "string",
    matches: ["headings", "accordion"],
    default: "headings",
    description: "Puts each group under a heading, or in a section that opens and closes.",
  },
  limit: { type: "number", min: 1, description: "The largest number of items to show." },
  fields: { type: "list", description: "Without a template, the fields to show beside each title." },
  layout: {
    type: "string",
    matches: ["list", "grid", "table"],
    default: "list",
    description:
      "Arranges the pictures in an even grid, in a row that scrolls, or in columns that keep each picture's shape.",
  },
  "item-template": { type: "string", description: "The name of a partial to use as the template for each item." },
  empty: { type: "string", description: "The text to show if nothing matches." },
} as const;

export const listing: AttributePreset<typeof ATTRIBUTES> = registerAttributePreset(ATTRIBUTES, {
  name: "listing",
  description: "Which entities show, and how.",
});

export const LISTING_WORDS = { title: "Title", none: "Other", yes: "Yes", no: "No" };

type Props = AttributeValues<typeof ATTRIBUTES> & { body: Fragment };

/** Fills a rune's root with what a query finds. */
export async function fillListing(root: Element, query: Query, context: FinishContext): Promise<void> {
  const { body, ...props } = root.props as Props;
  // The template has no further use, and an adapter would send it to the browser.
  root.props = props;
  const { filter, sort, limit, empty } = props;
  const found = context.site.select({ ...query, filter, sort, limit });
  reportFaults(found.faults, context);
  checkFieldNames(body, props.fields, found.matches, context);
  const { preamble, each, fallback } = zonesOf(body);
  const once = (zone: Fragment): Promise<Child[]> =>
    context.render(withVariables(zone, { count: found.count, shown: found.matches.length }));
  if (!found.matches.length) {
    if (fallback || empty) root.children.push(h("div", { ref: "empty" }, fallback ? await once(fallback) : empty));
    return;
  }

  const intro = preamble ? await once(preamble) : [];
  if (intro.length) root.children.push(h("div", { ref: "preamble" }, intro));
  const arrange = arranger({ ...props, body }, each, found, query, context);
  const groups: { key: string; title: string; count: number; content: Content }[] = [];
  for (const { key, matches } of found.groups) {
    const title = humanize(key) || context.words.none;
    groups.push({ key, title, count: matches.length, content: await arrange(matches, key) });
  }
  const level = Math.min(
    6,
    (findAll(intro, (each) => headingLevel(each) > 0).map(headingLevel).at(-1) ?? context.level) + 1,
  );
  if (!groups.length) root.children.push(await arrange(found.matches));
  else if (props["group-display"] === "accordion") root.children.push(foldedGroups(groups));
  else {
    for (const { key, title, content } of groups) {
      root.children.push(
        h("div", { ref: "group", "data-group": key }, h(`h${level}`, { ref: "group-title" }, title), content),
      );
    }
  }
}

type Arrange = (matches: Match[], group?: string) => Promise<Element>;

/** Settles how the items show, and gives the function that lays out a group of them. */
function arranger(
  props: Props,
  written: Fragment | undefined,
  all: Selection,
  query: Query,
  context: FinishContext,
): Arrange {
  const { layout, fields, body, "item-template": partial } = props;
  if (partial && written) {
    context.warn("This has both a template and an item-template, so the item-template is not used.");
  }
  const template = written ??
    (partial && withVariables({ ...body, source: "{% partial file=$template /%}" }, { template: partial }));
  const mixed = query.group !== "type" && new Set(all.matches.map(({ type }) => type)).size > 1;
  const fill = (fragment: Fragment, match: Match, group: string | undefined, size: number): Promise<Child[]> => {
    const item = {
      ...itemOf(match, context.config),
      mixed,
      group: group ?? "",
      groupCount: group === undefined ? 0 : size,
    };
    return context.render(withVariables(fragment, { item, ...match.kind && { kind: match.kind } }));
  };
  const marks = ({ id, kind }: Match): Element["attributes"] => ({ "data-entity-id": id, "data-kind": kind });

  const columns = layout === "table" && template ? columnsOf(template) : [];
  if (layout === "table" && template && !columns.length) {
    context.warn("This table has no columns, so it shows as a list.", { hint: "Start each column with a heading." });
  } else if (layout === "table") {
    return async (matches, group) => {
      const plain = plainColumns(fields, context);
      const labels: Content[] = template ? [] : plain.map(({ label }) => label);
      for (const { label } of columns) labels.push(unwrapped(await context.render(label)));
      const rows: Element[] = [];
      for (const match of matches) {
        const cells: Content[] = template ? [] : plain.map(({ cell }) => cell(match));
        for (const { cell } of columns) cells.push(unwrapped(await fill(cell, match, group, matches.length)));
        rows.push(h("tr", marks(match), cells.map((cell) => h("td", {}, cell))));
      }
      const head = h("thead", {}, h("tr", {}, labels.map((label) => h("th", { scope: "col" }, label))));
      const table = h("table", { class: "rf-listing__table", ref: "table" }, head, h("tbody", {}, rows));
      return h("div", { class: "rf-table", tabindex: 0 }, table);
    };
  }
  return async (matches, group) => {
    const items: Element[] = [];
    for (const match of matches) {
      const item = template
        ? h("div", { class: "rf-listing__item", ref: "item" }, await fill(template, match, group, matches.length))
        : (layout === "grid" ? plainCard : plainRow)(match, fields, context);
      Object.assign(item.attributes, marks(match));
      items.push(item);
    }
    const kind = layout === "grid" ? "grid" : template ? "stack" : "rows";
    return h(kind === "rows" ? "ul" : "div", { class: `rf-listing__${kind}`, ref: "items" }, items);
  };
}

/** An entity may lack a field, which then shows as nothing. A name that none has, and that is near one, is a slip. */
function checkFieldNames(body: Fragment, fields: string[] = [], matches: Match[], { warn }: FinishContext): void {
  // A query inside the template has an `$item` of its own.
  const own = body.source!.split(/\{%\s*(?:collection|relationships)\b/)[0];
  const known = new Set(["id", "type", "url", ...matches.flatMap(({ data }) => Object.keys(data))]);
  for (const name of new Set([...fields, ...Array.from(own.matchAll(/\$item\.data\.([\w-]+)/g), ([, name]) => name)])) {
    const hint = !known.has(name) && didYouMean(name, known);
    if (hint) warn(`Nothing here has the field "${name}".`, { hint, level: "note" });
  }
}
