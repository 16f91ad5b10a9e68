import { foldedGroups } from "@refrakt/runes/kit";
import { defineRune, type Element, h, type Rune } from "@refrakt/transform";
import type { Entry } from "./entries.ts";
import { emptyNote, groupTitle, idLabel, itemCard, itemLink, itemRows, piecesPart, statusBadge } from "./pieces.ts";
import { FIELDS, readTypes, selectItems, sortBy } from "./query.ts";
import { SAMPLE_PLAN } from "./samples.ts";
import { VALUE_WORDS, valueWord } from "./value-words.ts";

interface Props {
  filter: string;
  sort: string;
  group?: string;
  "group-display": string;
  show: string[];
  layout: string;
  limit?: number;
}

const COLUMNS = ["id", "type", "status", "title"];

export const backlog: Rune = defineRune({
  name: "backlog",
  description: "The site's plan items as cards, a list or a table, filtered, sorted and grouped.",
  category: "Plan",
  body: "none",
  attributes: {
    filter: {
      type: "string",
      default: "",
      description:
        "Lists only the items that match. Write field:value pairs with spaces between, such as status:ready tags:css.",
    },
    sort: {
      type: "string",
      matches: new RegExp(`^-?(${FIELDS.join("|")})(-asc|-desc)?$`),
      default: "priority",
      description: "The field to order by, such as status or id. -modified runs from the newest, as date does.",
    },
    group: { type: "string", matches: FIELDS, description: "The field to group by." },
    "group-display": {
      type: "string",
      matches: ["headings", "accordion"],
      default: "headings",
      description: "Puts each group under a heading, or in a section that opens and closes.",
    },
    show: { type: "list", default: ["all"], description: "The types to list. Here, all means work and bug." },
    layout: {
      type: "string",
      matches: ["cards", "list", "table"],
      default: "cards",
      description: "Shows the items as cards, as a list or as a table.",
    },
    limit: { type: "number", min: 1, description: "The most items to show." },
  },
  words: {
    ...VALUE_WORDS,
    empty: "No items match.",
    none: "None",
    id: "Id",
    type: "Type",
    status: "Status",
    title: "Title",
  },
  transform: () => h("div"),
  finish(root, context) {
    const { words, warn } = context;
    const { filter, sort, group, "group-display": display, show, layout, limit } = root.props as unknown as Props;
    const types = readTypes(show, ["work", "bug"], warn);
    const found = selectItems({ types, filter, sort: sortBy(sort), group, limit }, context);
    const arrange = (entries: Entry[]): Element =>
      layout === "table"
        ? table(entries, words)
        : layout === "list"
        ? itemRows(entries, undefined, "ul", words)
        : cards(entries, words);
    const groups = found.groups.map(({ key, entries }) => (
      { key, title: valueWord(words, group ?? "", key) || words.none, count: entries.length, content: arrange(entries) }
    ));
    if (!found.entries.length) root.children.push(emptyNote(words.empty));
    else if (!group) root.children.push(arrange(found.entries));
    else if (display === "accordion") root.children.push(foldedGroups(groups));
    else {
      for (const { title, count, content } of groups) {
        root.children.push(
          h("div", { ref: "group", role: "group", "aria-label": title }, groupTitle(title, count), content),
        );
      }
    }
  },
  uses: [piecesPart],
  css: /* css */ `
.rf-backlog__group + .rf-backlog__group { margin-block-start: var(--rf-spacing-lg); }
.rf-backlog .rf-table td:last-child { min-inline-size: 12rem; }
`,
  authoringHints: "In a filter, an item must match every field, and any one of the values given for a field.",
  examples: [
    { source: '{% backlog filter="tags:lending status:ready status:confirmed" /%}', files: SAMPLE_PLAN },
    {
      title: "In groups",
      source: '{% backlog filter="tags:lending" group="milestone" sort="status" /%}',
      files: SAMPLE_PLAN,
    },
    {
      title: "As a table",
      source: '{% backlog filter="tags:lending" layout="table" sort="status" limit=3 /%}',
      files: SAMPLE_PLAN,
    },
    { title: "As a list", source: '{% backlog filter="tags:lending" layout="list" /%}', files: SAMPLE_PLAN },
  ],
});

function cards(entries: Entry[], words: Record<string, string>): Element {
  return h("div", { class: "rf-plan-cards" }, entries.map((entry) => itemCard(entry, undefined, words)));
}

function table(entries: Entry[], words: Record<string, string>): Element {
  const rows = entries.map((entry) =>
    h(
      "tr",
      {},
      [idLabel(entry.id), valueWord(words, "type", entry.type), statusBadge(entry.status, words), itemLink(entry)]
        .map((
          cell,
        ) => h("td", {}, cell)),
    )
  );
  const head = h("thead", {}, h("tr", {}, COLUMNS.map((name) => h("th", { scope: "col" }, words[name]))));
  return h("div", { class: "rf-table", tabindex: 0 }, h("table", { ref: "table" }, head, h("tbody", {}, rows)));
}
