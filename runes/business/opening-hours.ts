import { readTime } from "@refrakt/transform";

const DAY = String.raw`(mo|tu|we|th|fr|sa|su)(?:n|es?|d|dnes|u|urs?|i|t|tur)?(?:days?)?\.?`;
const TO = " ?(?:[-–—]|to) ?";
const SPAN = new RegExp(`^${DAY}(?:${TO}${DAY})?:? (.+?)${TO}(.+)$`, "i");

/** `Mon–Fri 7am–6pm, Sat 9:00–13:00` in Schema.org's notation. If any part is unclear, there is none. */
export function openingHours(text: string): string[] | undefined {
  const spans = text.split(/\s*[,;]\s*/).filter((part) => !/^\D*\bclosed\b\D*$/i.test(part)).map((part) => {
    const [, first, last, from = "", to = ""] = SPAN.exec(part) ?? [];
    const [opens, closes] = [from, to].map(clockOf);
    if (!opens || !closes) return undefined;
    // "9–5" and "1–5pm" leave the half of the day to the reader.
    const isUnclear = !/[a-z]/i.test(from) && (/[ap]\.?m/i.test(to) || (closes <= opens && /^\d\b/.test(to)));
    const days = [first, last].filter(Boolean).map((day) => day[0].toUpperCase() + day[1].toLowerCase());
    return isUnclear ? undefined : `${days.join("-")} ${opens}-${closes}`;
  });
  return spans.every((span) => span !== undefined) ? spans : undefined;
}

/** Here an hour may stand alone, and a day may end at 24. */
function clockOf(text: string): string | undefined {
  return /^24([:.]00)?$/.test(text) ? "24:00" : readTime(/^\d\d?$/.test(text) ? `${text}:00` : text)?.clock;
}
