import { type Entity, findAll, folderOf, h, isExternalUrl, joinPath, lookup } from "@refrakt/transform";
import { decodePath } from "@refrakt/transform/stages";
import { slug } from "github-slugger";
import { type Link, splitAddress } from "./links.ts";
import type { Markup } from "./markup.ts";
import type { SiteView } from "./site-view.ts";
import { pathWithin, type WrittenPage } from "./written-pages.ts";

/** What a link leads to. */
export interface Target {
  file: string;
  /** If that file is a page. */
  page?: WrittenPage;
  anchor?: string;
  entity?: Entity;
}

/** Attributes that hold a file's address in any rune, even where that never becomes a link. */
export const FILE_ATTRIBUTES = /^(src|image|poster|video|cover|logo|photo|avatar)$/;

/** What an address leads to, as the engine reads it in a file. */
export function resolveAddress(view: SiteView, file: string, address: string): Target | undefined {
  if (isExternalUrl(address)) return undefined;
  const [here] = view.pagesShowing(file);
  const { index = view.site.index, summary, edition } = here ?? {};
  const from = pathWithin(here, file);
  const { path, suffix } = index.resolveLink(splitAddress(address).join(""), from, summary?.url ?? "/");
  const anchor = decodePath(suffix.split("#")[1] ?? "") || undefined;
  const whole = joinPath(edition?.name ?? "", path ?? "");
  const page = path === undefined ? here : view.pageAt(`/${whole}`);
  if (page) return { file: page.file, page, anchor };
  // A language publishes only the files that are its own.
  const route = path ? view.site.routes.get(whole) ?? view.site.routes.get(joinPath(path)) : undefined;
  if (route) return route.kind === "copy" ? { file: route.file } : undefined;
  // In a vault, any link may name its file from anywhere.
  return view.engine.config.vault && /^[^./#][^#]*\.\w+(#|$)/.test(address)
    ? resolveNote(view, file, decodePath(address))
    : undefined;
}

/** What `[[name#heading]]` leads to. */
export function resolveNote(view: SiteView, file: string, written: string): Target | undefined {
  const [name, ...parts] = written.split("#").map((part) => part.trim());
  const [here] = view.pagesShowing(file);
  const edition = here?.edition ?? view.site.pipeline.editions.get("")!;
  const found = edition.files.get(edition.findByName(name, pathWithin(here, file)) ?? "");
  const page = view.pagesOf(found ?? "").find((each) => each.edition === edition);
  return found ? { file: found, page, anchor: parts.length ? slug(parts.at(-1)!) : undefined } : undefined;
}

/** The file that `{% partial file="…" /%}` includes. */
export function resolvePartial(view: SiteView, file: string, name: string): Target | undefined {
  const [here] = view.pagesShowing(file);
  const { editions, reader } = view.site.pipeline;
  const { files } = here?.edition ?? editions.get("")!;
  const withEndings = (path: string): string[] => [path, `${path}.md`, `${path}.mdoc`];
  const [, root, inRoot] = /^([\w-]+):(.+)$/.exec(name) ?? [];
  const folder = root && lookup(view.engine.config.fileRoots, root);
  const candidates = folder
    ? withEndings(joinPath(folder, inRoot)).map(reader.locate).map((found) => "file" in found ? found.file : undefined)
    : [joinPath("_partials", name), joinPath(folderOf(pathWithin(here, file)), name)].flatMap(withEndings)
      .map((path) => files.get(path));
  const found = candidates.find((path) => path && path !== file);
  return found ? { file: found } : undefined;
}

/** What a link leads to. Where a rune decides that, the page is rendered and the answer is read from it. */
export async function resolve(
  view: SiteView,
  markup: Markup,
  link: Link,
  file = markup.file,
): Promise<Target | undefined> {
  if (link.kind === "url") return resolveAddress(view, file, link.text);
  if (link.kind === "wiki") return resolveNote(view, file, link.text);
  if (link.kind === "partial") return resolvePartial(view, file, link.text);
  const [page] = view.pagesShowing(file);
  const line = markup.lineOf(link.tag?.start ?? link.start);
  const rendered = (): ReturnType<SiteView["renderedFrom"]> =>
    page ? view.renderedFrom(page, file, line) : Promise.resolve([]);

  if (link.kind !== "attribute") {
    const made = (await rendered()).filter(({ name }) => name === "a");
    const own = made.find(({ props }) => link.kind !== "name" || props?.primary === link.text);
    const target = own && resolveAddress(view, file, String(own.attributes.href));
    const entity = own && page.index.getById(String(own.props?.entityType), String(own.attributes["data-entity-id"]));
    return target && { ...target, entity };
  }

  const target = link.text[0] === "#" && link.attribute !== "href" ? undefined : resolveAddress(view, file, link.text);
  if (!target) return entityNamed(view, link.text);
  if (link.attribute === "href" || (!target.page && FILE_ATTRIBUTES.test(link.attribute!))) return target;
  // `path="/users"` is a link in one rune and only words in another.
  const addresses = findAll(
    h("div", {}, await rendered()),
    ({ attributes }) => "href" in attributes || "src" in attributes,
  );
  const isLinked = addresses.some(({ attributes: { href, src } }) =>
    resolveAddress(view, file, String(href ?? src))?.file === target.file
  );
  return isLinked && !/^(title|label|name|alt|caption)$/.test(link.attribute!) ? target : entityNamed(view, link.text);
}

/** The types of entity that authors define, as opposed to those that every site has. */
export function definedTypes(view: SiteView): string[] {
  return view.site.index.getTypes().filter((type) => !/^(page|heading|feed)$/.test(type));
}

function entityNamed(view: SiteView, id: string): Target | undefined {
  const entity = definedTypes(view).map((type) => view.site.index.getById(type, id)).find(Boolean);
  const page = entity && view.pageAt(entity.sourceUrl);
  return page && { file: page.file, page, anchor: entity.anchor, entity };
}
