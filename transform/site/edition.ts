import type { SiteConfig } from "../config/types.ts";
import { createSiteUrls, type SiteUrls } from "../config/urls.ts";
import type { Engine } from "../contract/engine.ts";
import type { EditionFiles } from "../load/editions.ts";
import { createNameFinder, type NameFinder } from "../load/note-names.ts";
import { defaultUrls } from "../load/page-urls.ts";
import { copiedPath } from "../load/paths.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { isExternalUrl } from "../tree/url.ts";
import { localize } from "./localize.ts";

/** Every edition loads the root's style sheets and scripts, and has a search index of its own. */
const SHARED_ASSET = /^_refrakt\/(?!search\/)/;

/**
 * One language of one version. To its pages it is a whole site under a longer base path, so links, navigation, feeds
 * and search stay within it. A site without languages or versions has one edition.
 */
export class Edition {
  readonly name: string;
  readonly language: EditionFiles["language"];
  readonly version: EditionFiles["version"];
  readonly files: EditionFiles["files"];
  readonly inherited: EditionFiles["inherited"];
  readonly engine: Engine;
  /** Its files, by their paths in it. */
  readonly paths: string[];
  #finder?: NameFinder;
  #urls?: Map<string, string>;

  /** `root` is the edition at the site's root, whose files serve any edition that lacks them. */
  constructor(engine: Engine, { name, language, version, files, inherited }: EditionFiles, root?: Edition) {
    this.name = name;
    this.language = language;
    this.version = version;
    this.files = files;
    this.inherited = inherited;
    this.paths = [...files.keys()].sort();
    const local = localize(engine, language);
    if (!root) this.engine = local;
    else {
      const baseUrl = engine.urls.origin + engine.urls.href(name, true);
      const config = { ...local.config, baseUrl, redirects: undefined };
      this.engine = { ...local, config, urls: this.#urlsUnder(engine.urls, root) };
    }
  }

  /** The URL that one of its pages has unless its front matter says otherwise. */
  urlOf(path: string): string {
    return (this.#urls ??= defaultUrls(this.paths)).get(path) ?? "/";
  }

  /** The file that a name means, as in `[[name]]`. */
  findByName(...search: Parameters<NameFinder>): ReturnType<NameFinder> {
    return (this.#finder ??= createNameFinder(this.paths))(...search);
  }

  /** Its diagnostics as the user should see them, with the paths that the files have in the source. */
  report(diagnostics: Diagnostic[]): Diagnostic[] {
    if (!this.name) return diagnostics;
    // The root language reports on its own files, and the root edition on the config.
    const isOwn = ({ file, level }: Diagnostic): boolean =>
      level === "error" || (this.files.has(file) && !this.inherited.has(file));
    return diagnostics.filter(isOwn).map((found) =>
      excuseOldVersion({ ...found, file: this.files.get(found.file) ?? found.file }, this.engine.config)
    );
  }

  /** A file that it shares with another edition is published once, under that one's base path. */
  #urlsUnder(site: SiteUrls, root: Edition): SiteUrls {
    const holders = new Map<string, string>();
    for (const path of root.paths) holders.set(copiedPath(path) ?? "", "");
    for (const path of this.paths) holders.set(copiedPath(path) ?? "", this.inherited.get(path) ?? this.name);
    holders.delete("");
    const own = createSiteUrls(site.origin + site.href(this.name, true));
    const href: SiteUrls["href"] = (path, isPage) => {
      const file = path.replace(/^\//, "");
      const holder = isPage ? undefined : SHARED_ASSET.test(file) ? "" : holders.get(file);
      if (holder !== undefined) return site.href(holder ? `${holder}/${file}` : file, false);
      // A link into another edition climbs out of this one.
      return file.startsWith("../") ? new URL(own.href(path, isPage), "http://host").pathname : own.href(path, isPage);
    };
    return { ...own, href, absolute: (path) => isExternalUrl(path) ? path : own.origin + href(path) };
  }
}

/** Nobody can edit what a git ref holds, so a fault in that becomes a note, which fails nothing. */
export function excuseOldVersion(found: Diagnostic, { versions = [] }: SiteConfig): Diagnostic {
  const isFrozen = versions.some(({ ref, dir }) => ref && found.file.startsWith(`${dir}/`));
  return isFrozen && found.level !== "note" ? { ...found, id: "version-fault", level: "note" } : found;
}
