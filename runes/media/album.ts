import { createComponentRenderable, defineRune, type Rune } from "@refrakt/transform";
import type { CreativeWork, CreativeWorkSeason, MusicAlbum, MusicRecording } from "schema-dts";
import { langOf, preamblePart, registerNamed, samplePicture, takePreamble, takeSchemas } from "../kit/mod.ts";
import { formatLength } from "./clock.ts";
import { collectionPart, coverHeader, renderTracks, totalSeconds } from "./collection.ts";

const TRACK_TYPE = { music: "song", podcast: "episode", video: "video", lectures: "talk" } as const;
const PLAYLIST_TYPE = { music: "album", podcast: "podcast", video: "series", lectures: "series" };
const SEASON = { podcast: "PodcastSeason", video: "TVSeason", lectures: "CreativeWorkSeason" } as const;

export const album: Rune = defineRune({
  name: "album",
  description: "A release: a record, a season of a podcast or a show, or a course of lectures.",
  category: "Media",
  attributes: {
    type: {
      type: "string",
      matches: ["music", "podcast", "video", "lectures"],
      default: "music",
      description: "What it is, and so its own and its tracks' Schema.org types.",
    },
    artist: { type: "string", description: "Who made it." },
    year: { type: "number", description: "The year of its release." },
    label: { type: "string", description: "Its record label, network or publisher." },
    genre: { type: "string", description: "Its genre." },
  },
  contentModel: {
    type: "custom",
    description:
      "Write a title, a cover and an introduction, and then either tracks as in a playlist, or whole playlists. Headings name discs or sides.",
  },
  words: { music: "Album", podcast: "Podcast season", video: "Season", lectures: "Lectures" },
  transform({ body }, { type, artist, year, label, genre }, context) {
    const [header, others] = takePreamble(body);
    for (const node of others) {
      if (node.tag === "playlist") node.attributes = { type: PLAYLIST_TYPE[type], ...node.attributes };
    }
    const { content, tracks } = renderTracks(others, { type: TRACK_TYPE[type], artist }, context);
    const seconds = totalSeconds(tracks);
    const details = [
      artist,
      year,
      genre,
      label,
      tracks.length > 1 && seconds && formatLength(seconds, langOf(context)),
    ];
    const intro = coverHeader(header, { label: context.words[type], details }, context);
    const name = intro.title ?? context.page.frontmatter.title;

    const playlists = takeSchemas<CreativeWork>(content, "playlist");
    const parts = takeSchemas<CreativeWork>(content, "track");
    const common = {
      name,
      description: intro.description,
      image: intro.image,
      genre,
      datePublished: year?.toString(),
      publisher: { "@type": "Organization", name: label },
    } as const;
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerNamed(context, "album", intro.title, { artist, year }) },
      schema: type === "music"
        ? {
          "@type": "MusicAlbum",
          ...common,
          byArtist: { "@type": "MusicGroup", name: artist },
          numTracks: tracks.length || undefined,
          track: parts as MusicRecording[],
          hasPart: playlists,
        } satisfies MusicAlbum
        : {
          "@type": SEASON[type],
          ...common,
          creator: { "@type": "Person", name: artist },
          numberOfEpisodes: tracks.length || undefined,
          hasPart: [...parts, ...playlists],
        } satisfies CreativeWorkSeason,
      children: [intro.element, content],
    });
  },
  identity: { modifiers: { type: {} } },
  schemaOrg: { MusicAlbum: [], PodcastSeason: [], TVSeason: [], CreativeWorkSeason: [] },
  uses: [preamblePart, collectionPart],
  css: /* css */ `
.rf-album { padding: clamp(1.125rem, 4vw, 1.75rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-album .rf-album__cover img { width: 11rem; }
.rf-album > :is(h2, h3, h4) { margin-block: var(--rf-spacing-lg) var(--rf-spacing-sm); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); letter-spacing: 0; }
.rf-album > .rf-playlist { padding: 0; border: 0; }
.rf-album .rf-playlist__type-badge { display: none; }
.rf-album .rf-playlist__headline { font-size: var(--rf-font-size-lg); }
`,
  examples: [{
    source: `{% album artist="The Deckhands" year=2030 genre="Folk" label="Example Records" %}
## Salt and Rope

![](album-cover.svg)

Recorded in a boathouse over one wet weekend.

### Side A

1. **Casting Off** (3:12)
2. **Three Days of Fog** (4:48)

### Side B

3. **The Cook's Complaint** (2:31)
4. **Landfall** (4:05)
{% /album %}`,
    files: { "album-cover.svg": samplePicture(170, 400, 400) },
  }],
});
