import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  icon,
  inlineNodes,
  isElement,
  type Moment,
  type Node,
  plainText,
  readDate,
  readDates,
  readTime,
  type Rune,
  type RuneContext,
  runeOf,
} from "@refrakt/transform";
import type { Event, Person } from "schema-dts";
import { DASH, langOf, preamble, preamblePart, registerNamed, takePreamble } from "../kit/mod.ts";
import { css } from "./event.css.ts";
import { endsBefore, formatMoments } from "./moment.ts";

export const event: Rune = defineRune({
  name: "event",
  description: "An event with its dates, venue, agenda, speakers and a link to register.",
  category: "Places",
  attributes: {
    date: { type: "string", description: "When it starts: 2030-06-15, or 2030-06-15T18:30+02:00 with a time." },
    endDate: {
      type: "string",
      description: "When it ends, in the same form. A time alone is on the day that it starts.",
    },
    location: { type: "string", description: 'The venue, or "Online".' },
    url: { type: "string", description: "Where to register." },
  },
  contentModel: {
    type: "custom",
    description:
      "Write a title and an introduction, and then the agenda as lists. A link alone in a paragraph becomes the button to register.",
  },
  words: { when: "When", where: "Where", register: "Register" },
  transform({ body }, { date, endDate, location, url }, context) {
    const { words } = context;
    const linkLine = url ? undefined : body.findLast(isLoneLink);
    const [header, others] = takePreamble(body.filter((node) => node !== linkLine));
    const intro = preamble(header, context);
    const name = intro.title ?? context.page.frontmatter.title;
    const { start, end, text } = whenOf(date, endDate, context);

    const content = context.render(others);
    for (const list of content) {
      if (isElement(list) && /^[ou]l$/.test(list.name)) list.attributes["data-name"] = "agenda";
    }
    const [register] = url ? [h("a", { href: url }, words.register)] : findAll(context.render(linkLine), isLink);
    if (register) register.attributes.class = "rf-button rf-button--primary";
    const href = register?.attributes.href as string | undefined;
    const isOnline = /^(online|virtual|remote)$/i.test(location ?? "");
    const meta = [
      text && detail("clock", words.when, start ? h("time", { datetime: start.iso }, text) : text),
      location && detail(isOnline ? "video" : "map-pin", words.where, location),
    ].filter(isPresent);

    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerNamed(context, "event", name, { date: start?.iso, location }) },
      refs: { register },
      schema: {
        "@type": "Event",
        name,
        description: intro.description,
        image: intro.image,
        startDate: start?.iso,
        endDate: end?.iso,
        url: href,
        eventAttendanceMode: isOnline ? "https://schema.org/OnlineEventAttendanceMode" : undefined,
        location: isOnline
          ? { "@type": "VirtualLocation", name: location, url: href }
          : { "@type": "Place", name: location, address: location },
        performer: speakers(others, content),
      } satisfies Event,
      children: [
        h("div", { ref: "header" }, start && calendarLeaf(start, langOf(context)), intro.element),
        meta.length > 0 && h("dl", { ref: "meta" }, meta),
        content.length > 0 && h("div", { ref: "content" }, content),
        register,
      ],
    });
  },
  schemaOrg: { Event: ["name", "startDate", "location"] },
  uses: [preamblePart],
  css,
  authoringHints: "A list under a heading named Speakers or Performers, or a cast, names the event's performers.",
  examples: [{
    source:
      `{% event date="2030-09-14T10:00" endDate="2030-09-14T16:00" location="Harbour Library" url="https://example.com/seed-swap" %}
## Autumn seed swap

Bring what you saved this year, and leave with next year's garden.

- **10:00** Tables open
- **12:30** How to dry and store tomato seed
- **15:00** Whatever is left goes to the seed library
{% /event %}`,
  }],
});

const isLink = ({ name }: Element): boolean => name === "a";
const isPresent = (child: Child | undefined): boolean => Boolean(child);

function isLoneLink(node: Node): boolean {
  const line = node.type === "paragraph" ? inlineNodes(node) : [];
  return line.length === 1 && line[0].type === "link" && plainText(line) !== "";
}

function whenOf(
  date: string | undefined,
  endDate: string | undefined,
  context: RuneContext,
): { start?: Moment; end?: Moment; text: string } {
  const { warn } = context;
  const lang = langOf(context);
  const day = readTime(endDate ?? "", lang) && readDate(date ?? "", lang)?.day;
  const texts = [date ?? "", day ? `${day} ${endDate}` : endDate ?? ""];
  const [start, end] = readDates(texts, lang).map((moment, at) => {
    if (moment?.day && !moment.doubt) return moment;
    // Words such as "Spring 2030" are the author's choice. Digits alone are a date gone wrong.
    if (/^\d+[-/.]\d+[-/.]\d+/.test(texts[at])) {
      warn(moment?.doubt ?? `"${texts[at]}" cannot be read as a date, so it is shown as written.`, {
        hint: "Write year-month-day, as in 2030-06-15 or 2030-06-15T18:30.",
      });
    }
    return undefined;
  });
  const written = [date, endDate].filter(Boolean).join(" – ");
  if (start && end && endsBefore(start, end)) {
    warn(`The event ends (${endDate}) before it starts (${date}).`);
    return { start, text: written };
  }
  return { start, end, text: start && (end || !endDate) ? formatMoments(start, end, lang) : written };
}

function detail(glyph: string, label: string, value: Child): Element {
  const term = h("dt", {}, icon(glyph), h("span", { class: "rf-sr-only" }, label));
  return h("div", { ref: "meta-item" }, term, h("dd", {}, value));
}

function calendarLeaf({ wall }: Moment, lang: string): Element {
  const month = wall.toLocaleDateString(lang, { month: "short", timeZone: "UTC" });
  return h("div", { ref: "leaf", "aria-hidden": "true" }, h("span", {}, month), h("b", {}, wall.getUTCDate()));
}

function speakers(nodes: Node[], content: Child[]): Person[] {
  const isSpeakers = (node: Node | undefined): boolean =>
    node?.type === "heading" && /^(speakers?|performers?|line-?up|hosts?)\b/i.test(plainText(node));
  const listed = nodes.filter((node, at) => node.type === "list" && isSpeakers(nodes[at - 1]))
    .flatMap(({ children }) => children)
    .map((item): Person => ({ "@type": "Person", name: plainText(inlineNodes(item)).split(DASH)[0] }));
  const cast = findAll(content, (element) => runeOf(element) === "cast-member");
  return [...listed, ...cast.map(({ schema }) => schema as unknown as Person)];
}
