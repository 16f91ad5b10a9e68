import { joinPath } from "@refrakt/transform";
import { basename, extname, resolve } from "@std/path";
import { isWithin, relativePath } from "../../disk/paths.ts";
import type { Document } from "../markdown/document.ts";
import type { OldProject } from "../read/old-project.ts";
import { MARKDOWN, urlOf } from "../read/pages.ts";
import type { Fields } from "../read/values.ts";
import { Modules } from "../script/modules.ts";
import type { Edition, Folder, Page, Site } from "../site.ts";
import { OwnRunes, type Use } from "./own-runes.ts";

/** The project that an import makes. It is held in memory until all of it is known. */
export class NewProject {
  /** Each file's text, or the file that it is a copy of. */
  readonly files = new Map<string, string | { copyOf: string }>();
  /** How often each rune was written. */
  readonly runes = new Map<string, number>();
  readonly ownRunes = new OwnRunes();
  readonly modules: Modules;
  readonly byFile: Map<string, Page[]>;
  readonly byAddress: Map<string, Page>;
  private readonly placed = new Map<string, string>();

  constructor(readonly old: OldProject, readonly site: Site) {
    this.modules = new Modules(old, site.dialect.aliases);
    this.byFile = Map.groupBy(site.pages.filter(({ generated }) => !generated), ({ file }) => file);
    this.byAddress = new Map(site.pages.map((page) => [page.oldAddress ?? urlOf(page), page]));
    for (const { path } of site.pages) this.files.set(path, "");
    for (const folder of site.folders.filter(({ whole }) => whole)) {
      for (const name of old.list(folder.from)) {
        const isText = MARKDOWN.test(name) && !folder.to.startsWith("public");
        if (isText || folder.skips?.(name) || basename(name)[0] === ".") continue;
        this.files.set(`${folder.to}/${name}`, { copyOf: resolve(folder.from, name) });
      }
    }
  }

  count(rune: string): void {
    this.runes.set(rune, (this.runes.get(rune) ?? 0) + 1);
  }

  /** Writes a site's own component as a local rune. */
  ownRune(name: string, props: Fields, use: Use, document: Document): string {
    return this.ownRunes.write(name, props, use, document);
  }

  /** Adds a file at a path or, if that is taken, at one like it. Gives the path. */
  addText(wanted: string, text: string | { copyOf: string }): string {
    const ending = extname(wanted);
    let path = wanted;
    for (let count = 2; this.files.has(path); count++) {
      path = `${wanted.slice(0, -ending.length || undefined)}-${count}${ending}`;
    }
    this.files.set(path, text);
    return path;
  }

  /** The place that a file keeps, if it is in one of the site's folders. */
  placeOf(file: string, near = "content"): string | undefined {
    const holds = ({ from }: Folder): boolean => isWithin(file, from) && !/(^|\/)\./.test(relativePath(from, file));
    const folders = this.site.folders.filter(holds).sort((a, b) => b.from.length - a.from.length);
    const folder = folders.find(({ from, to }) => from === folders[0].from && to === near) ?? folders[0];
    return folder && joinPath(folder.to, relativePath(folder.from, file));
  }

  /** Copies a file to its place, or else among the public files. Gives its path. */
  bringAsset(file: string, place?: string): string {
    if (!place) return this.once(file, () => this.addText(`public/assets/${basename(file)}`, { copyOf: file }));
    if (!this.files.has(place)) this.files.set(place, { copyOf: file });
    return place;
  }

  /** Copies a file that snippets show, unless it comes along anyway. Gives its path. */
  bringSource(file: string): string {
    const place = this.placeOf(file);
    if (place && typeof this.files.get(place) === "object") return place;
    // A snippet cannot show a dotfile.
    const name = relativePath(this.old.root, file).replace(/(\.\.\/)+/, "").replace(/(^|\/)\.+/g, "$1");
    return this.once(`snippet ${file}`, () => this.addText(`snippets/${name}`, { copyOf: file }));
  }

  /** Makes a partial of a file, once for each edition. Gives the name that includes it. */
  addPartial(file: string, { folder }: Edition, convert: (path: string) => string): string {
    const path = this.once(`${folder} ${file}`, () => {
      const made = this.addText(
        `${folder}/_partials/${basename(file).replace(/^[_.]+/, "").replace(MARKDOWN, ".md")}`,
        "",
      );
      this.files.set(made, convert(made));
      return made;
    });
    return basename(path);
  }

  private once(key: string, make: () => string): string {
    if (!this.placed.has(key)) this.placed.set(key, make());
    return this.placed.get(key)!;
  }
}
