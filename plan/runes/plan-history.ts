import {
  type Content,
  createComponentRenderable,
  defineRune,
  type Element,
  fillWord,
  type FinishContext,
  h,
  type Rune,
} from "@refrakt/transform";
import { newestCommits, type PlanEvent, sinceTest } from "../model/events.ts";
import { compareNames } from "../model/item.ts";
import { TYPES } from "../model/kinds.ts";
import { plainLine } from "../text/body.ts";
import { type Entry, entryWithId, planOf } from "./entries.ts";
import { dayLabel, emptyNote, idLabel, itemLink, piecesPart, statusBadge } from "./pieces.ts";
import { css } from "./plan-history.css.ts";
import { readTypes } from "./query.ts";
import { SAMPLE_PLAN } from "./samples.ts";
import { VALUE_WORDS, valueWord } from "./value-words.ts";

const CRITERIA_SHOWN = 3;
const ITEMS_SHOWN = 8;
const MARKS = { checked: "☑", unchecked: "☐", added: "+", removed: "−" };

interface Props {
  id?: string;
  limit: number;
  type: string[];
  since?: string;
  group: string;
  events: PlanEvent[];
}

/** The fields whose names are words. The others are shown as files write them. */
const NAMED_FIELDS = ["status", "priority", "complexity", "severity", "assignee", "milestone"];

export const planHistory: Rune = defineRune({
  name: "plan-history",
  description: "A timeline, from git, of what happened to one plan item or to all of them.",
  category: "Plan",
  body: "none",
  attributes: {
    id: { type: "string", description: "The id of the item to follow. Without it, the timeline has every item." },
    limit: { type: "number", min: 1, default: 20, description: "How many commits to show." },
    type: { type: "list", default: ["all"], description: "The types of item to follow." },
    since: { type: "string", description: "A day, or a span such as 7d or 2w before the latest commit." },
    group: {
      type: "string",
      matches: ["commit", "entity"],
      default: "commit",
      description: "Groups the changes by commit, or by item.",
    },
    git: {
      type: "boolean",
      default: true,
      description:
        "Set it to false to leave out the commits, and show the days on which items were made and last changed.",
    },
  },
  words: {
    ...VALUE_WORDS,
    ...Object.fromEntries(NAMED_FIELDS.map((field) => [field, field])),
    created: "Created",
    deleted: "Deleted",
    content: "Edited",
    resolution: "Resolution recorded",
    to: "to",
    more: "{count} more",
    empty: "No history yet.",
  },
  async load({ id, git }, { commits }) {
    if (!git) return [];
    const { commitsAbout, eventsOf } = await import("../text/versions.ts");
    const all = await commits();
    const events = eventsOf(id ? commitsAbout(id, all) : all);
    return events.filter((event) => id ? event.id === id : event.kind !== "content");
  },
  transform: (_content, { id }, { loaded }) =>
    createComponentRenderable({ properties: { events: loaded ?? [], global: !id }, children: [] }),
  finish(root, context) {
    const { id, limit, type, since, group, events: committed } = root.props as unknown as Props;
    // The page of one item should not depend on all the others.
    const one = id && entryWithId(id, context);
    const { entries, find } = one ? { entries: [one], find: (): Entry[] => [one] } : planOf(context);
    if (id && !find(id).length) context.warn(`The site has no plan item "${id}".`);
    // Git also knows of drafts, which are not to be published.
    const published = committed.filter((event) => find(event.id).length);
    const known = published.length ? published : datedEvents(id ? find(id) : entries);
    // A build must not depend on the clock, so a span counts back from the latest event.
    const isRecent = sinceTest(since ?? "", Date.parse(known[0]?.date));
    if (since && !isRecent) context.warn(`"${since}" is not a day or a span.`, { hint: "Write 2026-03-15, 7d or 2w." });
    const types = readTypes(type, TYPES, context.warn);
    const events = newestCommits(
      known.filter((event) => types.includes(event.type) && (isRecent?.(event.date) ?? true)),
      limit,
    );

    const named = ({ id }: PlanEvent): Content => [idLabel(id), " ", itemLink(find(id)[0])];
    if (!events.length) root.children.push(emptyNote(context.words.empty));
    else if (id || group === "commit") root.children.push(timeline(events, context, id ? undefined : named));
    else {
      for (const own of Map.groupBy(events, (event) => event.id).values()) {
        root.children.push(h("p", { ref: "entity" }, named(own[0])), timeline(own, context));
      }
    }
    // The events have done their work, and an adapter would send them to the browser.
    delete root.props!.events;
  },
  identity: { modifiers: { global: {} } },
  uses: [piecesPart],
  css,
  authoringHints:
    "Write it with no attributes for the latest commits to the whole plan. Where git is not at hand, it shows the days on which items were made and last changed.",
  examples: [{ source: '{% plan-history id="WORK-022" git=false /%}', files: SAMPLE_PLAN }],
});

/** What items' own dates tell, with a day in place of each commit. */
function datedEvents(entries: Entry[]): PlanEvent[] {
  return entries.flatMap(({ id, type, title, status, created, modified, completed }) => {
    const days = { content: modified !== created && modified, resolution: completed, created };
    return Object.entries(days).flatMap(([kind, date]) => {
      const detail = {
        changes: [],
        criteria: [],
        resolution: kind === "resolution",
        file: "",
        author: "",
        message: "",
      };
      return date ? [{ id, type, title, status, kind: kind as PlanEvent["kind"], date, hash: date, ...detail }] : [];
    });
  }).sort((a, b) => compareNames(b.date, a.date));
}

function timeline(events: PlanEvent[], context: FinishContext, named?: (event: PlanEvent) => Content): Element {
  const commits = [...Map.groupBy(events, ({ hash }) => hash).values()].map((group) => {
    const [{ kind, date, hash, url, message, author }] = group;
    const code = author && h("code", { ref: "hash" }, hash.slice(0, 7));
    const rows = group.map((event) =>
      h(
        "div",
        { ref: "changes" },
        named && h("span", { ref: "entity-summary" }, named(event)),
        " ",
        changes(event, context),
      )
    );
    return h(
      "li",
      { ref: "event", "data-kind": kind },
      h(
        "p",
        { ref: "commit" },
        [dayLabel(date, context.config.lang), " ", message && h("span", { ref: "commit-message" }, message), " "],
        [author, " ", url ? h("a", { href: url }, code) : code],
      ),
      folded(rows, ITEMS_SHOWN, context),
    );
  });
  return h("ol", { ref: "events" }, commits);
}

function changes({ kind, changes, criteria, resolution }: PlanEvent, context: FinishContext): Content {
  const { words } = context;
  const change = (...content: Content[]): Content => [h("span", { ref: "change" }, content), " "];
  if (kind === "created") {
    const status = changes.find(({ field }) => field === "status")?.to;
    return change(words.created, " ", status && statusBadge(status, words));
  }
  if (kind === "deleted" || kind === "content") return change(words[kind]);
  const ticks = criteria.map(({ text, action }) =>
    h("div", { ref: "criterion" }, `${MARKS[action]} ${plainLine(text)}`)
  );
  return [
    changes.map(({ field, from, to }) =>
      change(
        [h("span", { ref: "field" }, NAMED_FIELDS.includes(field) ? words[field] : field), " "],
        from && [h("del", { ref: "value", "data-type": "remove" }, valueWord(words, field, from)), " "],
        from && to && [h("span", { ref: "arrow", role: "img", "aria-label": words.to }, "→"), " "],
        to && h("ins", { ref: "value", "data-type": "add" }, valueWord(words, field, to)),
      )
    ),
    resolution && change(words.resolution),
    ticks.length > 0 && h("div", { ref: "criteria" }, folded(ticks, CRITERIA_SHOWN, context)),
  ];
}

function folded(rows: Element[], shown: number, { words }: FinishContext): Content {
  if (rows.length <= shown + 1) return rows;
  const summary = h("summary", {}, fillWord(words, "more", { count: rows.length - shown }));
  return [rows.slice(0, shown), h("details", { ref: "more" }, summary, rows.slice(shown))];
}
