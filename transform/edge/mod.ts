/**
 * Serves a site from content on any static host, rendering each page when it is asked for. Here the caller chooses
 * the packages, the theme and the highlighter, so a bundle holds only those.
 * @module
 */
export type { EdgeOptions } from "./edge-site.ts";
export { createHandler, type Handler, type HandlerOptions } from "./handler.ts";
