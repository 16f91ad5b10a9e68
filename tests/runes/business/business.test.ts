import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { openingHours } from "../../../runes/business/opening-hours.ts";
import { assertSays, warningsOf } from "../../support/runes.ts";
import { buildSite, renderClean } from "../../support/site.ts";

const rune = (name, attributes, body) => `{% ${name} ${attributes} %}\n${body}\n{% /${name} %}`;

Deno.test("a cast reads names, roles, links, portraits and biographies", async () => {
  const body = `## Officers
- Mary-Jane O'Hara - Co-founder - *interim*
  ![](https://example.com/m.png)
- **[Ben Gunn](https://example.com/ben)** — Guide

  Likes cheese.

## Crew
- Flint`;
  const { jsonLd, html } = await renderClean(rune("team", "", body));
  assertEquals(
    jsonLd.map(({ name, jobTitle, image, url, description }) => [name, jobTitle, image ?? url, description]),
    [
      ["Mary-Jane O'Hara", "Co-founder - interim", "https://example.com/m.png", undefined],
      ["Ben Gunn", "Guide", "https://example.com/ben", "Likes cheese."],
      ["Flint", undefined, undefined, undefined],
    ],
  );
  assertStringIncludes(html, "<em>interim</em>");
  assertMatch(html, /aria-hidden="true"[^>]*>BG</);
  assertEquals(html.includes("headline"), false);
});

Deno.test("an organization's list becomes its details", async () => {
  const body = `## Inn
- **Address:** 1 Quay Street
- **Phone**: (555) 010-0123
- Founded: 1881
- Dogs are welcome
- [Website](https://example.com)
- [Photos](https://photos.example.com/inn)
- [Write](mailto:inn@example.com)`;
  const { jsonLd, html, text } = await renderClean(rune("business", 'type="NonProfit"', body));
  assertEquals(jsonLd, [{
    "@context": "https://schema.org",
    "@type": "NGO",
    name: "Inn",
    url: "https://example.com",
    sameAs: ["https://photos.example.com/inn"],
    address: "1 Quay Street",
    telephone: "(555) 010-0123",
    email: "inn@example.com",
    foundingDate: "1881",
  }]);
  assertStringIncludes(html, 'href="tel:5550100123"');
  assertStringIncludes(text, "Dogs are welcome");
});

Deno.test("opening hours are published only when they are certain", () => {
  assertEquals(openingHours("Mon–Fri 7am–6pm, Saturday 9:30 to 13:00, Sun closed"), [
    "Mo-Fr 07:00-18:00",
    "Sa 09:30-13:00",
  ]);
  assertEquals(openingHours("Sun 12am-12pm; Tues 9-17, Fri noon to 24:00"), [
    "Su 00:00-12:00",
    "Tu 09:00-17:00",
    "Fr 12:00-24:00",
  ]);
  for (const text of ["Monthly 9-17", "Mon 9-37", "Mon-Fri 9-5", "Mon-Fri 9:00-5:00", "Mon 1–5pm", "By appointment"]) {
    assertEquals(openingHours(text), undefined, text);
  }
});

Deno.test("a timeline's headings split after the whole date", async () => {
  for (
    const [heading, date, label] of [
      ["2023 - Co-op founded", "2023", "Co-op founded"],
      ["2024-03-15: Launch", "March 15, 2024", "Launch"],
      ["2019–2022 — Growth", "2019–2022", "Growth"],
      ["2019 - 2022 - Growth", "2019 - 2022", "Growth"],
      ["Jan 2019 - Present: Acme", "Jan 2019 - Present", "Acme"],
      ["Spring 2019 – Q3 2020 – Acme", "Spring 2019 – Q3 2020", "Acme"],
      ["March 3 - 5, 2025: Fair", "March 3 - 5, 2025", "Fair"],
      ["3 - 5 March - Fair", "3 - 5 March", "Fair"],
      ["9:00 - 10:30 - Talk", "9:00 - 10:30", "Talk"],
      ["1963 - March: on the capital", "1963", "March: on the capital"],
      ["Day 1 - Day 3: Walk", "Day 1 - Day 3", "Walk"],
      ["10:30 - Doors", "10:30", "Doors"],
      ["Follow-up", undefined, "Follow-up"],
    ]
  ) {
    const { html, jsonLd } = await renderClean(rune("timeline", "", `## ${heading}\nText`));
    assertEquals([/__date[^>]*>(?:<time.*?>)?(.*?)</.exec(html)?.[1], jsonLd[0].itemListElement[0].name], [
      date,
      label,
    ]);
  }
});

Deno.test("partners are grouped in tiers, and a logo needs a name", async () => {
  const logo = (name) => `![${name}](https://example.com/${name}.svg)`;
  const { main, faults } = await buildSite({
    "index.md": rune("client", "", `## Sponsors\n### Gold\n${logo("A")}\n\n${logo("B")}\n### Silver\n- ${logo("")}`),
  });
  assertEquals(main("/").split("rf-partner__logos").slice(1).map((wall) => wall.split("<img").length - 1), [2, 1]);
  assertMatch(main("/"), /headline[^>]*>Sponsors/);
  assertEquals(faults.map(({ line }) => line), [8]);
});

Deno.test("a salary is read in the ways people write it", async () => {
  for (
    const [text, expected] of [
      ["$120k–$160k", ["USD", 120000, 160000, "YEAR"]],
      ["CA$120-160K", ["CAD", 120000, 160000, "YEAR"]],
      ["€52.000 to €60.500 + equity", ["EUR", 52000, 60500, "YEAR"]],
      ["18,50 EUR an hour", ["EUR", 18.5, "HOUR"]],
      ["SEK 45 000/month", ["SEK", 45000, "MONTH"]],
      ["£31,500.50", ["GBP", 31500.5, "YEAR"]],
      ["₹12,00,000", ["INR", 1200000, "YEAR"]],
      ["£600 a week", ["GBP", 600, "WEEK"]],
      ["$900/wk", ["USD", 900, "WEEK"]],
      ["£450 daily", ["GBP", 450, "DAY"]],
      ["HK$40,000 a month", ["HKD", 40000, "MONTH"]],
      ["Grade 7, £45,000", ["GBP", 45000, "YEAR"]],
      ["£30,000 (4 day week)", ["GBP", 30000, "YEAR"]],
      ["$2,000 a fortnight", undefined],
      ["10% over £30,000", undefined],
      ["Competitive", undefined],
      ["60k DOE", undefined],
    ]
  ) {
    const { jsonLd: [{ baseSalary: salary }] } = await warningsOf(rune("job", `title="Cook" salary="${text}"`, ""));
    assertEquals(salary && [salary.currency, ...Object.values(salary.value).slice(1)], expected, text);
  }
});

Deno.test("a job is a JobPosting, and a note says what it lacks", async () => {
  const source = rune(
    "posting",
    'title="Cook" type="contract" location="Bristol / Remote"',
    "Feed us.\n## What you'll do\n- Stew\n- Bake",
  );
  const { jsonLd: [job], diagnostics, html } = await renderClean(source, { siteName: "Ship" });
  assertEquals(
    [
      job.employmentType,
      job.jobLocationType,
      job.jobLocation[0].address,
      job.responsibilities,
      job.hiringOrganization.name,
    ],
    ["CONTRACTOR", "TELECOMMUTE", "Bristol", "Stew; Bake", "Ship"],
  );
  assertMatch(diagnostics[0].message, /has: datePosted\.$/);
  assertEquals(html.match(/<h\d/g), ["<h2", "<h3"]);
});

Deno.test("xref finds people and organizations, at the author's id if there is one", async () => {
  const { main, faults } = await buildSite({
    "index.md": '{% xref "Ben Gunn" /%} of {% xref "The Inn" /%}',
    "about.md": `${rune("cast", "", "- Ben Gunn - Guide")}\n\n${rune("organization", 'id="inn"', "## The Inn")}`,
  });
  assertEquals(faults, []);
  assertEquals(main("/").match(/(?<=\/about\/?)#[\w-]+/g), ["#rf-person-1", "#inn"]);
});

Deno.test("business runes say what they lack or cannot read", () =>
  assertSays([
    [rune("cast", "", "Text"), /cast has no people/],
    [rune("timeline", "", "Text"), /timeline has no entries/],
    [rune("job", 'title="A" salary="60k DOE"', ""), /search engines get no figure/],
    [rune("job", 'title="A" posted="03/01/2025"', ""), /day or its month first/],
    [rune("organization", 'type="LocalBusiness"', "## Inn\n\n- **Hours:** Mon 9-5"), /hours "Mon 9-5"/],
  ]));

Deno.test("a salary may be only the least or the most", async () => {
  for (const [salary, figure] of [["from £30k", { minValue: 30000 }], ["Up to £30k", { maxValue: 30000 }]]) {
    const { jsonLd: [{ baseSalary }] } = await renderClean(rune("job", `title="A" salary="${salary}"`, ""));
    assertEquals(baseSalary.value, { "@type": "QuantitativeValue", ...figure, unitText: "YEAR" });
  }
});
