// A site with languages or versions is several sites, called editions, that share one source and one route table.
import type { Locale, Version } from "../config/editions.ts";
import type { SiteConfig } from "../config/types.ts";
import { languageTag } from "../text/language.ts";
import { defaultUrls } from "./page-urls.ts";
import { isPagePath } from "./paths.ts";

/** A language of a site. */
export interface SiteLanguage extends Locale {
  /** Its key in `locales`. */
  key: string;
  lang: string;
  /** Its folder, which is empty for the root language. */
  folder: string;
}

/** One language of one version, and the files that it is made from. */
export interface EditionFiles {
  /** The start of its addresses, such as `de` or `1.0/de`. The root's is empty. */
  name: string;
  language: SiteLanguage;
  /** Absent for the current version. */
  version?: Version;
  /** The path in the source of each of its files, by its path in the edition. */
  files: Map<string, string>;
  /** For each file that it has from another edition, that edition's name. */
  inherited: Map<string, string>;
}

/** A site's languages, in the order of its config. */
export function languagesOf({ lang = "en", locales = {} }: SiteConfig): SiteLanguage[] {
  const tagOf = (written: string): string => Intl.getCanonicalLocales(languageTag(written) ?? "en")[0];
  const all = Object.entries(locales).map(([key, locale]) => (
    { ...locale, key, lang: tagOf(locale.lang ?? key), folder: key }
  ));
  const root = all.find((each) => each.key === lang || each.lang === tagOf(lang)) ??
    all.find((each) => tagOf(lang).startsWith(`${each.lang}-`));
  if (!root) return [{ key: lang, lang, folder: "" }, ...all];
  return all.map((each) => each === root ? { ...root, lang: root.key === lang ? root.lang : lang, folder: "" } : each);
}

/** Shares a source's files out among the site's editions. The root edition is first. */
export function editionsOf(config: SiteConfig, paths: readonly string[]): EditionFiles[] {
  const older = config.versions?.slice(1) ?? [];
  const languages = languagesOf(config).toSorted((a, b) => Number(!b.folder) - Number(!a.folder));
  const all = new Map(paths.map((path) => [path, path]));
  const current = without(all, older.map(({ dir }) => dir ?? ""));
  const beside = [...current].filter(([path]) => path.startsWith("../"));

  return [undefined, ...older].flatMap((version) => {
    const content = version ? within(all, version.dir ?? "") : current;
    const original = without(content, languages.map(({ folder }) => folder));
    return languages.map((language): EditionFiles => {
      const name = [version?.name, language.folder].filter(Boolean).join("/");
      const own = language.folder ? within(content, language.folder) : original;
      const files = new Map(own);
      const inherited = new Map<string, string>();
      const inherit = (entries: Iterable<[string, string]>, from: string): void => {
        for (const [path, real] of entries) {
          if (files.has(path)) continue;
          files.set(path, real);
          inherited.set(path, from);
        }
      };
      if (name) inherit(beside, "");
      if (language.folder) inherit(untranslated(original, own), version?.name ?? "");
      return { name, language, version, files, inherited };
    });
  });
}

function within(files: Map<string, string>, folder: string): Map<string, string> {
  const start = `${folder}/`;
  return new Map(
    [...files].flatMap(([path, real]) => path.startsWith(start) ? [[path.slice(start.length), real]] : []),
  );
}

function without(files: Map<string, string>, folders: string[]): Map<string, string> {
  const starts = folders.filter(Boolean).map((folder) => `${folder}/`);
  return starts.length
    ? new Map([...files].filter(([path]) => !starts.some((start) => path.startsWith(start))))
    : files;
}

/** `README.md` translates `index.md`, and `a.mdoc` translates `a.md`, since they have one address. */
function untranslated(original: Map<string, string>, own: Map<string, string>): [string, string][] {
  const renamed = [...own.keys()].filter((path) => !original.has(path));
  const taken = new Set(defaultUrls(renamed).values());
  const urls = taken.size ? defaultUrls([...original.keys()]) : undefined;
  return [...original].filter(([path]) => !urls || !isPagePath(path) || !taken.has(urls.get(path)!));
}
