/**
 * The image processor, which makes the smaller copies of large pictures and draws link previews. Give it to
 * `loadContent` as `imageProcessor`. Its libraries are downloaded when a job first needs them, which takes Deno.
 * @module
 */
export type { ImageJob, ImageProcessor, ImageResult, Picture, SocialCard } from "../contract/pictures.ts";
export type { PictureFacts } from "../load/source.ts";
export { createImageProcessor } from "./processor.ts";
