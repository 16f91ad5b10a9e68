import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  fillWord,
  findAll,
  h,
  icon,
  isElement,
  isoDuration,
  matchesNode,
  type Node,
  plainText,
  readDate,
  type Rune,
} from "@refrakt/transform";
import { dateElement, firstLine, isoDate, langOf, lineText, uploadDate } from "../kit/mod.ts";
import { formatClock, lengthOf } from "./clock.ts";
import { type Chapter, cueList, cuesPart, isCueList } from "./cues.ts";
import { linkPeaks, mayEmbed } from "./sources.ts";
import { readTrackLine, type TrackLine } from "./track-line.ts";
import { TRACK_TYPES, trackSchema } from "./track-schema.ts";
import { css } from "./track.css.ts";

const ICONS = { song: "music", episode: "radio", chapter: "book-open", talk: "mic", video: "clapperboard" };

export const track: Rune = defineRune({
  name: "track",
  aliases: ["music-recording"],
  description: "One song, episode, chapter, talk or video: a card by itself, or a row in a playlist or album.",
  category: "Media",
  attributes: {
    type: {
      type: "string",
      matches: TRACK_TYPES,
      default: "song",
      description: "What it is, and so its Schema.org type.",
    },
    src: { type: "string", description: "The recording. A playlist's player plays it; elsewhere it is a link." },
    artist: { type: "string", description: "Who made it." },
    album: { type: "string", description: "The album or book that it is from." },
    show: { type: "string", description: "The show that it is an episode of." },
    season: { type: "number", min: 0, description: "The season that it is in." },
    number: { type: "number", min: 0, description: "Its track, episode or chapter number." },
    duration: { type: "string", description: "Its length: 4:01, 1:02:15 or PT4M1S." },
    date: { type: "string", description: "When it was published." },
    year: { type: "number", description: "The year of its release, if there is no date." },
    url: { type: "string", description: "A link for its name, such as its page on a streaming service." },
    content: {
      type: "string",
      matches: ["auto", "lyrics", "chapters"],
      default: "auto",
      description: "What a timed list inside it is. Lines that start with (0:00) are taken for lyrics.",
    },
  },
  contentModel: {
    type: "custom",
    description: "A heading or first paragraph is its name. Then come notes, and timed lists of chapters or lyrics.",
  },
  words: { play: "Play", season: "Season {number}" },
  transform({ body }, attributes, context) {
    const { type, src, url, number, season, duration, year } = attributes;
    const { item } = context.node.slots;
    const nodes = item?.children ?? body;
    const title = nodes[0] && matchesNode(nodes[0], "heading|paragraph|inline") ? nodes[0] : undefined;
    const rendered = context.render(title);
    const [written, spilled] = firstLine(rendered);
    const line: TrackLine = item ? readTrackLine(written, src) : { name: written, note: [] };
    const name = lineText(line.name);
    if (!name) context.warn("This track has no name.", { hint: "Start it with a heading or a line of text." });

    const others = nodes.filter((node) => node !== title);
    const chapters: Chapter[] = [];
    const notes = spilled.concat(others.flatMap((node: Node) => {
      if (!isCueList(node)) return context.render(node);
      const cues = cueList(node, attributes.content, context);
      chapters.push(...cues.chapters);
      return cues.element;
    }));

    const seconds = line.seconds ?? lengthOf(duration, context);
    const artist = lineText(line.artist) ?? attributes.artist;
    const collection = attributes.show ?? attributes.album;
    const date = attributes.date ?? year?.toString() ?? (isPlain(line.note) ? lineText(line.note) : undefined);
    const doubt = date && readDate(date, langOf(context))?.doubt;
    if (doubt) context.warn(doubt, { hint: "Write year-month-day, as in 2030-06-15." });
    const byline = [
      line.artist ?? attributes.artist,
      collection,
      season !== undefined && fillWord(context.words, "season", { number: season }),
      date ? dateElement(date, langOf(context)) : line.note.length > 0 && line.note,
    ].filter(Boolean).map((part, at) => [at > 0 && " · ", h("span", {}, part)]);

    const label = h("span", { class: "rf-sr-only" }, `${line.playLabel ?? context.words.play} ${name ?? ""}`);
    const lead = src
      ? h("a", { ref: "play", href: src, "data-source": mayEmbed(src, context) }, icon("play"), icon("pause"), label)
      : number === undefined && h("span", { ref: "icon" }, icon(ICONS[type]));
    const heading = title?.type === "heading" && isElement(rendered[0]) ? rendered[0] : h("p");
    const link = findAll(line.name, (element) => element.name === "a")[0];
    heading.children = url && !link ? [h("a", { href: url }, line.name)] : line.name;

    return createComponentRenderable({
      attributes: { "data-artist": artist, "data-seconds": seconds },
      properties: { name, seconds },
      refs: { name: heading },
      schema: trackSchema(type, {
        name,
        description: plainText(others.filter((node) => node.type === "paragraph")),
        artist,
        collection,
        season,
        number,
        seconds,
        date: isoDate(date, langOf(context)) ??
          (type === "video" && !date ? uploadDate(undefined, context) : undefined),
        src,
        url: url ?? link?.attributes.href as string | undefined,
        image: findAll(notes, (element) => element.name === "img")[0]?.attributes.src as string | undefined,
        chapters,
      }),
      children: [
        h(
          "div",
          { ref: "row" },
          number !== undefined && h("span", { ref: "number" }, number),
          lead,
          h("div", { ref: "text" }, heading, byline.length > 0 && h("p", { ref: "meta" }, byline)),
          length(seconds, duration),
        ),
        notes.length > 0 && h("div", { ref: "body" }, notes),
      ],
    });
  },
  finish: (element, context) => linkPeaks(element, element.props?.src, context),
  identity: { modifiers: { type: {} } },
  schemaOrg: {
    MusicRecording: [],
    PodcastEpisode: [],
    AudioObject: [],
    VideoObject: ["name", "thumbnailUrl", "uploadDate"],
  },
  uses: [cuesPart],
  css,
  authoringHints: "A track refers to a recording. To play one in the page, use audio or video.",
  examples: [{
    source: `{% track type="episode" show="The Allotment Hour" season=2 duration="42:30" date="2030-03-09" %}
## What the slugs know

Why they always find the lettuce first, and what to plant in their way.

- Listeners' letters (0:00)
- Copper tape, tested (12:40)
{% /track %}`,
  }],
});

const isPlain = (line: Child[]): boolean => line.every((child) => typeof child === "string");

function length(seconds: number | undefined, written: string | undefined): Element | undefined {
  if (seconds !== undefined) {
    return h("time", { ref: "duration", datetime: isoDuration(seconds) }, formatClock(seconds));
  }
  return written ? h("span", { ref: "duration" }, written) : undefined;
}
