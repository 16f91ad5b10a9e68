/**
 * Serves a site from content on any static host, rendering each page when it is asked for. Here the caller chooses
 * the packages, the theme and the highlighter, so a bundle holds only those.
 *
 * ```ts
 * import { core } from "@refrakt/runes/core/lite";
 * import { lumina } from "@refrakt/themes/edge";
 * import { createHandler } from "@refrakt/transform/edge";
 * import { assertEquals } from "@std/assert";
 *
 * const manifest = "https://example.com/content/refrakt.manifest.json";
 * const handler = createHandler({ manifest, packages: [core], theme: lumina });
 *
 * // Give it to Deno.serve, or export it as a worker's `fetch`. It answers only GET and HEAD.
 * const response = await handler(new Request("http://localhost/", { method: "POST" }));
 * assertEquals(response.status, 405);
 * ```
 * @module
 */
export type { EdgeOptions } from "./edge-site.ts";
export { createHandler, type Handler, type HandlerOptions } from "./handler.ts";
