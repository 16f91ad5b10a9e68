import { createComponentRenderable, defineRune, type Rune } from "@refrakt/transform";
import { exampleVariants } from "../../kit/mod.ts";
import { findTarget } from "../content/xref-target.ts";
import { listingPart } from "./listing.css.ts";
import { fillListing, listing, LISTING_WORDS } from "./listing.ts";
import { SAMPLE_TEAS } from "./samples.ts";

export const relationships: Rune = defineRune({
  name: "relationships",
  description: "The pages or plan items that are related to one, grouped by how they are related.",
  category: "Queries",
  extra: true,
  body: "raw",
  base: listing,
  attributes: {
    of: { type: [String, Object], description: "An entity's id or name. The default is $item, or else this page." },
    kind: { type: "list", description: "The kinds of relationship to show, such as blocked-by." },
    type: { type: "list", description: "The types of entity to show." },
    group: { type: "string", default: "kind", description: "The field to group by, or none." },
  },
  words: LISTING_WORDS,
  transform(_content, { of }, { template, page }) {
    const body = template();
    const subject = of ?? body.variables!.item ?? page.url;
    return createComponentRenderable({
      tag: "section",
      attributes: { class: "rf-listing" },
      properties: { of: String((subject as { id?: string }).id ?? subject), body },
      children: [],
    });
  },
  finish(root, context) {
    const { of, kind, type, group } = root.props as { of: string; kind?: string[]; type?: string[]; group: string };
    const subject = of === context.page.url ? undefined : findTarget(of, undefined, context);
    // Ties between pages go by address, whatever id a page gives itself.
    const relatedTo = String(subject?.data.parentUrl ? subject.sourceUrl : subject?.id ?? of);
    const query = { relatedTo, types: type, where: kind && { kind }, group: group === "none" ? undefined : group };
    return fillListing(root, query, context);
  },
  identity: { modifiers: { layout: {}, of: { noBemClass: true } } },
  uses: [listingPart],
  authoringHints:
    "Plan items are related through their source and their dependencies, and pages through related in their front matter. The body is a template as in collection, and can also read $kind.",
  examples: [
    { source: '{% relationships of="Sencha" fields="colour" /%}', files: SAMPLE_TEAS },
    ...exampleVariants("layout", { grid: "As a grid", table: "As a table" }, {
      source: `{% relationships of="Sencha" fields="colour, price" /%}`,
      files: SAMPLE_TEAS,
    }),
  ],
});
