import type { Engine } from "../contract/engine.ts";
import type { GeneratedPage } from "../contract/output.ts";
import type { PipelineContext } from "../contract/package.ts";
import type { PageSummary } from "../contract/summary.ts";
import { defaultUrls } from "../load/page-urls.ts";
import { decodePath, encodePath, joinPath } from "../tree/url.ts";

const CONFIG = "refrakt.config.json";

/** The redirects that the config and the published pages ask for, and those from addresses that pages once had. */
export function redirectPages({ config }: Engine, pages: PageSummary[], paths: readonly string[]): GeneratedPage[] {
  return [
    ...Object.entries(config.redirects ?? {}).flatMap(([from, to]) =>
      from.includes("*") ? [] : redirect(from, to, CONFIG)
    ),
    ...pages.flatMap(({ url, file, frontmatter: { redirectFrom = [] } }) =>
      redirectFrom.map((from) => redirect(from, encodePath(url), file))
    ),
    ...addressesWithoutYears(pages, paths),
  ];
}

function redirect(from: string, to: string, file: string): GeneratedPage {
  const url = decodePath(from).replace(/\/index\.html$/, "/");
  return { url, file, source: "", frontmatter: { redirect: to } };
}

/** A static host needs a file at each old address, so `/old/*` to `/new/*` stands for the pages that are in `/new`. */
export function folderRedirects(
  { config }: Engine,
  pages: { url: string }[],
  context: PipelineContext,
): GeneratedPage[] {
  return Object.entries(config.redirects ?? {}).flatMap(([from, to]) =>
    from.includes("*") ? movedFolder(from, to, pages, context) : []
  );
}

function movedFolder(from: string, to: string, pages: { url: string }[], context: PipelineContext): GeneratedPage[] {
  const [old, now] = [from, to].map((pattern) => /^(|\/[^*]*)\/(?:\*\*?|:splat)$/.exec(pattern)?.[1]);
  const folder = decodePath(now ?? "");
  const moved = old === undefined || now === undefined
    ? []
    : pages.filter(({ url }) => `${url}/`.startsWith(`${folder}/`));
  if (!moved.length) {
    context.warn(
      `The redirect from ${from} to ${to} matches no page. To redirect a folder of this site, write "/old/*": "/new/*".`,
    );
  }
  return moved.map(({ url }) => ({
    ...redirect(`/${joinPath(old!, encodePath(url.slice(folder.length)))}`, encodePath(url), CONFIG),
    fallback: true,
  }));
}

/** Sites have been published with a year taken for an ordering prefix, and those addresses must keep working. */
function addressesWithoutYears(pages: PageSummary[], paths: readonly string[]): GeneratedPage[] {
  const dated = pages.filter(({ url, frontmatter }) => !frontmatter.slug && /\/(19|20)\d\d[-_]/.test(url));
  if (!dated.length) return [];
  const old = defaultUrls(paths, true);
  return dated.map(({ url, file }) => ({
    ...redirect(encodePath(old.get(file)!), encodePath(url), file),
    fallback: true,
  }));
}
