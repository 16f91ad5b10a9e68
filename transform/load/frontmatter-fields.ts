import type { JsonSchema } from "../config/json-schema.ts";
import { FRONTMATTER_TYPES, SIDEBAR_TYPES } from "./frontmatter-types.ts";

type Fields = Record<string, JsonSchema>;

/** A default that is no fixed value is the description's last sentence, "The default is …". */
const field = (example: unknown, description: string, fallback?: unknown): JsonSchema => (
  { description, default: fallback, examples: [example] }
);

function withTypes(types: typeof FRONTMATTER_TYPES, fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, about]) => {
      const type = types[name];
      return [name, { ...type && { type }, ...type === "array" && { items: { type: "string" } }, ...about }];
    }),
  );
}

/** The front matter that Refrakt reads, for the manual and editors. A field with no type keeps any value as it is. */
export const FRONTMATTER_FIELDS: Readonly<Fields> = withTypes(FRONTMATTER_TYPES, {
  title: field("Getting started", "The page's title. The default is its first heading, or else its file's name."),
  description: field(
    "Install it in a minute.",
    "A sentence about the page, for search engines, link previews and lists. The default is its first paragraph.",
  ),
  slug: field("/start", "The page's address, from the root of the site. The default is the path of its file."),
  redirect: field("/guide/start", "Sends readers to another page or URL, in place of showing this one."),
  redirectFrom: field(["/old", "/old.html"], "Old addresses that should send readers to this page.", []),
  draft: field(true, "Leaves the page out of a build. You can still see it in `refrakt dev`.", false),
  unlisted: field(
    true,
    "Publishes the page, but keeps it out of navigation, search, the sitemap and lists such as `collection`.",
    false,
  ),
  order: field(1, "The page's place among its neighbours in the sidebar. Lower numbers come first."),
  sidebar: {
    type: "object",
    ...field({ label: "Install", badge: "New" }, "Changes how the page shows in the sidebar."),
    properties: withTypes(SIDEBAR_TYPES, {
      label: field("Install", "A short name for the page in the sidebar. The default is its title."),
      badge: field("New", "A word or two to show beside the page's name."),
      order: field(1, "The page's place among its neighbours. The default is its `order`."),
      hidden: field(true, "Leaves the page out of the generated sidebar. Search and the sitemap still have it.", false),
    }),
  },
  icon: field("rocket", "The name of the icon on the page's card, where a `nav` shows pages as cards."),
  search: field(false, "Set it to `false` to keep the page out of the site's search.", true),
  keywords: field(["rss", "atom"], "More words that find the page in the site's search.", []),
  boost: field(2, "Multiplies the page's score in the site's search. Use 2 to raise it, or 0.5 to lower it.", 1),
  noindex: field(
    true,
    "Asks search engines to leave the page out, and keeps it out of the sitemap and `llms.txt`.",
    false,
  ),
  layout: field(
    "blog-article",
    "The theme layout that the page gets. Lumina has `default`, `docs` and `blog-article`. The default is the layout from `routeRules`, or else the theme's choice.",
  ),
  wide: field(true, "Gives the content more of the page's width, and leaves out the outline.", false),
  tint: field(
    "warm",
    "The name of a set of colours for the whole page, or `none`. In a `_layout.md`, it applies to every page below.",
  ),
  "tint-mode": {
    ...field(
      "dark",
      "The colour scheme that the page starts in. The default is that of its layouts, or else the site's.",
    ),
    enum: ["auto", "light", "dark"],
  },
  "tint-lock": field(true, "Keeps the page in its `tint-mode`, and hides the button that switches it.", false),
  lang: field("de", "The page's language, as a tag such as `en` or `pt-BR`. The default is the site's language."),
  dir: {
    ...field(
      "rtl",
      "Whether the page's text runs left to right or right to left. The default is that of its language.",
    ),
    enum: ["ltr", "rtl"],
  },
  date: field("2026-03-15", "The day on which the page was published. The default is a date in its file's name."),
  modified: field("2026-04-02", "The day on which the page last changed. The default is the day of its last commit."),
  author: field("The editors", "The name of whoever wrote the page. A blog shows it, and lists each author's posts."),
  tags: field(
    ["tea", "recipes"],
    "The page's topics. A blog has a page for each, and `collection` can filter by them.",
    [],
  ),
  image: field(
    "./cover.jpg",
    "The page's picture in link previews and in lists of posts. It is a path or a URL.",
  ),
  cover: field("./hill.jpg", "The picture at the top of a blog post, or `false` for none. The default is its `image`."),
  autoLink: {
    type: "boolean",
    ...field(false, "Set it to `false` to stop terms and names on this page from linking to their definitions.", true),
  },
  type: field(
    "recipe",
    "The kind of thing that the page is about, so that `collection` can list the pages of one kind.",
  ),
  id: field(
    "sencha",
    "The id that a page with a `type` has in lists. Other pages can name it by this in `related`. The default is its address.",
  ),
  related: field(["/teas/sencha"], "The addresses or ids of other pages, which the `relationships` rune lists."),
});
