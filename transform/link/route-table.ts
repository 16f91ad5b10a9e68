import type { GeneratedFile, GeneratedPage } from "../contract/output.ts";
import type { SiteIndex } from "../contract/site-index.ts";
import type { PageInfo, PageSummary } from "../contract/summary.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { folderOf, joinPath } from "../tree/url.ts";

/** A page of a linked site. */
export interface SitePage {
  /** Unique in the site, and the same on every thread. */
  id: string;
  summary: PageSummary;
  /** What it may ask about the rest of the site. */
  index: SiteIndex;
  /** The paths that it won, for its HTML and its Markdown copy. */
  routes: Route[];
  /** Its definition, and the name of the package that made it. */
  generated?: GeneratedPage & { by: string };
}

/** What is at one path of the published site. The path has no slash at its start. */
export type Route =
  | { kind: "page" | "markdown"; path: string; page: SitePage }
  | { kind: "copy"; path: string; file: string }
  | ({ kind: "made"; by: string; edition?: string } & GeneratedFile)
  /** A style sheet, script, library or part of the search index. Only rendering tells which of these a site has. */
  | { kind: "asset"; path: string };

/** The id of a page in an edition. At the root it is the page's file. */
export function pageId(edition: string, file: string): string {
  return edition ? `${edition}:${file}` : file;
}

/** Whether a page is a file of its own name, as a redirect from an old `.html` address is. */
export function isFilePage({ url, generated }: PageInfo): boolean {
  return generated === true && /\.html?$/.test(url);
}

/** Where a page's HTML goes. */
export function htmlPath(page: PageInfo): string {
  if (isFilePage(page)) return page.url.slice(1);
  return page.url === "/404" ? "404.html" : `${page.url}/index.html`.replace(/^\/+/, "");
}

/** Where a page's Markdown copy goes. */
export function markdownPath({ url }: PageInfo): string {
  return url === "/" ? "index.md" : `${url.slice(1)}.md`;
}

/** Says what is at every path. Of two things on one path the first wins, so the order of `add` is the rule. */
export class RouteTable {
  /** About paths that two things claimed. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #files = new Map<string, Route>();
  /** One route from inside each folder. */
  readonly #folders = new Map<string, Route>();
  readonly #byLowerCase = new Map<string, Route>();

  /** Adds a route, and says whether it got its path. One that `givesWay` loses it without a diagnostic. */
  add(route: Route, givesWay = false): boolean {
    const path = route.path.normalize("NFC");
    const folders: string[] = [];
    for (let folder = folderOf(path); folder; folder = folderOf(folder)) folders.push(folder);
    // On a disk, a file and a folder cannot share a name either.
    const rival = this.#files.get(path) ?? this.#folders.get(path) ??
      folders.map((folder) => this.#files.get(folder)).find(Boolean);
    if (rival) {
      if (!givesWay) this.diagnostics.push(pathTaken(rival, route));
      return false;
    }
    this.#files.set(path, route);
    if ("page" in route) route.page.routes.push(route);
    for (const folder of folders) this.#folders.set(folder, route);
    if (route.kind !== "markdown") this.#checkCase(path.toLowerCase(), route);
    return true;
  }

  /** Takes a file out of the site. */
  remove(path: string): void {
    this.#files.delete(path.normalize("NFC"));
  }

  get(path: string): Route | undefined {
    return this.#files.get(path.normalize("NFC"));
  }

  values(): Iterable<Route> {
    return this.#files.values();
  }

  #checkCase(lowerCase: string, route: Route): void {
    const twin = this.#byLowerCase.get(lowerCase);
    if (!twin) return void this.#byLowerCase.set(lowerCase, route);
    const message = `The addresses of ${sourceOf(twin)} and ${sourceOf(route)} differ only in letter case.`;
    const hint = "Rename one. On Windows and macOS they would be the same file.";
    this.diagnostics.push({ id: "url-case", level: "warning", file: fileOf(route), line: 1, message, hint });
  }
}

function pathTaken(winner: Route, loser: Route): Diagnostic {
  const place = { file: fileOf(loser), line: 1 };
  const both = `${sourceOf(winner)} and ${sourceOf(loser)} are both at`;
  if (loser.kind === "page" && !loser.page.generated) {
    const message = `${both} /${joinPath(loser.page.summary.edition ?? "", loser.page.summary.url)}.`;
    return { id: "url-taken", level: "error", ...place, message, hint: "Rename one, or give it a slug." };
  }
  const [shared] = [winner.path, loser.path].sort((a, b) => a.length - b.length);
  const message = `${both.replace(/^the /, "The ")} /${shared}, so the second is left out.`;
  return { id: "path-taken", level: "warning", ...place, message, hint: "Rename or remove one." };
}

function sourceOf(route: Route): string {
  if (route.kind === "copy") return route.file;
  if (route.kind === "made") return `the file that the package "${route.by}" makes`;
  if (route.kind === "asset") return route.path;
  const { summary: { frontmatter }, generated } = route.page;
  const file = fileOf(route);
  if (route.kind === "markdown") return `the Markdown copy of ${file}`;
  if (!generated) return file;
  return frontmatter.redirect ? `the redirect in ${file}` : `the page that the package "${generated.by}" makes`;
}

function fileOf(route: Route): string {
  if (route.kind === "copy") return route.file;
  return "page" in route ? route.page.summary.source ?? route.page.summary.file : "refrakt.config.json";
}
