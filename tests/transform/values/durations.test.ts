import { formatDuration, isoDuration, readDuration } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { assertRead, assertTable, inEveryLanguage, LANGUAGES } from "./samples.ts";

Deno.test("durations are read as people write them, whole or not at all", () => {
  const cases = {
    PT15M:
      "PT15M|pt15m|15 min|15min|15 mins.|15|About 15 minutes|10–15 min|10-15 min|10 to 15 minutes|¼ hour|a quarter of an hour",
    PT1H30M:
      "1h30|1h 30m|1 h 30 min|1 hour and 30 minutes|1 hr, 30 mins|1.5 hours|1,5 h|1½ hours|1 1/2 h|1-1/2 hours|" +
      "1:30|90|1-1½ hours|1 to 1-1/2 hours|an hour and a half|one and a half hours|1 h + 30 min|90-minute|PT1.5H",
    PT45M: "1/2-3/4 hour|forty-five minutes",
    PT30M: "half an hour|thirty minutes|.5h|10 min + 20 min",
    PT1H: "an hour|45 min - 1 hour|45min-1h|1/2-1 hour",
    PT120H: "5 days|P5D|5 days, 4 nights|4 nights / 5 days|5 nights",
    PT1M30S: "1m30|90 s|0:01:30",
    PT0M: "0 min",
    none: "overnight|PT|PT15|5 miles|-5 min|1/0 h||1 hour - 30 min|5 min 2 h|20 min per side|1 day 2|1:75|1-2-3 h|" +
      "fourteen minutes|10 min, 20 min",
  };
  assertTable(
    Object.fromEntries(Object.entries(cases).flatMap(([iso, forms]) => forms.split("|").map((form) => [form, iso]))),
    (text) => isoDuration(readDuration(text, { bare: "minute", clock: "hour" })?.seconds) ?? "none",
  );
  assertEquals([readDuration("1-2 h"), readDuration("4:01").seconds, readDuration("4")], [
    { least: 3600, seconds: 7200 },
    241,
    undefined,
  ]);
});

Deno.test("an ISO duration is shown in its own units", () => {
  assertTable({ PT90M: "90 min", P1DT2H: "1 d 2 h", P2W: "14 d", PT0M: "0 min", Soon: "Soon", P: "P" }, formatDuration);
});

Deno.test("what Intl writes as a duration is read back", async () => {
  const parts = fc.record({ days: fc.nat(3), hours: fc.nat(23), minutes: fc.integer({ min: 1, max: 59 }) });
  // Arabic and Hebrew write "two hours" as one word, with no number in it.
  await inEveryLanguage(
    parts,
    (lang, duration) => {
      const seconds = duration.days * 86400 + duration.hours * 3600 + duration.minutes * 60;
      for (const style of ["long", "short"] as const) {
        const text = new Intl.DurationFormat(lang, { style }).format(duration);
        assertRead(text, readDuration(text, { lang })?.seconds, seconds);
      }
      assertRead("ISO", readDuration(isoDuration(seconds), { lang })?.seconds, seconds);
    },
    12,
    LANGUAGES.filter((lang) => !/^(ar|he)/.test(lang)),
  );
});
