// The ids on a page come from its runes and partials as well as its headings, so they are traced back by their words.
import type { Span } from "./edits.ts";
import type { Markup, WrittenHeading } from "./markup.ts";
import type { SiteView } from "./site-view.ts";
import type { WrittenPage } from "./written-pages.ts";

/** A heading of a page, and where it is written. */
export interface TracedHeading {
  id: string;
  markup: Markup;
  heading: WrittenHeading;
}

const plain = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Those of a page's headings that are written in one of its files. */
export async function traceHeadings(view: SiteView, page: WrittenPage): Promise<TracedHeading[]> {
  const markups = await Promise.all(view.filesOf(page).map((file) => view.markup(file)));
  const untraced = markups.flatMap((markup) => markup.headings.map((heading) => ({ markup, heading })));
  return page.summary.headings.flatMap(({ id, text, level }) => {
    const fits = [
      ({ title, level: own }: WrittenHeading) => plain(title) === plain(text) && own === level,
      ({ title }: WrittenHeading) => plain(title) === plain(text),
      // A variable or a rune in a heading adds words of its own.
      ({ title, text: written }: WrittenHeading) =>
        written.includes("{%") && plain(title).split(" ").every((word) => text.includes(word)),
    ];
    const at = fits.map((test) => untraced.findIndex(({ heading }) => test(heading))).find((index) => index >= 0);
    return at === undefined ? [] : { id, ...untraced.splice(at, 1)[0] };
  });
}

/** Where an id on a page is written, if that can be told. */
export async function findAnchor(
  view: SiteView,
  page: WrittenPage,
  id: string,
): Promise<{ markup: Markup; span: Span } | undefined> {
  const headings = await traceHeadings(view, page);
  const traced = headings.find((each) => each.id === id) ?? headings.find((each) => each.id === id.toLowerCase());
  if (traced) return { markup: traced.markup, span: traced.heading };
  for (const file of view.filesOf(page)) {
    const markup = await view.markup(file);
    const written = [`id="${id}"`, `name="${id}"`, `{% #${id} `].find((each) => markup.text.includes(each));
    const start = markup.text.indexOf(written ?? "");
    if (written) return { markup, span: { start, end: start + written.length } };
  }
}
