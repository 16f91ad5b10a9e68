import type { PictureFacts } from "../load/source.ts";

/** What a link preview shows. */
export interface SocialCard {
  /** The page's title. */
  title: string;
  /** A sentence or two below the title. */
  description?: string;
  /** The site's name. */
  siteName?: string;
  /** The host that the site is published on. */
  host?: string;
  /** The brand's colour, in any CSS notation. */
  color?: string;
}

/** A piece of work for an image processor. Its result depends on nothing else. */
export type ImageJob =
  /** Upright WebP copies of a picture, one for each width, without metadata. */
  | { kind: "copies"; picture: Uint8Array<ArrayBuffer>; widths: number[] }
  /** One PNG. `fonts` are for the letters that the processor's own font lacks. */
  | { kind: "card"; card: SocialCard; logo?: Uint8Array<ArrayBuffer>; fonts: Uint8Array<ArrayBuffer>[] };

/** What came of a job. */
export interface ImageResult {
  /** What the job asked for, in its order. A damaged picture gives none. */
  files: Uint8Array<ArrayBuffer>[];
  /** What is wrong with the job's input, as a sentence. */
  fault?: string;
}

/** Makes pictures. It rejects only for a reason that may pass, such as a library that cannot be downloaded. */
export type ImageProcessor = (job: ImageJob) => Promise<ImageResult>;

/** One of the site's pictures, as a page needs it. */
export interface Picture extends Omit<PictureFacts, "widths"> {
  /** Its smaller copies, narrowest first. Each path is from the site's root. */
  copies: { path: string; width: number }[];
}
