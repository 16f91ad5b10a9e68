import {
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  isoDuration,
  matchesNode,
  type Rune,
} from "@refrakt/transform";
import type { Audiobook, CreativeWork, ItemList, MusicPlaylist, MusicRecording, PodcastSeries } from "schema-dts";
import {
  exampleVariants,
  langOf,
  layoutOf,
  preamblePart,
  registerNamed,
  samplePicture,
  split,
  splitLayout,
  splitPart,
  takePreamble,
  takeSchemas,
  textThenMedia,
} from "../kit/mod.ts";
import { formatLength } from "./clock.ts";
import { collectionPart, coverHeader, renderTracks, totalSeconds } from "./collection.ts";
import { player, PLAYER_WORDS, playerPart } from "./player.ts";

const TRACK_TYPE = { album: "song", mix: "song", podcast: "episode", audiobook: "chapter", series: "talk" } as const;

export const playlist: Rune = defineRune({
  name: "playlist",
  aliases: ["music-playlist"],
  description:
    "Tracks in order, with cover art and, if you like, a player: an album, podcast, audiobook, series or mix.",
  category: "Media",
  base: splitLayout,
  attributes: {
    type: {
      type: "string",
      matches: ["album", "podcast", "audiobook", "series", "mix"],
      default: "album",
      description: "What it is, and so its own and its tracks' Schema.org types.",
    },
    artist: { type: "string", description: "The artist of every track that names none." },
    player: { type: "boolean", default: false, description: "Adds a player for the tracks that link to a recording." },
    content: {
      type: "string",
      matches: ["auto", "lyrics", "chapters"],
      default: "auto",
      description: "What the timed lists under its tracks are. Lines that start with (0:00) are taken for lyrics.",
    },
    id: { type: "string", description: "The name by which an audio rune on the same page plays it." },
  },
  contentModel: {
    type: "delimited",
    order: textThenMedia,
    zones: [
      {
        name: "content",
        fields: [{
          name: "body",
          match: "any",
          greedy: true,
          description: "A title, cover and blurb, then tracks: [**Name**](file.mp3) *Artist* (4:01) — date.",
        }],
      },
      {
        name: "media",
        fields: [{ name: "body", match: "any", optional: true, greedy: true, description: "The cover." }],
      },
    ],
  },
  words: {
    ...PLAYER_WORDS,
    album: "Album",
    podcast: "Podcast",
    audiobook: "Audiobook",
    series: "Series",
    mix: "Mix",
  },
  transform({ content: { body }, media }, attributes, context) {
    const { type, artist, id } = attributes;
    const [header, others] = takePreamble(body);
    const defaults = {
      type: TRACK_TYPE[type],
      artist,
      content: attributes.content,
      isPlayed: attributes.player || !!id,
    };
    const { content, tracks } = renderTracks(others, defaults, context);
    if (body.length && !tracks.length) {
      context.warn("playlist has no tracks.", { hint: "List them: - **Name** (4:01)" });
    }

    // Stacked, a lone picture reads better beside the title than below the last track.
    const isStacked = layoutOf(attributes) === "stacked" && (attributes["media-position"] ?? "top") === "top";
    const isCover = isStacked && media.body.length === 1 && matchesNode(media.body[0], "image");
    const seconds = totalSeconds(tracks);
    const details = [artist, tracks.length > 1 && seconds && formatLength(seconds, langOf(context))];
    const intro = coverHeader(
      isCover ? [...header, ...media.body] : header,
      { label: context.words[type], details },
      context,
    );
    const aside = isCover ? [] : context.render(media.body);

    const first = findAll(tracks, ({ attributes }) => attributes["data-source"] === true)[0]?.attributes.href;
    if (attributes.player && !first) {
      context.warn("This playlist's player has nothing to play.", { hint: "Link a track: - [**Name**](song.mp3)" });
    }
    const controls = attributes.player && first
      ? player({ src: String(first), hasQueue: true }, context.words, langOf(context))
      : undefined;
    const name = intro.title ?? context.page.frontmatter.title;
    const anchor = registerNamed(context, "playlist", intro.title ?? id, { type, isPlayable: Boolean(first) });
    const picture = findAll(aside, (element: Element) => element.name === "img")[0]?.attributes.src as
      | string
      | undefined;
    const common = { name, description: intro.description, image: intro.image ?? picture };
    const parts = takeSchemas<CreativeWork>(content, "track");
    const author = { "@type": "Person", name: artist } as const;
    const schemas = {
      song: {
        "@type": "MusicPlaylist",
        ...common,
        creator: { "@type": "MusicGroup", name: artist },
        numTracks: parts.length,
        track: parts as MusicRecording[],
      } satisfies MusicPlaylist,
      episode: { "@type": "PodcastSeries", ...common, author, hasPart: parts } satisfies PodcastSeries,
      chapter: {
        "@type": "Audiobook",
        ...common,
        author,
        duration: isoDuration(seconds),
        hasPart: parts,
      } satisfies Audiobook,
      talk: {
        "@type": "ItemList",
        ...common,
        itemListElement: parts.map((item, index) => ({ "@type": "ListItem", position: index + 1, item })),
      } satisfies ItemList,
    };
    return createComponentRenderable({
      tag: "section",
      attributes: { id: anchor },
      schema: schemas[TRACK_TYPE[type]],
      children: split(intro.element, aside, attributes, [controls, content]),
    });
  },
  identity: { modifiers: { type: {}, layout: {} } },
  schemaOrg: { MusicPlaylist: [], PodcastSeries: [], Audiobook: [], ItemList: [] },
  uses: [preamblePart, splitPart, collectionPart, playerPart],
  css: /* css */ `
.rf-playlist { padding: clamp(1.125rem, 4vw, 1.75rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-playlist .rf-player { margin-block-start: 1.25rem; padding: var(--rf-spacing-md); border-radius: var(--rf-radius-md); background: var(--rf-color-surface); }
.rf-playlist__content > :is(h2, h3, h4) { font-size: var(--rf-font-size-md); }
`,
  authoringHints: "Number the list to number the tracks. Indent notes, chapters or lyrics under a track. " +
    "For attributes that a line cannot hold, write that track as a track tag.",
  examples: [
    {
      source: `{% playlist type="mix" %}
## Night ferry

![](playlist-cover.svg)

Slow songs for a crossing in the dark.

1. **Casting Off** *The Deckhands* (3:12)
2. **Lights of the Far Shore** *Foghorn Choir* (5:40)
3. **Landfall** *The Deckhands* (4:05)
{% /playlist %}`,
      files: { "playlist-cover.svg": samplePicture(230, 400, 400) },
    },
    {
      title: "A podcast with a player",
      source: `{% playlist type="podcast" player=true %}
## The Bell Tower

- [**Three bells**](https://example.com/samples/bells.mp3) (0:12) — 2030-10-12

  Each of them, from the lowest up.

  - The low bell (0:00)
  - The high bell (0:08)

- **The ropes** (41:20) — 2030-10-19
{% /playlist %}`,
    },
    ...exampleVariants("layout", { split: "Beside its cover", "split-reverse": "With the cover first" }, {
      source: `{% playlist artist="Foghorn Choir" %}
## Low water

1. **Mudflats** (2:48)
2. **The Turn** (4:15)

---

![](playlist-low-water.svg)
{% /playlist %}`,
      files: { "playlist-low-water.svg": samplePicture(170, 400, 400) },
    }),
  ],
});
