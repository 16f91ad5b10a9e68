import type { Diagnostic } from "../text/diagnostic.ts";
import { isExternalUrl } from "../tree/url.ts";
import type { SitePage } from "./route-table.ts";

/** Warns of redirects that never arrive, and of addresses that hosts and other sites' links cut short. */
export function checkAddresses(pages: SitePage[]): Diagnostic[] {
  const targets = new Map<string, string | undefined>();
  for (const { summary: { url, file, frontmatter: { redirect } }, index } of pages) {
    if (redirect && !isExternalUrl(redirect)) targets.set(url, index.resolveLink(redirect, file, url).path ?? url);
  }
  return pages.flatMap(({ summary: { url, file } }): Diagnostic[] => {
    const warning = { level: "warning", file, line: 1 } as const;
    const mark = /[#?]/.exec(url)?.[0];
    if (mark) {
      const message = `The address ${url} has a "${mark}" in it, which many hosts refuse.`;
      return [{ id: "url-unsafe", ...warning, message, hint: "Rename the file, or give it a slug." }];
    }
    const trail = [url];
    while (targets.has(trail.at(-1)!) && new Set(trail).size === trail.length) trail.push(targets.get(trail.at(-1)!)!);
    if (trail.length === 1 || trail.at(-1) !== url) return [];
    return [{ id: "redirect-loop", ...warning, message: `This redirect goes round in a loop: ${trail.join(" → ")}.` }];
  });
}
