// The dashboard's own pages, as Markdown.
import { encodePath } from "@refrakt/transform";
import type { Issue } from "../actions/issues.ts";
import type { PlanEvent } from "../model/events.ts";
import { isTask } from "../model/item.ts";
import { stageOf } from "../model/stages.ts";
import type { Plan } from "../store/read.ts";
import type { WrittenItem } from "../text/document.ts";
import { writeTag } from "../text/tag.ts";
import { stagesOverTime } from "./series.ts";

interface Known {
  plan: Plan;
  issues: Issue[];
  events: PlanEvent[];
  /** Each file's path in the site. */
  paths: Map<string, string>;
}

/** The pages by their URL. */
export const VIEWS: Record<string, (known: Known) => string> = {
  overview: ({ plan, events }) =>
    blocks(
      "# Overview",
      "{% plan-progress /%}",
      plan.items.some(({ type }) => type === "milestone") && "## Milestones\n\n{% plan-milestones /%}",
      "## Work over time",
      writeTag("plan-chart", { series: JSON.stringify(stagesOverTime(plan.items, events)) }, "/%}"),
      "## In hand\n\n{% plan-queue /%}",
      plan.items.some(({ type }) => type === "decision") && "## Recent decisions\n\n{% decision-log limit=5 /%}",
      "## Recent activity\n\n{% plan-activity limit=8 /%}",
    ),
  board: () => blocks("# Board", "{% plan-board /%}"),
  specs: () =>
    blocks("# Specs", "How much of the work that names each spec as its source is done.", "{% plan-coverage /%}"),
  decisions: () => blocks("# Decisions", "{% decision-log /%}"),
  dependencies: () =>
    blocks("# Dependencies", "Each arrow leads from an item to one that waits for it.", "{% plan-graph /%}"),
  activity: () => blocks("# Activity", "{% plan-history limit=50 /%}"),
  problems: ({ issues, paths }) =>
    blocks(
      "# Problems",
      !issues.length && "`refrakt plan validate` finds nothing wrong.",
      ...(["error", "warning"] as const).map((level) => {
        const rows = issues.filter(({ severity }) => severity === level).map(({ file, line, message, hint = "" }) =>
          `| ${link(`${file}:${line}`, paths.get(file))} | ${literal(`${message}. ${hint}`)} |`
        );
        return rows.length > 0 &&
          `## ${level === "error" ? "Errors" : "Warnings"}\n\n| Where | What |\n|---|---|\n${rows.join("\n")}`;
      }),
    ),
};

/** The header's links, and the sidebar beside each item. */
export function layoutFile(
  { items, documents }: Plan,
  paths: Map<string, string>,
  hasHome: boolean,
  problems: number,
): string {
  const links = Object.keys(VIEWS).filter((name) => name !== "problems" || problems).map((name) =>
    `- [${name[0].toUpperCase()}${name.slice(1)}](/${name === "overview" && !hasHome ? "" : name})`
  );
  const group = (title: string, rows: string[]): string | false =>
    rows.length > 0 && `## ${title}\n\n${rows.join("\n")}`;
  const rows = (test: (item: WrittenItem) => boolean): string[] =>
    items.filter(test).map(({ type, id, title, document }) =>
      `- ${link(type === "milestone" ? id : title, paths.get(document.file))}`
    );
  const notes = documents.filter(({ file, items }) => paths.has(file) && !items.some(({ id }) => id));
  return blocks(
    "{% layout %}",
    `{% region name="header" %}\n${links.join("\n")}\n{% /region %}`,
    '{% region name="nav" %}\n{% nav %}',
    group("Milestones", rows(({ type }) => type === "milestone")),
    group("In progress", rows((item) => isTask(item) && stageOf(item.status) === "active")),
    group("Specs", rows(({ type }) => type === "spec")),
    group("Decisions", rows(({ type }) => type === "decision")),
    group("Other files", notes.map(({ file }) => `- ${link(file, paths.get(file))}`)),
    "{% /nav %}\n{% /region %}",
    "{% /layout %}",
  );
}

function blocks(...parts: (string | false)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function literal(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_{}[\]<>|~&$]/g, "\\$&");
}

function link(label: string, path: string | undefined): string {
  return path ? `[${literal(label)}](</${encodePath(path)}>)` : literal(label);
}
