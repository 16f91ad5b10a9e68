import { findAll, textOf } from "@refrakt/transform";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, renderClean } from "../../support/site.ts";

const tag = (opening: string, body: string) => `{% ${opening} %}\n${body}\n{% /${opening.split(" ")[0]} %}`;
const all = (tree, name: string) =>
  findAll(tree, (element) => element.name === name || String(element.attributes.class).split(" ").includes(name));
const texts = (tree, name: string) => all(tree, name).map((element) => textOf(element).trim());

Deno.test("cta makes buttons of links, and keeps what follows them", async () => {
  const { tree } = await renderClean(
    tag("call-to-action", "## Go\n\n- [A](https://example.com/a)\n- [B](https://example.com/b)\n\nSmall"),
  );
  assertEquals([texts(tree, "rf-button"), texts(tree, "rf-button--primary"), texts(tree, "rf-cta__note")], [
    ["A", "B"],
    ["A"],
    ["Small"],
  ]);
});

Deno.test("feature names a point by its bold text, link, heading or first line", async () => {
  const list =
    "- 🧭 **Tight**\n  One\n- **Dash** — two *a*\n- [**Link**](https://example.com): three\n- Plain with **bold**";
  const { tree } = await renderClean(tag("feature", `${list}\n\nBetween\n\n${tag("definition", "### Head\n\nFive")}`));
  assertEquals(texts(tree, "dt"), ["🧭 Tight", "Dash", "Link", "Plain with bold", "Head"]);
  assertEquals(texts(tree, "dd"), ["One", "two a", "three", "", "Five"]);
  assertEquals(all(tree, "dl").length, 2);
});

Deno.test("feature and step understand the older split and mirror", async () => {
  const { html } = await renderClean(tag('feature split="2 1" mirror=true', "Text\n\n---\n\nMedia"));
  assertMatch(html, /data-split="split-reverse".*2fr/);
  assertStringIncludes(
    (await renderClean(tag("steps", tag("step split=true", "A\n\n---\n\nB")))).html,
    'data-split="split"',
  );
});

Deno.test("bento sizes cells by heading level", async () => {
  const spans = (tree) =>
    all(tree, "rf-bento-cell").map(({ attributes }) => `${attributes["data-size"]} ${attributes.style.at(-1)}`);
  const tiered = await renderClean(tag("bento", "Brow\n\n# Title\n\nBlurb\n\n## A\n### B\n##### C\nText"));
  assertEquals([texts(tiered.tree, "rf-bento__headline"), spans(tiered.tree)], [["Title"], [
    "large 2",
    "medium 2",
    "small 1",
  ]]);
  const span = await renderClean(tag('bento sizing="span" columns=3', "# A\n## B\n###### C"));
  assertEquals(spans(span.tree), ["medium 3", "medium 2", "medium 1"]);
  const tags = await renderClean(tag('bento gap="2px"', `## Title\n\n${tag('bento-cell name="A" span="3"', "Text")}`));
  assertEquals([texts(tags.tree, "rf-bento__headline"), spans(tags.tree)], [["Title"], ["medium 3"]]);
  assertStringIncludes(tags.html, "--bento-gap:2px");
});

Deno.test("steps come from headings, or from a list under a headline", async () => {
  const headed = await renderClean(tag("steps", "## One\n\n1. inner\n\n---\n\n## Two\n\nText"));
  assertEquals(texts(headed.tree, "rf-step__title"), ["One", "Two"]);
  const listed = await renderClean(
    tag("steps", "## How\n\nBlurb\n\n3. Title\n\n   Text\n4. A sentence:\n\n   More\n\nAfter"),
  );
  assertEquals([texts(listed.tree, "rf-steps__headline"), texts(listed.tree, "rf-step__title")], [["How"], ["Title"]]);
  assertMatch(listed.html, /start="3".*<\/ol><p>After/s);
});

Deno.test("prices are read in the forms that people write", async () => {
  const cases = {
    "$19/mo": ["19", "USD", "/mo"],
    "$1,200.50 per year": ["1200.5", "USD", " per year"],
    "1.200,50 €": ["1200.5", "EUR", ""],
    "1 200 SEK / seat": ["1200", "SEK", " / seat"],
    "CA$9": ["9", "CAD", ""],
    "$9 AUD": ["9", "AUD", ""],
    "$0.002/call": ["0.002", "USD", "/call"],
    "$0.0004": ["0.0004", "USD", ""],
    "₹1,00,000": ["100000", "INR", ""],
    "5 seats for £1.5k": ["1500", "GBP", ""],
    "$1.5M": ["1500000", "USD", ""],
    "~~$29~~ $19/mo": ["19", "USD", ""],
    "~~$29~~": [undefined, undefined, ""],
    "99": ["99", undefined, ""],
    "Free": ["0", undefined, ""],
    "Call us 24/7": [undefined, undefined, ""],
  };
  for (const [text, expected] of Object.entries(cases)) {
    const { jsonLd: [{ offers: [offer] }], tree } = await renderClean(tag("pricing", `## Pro — ${text}\n\n- All`));
    const period = all(tree, "rf-tier__period").map((element) => textOf(element)).join("");
    assertEquals([offer.price, offer.priceCurrency, period], expected, text);
    assertEquals(texts(tree, "rf-tier__price"), [text.replaceAll("~~", "")]);
  }
});

Deno.test("pricing is a Product with an Offer for each tier", async () => {
  const tiers = `## *Solo* — Free\n\n- One\n\n## Big - Custom\n\n${
    tag('tier name="Pro" price="90 kr" currency="sek" featured=true', "[Buy](https://example.com)")
  }`;
  const { jsonLd, tree, html } = await renderClean(tag("pricing", `## Plans\n\nPick one.\n\n${tiers}`));
  assertEquals(jsonLd, [{
    "@context": "https://schema.org",
    "@type": "Product",
    name: "Plans",
    description: "Pick one.",
    offers: [
      { "@type": "Offer", name: "Solo", price: "0", priceCurrency: "SEK" },
      { "@type": "Offer", name: "Big" },
      { "@type": "Offer", name: "Pro", price: "90", priceCurrency: "SEK" },
    ],
  }]);
  assertEquals([texts(tree, "rf-tier__price"), texts(tree, "rf-button--primary")], [["Free", "Custom", "90 kr"], [
    "Buy",
  ]]);
  assertStringIncludes(html, "<em>Solo</em></h2>");
});

Deno.test("pricing keeps a first tier that has no price, and links in a heading", async () => {
  const { tree, html } = await renderClean(
    tag(
      "pricing",
      "## Basic\n\nA little.\n\n## [Plus](https://example.com/plus)\n\nMore.\n\n## Max — [Ask](https://example.com/ask)",
    ),
  );
  assertEquals(texts(tree, "rf-tier__name"), ["Basic", "Plus", "Max"]);
  assertMatch(html, /example.com\/plus.*example.com\/ask/s);
});

Deno.test("testimonial is a Review, however the speaker is written", async () => {
  for (const body of ["> Fine.\n\n**Nemo** — Captain", "Fine.\n\n— Nemo, Captain", "**Nemo**, Captain\n\n> Fine."]) {
    const { jsonLd: [review], text } = await renderClean(tag('review rating=0 product="Sub"', body));
    assertEquals(text.replaceAll(" ", ""), "Rated0outof5Fine.NemoCaptain");
    assertEquals(review, {
      "@context": "https://schema.org",
      "@type": "Review",
      reviewBody: "Fine.",
      author: { "@type": "Person", name: "Nemo", jobTitle: "Captain" },
      reviewRating: { "@type": "Rating", ratingValue: 0, worstRating: 0 },
      itemReviewed: { "@type": "Product", name: "Sub" },
    });
  }
});

Deno.test("comparison lines rows up by label, and marks what is had and lacked", async () => {
  const a = "## A\n\n- **Cost:** low\n- Offline\n- [ ] Sync\n- **Tag** — one\n- **Tag** — two\n\n> Note";
  const b = "## B\n\n- ~~offline~~\n- **cost** — ~~high~~\n- **Sync** — ✓";
  const c = tag('comparison-column name="C"', tag('comparison-row label="Cost" rowType="check"', "fair"));
  const { tree } = await renderClean(tag('vs highlighted="b"', [a, b, c].join("\n\n")));
  assertEquals(all(tree, "tr").map(({ children }) => children.map((cell) => textOf(cell).trim()).join("|")), [
    "Feature|A|B Recommended|C",
    "Cost:|low|Drawback: high|Yes fair",
    "Offline|Yes|No|—Not listed",
    "Sync|No|Yes|—Not listed",
    "Tag|one|—Not listed|—Not listed",
    "Tag|two|—Not listed|—Not listed",
    "|Note||",
  ]);
});

Deno.test("faults are warnings with a line, and no text is lost", async () => {
  const cases = [
    [tag("steps", "Kept"), "steps has no steps."],
    [tag("pricing", "Kept"), "pricing has no tiers."],
    [tag("comparison", "Kept"), "comparison has no columns."],
    [tag('comparison highlighted="Kepd"', "## Kept\n- x"), 'There is no column "Kepd" to highlight.'],
  ];
  for (const [source, message] of cases) {
    const { faults, text } = await buildSite({ "index.md": `# T\n\n${source}` });
    assertEquals(faults.map((fault) => [fault.level, fault.line, fault.message]), [["warning", 3, message]]);
    assertStringIncludes(text("/"), "Kept");
  }
});

Deno.test("every marketing tag keeps any content, alone or in its parent, and never throws", async () => {
  const bodies = [
    "",
    "-\n-",
    "##\n\n## — $5",
    "W1\n\n> W2\n\n```\nW3\n```\n\n## W4\n\n- W5\n  - W6\n\n---\n\n| W7 |\n|---|\n| W8 |\n\n### W9",
  ];
  const nestings = [
    ["hero"],
    ["cta"],
    ["testimonial"],
    ["bento", "bento-cell"],
    ["feature", "definition"],
    ["steps", "step"],
    ["pricing", 'tier name="T"'],
    ["comparison", 'comparison-column name="C"'],
    ["comparison", "comparison-row"],
  ];
  const sources = nestings.flatMap(([outer, inner]) =>
    bodies.flatMap((body) => [tag(outer, body), ...inner ? [tag(outer, tag(inner, body)), tag(inner, body)] : []])
  );
  const { faults, text } = await buildSite(
    Object.fromEntries(sources.map((source, index) => [`p${index}.md`, source])),
  );
  assertEquals(faults.filter(({ level }) => level === "error"), []);
  sources.forEach((source, index) => {
    assertEquals(text(`/p${index}`).match(/W\d/g)?.sort(), source.match(/W\d/g)?.sort(), source);
  });
});

Deno.test("tiers settle their prices together, and one that cannot be read is reported and not published", async () => {
  const prices = ["€1.200", "€2.500,50", "€10–20", "Save €5", "Was €9, now €7"];
  const { page, faults } = await buildSite({
    "index.md": tag("pricing", prices.map((price) => `## A — ${price}`).join("\n")),
  });
  assertEquals(page("/").match(/(?<="(price|maxPrice)":"?)[\d.]+/g), ["1200", "2500.5", "10", "20"]);
  assertEquals(faults.map(({ line }) => line), [5, 6]);
});
