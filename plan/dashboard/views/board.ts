import { type Element, h, type Rune, type SiteIndex } from "@refrakt/transform";
import { byUrgency, compareNames, isRetired, isTask } from "../../model/item.ts";
import { stageOf, STAGES } from "../../model/stages.ts";
import type { Entry } from "../../runes/entries.ts";
import { groupTitle, itemCard } from "../../runes/pieces.ts";
import { behavior } from "./board.behavior.ts";
import { defineView, STAGE_NAMES, waitNote } from "./view.ts";

const FILTERS = { milestone: "Milestone", priority: "Priority", assignee: "Assignee", tags: "Tag", type: "Type" };

export const board: Rune = defineView({
  name: "plan-board",
  description: "Work items and bugs in a column for each stage, with filters.",
  draw({ entries, find }, { site }) {
    const waits = (task: Entry): number => waitNote(task, find) ? 1 : 0;
    const tasks = entries.filter((entry) => isTask(entry) && !isRetired(entry)).sort((a, b) =>
      waits(a) - waits(b) || byUrgency(a, b)
    );
    const card = (task: Entry): Element => {
      const note = waitNote(task, find);
      const made = itemCard(task, note && h("span", { ref: "wait" }, note));
      const values = Object.keys(FILTERS).map((field) => [field, [Reflect.get(task, field) ?? []].flat()]);
      made.attributes["data-values"] = JSON.stringify(Object.fromEntries(values));
      return made;
    };
    const columns = STAGES.map((stage) => {
      const members = tasks.filter(({ status }) => stageOf(status) === stage);
      if (stage === "done") {
        members.sort((a, b) => compareNames(finishedOn(b), finishedOn(a)) || compareNames(b.id, a.id));
      }
      const title = groupTitle(STAGE_NAMES[stage], members.length, "h2");
      return h("div", { ref: "column", "data-stage": stage }, title, h("div", { ref: "cards" }, members.map(card)));
    });
    return [filters(site), h("div", { ref: "columns" }, columns)];
  },
  behavior,
  css: /* css */ `
.rf-plan-board__filters { display: none; flex-wrap: wrap; align-items: center; gap: var(--rf-spacing-sm); margin-block-end: var(--rf-spacing-md); font-size: var(--rf-font-size-sm); }
.rf-plan-board__filters > :is(input, select) {
  min-inline-size: 0;
  max-inline-size: 100%;
  block-size: 2.25rem;
  padding-inline: 0.625rem;
  border: 1px solid var(--rf-color-border-strong);
  border-radius: var(--rf-radius-sm);
  background: var(--rf-color-bg);
}
.rf-plan-board__filters > input { flex: 1 1 12rem; }
.rf-plan-board__filters > select { flex: 0 1 9.5rem; }
.rf-plan-board__count { min-inline-size: 5rem; color: var(--rf-color-muted); text-align: end; }
.rf-plan-board__columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr)); gap: 0.625rem; }
.rf-plan-board__column { min-inline-size: 0; border-block-start: 3px solid var(--plan-fill); border-radius: var(--rf-radius-sm); background: var(--rf-color-surface); }
.rf-plan-board__column > h2 { margin: 0; padding: 0.75rem 0.875rem 0.5rem; }
.rf-plan-board__cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--rf-spacing-sm); padding: 0.25rem 0.5rem 0.5rem; }
.rf-plan-board__wait { color: var(--rf-color-danger); font-size: 0.75rem; }
@media screen { .rf-plan-board__cards { max-block-size: max(24rem, 100vh - 19rem); overflow-y: auto; scrollbar-width: thin; } }
@media screen and (scripting: enabled) { .rf-plan-board__filters { display: flex; } }
`,
});

function finishedOn({ completed, modified }: Entry): string {
  return completed ?? modified ?? "";
}

/** A menu for each field that can tell some items from others. */
function filters(site: SiteIndex): Element {
  const menus = Object.entries(FILTERS).map(([field, label]) => {
    const { groups } = site.tally({ types: ["work", "bug"], group: field });
    const options = groups.map(({ key }) => key && h("option", { value: key }, key));
    return groups.length > 1 &&
      h(
        "select",
        { name: field, "aria-label": label },
        h("option", { value: "" }, `Any ${label.toLowerCase()}`),
        options,
      );
  });
  const words = "Filter by id or title";
  return h(
    "div",
    { ref: "filters", role: "group", "aria-label": "Filters" },
    h("input", { type: "search", name: "text", placeholder: words, "aria-label": words }),
    menus,
    h("span", { ref: "count", role: "status" }),
  );
}
