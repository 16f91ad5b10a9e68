import {
  createComponentRenderable,
  defineRune,
  didYouMean,
  type Element,
  encodePath,
  type FinishContext,
  folderOf,
  formatDay,
  h,
  isExternalUrl,
  type PageInfo,
  parseDay,
  type Rune,
} from "@refrakt/transform";
import type { Blog, BlogPosting } from "schema-dts";
import { preamble, preamblePart } from "../../kit/mod.ts";
import { feedPath, feedTitle } from "./blog-feed.ts";
import { type Filter, passes, postsIn, readFilter, resolveFolder, sortPosts, timeOf } from "./blog-posts.ts";
import { css } from "./blog.css.ts";

type Listing = { folder: string; sort: string; wanted: Filter; limit?: number; layout: string; level: number };

export const blog: Rune = defineRune({
  name: "blog",
  description: "The posts of a folder, newest first, with an Atom feed.",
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
      description: "Their order.",
    },
    filter: {
      type: "string",
      description:
        "Front matter that a post must have, such as tag:deno. Commas give a choice, and spaces add a field.",
    },
    limit: { type: "number", min: 1, description: "The most posts to show." },
    perPage: { type: "number", min: 1, description: "Posts to a page. The others go on /page/2 and so on." },
    layout: { type: "string", matches: ["list", "grid", "compact"], default: "list", description: "How they show." },
  },
  contentModel: {
    type: "sequence",
    fields: [{ name: "header", match: "heading|paragraph", optional: true, greedy: true }],
  },
  words: { empty: "No posts yet." },
  transform({ header }, attributes, context) {
    const folder = resolveFolder(attributes.folder, context.node.location?.file ?? context.page.file);
    const wanted = readFilter(attributes.filter ?? "");
    if (!wanted) {
      context.warn(`The filter "${attributes.filter}" names no field, so it is ignored.`, {
        id: "attribute-value",
        hint: "Write it as field:value, such as tag:release.",
      });
    }
    context.register({ type: "feed", id: feedPath(folder), data: { folder } });
    const intro = preamble(header, context);
    const level = Math.min(6, (header.findLast(({ type }) => type === "heading")?.attributes.level ?? 1) + 1);
    return createComponentRenderable({
      tag: "section",
      properties: { folder, wanted: wanted ?? {}, level },
      schema: { "@type": "Blog", name: intro.title, description: intro.description } satisfies Blog,
      children: [intro.element, h("div", { ref: "content" })],
    });
  },
  finish(root, context) {
    const { site, page, config, words } = context;
    const { folder, sort, wanted, limit, layout, level } = root.props as Listing;
    const all = postsIn(folder, site);
    if (!all.length && !site.page(folder)) {
      const hint = didYouMean(folder, new Set(site.pages("/").map(({ url }) => folderOf(url))));
      context.warn(`There are no pages in ${folder}.`, { hint });
    }
    const chosen = all.filter((post) => post.url !== page.url && passes(post, wanted));
    const posts = sortPosts(chosen, sort, config.lang).slice(0, limit);
    const list = root.children.find((child) =>
      typeof child !== "string" && child.attributes["data-name"] === "content"
    );
    (list as Element).children = posts.length
      ? posts.map((post) => card(post, level, layout !== "compact", context))
      : [h("p", { ref: "empty" }, words.empty)];
    root.schema = {
      ...root.schema,
      name: root.schema?.name ?? site.page(folder)?.title ?? page.title,
      blogPost: posts.map((post) => posting(post, context)),
    };
    if (!all.some(timeOf)) return;
    const feed = { type: "application/atom+xml", title: feedTitle(folder, site, config) };
    context.head(h("link", { rel: "alternate", ...feed, href: context.href(encodePath(feedPath(folder))) }));
  },
  identity: { modifiers: { layout: {} } },
  schemaOrg: { Blog: ["name"] },
  uses: [preamblePart],
  css,
  authoringHints:
    "A post's title, date, description, author, image and tags come from its front matter. The feed is feed.xml in the folder, with its 50 newest dated posts. Set baseUrl, so that its links work in every reader.",
  examples: [{
    source: `{% blog folder="/field-notes" layout="grid" %}
## Field notes

What the garden did this month.
{% /blog %}`,
    files: {
      "field-notes/frost.md":
        "---\ntitle: The last frost\ndate: 2025-04-12\ndescription: It came nine days late, and took the beans.\ntags: [weather]\n---\n\nWe sow again.",
      "field-notes/bees.md":
        "---\ntitle: A swarm in the pear tree\ndate: 2025-05-20\ndescription: How we talked ten thousand bees into a box.\ntags: [bees, orchard]\n---\n\nSlowly.",
    },
  }],
});

function card(post: PageInfo, level: number, whole: boolean, { config, page }: FinishContext): Element {
  const { date, description, author, image, tags = [] } = post.frontmatter;
  const day = date && h("time", { datetime: parseDay(date) }, formatDay(date, page.frontmatter.lang ?? config.lang));
  const meta = [day, whole && author && h("span", {}, author)].filter(Boolean);
  return h(
    "article",
    { ref: "post" },
    whole && image &&
      { ...h("img", { ref: "cover", src: image, alt: "", loading: "lazy" }), place: { file: post.file, line: 1 } },
    h(`h${level}`, { ref: "title" }, h("a", { href: encodePath(post.url) }, post.title)),
    meta.length > 0 && h("p", { ref: "meta" }, meta),
    whole && description && h("p", { ref: "description" }, description),
    whole && tags.length > 0 && h("ul", { ref: "tags" }, tags.map((tag) => h("li", {}, tag))),
  );
}

function posting({ title, url, file, frontmatter }: PageInfo, { site }: FinishContext): BlogPosting {
  const { date = "", description, author, image } = frontmatter;
  return {
    "@type": "BlogPosting",
    headline: title,
    url: encodePath(url),
    datePublished: parseDay(date),
    description,
    author: { "@type": "Person", name: author },
    image: image && !isExternalUrl(image) ? encodePath(site.resolveLink(image, file, url).path ?? "") : image,
  };
}
