import type { Commit } from "@refrakt/transform";
import { parseDay } from "@refrakt/transform/dates";
import type { ItemType } from "./kinds.ts";

/** One attribute's change. `null` means that it was not set. */
export interface AttributeChange {
  field: string;
  from: string | null;
  to: string | null;
}

/** What one commit did to one item. */
export interface PlanEvent extends Omit<Commit, "files"> {
  /** The item's id today, if it has been renumbered since. */
  id: string;
  type: ItemType;
  title: string;
  file: string;
  kind: "created" | "deleted" | "attributes" | "criteria" | "resolution" | "content";
  /** The item's status after the commit. */
  status: string;
  changes: AttributeChange[];
  criteria: { text: string; action: "checked" | "unchecked" | "added" | "removed" }[];
  /** Whether the resolution was written or changed. */
  resolution: boolean;
}

const DAYS: Record<string, number> = { h: 1 / 24, d: 1, w: 7, m: 30, y: 365 };

/** A test for dates since a day, or since a span such as `7d` before `now`. Gives nothing for other text. */
export function sinceTest(since: string, now: number): ((date: string) => boolean) | undefined {
  const span = /^(\d+)([hdwmy])$/.exec(since);
  if (span) return (date) => Date.parse(date) >= now - Number(span[1]) * DAYS[span[2]] * 86_400_000;
  const day = parseDay(since);
  return day ? (date) => date.slice(0, 10) >= day : undefined;
}

/** The events of the newest `limit` commits. */
export function newestCommits(events: PlanEvent[], limit: number): PlanEvent[] {
  const kept = new Set([...new Set(events.map(({ hash }) => hash))].slice(0, limit));
  return events.filter(({ hash }) => kept.has(hash));
}
