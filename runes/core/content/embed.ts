import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  icon,
  isExternalUrl,
  plainText,
  type Rune,
  styleOf,
} from "@refrakt/transform";
import type { VideoObject } from "schema-dts";
import { uploadDate } from "../../kit/mod.ts";
import { aspectRatio } from "../common/aspect.ts";
import { findPlayer, type Player } from "./embed-providers.ts";
import { css } from "./embed.css.ts";

export const embed: Rune = defineRune({
  name: "embed",
  description: "A player or a post from YouTube, Vimeo, X, CodePen or Spotify, or any other page in a frame.",
  category: "Content",
  attributes: {
    url: { type: "string", required: true, description: "The address that you would share." },
    title: { type: "string", description: "What it is, for its caption, screen readers and search engines." },
    aspect: {
      type: "string",
      matches: ["16:9", "4:3", "1:1", "auto"],
      default: "auto",
      description: "Its shape. With auto it has its provider's usual size, or else 16:9.",
    },
    type: { type: "string", description: "Set it to video or audio when the URL does not tell." },
    date: {
      type: "string",
      description: "The day a video was published, for search engines. The default is the page's.",
    },
    thumbnail: {
      type: "string",
      description: "A picture of a video, for search engines. A YouTube video has its own.",
    },
  },
  words: { fallback: "Not loading?" },
  transform({ body }, { url: written, title, aspect, type, date, thumbnail }, context) {
    const { render, warn, config, words, page: { frontmatter } } = context;
    const url = written.trim().replace(/^(\/\/|(?=www\.|youtu\.be\/|(youtube|vimeo)\.com\/))/, "https://");
    const address = /^https?:/i.test(url) ? URL.parse(url) : null;
    const player = address ? findPlayer(address) : undefined;
    const src = player ? player.src : address || !isExternalUrl(url) ? url : undefined;
    if (!src) {
      warn(`"${url}" cannot be embedded, so it shows as a link.`, {
        hint: player ? `Use the address of one video, post, pen or track at ${player.label}.` : "Use an https address.",
      });
    }
    const path = address?.pathname ?? url.replace(/[?#].*/, "");
    const name = title ?? player?.label ?? address?.hostname ?? url;
    const file = player ? undefined : mediaFile(path);
    const isVideo = type ? type === "video" : player?.isVideo ?? (file === "video" || /\/videos?(\/|$)/.test(path));

    const link = h("a", { ref: "link", href: url }, name, icon("arrow-up-right"));
    const style = styleOf(
      aspect === "auto"
        ? { "--embed-height": player?.height && `${player.height}px` }
        : { "--embed-aspect": aspectRatio(aspect) },
    );
    const tag = file ?? (type === "audio" && !player ? "audio" : undefined);
    const refused = config.security === "strict" && (!tag || isExternalUrl(url));
    const media = src && !refused && (tag ? filePlayer(tag, src, name) : frame(src, name, player));
    return createComponentRenderable({
      tag: "figure",
      properties: { provider: media ? player?.provider ?? "generic" : "link" },
      schema: src && isVideo
        ? {
          "@type": "VideoObject",
          name: title ?? frontmatter.title,
          description: plainText(body) || frontmatter.description,
          // contentUrl is for the video's own bytes, and never a page.
          ...file ? { contentUrl: url } : { url, embedUrl: src },
          thumbnailUrl: thumbnail ?? player?.thumbnail,
          uploadDate: uploadDate(date, context),
        } satisfies VideoObject
        : undefined,
      children: media
        ? [h("div", { ref: "wrapper", style }, media), caption(link, render(body), words.fallback)]
        : [link, render(body)],
    });
  },
  identity: { modifiers: { provider: {} } },
  schemaOrg: { VideoObject: ["name", "thumbnailUrl", "uploadDate"] },
  css,
  authoringHints:
    "Give it a title. What you write inside is offered to readers for whom it does not load. Under strict security it is only a link.",
  examples: [{
    source: `{% embed url="https://www.youtube.com/watch?v=aqz-KE-bpKQ" title="Big Buck Bunny" date="2014-11-10" %}
A short animated film about a large rabbit and three rodents.
{% /embed %}`,
  }],
});

function mediaFile(path: string): "video" | "audio" | undefined {
  if (/\.(mp4|m4v|webm|ogv|mov)$/i.test(path)) return "video";
  return /\.(mp3|m4a|ogg|opus|wav|flac)$/i.test(path) ? "audio" : undefined;
}

function filePlayer(tag: string, src: string, name: string): Element {
  return h(tag, { src, controls: true, preload: "metadata", "aria-label": name });
}

function frame(src: string, title: string, player: Player | undefined): Element {
  return h("iframe", {
    src,
    title,
    loading: "lazy",
    allow: player ? "autoplay; encrypted-media; fullscreen; picture-in-picture" : "fullscreen",
    // YouTube refuses to play without the origin.
    referrerpolicy: "strict-origin-when-cross-origin",
    // Another site's page may not send the reader's window elsewhere.
    sandbox: isExternalUrl(src) &&
      "allow-scripts allow-same-origin allow-forms allow-presentation allow-popups allow-popups-to-escape-sandbox",
  });
}

/** A page cannot tell whether another site's frame has loaded, so the reader opens the fallback. */
function caption(link: Element, fallback: Child[], label: string): Element {
  const offer = fallback.length > 0 && h("details", { ref: "fallback" }, h("summary", {}, label), fallback);
  return h("figcaption", { ref: "caption" }, link, offer);
}
