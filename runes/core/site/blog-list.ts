// The parts of a list of posts.
import {
  type Content,
  type Element,
  encodePath,
  fillWord,
  type FinishContext,
  formatDay,
  h,
  isExternalUrl,
  parseDay,
} from "@refrakt/transform";
import type { BlogPosting } from "schema-dts";
import { coverOf, pageUrl, type Post, topicsOf, topicUrl } from "./blog-posts.ts";

/** One post in a list. Unless it is `whole`, it has only its title and its date. */
export function card(
  post: Post,
  { folder, level, whole }: { folder: string; level: number; whole: boolean },
  { config, page, site, words }: FinishContext,
): Element {
  const { title, date, description, readingTime } = post.data;
  const topics = (kind: "tags" | "authors"): Content[] =>
    (whole ? topicsOf(post, kind) : []).map((name) => {
      const url = topicUrl(folder, kind, name);
      return site.page(url) ? h("a", { href: encodePath(url) }, name) : name;
    });
  const tags = topics("tags");
  const authors = topics("authors");
  const meta = [
    date && h("time", { datetime: parseDay(date) }, formatDay(date, page.frontmatter.lang ?? config.lang)),
    authors.length > 0 && h("span", {}, authors.map((author, at) => [at > 0 && ", ", author])),
    whole && readingTime && h("span", {}, fillWord(words, "readingTime", { minutes: readingTime })),
  ].filter(Boolean);
  const src = whole && coverOf(post.data);
  return h(
    "article",
    { ref: "post" },
    src && { ...h("img", { ref: "cover", src, alt: "", loading: "lazy" }), place: post.place },
    h(`h${level}`, { ref: "title" }, h("a", { href: encodePath(post.sourceUrl) }, title)),
    meta.length > 0 && h("p", { ref: "meta" }, meta),
    whole && description && h("p", { ref: "description" }, description),
    tags.length > 0 && h("ul", { ref: "tags" }, tags.map((tag) => h("li", {}, tag))),
  );
}

/** Links to the pages on either side, to the first and the last, and to those near this one. */
export function pager(
  { first, number, last }: { first: string; number: number; last: number },
  { site, words }: FinishContext,
): Element[] {
  if (last < 2 || !site.page(pageUrl(first, 2))) return [];
  const link = (to: number, text: Content, attributes: Element["attributes"]): Content =>
    to >= 1 && to <= last && [h("a", { href: encodePath(pageUrl(first, to)), ...attributes }, text), " "];
  const shown = [...new Set([1, number - 1, number, number + 1, last])].filter((each) => each >= 1 && each <= last);
  const numbers = shown.map((each, at) => [
    each - shown[at - 1] > 1 && h("span", { "aria-hidden": "true" }, "…"),
    link(each, each, {
      "aria-label": fillWord(words, "page", { number: each }),
      "aria-current": each === number && "page",
    }),
  ]);
  const links = [
    link(number - 1, words.previous, { rel: "prev" }),
    numbers,
    link(number + 1, words.next, { rel: "next" }),
  ];
  return [h("nav", { ref: "pager", "aria-label": words.pages }, links)];
}

/** A post for search engines. */
export function posting({ sourceUrl, place, data }: Post, { site }: FinishContext): BlogPosting {
  const { title, date = "", description, author, image } = data;
  return {
    "@type": "BlogPosting",
    headline: title,
    url: encodePath(sourceUrl),
    datePublished: parseDay(date),
    description,
    author: { "@type": "Person", name: author },
    image: image && !isExternalUrl(image)
      ? encodePath(site.resolveLink(image, place!.file, sourceUrl).path ?? "")
      : image,
  };
}
