import { dateWords, fold, WORD } from "./date-words.ts";
import { LONGEST } from "./typed-text.ts";

/** A time of day, as the clocks at the place show it. */
export interface TimeOfDay {
  /** The seconds since midnight. */
  seconds: number;
  /** On the 24-hour clock, as in `18:30`. */
  clock: string;
  /** `Z`, or an offset such as `+02:00`. */
  zone?: string;
  /** A name such as `CET`. It gives no offset, since several zones share some names. */
  zoneName?: string;
}

const ZONE_NAMES = "[ecmp][sd]?t|[cew]es?t|[bijk]st|a[ecw][sd]t|nz[sd]t|hkt|sgt|msk";
const TIME = new RegExp(
  String.raw`^(?<iso>t)?(?:(?<before>[ap]m) ?)?(?<hour>\d\d?)` +
    String.raw`(?:(?:[:.時时시]| ?h) ?(?<minute>[0-5]\d)[分분]?(?:[:.](?<second>[0-5]\d)(?:[.,]\d+)?)?)?` +
    String.raw` ?(?<after>[ap]m|h|uhr|o['’]clock|[時时点시])?\.?` +
    String
      .raw`(?: ?(?<utc>z|utc|gmt)? ?(?:(?<sign>[+-])(?<hours>0?\d|1[0-4]):?(?<minutes>[0-5]\d)?)?| \(?(?<name>${ZONE_NAMES})\)?)$`,
);

/** Reads a time of day, such as `18:30`, `6:30 p.m.`, `7pm`, `18h30`, `noon` or `18:30+02:00`, whole or not at all. */
export function readTime(typed: string, lang = "en"): TimeOfDay | undefined {
  if (typed.length > LONGEST) return undefined;
  const { halves, fillers } = dateWords(lang);
  const text = fold(typed).replace(/^(12(:00)? ?)?(noon|midday)/, "12pm").replace(/^(12(:00)? ?)?midnight/, "12am")
    .replace(WORD, (word) => halves.get(word) ?? word)
    .replace(
      /^(\D+?)\.? | ([^\d ]+)$/g,
      (whole, first, last) => fillers.has(first ?? last) && last !== "h" ? "" : whole,
    );
  const parts = TIME.exec(text)?.groups;
  if (!parts || !(parts.minute ?? parts.before ?? parts.after)) return undefined;
  const { iso, minute = "00", second = "00", utc, sign, hours, minutes = "00", name } = parts;
  const half = parts.before ?? /^[ap]m$/.exec(parts.after)?.[0];
  const written = Number(parts.hour);
  if (written > (half ? 12 : 23)) return undefined;
  const hour = half ? written % 12 + (half === "pm" ? 12 : 0) : written;
  // "10:00-12:00" is two times, and not one that is twelve hours behind UTC.
  const isRange = sign === "-" && !iso && !utc && !parts.second && (half || Number(hours) > hour) &&
    !/-\d{4}$/.test(text);
  if (isRange) return undefined;
  return {
    seconds: hour * 3600 + Number(minute) * 60 + Number(second),
    clock: `${String(hour).padStart(2, "0")}:${minute}`,
    zone: sign ? `${sign}${hours.padStart(2, "0")}:${minutes}` : utc && "Z",
    zoneName: name?.toUpperCase(),
  };
}
