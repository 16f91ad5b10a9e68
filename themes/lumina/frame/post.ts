// The frame of a blog post: its byline, and the posts before and after it.
import { type Content, fillWord, formatDay, h, type LayoutPage, parseDay, toChildren } from "@refrakt/transform";
import { pagerLinks } from "./wayfinding.ts";

interface Link {
  title: string;
  url?: string;
}

/** What the `blog` rune registers on the page of each of its posts. */
interface Post {
  previous?: Link;
  next?: Link;
  tags: Link[];
  authors: Link[];
}

/** What a blog knows of this page, if it has a date and a blog lists it. */
export function postOf({ site, page }: LayoutPage): Post | undefined {
  return page.frontmatter.date ? site.getByUrl("blog-post", page.url)[0]?.data as unknown as Post : undefined;
}

/** A post's description, authors, date, reading time and tags. */
export function postIntro(input: LayoutPage): Content {
  const { page: { frontmatter, readingTime }, config, words, href } = input;
  const { description, author, date, lang = config.lang } = frontmatter;
  const unlinked = (titles: string[] = []): Link[] => titles.map((title) => ({ title }));
  const { tags, authors } = postOf(input) ??
    { tags: unlinked(frontmatter.tags), authors: unlinked(author ? [author] : []) };
  const named = ({ title, url }: Link): Content => url ? h("a", { href: href(url) }, title) : title;
  const facts = toChildren([
    authors.length > 0 && h("strong", {}, authors.map((each, at) => [at > 0 && ", ", named(each)])),
    date && h(parseDay(date) ? "time" : "span", { datetime: parseDay(date) }, formatDay(date, lang)),
    readingTime && h("span", {}, fillWord(words, "readingTime", { minutes: readingTime })),
    tags.length > 0 && h("ul", { "aria-label": words.tags }, tags.map((tag) => h("li", {}, named(tag)))),
  ]);
  return [
    description && h("p", { class: "rf-lead" }, description),
    facts.length > 0 && h("div", { class: "rf-byline" }, facts.map((fact) => [fact, " "])),
  ];
}

/** Links to the post before this one in time, and the one after it. */
export function postPager(input: LayoutPage): Content {
  const { previous, next } = postOf(input) ?? {};
  return pagerLinks([previous, next].map((post) => post && { title: post.title, href: input.href(post.url!) }), input);
}
