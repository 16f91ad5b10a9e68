import { createComponentRenderable, defineRune, h, isElement, type Rune, textOf } from "@refrakt/transform";
import type { ImageObject } from "schema-dts";
import { samplePicture } from "../../kit/mod.ts";
import { imageOf, isPicture, liftPictures } from "../common/pictures.ts";

export const figure: Rune = defineRune({
  name: "figure",
  description: "A picture, a table or a listing with its caption.",
  category: "Content",
  attributes: {
    caption: { type: "string", description: "The caption. Without it, the paragraphs inside are the caption." },
    size: { type: "string", matches: ["small", "medium", "large", "full"], description: "How wide it is." },
    align: {
      type: "string",
      matches: ["left", "center", "right"],
      default: "center",
      description: "Where it stands when it is narrower than the text.",
    },
  },
  transform({ body }, { caption }, { render, warn }) {
    const blocks = liftPictures(render(body));
    const paragraphs = blocks.filter((block) => isElement(block, "p"));
    // With nothing but paragraphs inside, they are what is shown.
    const written = paragraphs.length < blocks.length ? paragraphs : [];
    const shown = blocks.filter((block) => !isElement(block) || !written.includes(block));
    if (!shown.length) warn("figure has nothing to show.", { hint: "Put an image inside it." });

    const image = imageOf(shown.filter(isPicture));
    const title = !caption && !written.length ? image?.attributes.title as string | undefined : undefined;
    const lines = [...caption || title ? [h("p", {}, caption || title)] : [], ...written];
    return createComponentRenderable({
      tag: "figure",
      schema: image && {
        "@type": "ImageObject",
        contentUrl: String(image.attributes.src),
        caption: textOf(lines[0]),
        description: image.attributes.alt as string | undefined,
      } satisfies ImageObject,
      children: [h("div", { ref: "media" }, shown), lines.length > 0 && h("figcaption", { ref: "caption" }, lines)],
    });
  },
  identity: { modifiers: { size: {}, align: {} } },
  schemaOrg: { ImageObject: ["contentUrl"] },
  css: /* css */ `
.rf-figure { --figure-side: center; break-inside: avoid; }
.rf-figure--left { --figure-side: start; }
.rf-figure--right { --figure-side: end; }
.rf-figure--small { max-width: 18rem; }
.rf-figure--medium { max-width: 30rem; }
.rf-figure--large { max-width: 42rem; }
.rf-figure--center:is(.rf-figure--small, .rf-figure--medium, .rf-figure--large) { margin-inline: auto; }
.rf-figure--right:is(.rf-figure--small, .rf-figure--medium, .rf-figure--large) { margin-inline-start: auto; }
.rf-figure__media { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--rf-spacing-sm); }
.rf-figure__media > * { margin-block: 0; }
.rf-figure__media > :is(img, a, picture) { justify-self: var(--figure-side); }
.rf-figure[data-size] > * > :is(img, a, picture), .rf-figure[data-size] > * > :is(a, picture) > img { width: 100%; }
.rf-figure__media > img, .rf-figure__media > :is(a, picture) > img { border-radius: var(--rf-radius-md); }
.rf-figure__caption { margin-block-start: 0.75rem; line-height: 1.5; text-align: var(--figure-side); text-wrap: pretty; }
.rf-figure__caption > p + p { margin-block-start: -0.75em; }
`,
  authoringHints: "Say what the picture shows in its alt text, and why it matters in the caption.",
  examples: [{
    source: `{% figure size="medium" %}
![Three green ridges under a low sun](figure-ridges.svg)

The eastern ridges, an hour after *first light*.
{% /figure %}`,
    files: { "figure-ridges.svg": samplePicture(130) },
  }],
});
