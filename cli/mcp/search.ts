import { lumina } from "@refrakt/themes";
import { findPages } from "@refrakt/themes/search";
import { loadContent, type Site } from "@refrakt/transform";
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { join } from "@std/path";
import { diskInput } from "../build/input.ts";
import { disk } from "../disk/file-system.ts";
import { shownPath } from "../disk/paths.ts";
import { chooseSite, type SiteChoice } from "../project/site.ts";

export interface SearchInput extends Pick<SiteChoice, "dir" | "site"> {
  query: string;
  limit: number;
  /** Each language and version has an index of its own. */
  edition?: string;
}

/** Makes a function that searches a site as its readers do. It keeps the last index for as long as no file changes. */
export function createSiteSearch(): (input: SearchInput, context: CommandContext) => Promise<object> {
  let kept: { stamp: string; site: Promise<Site> } | undefined;
  return async ({ query, limit, edition = "", ...choice }, context) => {
    const spec = await chooseSite(choice, context);
    const { source, loadOptions } = diskInput(spec);
    const stamps = source.paths.map((path) => {
      const { mtime, size } = disk.stat(join(spec.contentDir, path)) ?? {};
      return [path, mtime, size];
    });
    const stamp = JSON.stringify([spec, stamps]);
    // A site whose theme or config has no search box can still be searched.
    const load = async (): Promise<Site> => {
      const options = await loadOptions();
      const theme = { ...options.theme, search: lumina.search };
      return loadContent(source, {
        ...options,
        theme,
        highlighter: undefined,
        config: { ...options.config, search: true },
      });
    };
    if (kept?.stamp !== stamp) kept = { stamp, site: load() };
    const site = await kept.site;

    const editions = [...new Set(site.pages.map((page) => page.edition ?? ""))];
    const folder = edition.replace(/^\/|\/$/g, "") || (editions.includes("") ? "" : editions[0]);
    const { total, pages } = await findPages(query, limit, async (path) => {
      const body = await site.asset(folder ? `${folder}/${path}` : path);
      if (body === undefined) {
        const hint = `Besides its default edition, the site has: ${editions.filter(Boolean).join(", ") || "none"}.`;
        throw new CommandError("NOT_FOUND", `There is nothing to search in /${folder ?? ""}.`, { hint });
      }
      return new Response(body).text();
    });
    const located = pages.map(async (page) => {
      const summary = (await site.render(page.href))?.page;
      const file = summary && !summary.generated && shownPath(join(spec.contentDir, summary.file), context.cwd);
      return { file: file || undefined, ...page };
    });
    return { total, pages: await Promise.all(located) };
  };
}
