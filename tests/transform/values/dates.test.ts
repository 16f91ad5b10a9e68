import { parseDay, readDate, readDates, readTime, toIsoTime } from "@refrakt/transform";
import { assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { assertRead, assertTable, inEveryLanguage } from "./samples.ts";

Deno.test("dates are read as people write them, whole or not at all", () => {
  assertTable({
    ...{ "2025/3/5": "2025-03-05", "5th of March, 2025": "2025-03-05", "Wed, Mar. 5, 2025": "2025-03-05" },
    ...{ "05-Mar-25": "2025-03-05", "5.3.2025": "2025-03-05", "25/12/24": "2024-12-25", "12/25/2024": "2024-12-25" },
    ...{
      "Sept 2025": "2025-09",
      "03/2025": "2025-03",
      "2025-03": "2025-03",
      "1881": "1881",
      "2025年3月5日": "2025-03-05",
    },
    "2025-03-05T23:30:15.5-08:00": "2025-03-05T23:30-08:00",
    "2025-03-05 10:00:00 +0100": "2025-03-05T10:00+01:00",
    "March 5, 2025 at 7 p.m. EST": "2025-03-05T19:00",
    "noon on 5 March 2025": "2025-03-05T12:00",
    "Wed, 05 Mar 2025 10:00:00 GMT": "2025-03-05T10:00Z",
  }, (text) => readDate(text)?.iso);
  const others = "2025-02-30|13/13/2025|March 3-5, 2025|March 3-5|Marching 2025|2019-2022|1.2.10|Spring 2030|" +
    "2030-06-15 after dark|2030-06-15 10:00-12:00|2030-06-15 25:00|2030-06-15 13pm|12|";
  for (const text of others.split("|")) assertEquals(readDate(text), undefined, text);
  assertEquals(readDate("5/3/2568", "th"), undefined);
});

Deno.test("a list settles whether the day is first, then the language does, and otherwise there is a doubt", () => {
  const first = (texts, lang?) => readDates(texts, lang).map(({ iso, doubt }) => doubt ?? iso)[0];
  assertEquals(first(["03/01/2025", "25/12/2024"], "en-US"), "2025-01-03");
  assertEquals(first(["03/01/2025", "12/25/2024"], "en-GB"), "2025-03-01");
  assertEquals([first(["03/01/2025"], "en-GB"), first(["03/01/2025"], "en-US")], ["2025-01-03", "2025-03-01"]);
  assertEquals(first(["03/03/2025"]), "2025-03-03");
  assertMatch(first(["03/01/2025"]), /day or its month first/);
  assertMatch(first(["03/01/2025", "25/12/2024", "12/25/2024"], "en-GB"), /day or its month first/);
});

Deno.test("times of day are read on both clocks", () => {
  assertTable({
    ...{
      "12am": "00:00",
      "12:30 AM": "00:30",
      "12 pm": "12:00",
      "12:30 p.m.": "12:30",
      "1pm": "13:00",
      "9.30": "09:30",
    },
    ...{
      "18h30": "18:30",
      "18 Uhr": "18:00",
      midnight: "00:00",
      "9": undefined,
      "24:30": undefined,
      "9:75": undefined,
    },
  }, (text) => readTime(text)?.clock);
});

Deno.test("a page's date may have other text after it", () => {
  const texts = ["2025-03-15T10:00", "2025.3.15 (draft)", "15. Marzo 2025", "March 15th, 2025, or so", "15-Mar-2025"];
  for (const text of texts) assertEquals(parseDay(text), "2025-03-15", text);
  assertEquals(["2025-02-30", "03/01/2025", "March 2025"].map(parseDay), [undefined, undefined, undefined]);
  assertTable({
    "2025-03-15 10:00:30 +0100": "2025-03-15T09:00:30Z",
    "March 15, 2025 3:30 pm": "2025-03-15T15:30:00Z",
    "2025-03-15 10:00 Europe/Oslo": "2025-03-15T10:00:00Z",
    "2025-03-15 (draft)": "2025-03-15T00:00:00Z",
  }, toIsoTime);
});

const minutes = fc.date({ min: new Date("1970-01-01"), max: new Date("2068-01-01"), noInvalidDate: true });
const formats = new Map();

function write(date: Date, lang: string, options) {
  const key = lang + JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(key, new Intl.DateTimeFormat(lang, { ...options, timeZone: "UTC", calendar: "gregory" }));
  }
  return formats.get(key).format(date);
}

Deno.test("what Intl writes as a day, a month or a time is read back", async () => {
  await inEveryLanguage(minutes, (lang, date) => {
    const iso = date.toISOString();
    for (
      const [options, length] of [
        ...["short", "medium", "long", "full"].map((dateStyle) => [{ dateStyle }, 10]),
        [{ dateStyle: "long", timeStyle: "short" }, 16],
        [{ year: "numeric", month: "long" }, 7],
      ]
    ) {
      const text = write(date, lang, options);
      assertRead(text, readDate(text, lang)?.iso, iso.slice(0, length));
    }
    const time = write(date, lang, { timeStyle: "short" });
    assertRead(time, readTime(time, lang)?.clock, iso.slice(11, 16));
  }, 25);
});
