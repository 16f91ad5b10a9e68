import { reportFaults } from "@refrakt/runes/kit";
import { defineRune, fillWord, h, type Rune, type Tally } from "@refrakt/transform";
import { rank } from "../model/item.ts";
import { type ItemType, KINDS } from "../model/kinds.ts";
import { emptyNote, piecesPart, stageBar, statusBadge } from "./pieces.ts";
import { knownClauses, readTypes } from "./query.ts";
import { SAMPLE_PLAN } from "./samples.ts";
import { VALUE_WORDS } from "./value-words.ts";

interface Props {
  show: string[];
  type?: string[];
  milestone?: string;
  filter?: string;
  value?: string;
  sort?: string;
  limit?: number;
}

export const planProgress: Rune = defineRune({
  name: "plan-progress",
  description: "A bar for each type of plan item, which shows how many have each status.",
  category: "Plan",
  body: "none",
  attributes: {
    show: { type: "list", default: ["all"], description: "The types to count. Here, all means all but milestone." },
    type: { type: "list", description: "Another name for show." },
    milestone: { type: "string", description: "Counts only the items of this milestone." },
    filter: { type: "string", description: "Counts only the items that match, as in backlog." },
    value: { type: "string", description: "A second filter. Each type then says how many of its items match it." },
    sort: {
      type: "string",
      matches: /^-?(key|count)(-asc|-desc)?$/,
      description: "The order of the statuses: key or count. -count runs from the largest.",
    },
    limit: { type: "number", min: 1, description: "The most statuses to name for each type." },
  },
  words: {
    ...VALUE_WORDS,
    work: "Work",
    bug: "Bugs",
    spec: "Specs",
    decision: "Decisions",
    milestone: "Milestones",
    value: "{value} of {count}",
    empty: "No items yet.",
  },
  transform: () => h("div"),
  finish(root, context) {
    const { site, words, warn } = context;
    const { show, type: named, milestone, filter: written, value, sort = "-key", limit } = root
      .props as unknown as Props;
    const filter = knownClauses(written, warn);
    const valueFilter = knownClauses(value, warn);
    const where = milestone ? { milestone: [milestone] } : undefined;
    for (const type of readTypes(named ?? show, ["work", "bug", "spec", "decision"], warn)) {
      const tally = site.tally({ types: [type], filter, where, group: "status" }, valueFilter);
      reportFaults(tally.faults, context);
      if (!tally.count) continue;
      const total = value ? fillWord(words, "value", { count: tally.count, value: tally.value }) : tally.count;
      const counts = inOrder(tally.groups, type, sort).slice(0, limit);
      root.children.push(h(
        "div",
        { ref: "row", "data-type": type },
        h("p", { ref: "label" }, words[type], " ", h("strong", {}, total)),
        stageBar(tally.groups.flatMap(({ key, count }) => Array(count).fill({ status: key }))),
        h("p", { ref: "counts" }, counts.map(({ key, count }) => [statusBadge(key, words, count), " "])),
      ));
    }
    if (!root.children.length) root.children.push(emptyNote(words.empty));
  },
  uses: [piecesPart],
  css: /* css */ `
.rf-plan-progress { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr)); gap: 0.75rem; }
.rf-plan-progress__row { padding: var(--rf-spacing-md); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); }
.rf-plan-progress__label { margin: 0 0 0.625rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); font-weight: 500; line-height: 1.3; }
.rf-plan-progress__label strong { display: block; font-size: 1.75rem; letter-spacing: -0.02em; }
.rf-plan-progress__counts { display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0.75rem 0 0; }
`,
  examples: [{ source: '{% plan-progress filter="tags:lending" /%}', files: SAMPLE_PLAN }],
});

/** By `key`, statuses run in the order that an item goes through them. */
function inOrder(groups: Tally["groups"], type: ItemType, sort: string): Tally["groups"] {
  const measure = ({ key, count }: Tally["groups"][number]): number =>
    sort.includes("count") ? count : rank(KINDS[type].statuses, key);
  return groups.toSorted((a, b) => (/^-|-desc$/.test(sort) ? -1 : 1) * (measure(a) - measure(b)));
}
