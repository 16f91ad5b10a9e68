// What a page may know of the other languages and versions.
import type { Alternate, Alternates, LinkResolver, SiteIndex } from "../contract/site-index.ts";
import type { PageSummary } from "../contract/summary.ts";
import type { SitePage } from "../link/route-table.ts";
import { languagesOf } from "../load/editions.ts";
import { decodePath, encodePath, folderOf, joinPath } from "../tree/url.ts";
import type { Edition } from "./edition.ts";

/** An edition after the link stage. */
export interface LinkedEdition {
  edition: Edition;
  index: SiteIndex;
  pages: SitePage[];
}

/** The edition that a path of the site is in. */
export function editionAt<Part extends Pick<LinkedEdition, "edition">>(path: string, parts: Part[]): Part {
  const holders = parts.filter(({ edition: { name } }) => !name || `${path}/`.startsWith(`${name}/`));
  return holders.sort((a, b) => b.edition.name.length - a.edition.name.length)[0];
}

/** Lets each edition's index find a page's counterparts, and follow links that lead out of the edition. */
export function connectEditions(parts: LinkedEdition[]): void {
  const resolvers = new Map(parts.map((part) => [part, part.index.resolveLink]));
  const alternatesOf = createAlternates(parts);
  for (const part of parts) {
    part.index.resolveLink = resolverFor(part, parts, resolvers);
    part.index.alternates = (url) => alternatesOf(part, url);
  }
}

function resolverFor(
  part: LinkedEdition,
  parts: LinkedEdition[],
  local: Map<LinkedEdition, LinkResolver>,
): LinkResolver {
  const { name, language, version } = part.edition;
  const { basePath } = parts[0].edition.engine.urls;
  return (href, file, url) => {
    const own = local.get(part)!(href, file, url);
    if (own.fault?.id !== "link-broken") return own;

    const [, written, suffix] = /^([^?#]*)(.*)$/s.exec(href)!;
    const path = decodePath(written);
    const isRelative = path[0] !== "/" || path.startsWith("/../");
    const whole = isRelative
      ? joinPath(name, path[0] === "/" ? "" : folderOf(file), path)
      : joinPath(path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path);
    const found = editionAt(whole, parts);
    const inside = `/${encodePath(whole.slice(found.edition.name.length).replace(/^\//, ""))}${suffix}`;
    // `../b.md` in a translation names the original's file, and the reader should stay in the language.
    const staysHere = path[0] !== "/" && language.folder && found.edition.name === (version?.name ?? "");
    const holder = staysHere ? part : found;
    const target = local.get(holder)!(inside, "", "/");
    if (target.fault?.id === "link-broken") return own;
    if (holder === part) return target;
    const up = name.split("/").filter(Boolean).map(() => "..");
    return { ...target, path: `/${[...up, holder.edition.name, target.path!.slice(1)].filter(Boolean).join("/")}` };
  };
}

function createAlternates(parts: LinkedEdition[]): (from: LinkedEdition, url: string) => Alternates {
  const { config } = parts[0].edition.engine;
  const languages = languagesOf(config).map((language) => ({
    ...language,
    label: language.label ?? ownName(language.lang),
  }));
  const versions = config.versions ?? [];
  const byFile = new Map(parts.map((part) => {
    const authored = part.pages.filter(({ generated }) => !generated);
    return [part, new Map(authored.map(({ summary }) => [summary.file, summary]))];
  }));

  return (from, url) => {
    const page = from.index.page(url);
    function alternate(label: string, folder: string, version: string | undefined): Alternate {
      const part = parts.find(({ edition }) =>
        edition.language.folder === folder && edition.version?.name === version
      )!;
      // A translation may have a slug of its own, and a file may have been renamed between versions.
      const twin: Pick<PageSummary, "url" | "untranslated"> | undefined = page && url !== "/404"
        ? (page.generated ? undefined : byFile.get(part)!.get(page.file)) ?? part.index.page(url)
        : undefined;
      return {
        label,
        lang: part.edition.language.lang,
        href: part.edition.engine.urls.href(twin?.url ?? "/", true),
        isCurrent: part === from,
        isDefault: false,
        hasPage: twin !== undefined && !twin.untranslated,
      };
    }
    const { language, version } = from.edition;
    return {
      languages: languages.length < 2 ? [] : languages.map(({ label, folder }) => (
        { ...alternate(label, folder, version?.name), isDefault: !folder }
      )),
      versions: versions.length < 2 ? [] : versions.map(({ name, label = name }, position) => (
        { ...alternate(label, language.folder, position ? name : undefined), isDefault: !position }
      )),
    };
  };
}

/** What a language calls itself, such as `Deutsch`. */
function ownName(lang: string): string {
  const name = new Intl.DisplayNames(lang, { type: "language" }).of(lang) ?? lang;
  return name.charAt(0).toLocaleUpperCase(lang) + name.slice(1);
}
