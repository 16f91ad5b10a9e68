import { createComponentRenderable, defineRune, type Rune } from "@refrakt/transform";
import { listingPart } from "./listing.css.ts";
import { fillListing, listing, LISTING_WORDS } from "./listing.ts";
import { SAMPLE_TEAS } from "./samples.ts";

export const collection: Rune = defineRune({
  name: "collection",
  description: "A list, grid or table of the site's pages or other items, which you can filter, sort and group.",
  category: "Queries",
  extra: true,
  body: "raw",
  base: listing,
  attributes: {
    type: { type: "list", description: "The types to list, such as work. The default is page." },
    show: { type: "list", description: "Another name for type." },
    group: { type: "string", description: "The field to group by." },
  },
  words: LISTING_WORDS,
  transform: (_content, { type, show }, { template }) =>
    createComponentRenderable({
      tag: "section",
      attributes: { class: "rf-listing" },
      properties: { type: type ?? show ?? ["page"], body: template() },
      children: [],
    }),
  finish(root, context) {
    const { type, group } = root.props as { type: string[]; group?: string };
    return fillListing(root, { types: type, group }, context);
  },
  identity: { modifiers: { layout: {}, type: { noBemClass: true } } },
  uses: [listingPart],
  authoringHints:
    "The body is a template for each entity, with $item.id, $item.url and $item.data. Two --- lines cut it into a preamble, that template, and what shows if nothing matches. In a table, each heading starts a column.",
  examples: [
    { source: '{% collection type="tea" sort="title" layout="grid" fields="colour" /%}', files: SAMPLE_TEAS },
    {
      title: "A table from a template",
      source: `{% collection type="tea" filter="stocked:true" sort="-price" layout="table" %}
## Tea
[{% $item.data.title %}]({% $item.url %})

## Price
{% currency($item.data.price, "EUR") %}
{% /collection %}`,
      files: SAMPLE_TEAS,
    },
    {
      title: "In groups",
      source: '{% collection type="tea" group="colour" group-display="accordion" /%}',
      files: SAMPLE_TEAS,
    },
  ],
});
