import type { FileDates, Reader } from "../load/source.ts";
import type { Diagnostic } from "../text/diagnostic.ts";

/** A file's dates. If they may be wrong, a note says why: the same for every page, so that it shows once. */
export async function readDates(
  source: Partial<Pick<Reader, "dates">>,
  path: string,
  diagnostics: Diagnostic[],
): Promise<FileDates> {
  const { doubt: message, ...dates } = await source.dates?.(path) ?? {};
  if (message) diagnostics.push({ id: "git-unavailable", level: "note", file: ".", line: 1, message });
  return dates;
}
