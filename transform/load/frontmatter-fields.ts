import type { JsonSchema } from "../config/json-schema.ts";

const field = (type: "string" | "boolean" | "number" | "array", example: unknown, description: string): JsonSchema => (
  { type, description, examples: [example], ...type === "array" ? { items: { type: "string" } } : {} }
);

/** The front matter that Refrakt reads. It settles each value's type, and the manual and editors list it. */
export const FRONTMATTER_FIELDS: Readonly<Record<string, JsonSchema>> = {
  title: field("string", "Getting started", "The page's title. The default is its first heading, or its file's name."),
  description: field("string", "Install it in a minute.", "For search engines. The default is the first paragraph."),
  slug: field("string", "/start", "The page's address, from the root of the site."),
  redirect: field("string", "/guide/start", "Sends readers to another page or URL, in place of showing this one."),
  redirectFrom: field("array", ["/old", "/old.html"], "Old addresses that should lead to this page."),
  draft: field("boolean", true, "Leaves the page out of a build. It still shows in refrakt dev."),
  unlisted: field("boolean", true, "Publishes the page, but keeps it out of navigation, search and the sitemap."),
  order: field("number", 1, "The page's place among its neighbours in the sidebar. Lower numbers come first."),
  sidebar: {
    type: "object",
    description: "How the page shows in navigation.",
    properties: {
      label: field("string", "Install", "A short name to show in place of the title."),
      badge: field("string", "New", "A word or two to show beside it."),
      order: field("number", 1, "Its place among its neighbours. It wins over order."),
      hidden: field("boolean", true, "Leaves it out of the generated sidebar. Search and the sitemap still have it."),
    },
    examples: [{ label: "Install", badge: "New" }],
  },
  icon: field("string", "rocket", "The icon on the page's card in a nav."),
  search: field("boolean", false, "false keeps the page out of the site's search."),
  noindex: field("boolean", true, "Asks search engines to leave the page out, and keeps it out of the sitemap."),
  modified: field("string", "2026-04-02", "When the page last changed. The default is the day of its last commit."),
  layout: field("string", "blog-article", "The theme layout that the page gets."),
  wide: field("boolean", true, "Gives the content more of the page's width, and leaves out the outline."),
  tint: field("string", "warm", "A tint for the whole page, or none. In a _layout.md, it is for every page below."),
  "tint-mode": {
    ...field("string", "dark", "The colour scheme that the page starts in. A _layout.md can set it too."),
    enum: ["auto", "light", "dark"],
  },
  "tint-lock": field("boolean", true, "Holds the page to its tint-mode, and hides the button that switches it."),
  lang: field("string", "de", "The page's language, if it is not the site's."),
  dir: {
    ...field("string", "rtl", "The direction of the page's text. The default is that of its language."),
    enum: ["ltr", "rtl"],
  },
  date: field("string", "2026-03-15", "When the page was published. The default is a date in its file's name."),
  author: field("string", "The editors", "Who wrote the page."),
  image: field("string", "./cover.jpg", "The picture for link previews and lists of posts."),
  // Sites use these three names in their own ways too, so a value of any type is kept as it is.
  cover: {
    description: "A post's cover picture, if that is not its image. With false it has none.",
    examples: ["./hill.jpg"],
  },
  type: { description: "What kind of thing the page is about, for a collection to list.", examples: ["recipe"] },
  related: {
    description: "The addresses or ids of the pages that relationships should list.",
    examples: [["/teas/sencha"]],
  },
  keywords: field("array", ["rss", "atom"], "More words that find the page in the site's search."),
  boost: field("number", 2, "Multiplies the page's score in the site's search. The default is 1, and 0.5 lowers it."),
  tags: field("array", ["tea", "recipes"], "The page's topics."),
};
