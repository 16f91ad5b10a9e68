/**
 * The pages of the site that the Vite plugin loads, and all that a `[...slug]/+page.server.js` exports.
 * @module
 */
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

/** Gives a route its page as `data.page`, or redirects, or fails with a 404. */
export async function load({ params }: { params: { slug?: string } }): Promise<{ page: Page }> {
  const page = await getPage(params.slug);
  if (!page) return error(404, "Not Found");
  return page.redirect ? redirect(301, page.redirect) : { page };
}
