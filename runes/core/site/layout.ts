import { defineRune, isElement, type Rune } from "@refrakt/transform";

export const layout: Rune = defineRune({
  name: "layout",
  description: "Holds the regions of a _layout.md file, which apply to every page in and below its folder.",
  category: "Site",
  attributes: {
    extends: {
      type: "string",
      matches: ["parent", "none"],
      default: "parent",
      description: "Whether it inherits the regions of the layouts above.",
    },
  },
  contentModel: { type: "custom", description: "Write a region tag for each place that you want to fill." },
  transform({ body }, attributes, { regions, render, warn }) {
    if (attributes.extends === "none") regions.clear();
    for (const node of body) {
      if (!render(node).some((child) => isElement(child) || child.trim())) continue;
      warn("This is outside any region, so it is not shown.", {
        at: node,
        id: "layout-content",
        hint: 'Put it in a region, such as {% region name="footer" %}.',
      });
    }
    return undefined;
  },
  authoringHints: "Write it in a file named _layout.md, not in a page.",
  examples: [{
    source: `{% layout %}
{% region name="footer" %}
Made in the open, under the MIT licence.
{% /region %}
{% /layout %}`,
  }],
});

export const region: Rune = defineRune({
  name: "region",
  parent: "layout",
  description: "Content for one of the theme's named places, such as header, nav, sidebar, banner or footer.",
  attributes: {
    name: { type: "string", required: true, description: "The region to fill, such as header, nav or footer." },
    mode: {
      type: "string",
      matches: ["replace", "prepend", "append"],
      default: "replace",
      description: "Whether this replaces what a layout above put in the region, or goes before or after it.",
    },
  },
  transform({ body }, { name, mode }, { regions, render }) {
    regions.fill(name, render(body), mode);
    return undefined;
  },
});
