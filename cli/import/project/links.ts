// Finds what a link meant to the old tool, and rewrites it only if it would now mean something else.
import { encodePath, folderOf, isExternalUrl, joinPath } from "@refrakt/transform";
import { decodePath } from "@refrakt/transform/stages";
import { dirname, join } from "@std/path";
import { relativePath } from "../../disk/paths.ts";
import type { Document } from "../markdown/document.ts";
import { MARKDOWN, urlOf } from "../read/pages.ts";
import type { Edition, Page } from "../site.ts";

const MEDIA = /\.(png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|mov|ogg|wav|vtt|pdf|zip)$/i;

const stemOf = (path: string): string => path.replace(/\.(md|html)$/, "").replace(/(^|\/)(index|README)$/, "");
const fromFile = (from: string, to: string): string =>
  encodePath(relativePath(`/${folderOf(from)}`, `/${to}`).replace(/^(?!\.\.\/)/, "./"));

/** A path of the new project as an edition sees it, if it does. A language sees the files of its version too. */
function seenFrom({ folder, prefix }: Edition, path: string): string | undefined {
  if (path.startsWith(`${folder}/`)) return path;
  const above = folderOf(folder);
  const isLanguage = prefix !== "" && above !== "versions";
  return isLanguage && path.startsWith(`${above}/`) ? folder + path.slice(above.length) : undefined;
}

/** The link to a page, from a file in an edition. */
export function linkTo(target: Page, from: { path: string; page: Pick<Page, "edition"> }): string {
  const { edition } = from.page;
  const isNear = target.edition.folder === edition.folder || target.edition.folder === folderOf(edition.folder);
  return isNear ? fromFile(from.path, seenFrom(edition, target.path)!) : encodePath(urlOf(target));
}

export function rewriteLink(written: string, document: Document): string {
  const href = written.replace(/^pathname:\/\//, "");
  const [, encoded, suffix] = /^([^?#]*)(.*)$/s.exec(href)!;
  if (!encoded || isExternalUrl(href) || /[{\uA66E]/.test(href)) return href;
  const path = decodePath(encoded);
  const { page: { edition }, project, old } = document;
  const target = findTarget(path, document);
  if (!target) return href;

  const meant = joinPath(path[0] === "/" ? edition.folder : folderOf(document.path), path);
  if (typeof target !== "string") {
    const byFile = stemOf(meant) === stemOf(target.path) && (!path.endsWith(".md") || meant === target.path);
    const byAddress = path[0] === "/" && `/${stemOf(joinPath(path))}` === target.address && !MARKDOWN.test(path);
    const isSame = target.edition.folder === edition.folder && (byFile || byAddress);
    return isSame ? href : linkTo(target, document) + suffix;
  }

  const place = MARKDOWN.test(target) ? undefined : project.placeOf(target, edition.folder);
  if (!place && !MEDIA.test(target) && !/\.gitbook.assets/.test(target)) {
    // The old site did not publish the rest of the repository, so the new one must not.
    const { repoUrl, repoBranch = "HEAD" } = project.site.config;
    if (!repoUrl || !old.repository) return href;
    return `${repoUrl}/blob/${repoBranch}/${encodePath(relativePath(old.repository, target))}${suffix}`;
  }
  const seen = place && seenFrom(edition, place);
  const copy = project.bringAsset(target, seen || place?.startsWith("public/") ? place : undefined);
  if (seen) return meant === seen ? href : fromFile(document.path, seen) + suffix;
  return path === copy.slice("public".length) ? href : encodePath(copy.slice("public".length)) + suffix;
}

/** The page or the file that a path names. */
export function findTarget(path: string, { page, file, project, old }: Document): Page | string | undefined {
  const { site: { dialect, folders, config }, byAddress, byFile } = project;
  const base = new URL(config.baseUrl ?? "/", "http://localhost").pathname;
  const here = page.oldAddress ?? urlOf(page);
  const isFolder = dialect.trailingSlash || /\/(index|readme)\.\w+$/i.test(page.file);
  const addresses = path[0] === "/"
    ? [page.edition.prefix + path, path, ...path.startsWith(base) ? [path.slice(base.length)] : []]
    : (isFolder ? [here, folderOf(here)] : [folderOf(here), here]).map((from) => `${from}/${path}`);
  const atAddress = (address: string): Page | undefined =>
    byAddress.get(`/${joinPath(address)}`) ?? byAddress.get(`/${stemOf(joinPath(address))}`);

  const alias = Object.entries(dialect.aliases ?? {}).find(([prefix]) => path.startsWith(prefix));
  const own = folders.filter(({ from }) => !relativePath(from, page.file).startsWith("../"));
  const beside = path[0] === "/" ? [] : [file, page.file].map((from) => join(dirname(from), path));
  const files = alias ? [join(alias[1], path.slice(alias[0].length))] : [
    ...beside,
    ...[...own, ...folders].flatMap(({ from }) =>
      [...addresses.map((address) => joinPath(address)), path].map((name) => join(from, name))
    ),
    // A translation may use the original's pictures.
    ...own.flatMap(({ from }) => beside.map((name) => relativePath(from, name))).flatMap((name) =>
      folders.map(({ from }) => join(from, name))
    ),
    join(old.root, path),
  ];
  const inFile = (candidate: string): Page | undefined => {
    const stem = candidate.replace(/\.html$|[\\/]$/, "");
    const pages = ["", ".md", ".mdx", "/index.md", "/README.md"].map((ending) => byFile.get(stem + ending)).find(
      Boolean,
    );
    return pages?.find(({ edition }) => edition.folder === page.edition.folder) ?? pages?.[0];
  };
  const firstOf = <T>(names: string[], find: (name: string) => T | undefined): T | undefined =>
    names.map(find).find(Boolean);
  const found = MARKDOWN.test(path)
    ? firstOf(files, inFile) ?? firstOf(addresses.map((address) => address.replace(MARKDOWN, "")), atAddress)
    : firstOf(path[0] === "/" ? addresses : addresses.slice(0, 1), atAddress) ?? firstOf(beside, inFile) ??
      firstOf(addresses, atAddress);
  return found ?? files.find((candidate) => old.isFile(candidate));
}
