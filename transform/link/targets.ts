import type { LinkResolver, LinkTarget } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import { copiedPath } from "../load/paths.ts";
import { closest, didYouMean } from "../text/suggest.ts";
import { decodePath, folderOf, joinPath } from "../tree/url.ts";
import { isFilePage } from "./route-table.ts";

/** Links may name a page by its file or its URL, from the root or from where they are written. */
export function createLinkResolver(
  pages: PageSummary[],
  unpublished: PageSummary[],
  paths: readonly string[],
  options: { basePath: string; isGenerated(path: string): boolean; isExcluded(path: string): boolean },
): LinkResolver {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const byFile = new Map(
    [...unpublished, ...pages].filter((page) => !page.generated).map((page) => [page.file.normalize("NFC"), page]),
  );
  const drafts = new Map(unpublished.map((page) => [page.url, page]));
  const files = new Map(paths.flatMap((path) => {
    const copied = copiedPath(path);
    return copied ? [[copied.normalize("NFC"), copied], [path.normalize("NFC"), copied]] as const : [];
  }));
  const ids = new Map<PageSummary, Set<string>>();

  function find(path: string): PageSummary | string | undefined {
    const stem = path.replace(/(^|\/)index(\.html)?$|\.html$/, "");
    const asFile = [".md", ".mdoc", "/index.md", "/README.md"].map((ending) => byFile.get(stem + ending)).find(Boolean);
    return byFile.get(path) ?? byUrl.get(`/${path}`) ?? files.get(path) ?? byUrl.get(`/${stem}`) ?? asFile ??
      drafts.get(`/${path}`) ?? files.get(`${path}/index.html`) ?? (options.isGenerated(path) ? path : undefined);
  }

  function checkAnchor(page: PageSummary, suffix: string, href: string): Pick<LinkTarget, "suffix" | "fault"> {
    const [query, fragment = ""] = suffix.split(/#(.*)/s);
    const id = decodePath(fragment);
    if (!ids.has(page)) ids.set(page, new Set([...page.headings.map((heading) => heading.id), ...page.anchors]));
    const known = ids.get(page)!;
    if (!id || id === "top" || id.startsWith(":~:") || known.has(id)) return { suffix };
    // Linking does not compile a generated page, so its ids are not known.
    if (page.frontmatter.redirect || page.generated) return { suffix };
    // GitHub forgives the case of a heading's anchor, so people's links count on it.
    if (known.has(id.toLowerCase())) return { suffix: `${query}#${encodeURIComponent(id.toLowerCase())}` };
    const message = `The link to ${href} is broken: ${page.file} has no heading or id "${id}".`;
    return {
      suffix,
      fault: { id: "anchor-broken", message, hint: known.size < 2000 ? didYouMean(id, known) : undefined },
    };
  }

  let suggest: ((path: string) => string | undefined) | undefined;

  return (href, file, url) => {
    const [, written, suffix] = /^([^?#]*)(.*)$/s.exec(href)!;
    const here = byUrl.get(url);
    if (!written) return here ? checkAnchor(here, suffix, href) : { suffix };

    const path = decodePath(written).normalize("NFC").replaceAll("\\", "/");
    const underBase = `${path}/`.startsWith(`${options.basePath}/`) ? path.slice(options.basePath.length) : path;
    const candidates = path[0] === "/"
      ? [joinPath(path), joinPath(underBase)]
      : [folderOf(file), folderOf(here?.file ?? file), folderOf(url), url].map((from) =>
        joinPath(from.normalize("NFC"), path)
      );
    for (const candidate of candidates) {
      const found = find(candidate);
      if (typeof found === "string") return { path: `/${found}`, suffix };
      if (!found) continue;
      if (byUrl.get(found.url) === found) {
        return { path: found.url, isPage: !isFilePage(found), ...checkAnchor(found, suffix, href) };
      }
      const message = `The link to ${href} is broken: ${found.file} is a draft.`;
      return { path: found.url, isPage: true, suffix, fault: { id: "link-broken", message } };
    }
    const guess = path[0] === "/" ? candidates[1] : candidates[0];
    suggest ??= suggester([...byFile.keys(), ...files.keys(), ...pages.map((page) => page.url.slice(1))]);
    const outside = guess.startsWith("..");
    const skipped = whySkipped(guess, options.isExcluded);
    const reason = outside ? "it leads outside the content folder" : skipped?.reason ?? "there is no such page or file";
    const message = `The link to ${href} is broken: ${reason}.`;
    return {
      path: `/${guess.replace(/^(\.\.\/?)+/, "")}`,
      suffix,
      fault: { id: "link-broken", message, hint: outside ? undefined : skipped?.hint ?? suggest(guess) },
    };
  };
}

/** Why a site would not have a path, even if the file is there. */
function whySkipped(path: string, isExcluded: (path: string) => boolean): { reason: string; hint: string } | undefined {
  const hidden = path.split("/").find((name) => name[0] === "." && name !== ".well-known");
  if (hidden) {
    const kind = path.endsWith(hidden) ? "file" : "folder";
    const reason = `the ${kind} ${hidden} is skipped, since its name starts with a dot`;
    return { reason, hint: "Move the file to a place whose name does not." };
  }
  const hint = "Change that setting in refrakt.config.json, or remove the link.";
  return isExcluded(path) ? { reason: '"exclude" leaves it out of the site', hint } : undefined;
}

/** Finds the path that a broken link probably meant: the same name in another folder, or a like name in the same one. */
function suggester(paths: string[]): (path: string) => string | undefined {
  const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
  const startOf = (path: string): string => `${folderOf(path)}/${nameOf(path).slice(0, 2).toLowerCase()}`;
  const byName = Map.groupBy(paths, nameOf);
  const byStart = Map.groupBy(paths, startOf);
  return (path) => {
    const match = byName.get(nameOf(path))?.[0] ?? closest(path, byStart.get(startOf(path))?.slice(0, 500) ?? []);
    return match && `Did you mean "/${match}"?`;
  };
}
