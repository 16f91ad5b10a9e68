// What a post's own page gets from the blog that lists it.
import { encodePath, findAll, h, headingLevel, isElement, type PackagePipelineHooks } from "@refrakt/transform";
import { feedPath, feedTitle } from "./blog-feed.ts";
import { blogsOf } from "./blog-pages.ts";
import { coverOf, type Post, postsIn, timeOf, topicsOf, topicUrl } from "./blog-posts.ts";

/**
 * Registers a `blog-post` on the page of each post, for themes to read: its `feed`, the `previous` (older) and `next`
 * (newer) post, and the pages of its `tags` and `authors`. In blogs inside one another, a post belongs to the innermost.
 */
export const registerPosts: NonNullable<PackagePipelineHooks["aggregate"]> = (registry, { site, config }) => {
  const taken = new Set<string>();
  for (const { folder, url: listedAt } of blogsOf(site).sort((a, b) => b.folder.length - a.folder.length)) {
    const posts = (site.select(postsIn(folder)).matches as Post[]).filter((post) =>
      post.id !== listedAt || timeOf(post)
    );
    const dated = posts.filter(timeOf);
    const feed = dated.length ? { url: feedPath(folder), title: feedTitle(folder, site, config) } : undefined;
    const positions = new Map(dated.map((post, at) => [post, at]));
    for (const post of posts.filter(({ id }) => !taken.has(id))) {
      const beside = (step: number): object | undefined => {
        const other = dated[(positions.get(post) ?? NaN) + step];
        return other && { url: other.sourceUrl, title: other.data.title };
      };
      const pages = (kind: "tags" | "authors"): object[] =>
        topicsOf(post, kind).map((title) => ({ title, url: site.page(topicUrl(folder, kind, title))?.url }));
      const data = { feed, previous: beside(1), next: beside(-1), tags: pages("tags"), authors: pages("authors") };
      registry.register({ type: "blog-post", id: `${post.id}#post`, sourceUrl: post.sourceUrl, data });
      taken.add(post.id);
    }
  }
};

/** Advertises the feed on a post's page, and puts its cover picture under its title. */
export const dressPost: NonNullable<PackagePipelineHooks["postProcess"]> = (page, _data, { site, head, href }) => {
  const [post] = site.getByUrl("blog-post", page.url);
  if (!post) return;
  const feed = post.data.feed as { url: string; title: string } | undefined;
  if (feed) {
    head(
      h("link", {
        rel: "alternate",
        type: "application/atom+xml",
        title: feed.title,
        href: href(encodePath(feed.url)),
      }),
    );
  }

  const { frontmatter, renderable: { children } } = page;
  const src = frontmatter.date && coverOf(frontmatter);
  const isSame = (written: unknown): boolean => String(written).replace(/^\.\//, "") === src?.replace(/^\.\//, "");
  if (!src || findAll(children, ({ attributes }) => isSame(attributes.src)).length) return;
  const afterTitle = children.findIndex((child) => isElement(child) && headingLevel(child) === 1) + 1;
  children.splice(afterTitle, 0, h("p", { class: "rf-cover" }, h("img", { src, alt: "" })));
};
