import { defineRune, h, type Rune, styleOf } from "@refrakt/transform";

export const textblock: Rune = defineRune({
  name: "textblock",
  aliases: ["text-block", "prose"],
  description: "Text set as in a magazine: with a large first letter, in columns, or as a larger opening paragraph.",
  category: "Content",
  attributes: {
    dropcap: { type: "boolean", default: false, description: "Enlarges the first letter." },
    columns: {
      type: "number",
      min: 1,
      max: 6,
      description: "How many columns the text runs in. A narrow screen gets fewer.",
    },
    lead: { type: "boolean", default: false, description: "Sets it larger, as an opening." },
    align: { type: "string", matches: ["left", "center", "right", "justify"], description: "How its lines align." },
  },
  outline: true,
  transform: ({ body }, { columns }, { render }) =>
    h("div", { style: styleOf({ "--text-columns": columns && Math.round(columns) }) }, render(body)),
  identity: { modifiers: { dropcap: {}, lead: {}, align: {}, columns: { noBemClass: true } } },
  css: /* css */ `
.rf-textblock { display: flow-root; }
.rf-textblock[data-columns] { columns: 11rem var(--text-columns); column-gap: var(--rf-spacing-xl); column-rule: 1px solid var(--rf-color-border); }
.rf-textblock > :is(h2, h3, h4) { break-after: avoid; }
.rf-textblock--lead { color: var(--rf-color-heading); font-size: var(--rf-font-size-xl); line-height: 1.55; }
.rf-textblock--left { text-align: start; }
.rf-textblock--center { text-align: center; }
.rf-textblock--right { text-align: end; }
.rf-textblock--justify { text-align: justify; hyphens: auto; }
.rf-textblock--dropcap > p:first-of-type::first-letter {
  margin-inline-end: 0.6rem;
  color: var(--rf-color-primary);
  font-family: var(--rf-font-serif);
  font-weight: 600;
  initial-letter: 3;
}
@supports not (initial-letter: 3) {
  .rf-textblock--dropcap > p:first-of-type::first-letter { float: inline-start; margin-block-start: 0.1em; font-size: 4.6em; line-height: 0.85; }
}
`,
  examples: [{
    source: `{% textblock lead=true %}
The ferry runs twice a week, and only when the sea allows.
{% /textblock %}

{% textblock dropcap=true columns=2 %}
Nobody on the island keeps a timetable. They look west in the morning, and know from the colour of the water whether there will be letters that day, and flour, and visitors.

In winter a month can pass between boats. The shop then opens for an hour at noon, mostly so that people have somewhere to meet and talk about the wind.
{% /textblock %}`,
  }],
});
