/** The kinds of plan item. */
export type ItemType = "spec" | "work" | "bug" | "decision" | "milestone";

/** What sets one kind of item apart. */
export interface Kind {
  /** What its ids start with. A milestone has a name instead of a number. */
  prefix?: string;
  folder: string;
  idAttribute: "id" | "name";
  /** The first is the default. */
  statuses: readonly string[];
  /** The statuses in which it no longer holds up what depends on it. */
  settled: readonly string[];
  /** Its attributes, other than its id, its status and its dates. */
  attributes: readonly string[];
}

export const KINDS: Record<ItemType, Kind> = {
  spec: {
    prefix: "SPEC",
    folder: "specs",
    idAttribute: "id",
    statuses: ["draft", "review", "accepted", "implemented", "shipped", "superseded", "deprecated"],
    settled: ["accepted", "implemented", "shipped"],
    attributes: ["version", "supersedes", "released-in", "source", "tags"],
  },
  work: {
    prefix: "WORK",
    folder: "work",
    idAttribute: "id",
    statuses: ["draft", "pending", "ready", "in-progress", "review", "blocked", "done", "cancelled", "superseded"],
    settled: ["done", "cancelled", "superseded"],
    attributes: ["priority", "complexity", "assignee", "milestone", "source", "supersedes", "pr", "tags"],
  },
  bug: {
    prefix: "BUG",
    folder: "work",
    idAttribute: "id",
    statuses: ["reported", "confirmed", "in-progress", "fixed", "wontfix", "duplicate"],
    settled: ["fixed", "wontfix", "duplicate"],
    attributes: ["severity", "assignee", "milestone", "source", "pr", "tags"],
  },
  decision: {
    prefix: "ADR",
    folder: "decisions",
    idAttribute: "id",
    statuses: ["proposed", "accepted", "rejected", "superseded", "deprecated"],
    settled: ["accepted"],
    attributes: ["date", "supersedes", "source", "tags"],
  },
  milestone: {
    folder: "milestones",
    idAttribute: "name",
    statuses: ["planning", "active", "complete"],
    settled: ["complete"],
    attributes: ["target"],
  },
};

export const TYPES = Object.keys(KINDS) as ItemType[];

/** The type that each tag name means. */
export const TYPE_OF_TAG: ReadonlyMap<string, ItemType> = new Map([
  ...TYPES.map((type) => [type, type] as const),
  ["task", "work"],
  ["adr", "decision"],
]);

/** The attributes with a fixed set of values, each in the order that work is taken up. */
export const CHOICES = {
  priority: ["critical", "high", "medium", "low"],
  complexity: ["trivial", "simple", "moderate", "complex", "unknown"],
  severity: ["critical", "major", "minor", "cosmetic"],
} as const;

/** The attributes that hold several values. */
export const LISTS = ["source", "tags", "pr"];

/** What each attribute holds, for the runes and the commands alike. */
export const ABOUT: Record<string, string> = {
  priority: "How urgent the work is.",
  complexity: "How much work it is.",
  severity: "How much harm the bug does.",
  assignee: "Who is working on it.",
  milestone: "The name of its milestone.",
  source: "The ids of the specs or decisions that it comes from, with commas between.",
  tags: "Labels, with commas between.",
  version: "The spec's version.",
  supersedes: "The id of the item that it replaces.",
  "released-in": "The release that first had it.",
  pr: "The pull requests that carry it out, with commas between.",
  date: "The day it was decided, as YYYY-MM-DD.",
  target: "The day the milestone aims for, as YYYY-MM-DD.",
  created: "The day it was made, where git's date would be wrong.",
  modified: "The day it last changed, where git's date would be wrong.",
};

/** The attributes that a type takes, other than its id. */
export function attributesOf(type: ItemType): string[] {
  return ["status", ...KINDS[type].attributes, "created", "modified"];
}

/** The values that an attribute may have on a type, if they are fixed. */
export function choicesOf(type: ItemType, name: string): readonly string[] | undefined {
  if (name === "status") return KINDS[type].statuses;
  return KINDS[type].attributes.includes(name) ? (CHOICES as Record<string, readonly string[]>)[name] : undefined;
}

/** A value in its usual spelling, if it is one of an attribute's choices: `In Progress` is `in-progress`. */
export function usualValue(type: ItemType, name: string, value: string): string {
  const choices = choicesOf(type, name);
  if (!choices || choices.includes(value)) return value;
  const word = value.trim().toLowerCase().replace(/[\s_]+/g, "-").replace("canceled", "cancelled");
  return choices.includes(word) ? word : value;
}
