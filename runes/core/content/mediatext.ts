import { type Child, defineRune, h, isElement, type Rune, runeOf } from "@refrakt/transform";
import { samplePicture } from "../../kit/mod.ts";
import { isPicture, liftPictures } from "../common/pictures.ts";

const MEDIA_RUNES = ["figure", "embed", "showcase", "gallery", "juxtapose"];

export const mediatext: Rune = defineRune({
  name: "mediatext",
  aliases: ["media-text"],
  description: "A picture with text beside it, or flowing around it.",
  category: "Content",
  attributes: {
    align: {
      type: "string",
      matches: ["left", "right"],
      default: "left",
      description: "The side that the picture is on.",
    },
    ratio: {
      type: "string",
      matches: ["1:2", "1:1", "2:1"],
      default: "1:1",
      description: "The picture's width against the text's.",
    },
    wrap: { type: "boolean", default: false, description: "Lets the text flow on below the picture." },
  },
  outline: true,
  transform({ body }, _attributes, { render, warn }) {
    const blocks = liftPictures(render(body));
    const media = blocks.filter(isMedia);
    if (!media.length) warn("mediatext has no picture.", { hint: "Put an image on a line of its own inside it." });
    return h(
      "div",
      {},
      media.length > 0 && h("div", { ref: "media" }, media),
      h("div", { ref: "body" }, blocks.filter((block) => !isMedia(block))),
    );
  },
  identity: { modifiers: { align: {}, wrap: {}, ratio: { noBemClass: true } } },
  css: /* css */ `
.rf-mediatext { --media-width: 50%; --media-side: inline-start; container-type: inline-size; }
.rf-mediatext[data-ratio="1:2"] { --media-width: 33.3%; }
.rf-mediatext[data-ratio="2:1"] { --media-width: 66.6%; }
.rf-mediatext--right { --media-side: inline-end; }
.rf-mediatext__media { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--rf-spacing-sm); margin-block-end: var(--rf-spacing-md); }
.rf-mediatext__media > * { margin-block: 0; }
.rf-mediatext__media > img, .rf-mediatext__media > :is(a, picture) > img { width: 100%; border-radius: var(--rf-radius-md); }
.rf-mediatext::after { content: ""; display: block; clear: both; }
@container (min-width: 30rem) {
  .rf-mediatext__media {
    float: var(--media-side);
    width: calc(var(--media-width) - 0.75rem);
    margin-block: 0.375rem 0;
    margin-inline-end: var(--rf-spacing-lg);
  }
  .rf-mediatext--right > .rf-mediatext__media { margin-inline: var(--rf-spacing-lg) 0; }
  .rf-mediatext--wrap > .rf-mediatext__media { margin-block-end: var(--rf-spacing-sm); }
  .rf-mediatext:not(.rf-mediatext--wrap) > .rf-mediatext__body { display: flow-root; }
}
`,
  authoringHints: "Images, figures and embeds go to one side, wherever they are written, and the rest to the other.",
  examples: [{
    source: `{% mediatext ratio="1:2" %}
![Orange dunes at dusk](mediatext-dunes.svg)

**The dunes move about ten metres a year.** The road has been rebuilt twice to get out of their way, and the old signposts still stand in the sand, pointing at nothing.
{% /mediatext %}`,
    files: { "mediatext-dunes.svg": samplePicture(15) },
  }],
});

function isMedia(block: Child): boolean {
  return MEDIA_RUNES.includes(runeOf(block) ?? "") || isElement(block, "video") || isPicture(block);
}
