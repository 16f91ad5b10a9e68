/**
 * The pages of the site that the Vite plugin loads, and all that a `[...slug]/+page.server.js` exports.
 * @module
 */
import { escapeHtml } from "@refrakt/transform";
import { getPage, urls } from "../common/content.ts";
import type { Page } from "../common/page.ts";
import { error, redirect } from "../virtual/kit.ts";

export { getPage, urls };

/** Links to pages end in a slash. */
export const trailingSlash = "always";

/** Every page, for prerendering. */
export function entries(): { slug: string }[] {
  return urls.filter((url) => url !== "/404").map((url) => ({ slug: url.slice(1) }));
}

/** The page that each request has loaded, by the request's `locals`. */
const loaded = new WeakMap<object, Page>();

/** Gives a route its page as `data.page`, or redirects, or fails with a 404. */
export async function load(
  { params, locals }: { params: { slug?: string }; locals?: object },
): Promise<{ page: Page }> {
  const page = await getPage(params.slug);
  if (!page) return error(404, "Not Found");
  if (locals) loaded.set(locals, page);
  return page.redirect ? redirect(301, page.redirect) : { page };
}

/** What SvelteKit gives a `handle` hook. */
export interface HandleInput<Event> {
  event: Event;
  resolve(event: Event, options: { transformPageChunk(chunk: { html: string }): string }): Response | Promise<Response>;
}

/** For `hooks.server.js`: gives `<html>` the language and the direction of each page. */
export function handle<Event extends { locals: object }>(input: HandleInput<Event>): Response | Promise<Response> {
  const { event, resolve } = input;
  const transformPageChunk = ({ html }: { html: string }): string =>
    html.replace(/<html\b([^>]*)>/i, (_, written: string) => {
      const page = loaded.get(event.locals);
      const others = page ? written.replace(/\s(lang|dir)=("[^"]*"|'[^']*'|\S*)/gi, "") : written;
      const own = page ? ` lang="${escapeHtml(page.lang)}"${page.dir ? ` dir="${page.dir}"` : ""}` : "";
      // The mark tells `Head` to keep them up to date as the reader navigates.
      return `<html${own}${others} data-rf-language>`;
    });
  return resolve(event, { transformPageChunk });
}
