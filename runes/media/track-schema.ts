import { isoDuration } from "@refrakt/transform";
import type { AudioObject, Clip, MusicRecording, PodcastEpisode, VideoObject } from "schema-dts";
import type { Chapter } from "./cues.ts";
import { isWatchPage } from "./sources.ts";

/** What a track may be. */
export const TRACK_TYPES = ["song", "episode", "chapter", "talk", "video"] as const;

/** One of `TRACK_TYPES`. */
export type TrackType = typeof TRACK_TYPES[number];

/** A track as Schema.org data. */
export type TrackSchema = MusicRecording | PodcastEpisode | AudioObject | VideoObject;

/** All that is known of a track, as plain values. */
export interface TrackFacts {
  name?: string;
  description?: string;
  artist?: string;
  /** Its album, show or book. */
  collection?: string;
  season?: number;
  number?: number;
  seconds?: number;
  date?: string;
  src?: string;
  url?: string;
  image?: string;
  chapters: Chapter[];
}

/** Chapters as Schema.org clips, each of which ends where the next starts. */
export function clips(chapters: Chapter[], seconds: number | undefined): Clip[] {
  return chapters.map(({ name, time }, at) => (
    { "@type": "Clip", name, startOffset: time, endOffset: chapters[at + 1]?.time ?? seconds }
  ));
}

/** The Schema.org data for a type of track. */
export function trackSchema(type: TrackType, facts: TrackFacts): TrackSchema {
  const { name, description, artist, collection, season, number, seconds, date, src, url, image, chapters } = facts;
  const common = { name, description, url, duration: isoDuration(seconds), hasPart: clips(chapters, seconds) };
  const file = { "@type": "AudioObject", contentUrl: src } as const;
  const creator = { "@type": "Person", name: artist } as const;
  if (type === "song") {
    return {
      "@type": "MusicRecording",
      ...common,
      byArtist: { "@type": "MusicGroup", name: artist },
      inAlbum: { "@type": "MusicAlbum", name: collection },
      position: number,
      datePublished: date,
      audio: file,
    };
  }
  if (type === "episode") {
    return {
      "@type": "PodcastEpisode",
      ...common,
      creator,
      partOfSeries: { "@type": "PodcastSeries", name: collection },
      partOfSeason: { "@type": "PodcastSeason", seasonNumber: season },
      episodeNumber: number,
      datePublished: date,
      associatedMedia: file,
    };
  }
  const isPartOf = { "@type": "CreativeWork", name: collection } as const;
  const recording = { ...common, creator, isPartOf, position: number, contentUrl: src, uploadDate: date };
  if (type !== "video") return { "@type": "AudioObject", ...recording };
  const page = isWatchPage(src ?? "") ? { url: url ?? src, contentUrl: undefined } : {};
  return { "@type": "VideoObject", ...recording, ...page, thumbnailUrl: image };
}
