import { lumina } from "@refrakt/themes";
import { findPages } from "@refrakt/themes/search";
import { loadContent, type Site } from "@refrakt/transform";
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { createEngine, Pipeline } from "@refrakt/transform/stages";
import { join } from "@std/path";
import { type BuildInput, diskInput } from "../build/input.ts";
import { disk } from "../disk/file-system.ts";
import { shownPath } from "../disk/paths.ts";
import { chooseSite, type SiteChoice } from "../project/site.ts";

export interface SearchInput extends Pick<SiteChoice, "dir" | "site"> {
  query: string;
  limit: number;
  /** Each language and version has an index of its own. */
  edition?: string;
}

interface Searchable {
  site: Site;
  /** The file that the page at an address is written in, from the content folder. */
  fileAt(href: string): Promise<string | undefined>;
}

/** Makes a function that searches a site as its readers do. It keeps the last index for as long as no file changes. */
export function createSiteSearch(): (input: SearchInput, context: CommandContext) => Promise<object> {
  let kept: { stamp: string; loading: Promise<Searchable> } | undefined;
  return async ({ query, limit, edition = "", ...choice }, context) => {
    const spec = await chooseSite(choice, context);
    const input = diskInput(spec);
    const stamps = input.source.paths.map((path) => {
      const { mtime, size } = disk.stat(join(spec.contentDir, path)) ?? {};
      return [path, mtime, size];
    });
    const stamp = JSON.stringify([spec, stamps]);
    if (kept?.stamp !== stamp) kept = { stamp, loading: loadSearchable(input) };
    const { site, fileAt } = await kept.loading;

    const editions = [...new Set(site.pages.map((page) => page.edition ?? ""))];
    const folder = edition.replace(/^\/|\/$/g, "") || (editions.includes("") ? "" : editions[0] ?? "");
    const { total, pages } = await findPages(query, limit, async (path) => {
      const body = await site.asset(folder ? `${folder}/${path}` : path);
      if (body !== undefined) return new Response(body).text();
      const hint = `Besides its default edition, the site has: ${editions.filter(Boolean).join(", ") || "none"}.`;
      throw new CommandError("NOT_FOUND", `There is nothing to search in /${folder}.`, { hint });
    });
    const located = pages.map(async (page) => {
      const file = await fileAt(page.href);
      return { file: file && shownPath(join(spec.contentDir, file), context.cwd), ...page };
    });
    return { total, pages: await Promise.all(located) };
  };
}

/** A site whose theme or config has no search box can still be searched. */
async function loadSearchable({ source, loadOptions }: BuildInput): Promise<Searchable> {
  const { theme, config, ...rest } = await loadOptions();
  const options = {
    ...rest,
    highlighter: undefined,
    theme: { ...theme, search: lumina.search },
    config: { ...config, search: true },
  };
  const site = await loadContent(source, options);
  const pipeline = new Pipeline(createEngine(options), source);
  return {
    site,
    async fileAt(href) {
      const page = (await site.render(href))?.page;
      return page && !page.generated ? pipeline.editionOf(page).files.get(page.file) : undefined;
    },
  };
}
