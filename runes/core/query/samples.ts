const TEAS = [
  ["Sencha", "green", 7.5, true, "Grassy and bright, steamed soon after picking.", "gyokuro"],
  ["Gyokuro", "green", 19, false, "Grown in the shade, and sweet for it.", "sencha"],
  ["Assam", "black", 5, true, "Malty, and strong enough for milk.", "sencha"],
] as const;

/** A few pages of one type, for the examples of the runes that list them. */
export const SAMPLE_TEAS: Record<string, string> = Object.fromEntries(
  TEAS.map(([title, colour, price, stocked, description, related]) => [
    `sample-teas/${title.toLowerCase()}.md`,
    `---\ntitle: ${title}\nid: ${title.toLowerCase()}\ntype: tea\ncolour: ${colour}\nprice: ${price}\nstocked: ${stocked}\ndescription: ${description}\nrelated: [${related}]\n---\n\n${description}`,
  ]),
);
