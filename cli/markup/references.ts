import { decodePath } from "@refrakt/transform/stages";
import type { Link } from "./links.ts";
import type { Markup } from "./markup.ts";
import { resolve, type Target } from "./resolve.ts";
import type { SiteView } from "./site-view.ts";

/** A link, where it is written, and what it leads to. */
export interface Reference {
  markup: Markup;
  link: Link;
  target: Target;
}

/** Whether a link goes by a name, so that only rendering its page tells where it leads. */
export function goesByName({ kind }: Link): boolean {
  return kind === "nav" || kind === "name";
}

/** Tells cheaply whether a name could mean something in some files, which saves rendering every page that has a name. */
export function mayName(view: SiteView, files: string[]): (name: string) => boolean {
  const plain = (name: unknown): string =>
    decodePath(String(name)).toLowerCase().replace(/\/$/, "").split("/").at(-1)!.replace(/\.\w+$/, "").trim();
  const pages = files.flatMap((file) => view.pagesShowing(file));
  const entities = pages.flatMap(({ summary: { url }, index }) =>
    index.getTypes().flatMap((type) => index.getByUrl(type, url))
  );
  const names = new Set([
    ...pages.flatMap(({ url, summary }) => [url, summary.title]),
    ...entities.flatMap(({ id, data }) => [id, data.name, data.title, data.text, data.aliases].flat()),
  ].map(plain));
  return (name) => name.split("#").some((part) => names.has(plain(part))) || names.has(plain(name));
}

/** Every link in the site that leads into some files. */
export async function referencesTo(view: SiteView, files: string[]): Promise<Reference[]> {
  const isCandidate = mayName(view, files);
  const wanted = new Set(files);
  const found: Reference[] = [];
  for (const file of view.markdownFiles) {
    const markup = await view.markup(file);
    for (const link of markup.links) {
      if (goesByName(link) && !isCandidate(link.text)) continue;
      const target = await resolve(view, markup, link);
      if (target && wanted.has(target.file) && !markup.isCode(link)) found.push({ markup, link, target });
    }
  }
  return found;
}
