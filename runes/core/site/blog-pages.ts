// The pages that a blog adds: the later pages of its list, and one for each tag and each author.
import {
  type Element,
  encodePath,
  type Entity,
  fillWord,
  type GeneratedPage,
  h,
  joinPath,
  type PackagePipelineHooks,
  type Query,
  type SiteIndex,
} from "@refrakt/transform";
import { isLayout, type Listed, pageUrl, type Post, postsIn, TOPICS, topicsOf, topicUrl } from "./blog-posts.ts";

/** Tells the `blog` on a generated page which part of its posts to show. It is in that page's front matter. */
export interface Slice {
  /** The address of the list's first page. */
  first: string;
  number: number;
  where?: Query["where"];
}

/** A folder that the site lists as a blog, and the address of the page that does. */
export interface Blog extends Listed {
  url: string;
}

/** Each listed folder once. The list on its own page speaks for it, or else the first, and one in a layout last. */
export function blogsOf(site: SiteIndex): Blog[] {
  const rank = ({ sourceUrl, data, place }: Entity): number =>
    2 * Number(isLayout(place?.file)) + Number(sourceUrl !== data.folder);
  const lists = site.getAll("feed").sort((a, b) => rank(a) - rank(b)).map(asBlog);
  return Array.from(Map.groupBy(lists, ({ folder }) => folder).values(), ([first]) => first);
}

function asBlog({ data, sourceUrl }: Entity): Blog {
  return { ...data as unknown as Listed, url: sourceUrl };
}

export const blogPages: NonNullable<PackagePipelineHooks["pages"]> = (site) => [
  ...site.getAll("feed").map(asBlog).flatMap(({ url, paging, words }) => {
    if (!paging) return [];
    const { file, title } = site.page(url)!;
    return paged({ url, file }, title, site.select(paging.query).matches.length, paging.perPage, words).slice(1);
  }),
  ...blogsOf(site).flatMap((blog) => topicPages(blog, site)),
];

/** A page for each `perPage` posts. They give way to an author's pages, and stay out of the sidebar and search. */
function paged(
  page: GeneratedPage,
  title: string,
  count: number,
  perPage: number,
  words: Listed["words"],
  where?: Query["where"],
): GeneratedPage[] {
  return Array.from({ length: Math.ceil(count / perPage) || 1 }, (_, index) => {
    const slice: Slice = { first: page.url, number: index + 1, where };
    const own = index ? `${title} · ${fillWord(words, "page", { number: slice.number })}` : title;
    const frontmatter = { ...page.frontmatter, title: own, unlisted: true, slice };
    return { ...page, url: pageUrl(page.url, slice.number), frontmatter, fallback: true };
  });
}

function topicPages({ folder, url, layout, paging, words }: Blog, site: SiteIndex): GeneratedPage[] {
  // A manifest from an earlier release has only the folder.
  if (!words) return [];
  const posts = site.select(postsIn(folder)).matches as Post[];
  const { file, title: blogTitle, frontmatter: { layout: frame } } = site.page(url)!;
  const link = (to: string, text: string): Element => h("a", { href: encodePath(to) }, text);
  return (["tags", "authors"] as const).flatMap((kind) => {
    const uses = posts.flatMap((post) => topicsOf(post, kind).map((name) => ({ name, post })));
    const topics = Array.from(Map.groupBy(uses, ({ name }) => topicUrl(folder, kind, name)), ([url, own]) => (
      { url, names: own.map(({ name }) => name), posts: [...new Set(own.map(({ post }) => post))] }
    )).sort((a, b) => b.posts.length - a.posts.length || (a.url < b.url ? -1 : 1));
    if (!topics.length) return [];

    const index = `/${joinPath(folder, kind)}`;
    const items = topics.map(({ url, names: [name], posts }) => h("li", {}, link(url, name), ` (${posts.length})`));
    const overview: GeneratedPage = {
      url: index,
      file,
      source: "",
      content: [h("ul", {}, items), h("p", {}, link(url, blogTitle))],
      frontmatter: { title: words[kind], layout: frame, unlisted: true },
      fallback: true,
    };
    return [overview].concat(topics.flatMap(({ url: own, names, posts }) => {
      const page: GeneratedPage = {
        url: own,
        file,
        source: "{% blog folder=$folder layout=$layout perPage=$perPage /%}",
        content: [h("p", {}, link(url, blogTitle), " · ", link(index, words[kind]))],
        variables: { folder, layout, perPage: paging?.perPage ?? null },
        frontmatter: { layout: frame },
      };
      const title = words[kind === "tags" ? "tagged" : "by"].replace("{name}", () => names[0]);
      const spellings = kind === "tags" ? names : posts.map(({ data }) => data.author!);
      return paged(page, title, posts.length, paging?.perPage ?? Infinity, words, {
        [TOPICS[kind]]: [...new Set(spellings)],
      });
    }));
  });
}
