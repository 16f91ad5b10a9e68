import { h, type Rune } from "@refrakt/transform";
import { compareNames, isTask, rank } from "../../model/item.ts";
import { dayLabel, itemLink, progress, statusBadge } from "../../runes/pieces.ts";
import { defineView, PROGRESS } from "./view.ts";

export const milestones: Rune = defineView({
  name: "plan-milestones",
  description: "Each milestone's progress, the active ones first.",
  draw({ entries }, { config }) {
    const order = (status: string): number => status === "complete" ? 2 : rank(["active"], status);
    return entries.filter(({ type }) => type === "milestone")
      .sort((a, b) => order(a.status) - order(b.status) || compareNames(a.id, b.id))
      .map((milestone) => {
        const { id, status, title, href, attributes: { target } } = milestone;
        const tasks = entries.filter((entry) => isTask(entry) && entry.attributes.milestone === id);
        return h(
          "article",
          { class: "rf-plan-card" },
          h("div", { class: "rf-plan-card__top" }, statusBadge(status), target && dayLabel(target, config.lang)),
          itemLink({ href, title: title.includes(id) ? title : `${id} ${title}` }),
          progress(tasks, { progress: PROGRESS }),
        );
      });
  },
  css: /* css */ `
.rf-plan-milestones { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 16rem), 1fr)); gap: 0.75rem; }
.rf-plan-milestones .rf-plan-card { gap: 0.625rem; padding: var(--rf-spacing-md); font-size: 0.9375rem; }
.rf-plan-milestones .rf-plan-meter { margin-block-start: auto; }
`,
});
