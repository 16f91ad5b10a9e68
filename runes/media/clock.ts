import { formatDuration, isoDuration, readDuration, type RuneContext } from "@refrakt/transform";
import { langOf } from "../kit/mod.ts";

/** The source of a pattern for `4:01`, `1:02:15` or `PT4M1S`. */
export const CLOCK: string = String
  .raw`(?:\d+(?::[0-5]\d){1,2}(?:\.\d+)?|PT(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)`;

/** The seconds in a match of `CLOCK`, or in any other duration. */
export function secondsIn(text: string): number | undefined {
  return readDuration(text)?.seconds;
}

/** The seconds in a `duration` attribute. If it is not one length of time, the author is told. */
export function lengthOf(
  text: string | undefined,
  context: Pick<RuneContext, "page" | "config" | "warn">,
): number | undefined {
  if (!text) return undefined;
  const length = readDuration(text, { lang: langOf(context) });
  if (length && length.least === length.seconds) return length.seconds;
  context.warn(`"${text}" cannot be read as a duration.`, { hint: "Write it as 4:01, 1:02:15, 45 min or PT4M1S." });
}

/** Seconds as a player shows them: `4:01` or `1:02:15`. */
export function formatClock(total: number): string {
  const hours = Math.floor(total / 3600);
  const minutes = Math.floor(total / 60) % 60;
  const seconds = Math.floor(total % 60);
  const pad = (part: number): string => String(part).padStart(2, "0");
  return hours ? `${hours}:${pad(minutes)}:${pad(seconds)}` : `${minutes}:${pad(seconds)}`;
}

/** A total length to the nearest minute, such as `1 h 19 min`. */
export function formatLength(total: number, lang: string): string {
  return formatDuration(isoDuration(total < 60 ? total : Math.round(total / 60) * 60)!, lang);
}
