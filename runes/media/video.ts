import {
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  isExternalUrl,
  isoDuration,
  plainText,
  type Rune,
  styleOf,
} from "@refrakt/transform";
import type { VideoObject } from "schema-dts";
import { samplePicture, uploadDate } from "../kit/mod.ts";
import { formatClock, lengthOf } from "./clock.ts";
import { isWatchPage, mayEmbed } from "./sources.ts";

export const video: Rune = defineRune({
  name: "video",
  description: "A video file in the browser's own player, with a poster, captions and subtitles.",
  category: "Media",
  attributes: {
    src: { type: "string", required: true, description: "The video file." },
    poster: { type: "string", description: "The picture shown before it plays." },
    captions: { type: "string", description: "A WebVTT file of captions in the page's language, shown by default." },
    subtitles: {
      type: "string",
      description: "A WebVTT file of subtitles. A name like film.fr.vtt gives the language.",
    },
    aspect: {
      type: "string",
      matches: /^[1-9]\d*(\.\d+)?[:/][1-9]\d*(\.\d+)?$/,
      default: "16:9",
      description: "Its shape, such as 16:9, 4:3, 1:1 or 9:16.",
    },
    autoplay: {
      type: "boolean",
      default: false,
      description: "Starts it muted, unless the reader has asked for reduced motion.",
    },
    loop: { type: "boolean", default: false, description: "Starts it again when it ends." },
    title: { type: "string", description: "Its title." },
    duration: { type: "string", description: "Its length: 4:01, 1:02:15 or PT4M1S." },
    date: { type: "string", description: "The day it was published, for search engines. The default is the page's." },
  },
  words: { captions: "Captions", subtitles: "Subtitles", download: "Download the video" },
  transform({ body }, { src, poster, captions, subtitles, aspect, autoplay, loop, title, duration, date }, context) {
    const { words, config: { lang = "en" }, page: { frontmatter } } = context;
    if (isWatchPage(src)) {
      context.warn(`${src} is a page, not a video file.`, { hint: "Use the embed rune for YouTube and Vimeo." });
    }
    const seconds = lengthOf(duration, context);
    const allowed = (url: string | undefined): string | undefined => url && mayEmbed(url, context) ? url : undefined;
    const textTrack = (kind: "captions" | "subtitles", url: string | undefined): Element | undefined => {
      if (!url || !allowed(url)) return undefined;
      if (/\.srt$/i.test(url)) context.warn(`Browsers cannot read ${url}.`, { hint: "Convert it to WebVTT (.vtt)." });
      const named = /\.([a-z]{2}(?:-[A-Z]{2})?)\.vtt$/.exec(url)?.[1];
      const label = named ? `${words[kind]} (${named})` : words[kind];
      return h("track", { kind, src: url, srclang: named ?? lang, label, default: kind === "captions" });
    };
    const download = h("a", { href: src }, words.download);
    const [width, height] = aspect.split(/[:/]/).map(Number);
    const player = !allowed(src) ? h("p", {}, download) : h(
      "video",
      {
        ref: "player",
        src,
        poster: allowed(poster),
        controls: true,
        playsinline: true,
        preload: poster || isExternalUrl(src) ? "none" : "metadata",
        muted: autoplay,
        "data-autoplay": autoplay,
        loop,
        // Browsers read text tracks from another host only with CORS.
        crossorigin: [captions, subtitles].some((url) => url && isExternalUrl(url)) && "anonymous",
        "aria-label": title,
        style: styleOf({ "--video-aspect": Number((width / height).toFixed(4)) }),
      },
      textTrack("captions", captions),
      textTrack("subtitles", subtitles),
      download,
    );
    const heading = [
      title && h("strong", {}, title),
      seconds !== undefined && [" ", h("time", { datetime: isoDuration(seconds) }, formatClock(seconds))],
    ].filter(Boolean);
    const caption = [...heading.length ? [h("p", { ref: "title" }, heading)] : [], ...context.render(body)];
    return createComponentRenderable({
      tag: "figure",
      schema: {
        "@type": "VideoObject",
        name: title ?? frontmatter.title,
        description: plainText(body) || frontmatter.description,
        [isWatchPage(src) ? "url" : "contentUrl"]: src,
        thumbnailUrl: poster,
        duration: isoDuration(seconds),
        uploadDate: uploadDate(date, context),
        caption: { "@type": "MediaObject", contentUrl: captions },
      } satisfies VideoObject,
      children: [player, caption.length > 0 && h("figcaption", { ref: "caption" }, caption)],
    });
  },
  schemaOrg: { VideoObject: ["name", "thumbnailUrl", "uploadDate"] },
  behavior(root) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    // A browser may refuse to play, and then the controls are still there.
    root.querySelector<HTMLVideoElement>("video[data-autoplay]")?.play().catch(() => {});
  },
  css: /* css */ `
.rf-video { margin-inline: 0; }
.rf-video__player { display: block; width: min(100%, 85svh * var(--video-aspect)); aspect-ratio: var(--video-aspect); margin-inline: auto; border-radius: var(--rf-radius-lg); background: var(--rf-color-bg); color-scheme: dark; }
.rf-video__caption { margin-block-start: 0.75rem; }
.rf-video__title { display: flex; justify-content: space-between; gap: var(--rf-spacing-md); margin: 0; font-variant-numeric: tabular-nums; }
.rf-video__title + * { margin-block-start: 0; }
`,
  authoringHints: "Use it for files that you host. For YouTube or Vimeo, use embed. Caption any video with speech.",
  examples: [{
    source:
      `{% video src="https://example.com/samples/sunrise.webm" poster="video-poster.svg" captions="video-captions.vtt" title="Dawn on the ridge" duration="0:06" date="2030-06-21" %}
A whole sunrise, in six seconds.
{% /video %}`,
    files: {
      "video-poster.svg": samplePicture(20, 800, 450),
      "video-captions.vtt": "WEBVTT\n\n00:00.000 --> 00:05.000\n[The sun rises in silence]\n",
    },
  }],
});
