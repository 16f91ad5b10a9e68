import { formatDuration, isoDuration, readDuration, type RuneContext } from "@refrakt/transform";
import { langOf } from "../kit/mod.ts";

/** How long something takes, for readers and, if it could be read, for search engines. */
export interface TimeNeeded {
  text: string;
  /** A range counts as its upper end. */
  seconds?: number;
}

/** Reads an attribute in which `90` and `1:30` are an hour and a half. What was written in words is shown in those words. */
export function timeNeeded(
  name: string,
  text: string | undefined,
  context: Pick<RuneContext, "page" | "config" | "warn">,
): TimeNeeded | undefined {
  if (!text?.trim()) return undefined;
  const seconds = readDuration(text, { lang: langOf(context), bare: "minute", clock: "hour" })?.seconds;
  if (seconds === undefined) {
    context.warn(`${name}="${text}" is shown as written, but search engines get no time from it.`, {
      // "Overnight" is fine for a reader; a broken code is not.
      level: /^P[T\d]/.test(text) ? "warning" : "note",
      hint: 'Write it like "15 min", "1 h 30 min" or "PT15M".',
    });
    return { text };
  }
  return {
    text: formatDuration(/^[\d\s:.]+$/.test(text) ? isoDuration(seconds)! : text.trim(), langOf(context)),
    seconds,
  };
}
