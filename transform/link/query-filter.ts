// An entity's fields, and the `field:value` filters that test them.
import type { Match, QueryFault } from "../contract/query.ts";
import { parseDay } from "../text/dates.ts";
import { lookup } from "../text/names.ts";

/** One thing that a field's value may be. */
export interface Clause {
  /** The name before the colon. */
  field: string;
  /** Whether a value is what stands after it. */
  test(value: string): boolean;
}

/** An entity's values for a field, as text. Only a list has several. A dot reaches into an object. */
export function valuesOf({ id, type, kind, sourceUrl, place, data }: Match, field: string): string[] {
  const own = lookup({ id, type, kind, url: sourceUrl || undefined, sourceFile: place?.file }, field);
  const inData = (): unknown =>
    field.replace(/^data\./, "").split(".").reduce<unknown>((holder, key) => lookup(Object(holder), key), data);
  const value = own ?? (/^tags?$/.test(field) ? [data?.tags, data?.tag] : inData());
  return [value].flat(2).filter((each) => typeof each !== "object" && each !== undefined && each !== "").map(String);
}

/** Whether an entity passes one clause for every field. */
export function passes(clauses: Clause[]): (match: Match) => boolean {
  const fields = [...Map.groupBy(clauses, ({ field }) => field)];
  return (match) =>
    fields.every(([field, choices]) => valuesOf(match, field).some((own) => choices.some(({ test }) => test(own))));
}

/** Clauses for values that are to be taken as they are. */
export function exactly(where: Record<string, string[]> = {}): Clause[] {
  return Object.entries(where).map(([field, values]) => {
    const wanted = new Set(values.map(folded));
    return { field, test: (own) => wanted.has(folded(own)) };
  });
}

/** Reads a filter. A clause that is not understood is reported and left out. */
export function readFilter(filter = "", faults: QueryFault[], allowsPatterns: boolean): Clause[] {
  return (filter.match(/(?:"[^"]*"|\S)+/g) ?? []).flatMap((written) => {
    const leaveOut = (hint: string): Clause[] => {
      faults.push({ message: `The filter "${written}" is not understood, so it is left out.`, hint });
      return [];
    };
    const [field, value] = written.replaceAll('"', "").split(/:(.*)/s);
    if (!field || !value) return leaveOut('Write field:value, or field:"two words".');
    // Without this limit on flags, the address /blog/news would be a pattern.
    const [, source, flags] = /^\/(.+)\/([imsu]*)$/s.exec(value) ?? [];
    if (!source) return [...new Set([value, ...value.split(",")])].map((one) => ({ field, test: wildcard(one) }));
    if (!allowsPatterns) return leaveOut("Strict security runs no regular expressions from content. Use * instead.");
    try {
      const pattern = new RegExp(source, flags);
      return { field, test: (own: string) => pattern.test(own) };
    } catch (error) {
      return leaveOut(`${(error as Error).message}.`);
    }
  });
}

/** `*` is any run of characters. A year or a month matches the days in it. */
function wildcard(written: string): Clause["test"] {
  const wanted = folded(written);
  const [start, ...pieces] = wanted.split("*");
  const end = pieces.pop();
  const isPeriod = /^\d{4}(-\d\d?){0,2}$/.test(wanted);
  return (value) => {
    const own = folded(value);
    if (end === undefined) return own === wanted || (isPeriod && !!parseDay(own)?.startsWith(wanted));
    let at = start.length;
    for (const piece of pieces) {
      at = own.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return own.startsWith(start) && own.slice(at).endsWith(end);
  };
}

function folded(text: string): string {
  return text.trim().normalize("NFC").toLowerCase();
}
