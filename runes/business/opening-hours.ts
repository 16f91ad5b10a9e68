const DAY = String.raw`(mo|tu|we|th|fr|sa|su)[a-z]*\.?`;
const TIME = String.raw`(\d\d?)(?:[:.](\d\d))? ?([ap]m)?`;
const TO = " ?(?:[-–—]|to) ?";
const SPAN = new RegExp(`^${DAY}(?:${TO}${DAY})?:? ${TIME}${TO}${TIME}$`, "i");

/** `Mon–Fri 7am–6pm, Sat 9:00–13:00` in Schema.org's notation. If any part is unclear, there is none. */
export function openingHours(text: string): string[] | undefined {
  const spans = text.split(/\s*[,;]\s*/).filter((part) => !/\bclosed\b/i.test(part)).map((part) => {
    const [, first, last, ...times] = SPAN.exec(part) ?? [];
    if (!first) return undefined;
    const opens = clock(times.slice(0, 3));
    const closes = clock(times.slice(3));
    // "9–5" and "1–5pm" leave the half of the day to the reader.
    const isUnclear = !times[2] && (times[5] !== undefined || (closes <= opens && times[3].length < 2));
    const days = [first, last].filter(Boolean).map((day) => day[0].toUpperCase() + day[1].toLowerCase());
    return isUnclear ? undefined : `${days.join("-")} ${opens}-${closes}`;
  });
  return spans.every((span) => span !== undefined) ? spans : undefined;
}

function clock([hour, minutes = "00", half]: string[]): string {
  const hours = half ? Number(hour) % 12 + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, "0")}:${minutes}`;
}
