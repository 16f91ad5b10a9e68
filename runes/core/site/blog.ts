import {
  createComponentRenderable,
  defineRune,
  didYouMean,
  type Element,
  encodePath,
  folderOf,
  h,
  type Query,
  type Rune,
} from "@refrakt/transform";
import type { Blog } from "schema-dts";
import { exampleVariants, preamble, preamblePart, reportFaults } from "../../kit/mod.ts";
import { feedPath, feedTitle } from "./blog-feed.ts";
import { card, pager, posting } from "./blog-list.ts";
import type { Slice } from "./blog-pages.ts";
import { isLayout, type Listed, type Post, postsIn, resolveFolder, timeOf, withQuotes } from "./blog-posts.ts";
import { css } from "./blog.css.ts";

type Listing = { folder: string; query: Query; perPage?: number; layout: string; level: number };

const FEED_ADDRESS = /^(\/[^./\\?#][^/\\?#]*)+\.(xml|rss|atom)$/;

const POSTS = {
  "field-notes/frost.md":
    "---\ntitle: The last frost\ndate: 2025-04-12\ndescription: It came nine days late, and took the beans.\ntags: [weather]\n---\n\nWe sow again.",
  "field-notes/bees.md":
    "---\ntitle: A swarm in the pear tree\ndate: 2025-05-20\ndescription: How we talked ten thousand bees into a box.\ntags: [bees, orchard]\n---\n\nSlowly.",
};

export const blog: Rune = defineRune({
  name: "blog",
  description: "The posts of a folder, newest first, with tag and author pages and an Atom feed.",
  category: "Site",
  attributes: {
    folder: {
      type: "string",
      required: true,
      description: 'The folder of the posts, such as /blog, or "." for this one.',
    },
    sort: {
      type: "string",
      matches: ["date-desc", "date-asc", "title-asc", "title-desc"],
      default: "date-desc",
      description: "The order of the posts.",
    },
    filter: {
      type: "string",
      description:
        "Front matter that a post must have, such as tag:deno. Commas give a choice, and spaces add a field.",
    },
    limit: { type: "number", min: 1, description: "The most posts to show." },
    perPage: {
      type: "number",
      min: 1,
      description: "How many posts a page lists. The others go on /page/2 and so on.",
    },
    layout: {
      type: "string",
      matches: ["list", "grid", "compact"],
      default: "list",
      description: "Shows the posts as a list, as a grid of cards, or with one line each.",
    },
    feedCopies: {
      type: "string",
      description:
        "More addresses for the feed, with commas between, such as /rss.xml. They keep old subscriptions working.",
    },
  },
  contentModel: {
    type: "sequence",
    fields: [{ name: "header", match: "heading|paragraph", optional: true, greedy: true }],
  },
  words: {
    empty: "No posts yet.",
    readingTime: "{minutes} min read",
    pages: "Pages",
    page: "Page {number}",
    previous: "Previous",
    next: "Next",
    tags: "Tags",
    tagged: "Posts tagged “{name}”",
    authors: "Authors",
    by: "Posts by {name}",
  },
  transform({ header }, { sort, limit, layout, ...attributes }, context) {
    const { file = context.page.file } = context.node.location ?? {};
    const folder = resolveFolder(attributes.folder, file);
    const filter = withQuotes(attributes.filter ?? "");
    if (filter === undefined) {
      context.warn(`The filter "${attributes.filter}" names no field, so it is ignored.`, {
        id: "attribute-value",
        hint: "Write it as field:value, such as tag:release.",
      });
    }
    const query = { ...postsIn(folder), filter, sort: `${sort},title`, limit, except: context.page.url };
    const perPage = attributes.perPage && Math.floor(attributes.perPage);
    // A list in a layout would give every page later pages of its own.
    const paging = perPage && !isLayout(file) ? { query, perPage } : undefined;
    const feedCopies = attributes.feedCopies?.split(",").map((path) => path.trim()).filter((path) => {
      if (FEED_ADDRESS.test(path)) return true;
      context.warn(`The feed cannot be copied to "${path}".`, {
        id: "attribute-value",
        hint: "Write an address that starts with a slash and ends with .xml, .rss or .atom.",
      });
    });
    const data = { folder, layout, paging, feedCopies, words: context.words } satisfies Listed;
    context.register({ type: "feed", id: feedPath(folder), data });
    const intro = preamble(header, context);
    const level = Math.min(6, (header.findLast(({ type }) => type === "heading")?.attributes.level ?? 1) + 1);
    return createComponentRenderable({
      tag: "section",
      properties: { folder, query, perPage, level },
      schema: { "@type": "Blog", name: intro.title, description: intro.description } satisfies Blog,
      children: [intro.element, h("div", { ref: "content" })],
    });
  },
  finish(root, context) {
    const { site, page, config, words } = context;
    const { folder, query, perPage = Infinity, layout, level } = root.props as Listing;
    const isOwn = page.generated && !isLayout(root.place?.file);
    const { first = page.url, number = 1, where } = (isOwn && page.frontmatter.slice || {}) as Partial<Slice>;
    const offset = perPage < Infinity ? (number - 1) * perPage : 0;
    const most = Math.min(perPage, (query.limit ?? Infinity) - offset);
    const found = site.select({ ...query, where, except: first, offset, limit: most < Infinity ? most : undefined });
    reportFaults(found.faults, context);
    const [newest] = site.select({ ...postsIn(folder), limit: 1 }).matches as Post[];
    if (!newest && !site.page(folder)) {
      const hint = didYouMean(folder, new Set(site.pages("/").map(({ url }) => folderOf(url))));
      context.warn(`There are no pages in ${folder}.`, { hint });
    }

    const posts = found.matches as Post[];
    const list = root.children.find((child) =>
      typeof child !== "string" && child.attributes["data-name"] === "content"
    );
    (list as Element).children = posts.length
      ? posts.map((post) => card(post, { folder, level, whole: layout !== "compact" }, context))
      : [h("p", { ref: "empty" }, words.empty)];
    const last = Math.ceil(Math.min(found.count, query.limit ?? Infinity) / perPage);
    root.children.push(...pager({ first, number, last }, context));
    root.schema = {
      ...root.schema,
      name: root.schema?.name ?? site.page(folder)?.title ?? page.title,
      blogPost: posts.map((post) => posting(post, context)),
    };
    // A post gets its link to the feed as a post.
    const advertised = site.getByUrl("blog-post", page.url)[0]?.data.feed as { url: string } | undefined;
    if (!newest || !timeOf(newest) || advertised?.url === feedPath(folder)) return;
    const feed = { type: "application/atom+xml", title: feedTitle(folder, site, config) };
    context.head(h("link", { rel: "alternate", ...feed, href: context.href(encodePath(feedPath(folder))) }));
  },
  identity: { modifiers: { layout: {} } },
  schemaOrg: { Blog: ["name"] },
  uses: [preamblePart],
  css,
  authoringHints:
    "A post's title, date, description, author, image and tags come from its front matter. The feed is feed.xml in the folder, with its 50 newest dated posts. Set baseUrl, so that its links work in every reader.",
  examples: [
    {
      source: `{% blog folder="/field-notes" layout="grid" %}
## Field notes

What the garden did this month.
{% /blog %}`,
      files: POSTS,
    },
    ...exampleVariants("layout", { list: "As a list", compact: "With one line for each post" }, {
      source: `{% blog folder="/field-notes" /%}`,
      files: POSTS,
    }),
  ],
});
