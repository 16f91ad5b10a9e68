import { parseDay } from "./dates.ts";

/** A date, with or without a time, as an ISO time in UTC. A time without a zone is taken as UTC. */
export function toIsoTime(date: string): string | undefined {
  const day = parseDay(date);
  if (!day) return undefined;
  const [, clock = "00:00", zone = "Z"] = /[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)?/.exec(date) ?? [];
  const time = Date.parse(`${day}T${clock}${zone}`);
  return new Date(Number.isNaN(time) ? day : time).toISOString().replace(".000", "");
}
