import { parseDay } from "./dates.ts";
import { readDate } from "./values/dates.ts";

/** A date, with or without a time, as an ISO time in UTC. A time without a zone is taken as UTC. */
export function toIsoTime(date: string): string | undefined {
  const day = parseDay(date);
  if (!day) return undefined;
  // An unknown zone's name, or a remark, may follow the time.
  const moment = readDate(date) ?? readDate(/^.*?\d:\d\d(:\d\d)?( ?[ap]m\b)?/i.exec(date)?.[0] ?? day);
  return new Date(moment?.instant ?? day).toISOString().replace(".000", "");
}
