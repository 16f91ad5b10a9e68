import { logoOf } from "../config/identity.ts";
import type { ImageJob, ImageResult, Picture } from "../contract/pictures.ts";
import type { Route } from "../link/route-table.ts";
import { type PictureFacts, readBytes } from "../load/source.ts";
import { copyPath, parseCopyPath } from "../pictures/copies.ts";
import { isPicturePath, measurePicture } from "../pictures/measure.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";
import { decodePath, joinPath } from "../tree/url.ts";
import type { LinkedSite } from "./linked-site.ts";
import { cardOf, cardPath, needsFonts, parseCardPath } from "./social-cards.ts";

type Bytes = Uint8Array<ArrayBuffer>;
type PageRoute = Extract<Route, { page: unknown }>;

/** One job makes all the copies of a picture, and they are asked for one by one. */
const RECENT_JOBS = 32;

/** A site's pictures: their sizes, their smaller copies and its link previews. Those two are `asset` routes. */
export class SitePictures {
  /** What making pictures has found so far, by the path of the original or the card. */
  readonly faults: Map<string, Diagnostic> = new Map();
  readonly #site: LinkedSite;
  readonly #facts = new Map<string, Promise<PictureFacts>>();
  readonly #recent = new Map<string, Promise<Bytes[]>>();
  readonly #ended: string[] = [];

  constructor(site: LinkedSite) {
    this.#site = site;
  }

  /** The picture at an address that a page has written. */
  async picture(href: string): Promise<Picture | undefined> {
    const route = this.#site.routeAt(href);
    if (route?.kind !== "copy" || !isPicturePath(route.path)) return undefined;
    const { widths = [], ...facts } = await this.factsOf(route.file);
    const copies = widths.map((width) => ({ path: copyPath(route.path, width), width }));
    return {
      ...facts,
      copies: copies.filter(({ path }) => this.#site.engine.config.images !== false && this.#has(path)),
    };
  }

  /** The path of the link preview for the page at a published address. */
  card(href: string): string | undefined {
    const route = this.#site.routeAt(href);
    const path = route?.kind === "page" && this.#cardOf(route) && cardPath(route.path);
    return path && this.#has(path) ? path : undefined;
  }

  /** What a file of the source says of itself. One that cannot be read is reported when it is copied. */
  factsOf(file: string): Promise<PictureFacts> {
    const { source } = this.#site.pipeline;
    const measure = (): Promise<PictureFacts> =>
      source.pictures ? Promise.resolve(source.pictures[file] ?? {}) : measurePicture(source, file).catch(() => ({}));
    return this.#facts.get(file) ?? this.#facts.set(file, measure()).get(file)!;
  }

  /** The content of a copy or a link preview, if the site has one at a path. */
  async produce(path: string): Promise<Bytes | undefined> {
    const { engine, routes, pipeline: { source } } = this.#site;
    const copy = parseCopyPath(path);
    const route = engine.imageProcessor && routes.get(copy?.original ?? parseCardPath(path) ?? "");
    if (route?.kind === "page" && !copy) return await this.#drawCard(route);
    if (route?.kind !== "copy" || !copy || engine.config.images === false) return undefined;

    const { widths = [] } = await this.factsOf(route.file);
    if (!widths.includes(copy.width)) return undefined;
    const job = async (): Promise<ImageJob> => ({
      kind: "copies",
      picture: await readBytes(source, route.file),
      widths,
    });
    const files = await this.#run(route.path, route.file, job);
    // Pages name the copy already, and a browser goes by a picture's content, so it shows what it can of the original.
    return files[widths.indexOf(copy.width)] ?? await readBytes(source, route.file);
  }

  async #drawCard(route: PageRoute): Promise<Bytes | undefined> {
    const card = this.#cardOf(route);
    if (!card) return undefined;
    const { engine, routes } = this.#site;
    const read = (file: Route): Promise<Bytes> => this.#site.produce(file) as Promise<Bytes>;
    const logo = routes.get(joinPath(decodePath(logoOf(engine.config) ?? "")));
    const fonts = needsFonts(card)
      ? [...engine.assets.fonts.all.map((path): Route => ({ kind: "asset", path })), ...routes.values()]
      : [];
    const [png] = await this.#run(
      cardPath(route.path),
      route.page.summary.source ?? route.page.summary.file,
      async () => ({
        kind: "card",
        card,
        logo: logo?.kind === "copy" ? await read(logo) : undefined,
        fonts: await Promise.all(fonts.filter(({ path }) => /\.(ttf|otf|woff2)$/i.test(path)).map(read)),
      }),
    );
    return png ?? new Uint8Array();
  }

  #run(key: string, file: string, job: () => Promise<ImageJob>): Promise<Bytes[]> {
    if (this.#recent.has(key)) return this.#recent.get(key)!;
    const failed = (error: unknown): ImageResult => (
      { files: [], fault: `The image library could not do its work here: ${messageOf(error)}` }
    );
    const files = job().then(this.#site.engine.imageProcessor).catch(failed).then(({ files, fault: message }) => {
      const id = parseCardPath(key) ? "card-incomplete" : "picture-damaged";
      if (message) this.faults.set(key, { id, level: "warning", file, line: 1, message });
      this.#ended.push(key);
      if (this.#ended.length > RECENT_JOBS) this.#recent.delete(this.#ended.shift()!);
      return files;
    });
    this.#recent.set(key, files);
    return files;
  }

  #cardOf({ page }: PageRoute): ReturnType<typeof cardOf> {
    return cardOf(this.#site.pipeline.editionOf(page.summary).engine, page.summary);
  }

  /** A handler has no processor, and its route table lists what `refrakt manifest` made. */
  #has(path: string): boolean {
    return Boolean(this.#site.engine.imageProcessor ?? this.#site.routes.get(path));
  }
}
