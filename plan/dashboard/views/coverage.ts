import type { Rune } from "@refrakt/transform";
import { isSettled, isTask } from "../../model/item.ts";
import { derivedFrom, type Entry } from "../../runes/entries.ts";
import { emptyNote, groupTitle, itemRows, progress } from "../../runes/pieces.ts";
import { selectItems } from "../../runes/query.ts";
import { defineView, PROGRESS } from "./view.ts";

export const coverage: Rune = defineView({
  name: "plan-coverage",
  description: "The specs, by how far the work that comes from them has got.",
  draw({ entries }, context) {
    const tasks = entries.filter(isTask);
    const specs = selectItems({ types: ["spec"], sort: "id" }, context).entries;
    const workOf = ({ id }: Entry): Entry[] => derivedFrom(id, tasks);
    const groups = {
      "With open work": specs.filter((spec) => !workOf(spec).every(isSettled)),
      "With no work yet": specs.filter((spec) => !workOf(spec).length),
      "With all their work done": specs.filter((spec) => workOf(spec).length && workOf(spec).every(isSettled)),
    };
    if (!specs.length) return emptyNote("No specs yet.");
    return Object.entries(groups).filter(([, members]) => members.length).map(([name, members]) => [
      groupTitle(name, members.length, "h2"),
      itemRows(members, (spec) => workOf(spec).length > 0 && progress(workOf(spec), { progress: PROGRESS })),
    ]);
  },
  css: /* css */ `
.rf-plan-coverage .rf-plan-group { margin-block-start: var(--rf-spacing-xl); font-size: var(--rf-font-size-lg); }
.rf-plan-coverage .rf-plan-rows > li { align-items: center; }
.rf-plan-coverage .rf-plan-meter { flex: 0 1 20rem; }
.rf-plan-coverage .rf-plan-meter > :last-child { min-inline-size: 6.5rem; }
.rf-plan-coverage .rf-plan-status { min-inline-size: 5.5rem; }
`,
});
