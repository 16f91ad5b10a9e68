import { defineRune, h, type Rune } from "@refrakt/transform";
import { preamble, preamblePart, takePreamble } from "../../kit/mod.ts";

export const section: Rune = defineRune({
  name: "section",
  description: "A part of a page, with a small label, a headline and an introduction above any content.",
  category: "Layout",
  extra: true,
  attributes: {
    align: {
      type: "string",
      matches: ["start", "center", "end"],
      default: "start",
      description: "How the header lines up.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      "The first heading is the headline. A line above it shows as a small label, and a paragraph below it is the introduction. The rest is the body.",
  },
  outline: true,
  transform({ body }, _attributes, context) {
    const [opening] = takePreamble(body);
    // Only the first paragraph under the headline is its blurb. Without a headline, there is no header.
    const headline = opening.findLastIndex(({ type }) => type === "heading");
    const header = headline < 0 ? [] : opening.slice(0, headline + 2);
    const rest = body.slice(header.length);
    const intro = preamble(header, context).element;
    return h("section", {}, intro, rest.length > 0 && h("div", { ref: "body" }, context.render(rest)));
  },
  identity: { modifiers: { align: {} } },
  uses: [preamblePart],
  css: /* css */ `
.rf-section { margin-block: 3rem; }
.rf-section:first-child { margin-block-start: 0; }
.rf-section:last-child { margin-block-end: 0; }
.rf-section__preamble { max-width: 42rem; }
.rf-section__headline { font-size: clamp(1.625rem, 4.5cqi, 2rem); letter-spacing: -0.025em; line-height: 1.15; }
.rf-section__blurb { font-size: 1.0625rem; }
.rf-section--center > .rf-section__preamble { margin-inline: auto; text-align: center; }
.rf-section--end > .rf-section__preamble { margin-inline-start: auto; text-align: end; }
`,
  authoringHints: "Use it to give a title to a rune that has none, such as a grid of cards.",
  examples: [{
    source: `{% section align="center" %}
Where to stay

## Three huts on the ridge

Each sleeps twelve, and none needs booking.

{% deflist %}
- **North hut:** 4 km in
- **Saddle hut:** 7 km in
- **Lake hut:** 11 km in
{% /deflist %}
{% /section %}`,
  }],
});
