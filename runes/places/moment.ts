import type { Moment } from "@refrakt/transform";

/** Whether an end comes before its start. An end with no time lasts its whole day. */
export function endsBefore(start: Moment, end: Moment): boolean {
  if (start.time?.zone && end.time?.zone) return end.instant < start.instant;
  return end.time ? end.wall < start.wall : end.day! < start.day!;
}

function zoneOf({ time }: Moment): string {
  if (time?.zoneName) return ` ${time.zoneName}`;
  return time?.zone ? ` UTC${time.zone.replace("Z", "")}` : "";
}

/** One day or a span, for people: `June 15 – 17, 2025`. */
export function formatMoments(start: Moment, end: Moment | undefined, lang: string): string {
  const format = ({ time }: Moment): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(lang, { dateStyle: "long", timeStyle: time && "short", timeZone: "UTC" });
  const one = (moment: Moment): string => format(moment).format(moment.wall) + zoneOf(moment);
  const text = !end
    ? one(start)
    : !start.time === !end.time && zoneOf(start) === zoneOf(end)
    ? format(start).formatRange(start.wall, end.wall) + zoneOf(start)
    : `${one(start)} – ${one(end)}`;
  // Runtimes differ in which narrow spaces they write.
  return text.replace(/\s/g, " ");
}
