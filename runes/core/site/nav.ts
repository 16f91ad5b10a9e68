import { defineRune, h, type Rune } from "@refrakt/transform";
import { foldGroups } from "./nav-folds.ts";
import { arrange } from "./nav-groups.ts";
import { finishLinks } from "./nav-links.ts";
import { css } from "./nav.css.ts";

const FILES = {
  "install.md":
    "---\ndescription: Get it running in a minute.\nicon: download\nsidebar: { badge: New }\n---\n# Install",
  "deploy.md": "---\ndescription: Put your site on any static host.\nicon: rocket\n---\n# Deploy a site",
};

export const nav: Rune = defineRune({
  name: "nav",
  description: "Links for a sidebar, a header or a footer. Headings are groups, and list items are links.",
  category: "Site",
  attributes: {
    layout: {
      type: "string",
      matches: ["vertical", "menubar", "columns", "cards", "strip"],
      default: "vertical",
      description: "A sidebar, a header with menus, a footer's columns, a grid of cards, or one row of links.",
    },
    collapsible: {
      type: "boolean",
      description: "true starts with only the current page's group open, and false keeps groups from folding.",
    },
    defaultOpen: { type: "string", description: "The titles of more groups to start open, with commas between." },
    ordered: { type: "boolean", default: false, description: "Numbers the items." },
    auto: { type: "boolean", default: false, description: "Adds the pages of the folder that it is written in." },
    label: { type: "string", description: "Its name for screen readers, when a page has more than one." },
  },
  contentModel: {
    type: "custom",
    description:
      "Each heading starts a group. A list item is a link, or the end of a page's URL, which links to that page by its title. A paragraph under an item describes it, and --- starts a column.",
  },
  words: { label: "Pages", inPage: "Related pages", menubar: "Main", columns: "Site map", strip: "Shortcuts" },
  transform({ body }, { layout, ordered, label }, context) {
    const { words, parent } = context;
    const content = arrange(body, layout, ordered, context);
    // Landmarks are for getting around the site, so cards in a page and the inside of a menu are none.
    if (!label && (parent === "nav" || layout === "cards")) return h("div", {}, content);
    const isInLayout = parent === "region";
    const name = label ??
      (!isInLayout ? words.inPage : layout === "vertical" || layout === "cards" ? words.label : words[layout]);
    return { ...h("nav", { "aria-label": name }, content), props: { isInLayout } };
  },
  finish(element, context) {
    finishLinks(element, context);
    foldGroups(element, context);
  },
  identity: { modifiers: { layout: {}, ordered: {} } },
  css,
  authoringHints:
    'Put it in {% region name="nav" %} in a _layout.md to make the sidebar. Without one, the sidebar lists every page. Use layout="menubar" in the header region and layout="columns" in the footer.',
  examples: [{
    source: `{% nav label="Guides" collapsible=true defaultOpen="Start" %}
## Start

- install
- [Source code](https://example.com/source)

## Go further

- deploy
{% /nav %}`,
    files: FILES,
  }, {
    title: "A header's menus",
    source: `{% nav layout="menubar" label="Product" %}
- [Pricing](https://example.com/pricing)

## Guides

- install

  Get it running in a minute.

- deploy

  Put your site on any static host.
{% /nav %}`,
    files: FILES,
  }, {
    title: "Cards, from each page's front matter",
    source: '{% nav layout="cards" %}\n- install\n- deploy\n{% /nav %}',
    files: FILES,
  }, {
    title: "A footer's columns",
    source: `{% nav layout="columns" label="Footer" %}
## Guides

- install
- deploy

## Company

- [About](https://example.com/about)
{% /nav %}`,
    files: FILES,
  }, {
    title: "One row of links",
    source: `{% nav layout="strip" label="Steps" %}\n- install\n- deploy\n{% /nav %}`,
    files: FILES,
  }],
});
