import { type Element, h, icon, type Part } from "@refrakt/transform";
import { formatClock } from "./clock.ts";
import { play } from "./player.behavior.ts";
import { css } from "./player.css.ts";

/** The words of a player, for each rune that has one. */
export const PLAYER_WORDS = {
  play: "Play",
  pause: "Pause",
  previous: "Previous track",
  next: "Next track",
  seek: "Position",
  volume: "Volume",
  speed: "Speed",
  playFrom: "Play from",
  failed: "This recording could not be played.",
};

/** What a player starts with. */
export interface PlayerOptions {
  src?: string;
  /** The id of the playlist to play. Without it, a player with a queue plays the playlist that it is in. */
  playlist?: string;
  hasQueue: boolean;
  title?: string;
  artist?: string;
  seconds?: number;
  waveform?: boolean;
}

const SPEEDS = [0.5, 1, 1.25, 1.5, 2];

/** An audio player. Without scripts, the browser's own controls show in place of these. */
export function player(options: PlayerOptions, words: typeof PLAYER_WORDS, lang: string): Element {
  const { src, playlist, hasQueue, title, artist, seconds, waveform } = options;
  const part = (
    tag: string,
    name: string,
    attributes: Element["attributes"] = {},
    ...content: Parameters<typeof h>[2][]
  ) => h(tag, { class: `rf-player__${name}`, ...attributes }, content);
  const button = (name: "play" | "previous" | "next", ...glyphs: string[]): Element =>
    part("button", name, { type: "button", "aria-label": words[name] }, glyphs.map((glyph) => icon(glyph)));
  const slider = (name: "seek" | "volume", value: number): Element =>
    part("input", name, { type: "range", min: 0, max: 100, step: 1, value, "aria-label": words[name] });
  const speeds = SPEEDS.map((speed) =>
    h("option", { value: speed, selected: speed === 1 }, `${speed.toLocaleString(lang)}×`)
  );

  return h(
    "div",
    {
      class: "rf-player",
      "data-queue": hasQueue,
      "data-playlist": playlist,
      "data-seconds": seconds,
      "data-words": JSON.stringify({
        play: words.play,
        pause: words.pause,
        playFrom: words.playFrom,
        failed: words.failed,
      }),
    },
    part(
      "div",
      "top",
      {},
      part(
        "div",
        "transport",
        {},
        hasQueue && button("previous", "skip-back"),
        button("play", "play", "pause"),
        hasQueue && button("next", "skip-forward"),
      ),
      part(
        "div",
        "now",
        { "aria-live": "polite" },
        part("div", "title", {}, title),
        " ",
        part("div", "artist", {}, artist),
      ),
      part(
        "div",
        "settings",
        {},
        icon("volume-2"),
        slider("volume", 100),
        part("select", "speed", { "aria-label": words.speed }, speeds),
      ),
    ),
    part(
      "div",
      "timeline",
      {},
      part("span", "elapsed", {}, "0:00"),
      part("div", "bar", {}, waveform && part("div", "wave"), part("div", "marks"), slider("seek", 0)),
      part("span", "length", {}, seconds === undefined ? "–:––" : formatClock(seconds)),
    ),
    part("p", "status", { role: "status" }),
    h("audio", { src, controls: Boolean(src), preload: "none", "aria-label": title }),
  );
}

/** The styles and behavior of `player`. */
export const playerPart: Part = { name: "player", css, behavior: play, selector: ".rf-player" };
