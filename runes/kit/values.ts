// What runes need around the readers of numbers, money, dates and durations.
import {
  type Child,
  formatDay,
  h,
  type Moment,
  parseDay,
  readDate,
  type RuneContext,
  textOf,
  toIsoTime,
} from "@refrakt/transform";

/** The language that values are read and written in: the page's, or else the site's. */
export function langOf({ page, config }: Pick<RuneContext, "page" | "config">): string {
  return page.frontmatter.lang ?? config.lang ?? "en";
}

/**
 * The text to read a value from, which leaves out footnote marks and whatever is struck out. With a `filler`, each
 * character that is left out becomes that, so that offsets in the text still hold.
 */
export function valueText(content: Child | readonly Child[] | undefined, filler = ""): string {
  const kept = (child: Child): Child => {
    if (typeof child === "string") return child;
    const isFootnote = child.attributes.class === "rf-footnote-ref";
    if (isFootnote || /^(s|del)$/.test(child.name)) return filler.repeat(textOf(child).length);
    // Ten cubed is not 103.
    if (child.name === "sup") return textOf(child).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
    return { ...child, children: child.children.map(kept) };
  };
  return textOf([content ?? []].flat().map(kept));
}

/** A day, a month or a year in ISO 8601, if the text clearly names one and nothing more. */
export function isoDate(text: string | undefined, lang?: string): string | undefined {
  const date = readDate(text ?? "", lang);
  return date?.doubt ? undefined : date?.day ?? date?.iso;
}

/** A date for people, marked up for machines when it is one. Only an ISO day is reworded. */
export function dateElement(text: string, lang: string | undefined): Child {
  const datetime = isoDate(text, lang);
  return datetime ? h("time", { datetime }, /^\d{4}-\d\d-\d\d$/.test(text) ? formatDay(text, lang) : text) : text;
}

/** Reads an attribute that must be a date with a year. If it is none, or could be two days, the author is told. */
export function dateAttribute(
  text: string | undefined,
  context: Pick<RuneContext, "page" | "config" | "warn">,
): Moment | undefined {
  if (!text) return undefined;
  const date = readDate(text, langOf(context));
  if (date?.iso && !date.doubt) return date;
  context.warn(date?.doubt ?? `"${text}" cannot be read as a date.`, {
    hint: "Write year-month-day, as in 2030-06-15 or 2030-06-15T18:30.",
  });
}

/** When a video was published, for search engines: its `date` attribute, or else the date of its page. */
export function uploadDate(
  date: string | undefined,
  context: Pick<RuneContext, "page" | "config" | "warn">,
): string | undefined {
  if (date) return dateAttribute(date, context)?.iso;
  const ofPage = String(context.page.frontmatter.date ?? "");
  return readDate(ofPage)?.time ? toIsoTime(ofPage) : parseDay(ofPage);
}
