import {
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  icon,
  type Rune,
  styleOf,
  textOf,
} from "@refrakt/transform";
import type { ImageGallery } from "schema-dts";
import { samplePicture } from "../../kit/mod.ts";
import { GAPS } from "../common/gaps.ts";
import { type GalleryItem, readGallery } from "./gallery-items.ts";
import { browseGallery } from "./gallery.behavior.ts";
import { css } from "./gallery.css.ts";

export const gallery: Rune = defineRune({
  name: "gallery",
  description: "Pictures in a grid, a carousel or masonry, which open large when chosen.",
  category: "Layout",
  attributes: {
    layout: {
      type: "string",
      matches: ["grid", "carousel", "masonry"],
      default: "grid",
      description:
        "Arranges the pictures in an even grid, in a row that scrolls, or in columns that keep each picture's shape.",
    },
    columns: {
      type: "number",
      min: 1,
      max: 12,
      default: 3,
      description: "How many fit across. A narrow screen gets fewer.",
    },
    lightbox: { type: "boolean", default: true, description: "Whether a picture opens large." },
    gap: { type: "string", matches: GAPS, description: "The space between pictures." },
    caption: { type: "string", description: "A caption for them all." },
  },
  contentModel: {
    type: "custom",
    description:
      "Each image is a picture, in a paragraph, a list or a figure. Its caption is its title, or the text right after it in the same paragraph or item.",
  },
  words: { label: "Gallery", enlarge: "Enlarge", previous: "Previous", next: "Next", close: "Close" },
  transform({ body }, { layout, columns, lightbox, caption }, { render, warn, words }) {
    const { before, items, after } = readGallery(render(body));
    if (!items.length) warn("gallery has no pictures.", { hint: "Put images inside it." });
    const label = caption ?? words.label;
    const arrows = (): Element[] => [
      button("previous", "chevron-left", words.previous),
      button("next", "chevron-right", words.next),
    ];
    const scrolls = layout === "carousel" ? { tabindex: 0, role: "group", "aria-label": label } : {};
    const style = styleOf({ "--gallery-columns": Math.round(columns) });
    return createComponentRenderable({
      tag: "figure",
      schema: {
        "@type": "ImageGallery",
        name: caption,
        image: items.map(({ image, caption }) => ({
          "@type": "ImageObject",
          contentUrl: String(image.attributes.src),
          caption: textOf(caption) || image.attributes.alt as string | undefined,
        })),
      } satisfies ImageGallery,
      children: [
        before,
        h("div", { ref: "items", style, ...scrolls }, items.map((each) => item(each, lightbox, words.enlarge))),
        layout === "carousel" && h("div", { ref: "arrows" }, arrows()),
        lightbox && items.length > 0 && h(
          "dialog",
          { ref: "lightbox", "aria-label": label },
          button("close", "x", words.close),
          h("div", { ref: "stage", "aria-live": "polite" }),
          items.length > 1 && arrows(),
        ),
        after,
        caption && h("figcaption", { ref: "caption" }, caption),
      ],
    });
  },
  identity: { modifiers: { layout: {}, gap: { noBemClass: true } } },
  schemaOrg: { ImageGallery: ["image"] },
  css,
  behavior: browseGallery,
  authoringHints: "To show a small file and open a large one, link the image to the large one.",
  examples: [{
    source: `{% gallery caption="One valley, through the year" %}
![Fresh green hills](gallery-spring.svg "Spring")
![Golden hills](gallery-autumn.svg "Autumn")
![Blue hills](gallery-winter.svg "Winter")
{% /gallery %}`,
    files: {
      "gallery-spring.svg": samplePicture(100),
      "gallery-autumn.svg": samplePicture(20),
      "gallery-winter.svg": samplePicture(200),
    },
  }, {
    title: "A carousel",
    source: `{% gallery layout="carousel" columns=2 %}
![Pink hills at dawn](gallery-dawn.svg)
![Teal hills at noon](gallery-noon.svg)
![Violet hills at dusk](gallery-dusk.svg)
{% /gallery %}`,
    files: {
      "gallery-dawn.svg": samplePicture(330),
      "gallery-noon.svg": samplePicture(165),
      "gallery-dusk.svg": samplePicture(255),
    },
  }, {
    title: "Masonry, for pictures of different shapes",
    source: `{% gallery layout="masonry" %}
![A tall view](gallery-tall.svg)
![A wide view](gallery-wide.svg)
![A square view](gallery-square.svg)
{% /gallery %}`,
    files: {
      "gallery-tall.svg": samplePicture(140, 500, 700),
      "gallery-wide.svg": samplePicture(30),
      "gallery-square.svg": samplePicture(220, 600, 600),
    },
  }],
});

function button(ref: string, glyph: string, label: string): Element {
  return h("button", { ref, type: "button", "aria-label": label }, icon(glyph));
}

/** A picture opens through a link to its file, which also works without JavaScript. */
function item({ picture, image, caption }: GalleryItem, lightbox: boolean, enlarge: string): Element {
  const { src, alt } = image.attributes;
  const isLinked = picture.name === "a";
  const opens = lightbox &&
    (!isLinked || /\.(avif|gif|jpe?g|png|svg|webp)([?#]|$)/i.test(String(picture.attributes.href)));
  const shown = opens && !isLinked ? { ...h("a", { href: src }, picture), place: image.place } : picture;
  if (opens) Object.assign(shown.attributes, { "data-name": "open", "aria-label": alt ? undefined : enlarge });
  return h("figure", { ref: "item" }, shown, caption.length > 0 && h("figcaption", {}, caption));
}
