import { defineRune, h, lookup, type Rune, styleOf } from "@refrakt/transform";
import { samplePicture } from "../../kit/mod.ts";
import { ASPECT, aspectRatio } from "../common/aspect.ts";
import { css } from "./showcase.css.ts";

const OFFSETS = { sm: "1rem", md: "2rem", lg: "4rem" };

export const showcase: Rune = defineRune({
  name: "showcase",
  description: "A picture or a mockup with a shadow, cropped to a shape, or reaching past the edge of its section.",
  category: "Layout",
  attributes: {
    shadow: {
      type: "string",
      matches: ["none", "soft", "hard", "elevated"],
      default: "none",
      description: "The kind of shadow.",
    },
    bleed: {
      type: "string",
      matches: ["none", "top", "bottom", "both", "end", "bottom-end", "top-end"],
      default: "none",
      description: "The edges at which it reaches out of the rune around it.",
    },
    offset: { type: "string", description: "How far it reaches out with bleed: sm, md (the default), lg or a length." },
    aspect: { type: "string", matches: ASPECT, description: "The shape to crop it to, such as 16/9." },
    place: {
      type: "string",
      matches: [
        "left",
        "center",
        "right",
        "top",
        "bottom",
        "top left",
        "top center",
        "top right",
        "bottom left",
        "bottom center",
        "bottom right",
      ],
      description: "Where it sits in the space it has, and which part a crop keeps.",
    },
  },
  transform({ body }, { offset, aspect, place }, context) {
    const style = styleOf({
      "--showcase-offset": lookup(OFFSETS, offset ?? "") ?? context.css(offset?.replace(/^[\d.]+$/, "$&px")),
      "--showcase-aspect": aspectRatio(aspect),
      "--showcase-place": place,
    });
    return h("div", { style }, h("div", { ref: "viewport" }, context.render(body)));
  },
  identity: {
    modifiers: {
      shadow: { noBemClass: true },
      bleed: { noBemClass: true },
      aspect: { noBemClass: true },
      place: { noBemClass: true },
    },
    contextModifiers: { "bento-cell": "in-bento-cell" },
  },
  css,
  authoringHints: "Use bleed in the media of a hero, a feature or a bento cell. It is turned off on narrow screens.",
  examples: [{
    source: `{% showcase shadow="elevated" aspect="21/9" %}
![Blue hills under a pale sun](showcase-hills.svg)
{% /showcase %}`,
    files: { "showcase-hills.svg": samplePicture(210) },
  }],
});
