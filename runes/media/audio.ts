import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  isoDuration,
  type Part,
  plainText,
  type Rune,
} from "@refrakt/transform";
import type { AudioObject } from "schema-dts";
import { langOf } from "../kit/mod.ts";
import { lengthOf } from "./clock.ts";
import { loadCueFile } from "./cue-file.behavior.ts";
import { type Chapter, cueList, cuesPart, isCueList, transcriptList } from "./cues.ts";
import { player, PLAYER_WORDS, playerPart } from "./player.ts";
import { linkPeaks, mayEmbed } from "./sources.ts";
import { clips } from "./track-schema.ts";
import { drawWaveform } from "./waveform.behavior.ts";

const waveformPart: Part = { name: "waveform", behavior: drawWaveform, selector: ".rf-player__wave" };
const cueFilePart: Part = { name: "cue-file", behavior: loadCueFile, selector: "a[data-cue-file]" };

export const audio: Rune = defineRune({
  name: "audio",
  description: "A player for one recording or for a playlist, with a waveform, chapters and a transcript.",
  category: "Media",
  attributes: {
    src: { type: "string", description: "The recording." },
    playlist: { type: "string", description: "The id of a playlist on this page, to play in place of src." },
    title: { type: "string", description: "The recording's title." },
    artist: { type: "string", description: "Who made it." },
    duration: { type: "string", description: "Its length, shown before it loads: 4:01, 1:02:15 or PT4M1S." },
    waveform: { type: "boolean", default: false, description: "Draws the recording's loudness along the seek bar." },
    chapters: { type: "string", description: "A WebVTT file of chapters, in place of a list." },
    transcript: { type: "string", description: "A WebVTT file of what is said, in place of quotes." },
  },
  contentModel: {
    type: "custom",
    description: 'Paragraphs describe it, and a list such as "Introduction (0:00)" is its chapters. Quotes, or all ' +
      "that follows a Transcript heading, are its transcript, where a paragraph may start with a time.",
  },
  words: { ...PLAYER_WORDS, chapters: "Chapters", transcript: "Transcript", listen: "Listen", playlist: "Playlist" },
  transform({ body }, attributes, context) {
    const { src, title, artist, waveform } = attributes;
    const { words } = context;
    if (src && attributes.playlist) context.warn("audio takes src or playlist, not both, so it plays src.");
    if (!src && !attributes.playlist) context.warn("audio has nothing to play.", { hint: "Give it src or playlist." });
    const playlist = src ? undefined : attributes.playlist;
    const seconds = lengthOf(attributes.duration, context);

    const start = body.findIndex((node) => node.type === "heading" && /^transcript$/i.test(plainText(node)));
    const before = start < 0 ? body : body.slice(0, start);
    const spoken = [...before.filter(({ type }) => type === "blockquote"), ...body.slice(before.length + 1)];
    const notes = before.filter(({ type }) => type !== "blockquote");
    const chapters: Chapter[] = [];
    const content = notes.flatMap((node): Child[] => {
      if (!isCueList(node)) return context.render(node);
      const cues = cueList(node, "chapters", context);
      chapters.push(...cues.chapters);
      return [cues.element];
    });
    const cueFile = (kind: "chapters" | "transcript"): Element | undefined => {
      const href = attributes[kind];
      return href ? h("a", { href, "data-cue-file": mayEmbed(href, context) && kind }, words[kind]) : undefined;
    };
    const chapterFile = cueFile("chapters");
    if (chapterFile) content.push(chapterFile);
    const transcript = [spoken.length > 0 && transcriptList(spoken, context), cueFile("transcript")].filter(Boolean);

    const controls = playlist || (src && mayEmbed(src, context))
      ? player({ src, playlist, title, artist, seconds, waveform, hasQueue: !src }, words, langOf(context))
      : h(src ? "a" : "p", { href: src }, [title ?? (src && words.listen), artist].filter(Boolean).join(" · "));
    return createComponentRenderable({
      properties: { playlist },
      schema: !src ? undefined : {
        "@type": "AudioObject",
        name: title,
        creator: { "@type": "Person", name: artist },
        description: plainText(notes.filter(({ type }) => type === "paragraph")),
        contentUrl: src,
        duration: isoDuration(seconds),
        transcript: plainText(spoken),
        hasPart: clips(chapters, seconds),
      } satisfies AudioObject,
      children: [
        controls,
        playlist && h("a", { ref: "playlist" }, words.playlist),
        content.length > 0 && h("div", { ref: "body" }, content),
        transcript.length > 0 &&
        h("details", { ref: "transcript" }, h("summary", {}, words.transcript), h("div", { tabindex: 0 }, transcript)),
      ],
    });
  },
  finish(element, context) {
    const { src, playlist, waveform } = element.props ?? {};
    if (waveform) linkPeaks(element, src, context);
    if (!playlist) return;
    const known = context.page.entities.filter(({ type }) => type === "playlist");
    const found = known.find(({ anchor }) => anchor === playlist);
    if (found) {
      const [link] = findAll(element, ({ attributes }) => attributes["data-name"] === "playlist");
      link.attributes.href = `#${encodeURIComponent(String(playlist))}`;
      link.children.push(`: ${found.data.name}`);
    }
    if (!found) context.warn(`This page has no playlist with id="${playlist}".`);
    else if (!found.data.isPlayable) {
      context.warn(`No track of the playlist "${playlist}" links to a recording.`, {
        hint: "Link each name: - [**Name**](song.mp3)",
      });
    }
  },
  identity: { modifiers: { waveform: {} } },
  schemaOrg: { AudioObject: [] },
  uses: [cuesPart, playerPart, waveformPart, cueFilePart],
  css: /* css */ `
.rf-audio { padding: clamp(1rem, 3vw, 1.25rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-audio__body, .rf-audio__transcript { margin-block: var(--rf-spacing-md) 0; padding-block-start: 0.75rem; border-block-start: 1px solid var(--rf-color-border); font-size: var(--rf-font-size-sm); }
.rf-audio__body > p { margin-block: 0 var(--rf-spacing-sm); }
.rf-audio__transcript > summary { color: var(--rf-color-heading); font-weight: 600; }
@media screen { .rf-audio__transcript > div { position: relative; max-height: 18rem; overflow-y: auto; } }
@media print { .rf-audio__transcript::details-content { content-visibility: visible; } }
@media screen and (scripting: enabled) { .rf-player:not([hidden]) + .rf-audio__playlist { display: none; } }
`,
  authoringHints: "The reader's browser works out the waveform: at once for a file on your site, and on play for one " +
    "on another host, which must allow CORS. For a recording over 30 MB, put its peaks (a JSON array of numbers, " +
    "or audiowaveform's JSON) beside it: talk.waveform.json for talk.mp3.",
  examples: [{
    source:
      `{% audio src="https://example.com/samples/bells.mp3" title="Three bells" artist="Harbour Radio" duration="0:12" waveform=true %}
Each bell is struck twice.

1. The low bell (0:00)
2. The middle bell (0:04)
3. The high bell (0:08)

> (0:00) A low bell rings.
>
> (0:04) A higher one answers.
>
> (0:08) The highest rings last.
{% /audio %}`,
  }],
});
