import { isMarkdownPath } from "@refrakt/transform/stages";
import type { DefinitionParams, Location, ReferenceParams } from "vscode-languageserver";
import { findAnchor, traceHeadings } from "../../markup/anchors.ts";
import { touches } from "../../markup/edits.ts";
import type { Markup } from "../../markup/markup.ts";
import { referencesTo } from "../../markup/references.ts";
import { resolve, type Target } from "../../markup/resolve.ts";
import type { SiteView } from "../../markup/site-view.ts";
import { pathWithin } from "../../markup/written-pages.ts";
import type { Session } from "../session.ts";
import { cursorOf, type Request } from "./request.ts";
import { locateRune, usesOfRune } from "./rune-places.ts";

const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** Where a link leads, or where a rune of the project's own is defined. */
export async function definition(request: Request, params: DefinitionParams): Promise<Location | undefined> {
  const { session } = request;
  const { markup, offset } = await cursorOf(request, params);
  const view = await session.view();
  const link = markup.linkAt(offset);
  const target = link && await resolve(view, markup, link);
  if (target) return locate(session, view, target);
  const tag = markup.tagAt(offset);
  return tag && locateRune(session, view, tag);
}

/** The uses of the rune, the heading, the entity or the link's target at the cursor. Elsewhere, those of the file. */
export async function references(request: Request, params: ReferenceParams): Promise<Location[]> {
  const { session } = request;
  const { markup, offset } = await cursorOf(request, params);
  const view = await session.view();
  const declared = async (location: Location | undefined | Promise<Location>): Promise<Location[]> =>
    params.context?.includeDeclaration && location ? [await location] : [];
  const tag = markup.tagAt(offset);
  if (tag?.name.text && tag.name.text !== "partial" && touches(tag.name, offset)) {
    return [...await declared(locateRune(session, view, tag)), ...await usesOfRune(session, view, tag)];
  }
  const targets = await targetsAt(view, markup, offset);
  const found = (await referencesTo(view, targets.map(({ file }) => file))).filter(({ target }) =>
    targets.some(({ file, anchor, entity }) =>
      target.file === file &&
      (entity && !/^(page|heading)$/.test(entity.type)
        ? target.entity === entity || (anchor && target.anchor === anchor)
        : !anchor || target.anchor?.toLowerCase() === anchor.toLowerCase())
    )
  );
  // The id in an entity's own tag is its declaration.
  const uses = found.filter(({ markup, link, target: { entity, file } }) =>
    !(link.kind === "attribute" && file === markup.file &&
      entity?.place?.line === markup.lineOf(link.tag!.start) + 1)
  );
  return [
    ...await declared(locate(session, view, targets[0])),
    ...uses.map(({ markup, link }) => session.locationOf(markup, link)),
  ];
}

/** A heading in a partial is on several pages. */
async function targetsAt(view: SiteView, markup: Markup, offset: number): Promise<Target[]> {
  const { file } = markup;
  const link = markup.linkAt(offset) ??
    markup.links.find(({ tag, kind }) => kind === "partial" && touches(tag, offset));
  const linked = link && await resolve(view, markup, link);
  if (linked) return [linked];
  const line = markup.lineOf(markup.tagAt(offset)?.start ?? offset);
  const isHeading = markup.headings.some((heading) => heading.line === line);
  const targets: Target[] = [];
  for (const page of view.pagesShowing(file)) {
    const at = { file: page.file, page };
    for (const { id, place, type } of page.summary.entities) {
      const entity = place?.file === pathWithin(page, file) && place.line === line + 1 && page.index.getById(type, id);
      if (entity) targets.push({ ...at, anchor: entity.anchor, entity });
    }
    for (const { id, heading, markup: where } of isHeading ? await traceHeadings(view, page) : []) {
      // A page's title stands for the page.
      const isTitle = heading.level === 1 && page.summary.headings[0].id === id;
      if (where.file === file && heading.line === line) targets.push({ ...at, anchor: isTitle ? undefined : id });
    }
  }
  return targets.length ? targets : [{ file }];
}

export async function locate(
  session: Session,
  view: SiteView,
  { file, page, anchor, entity }: Target,
): Promise<Location> {
  if (entity?.place && isMarkdownPath(entity.place.file)) {
    const markup = await view.markup(page?.edition.files.get(entity.place.file) ?? entity.place.file);
    return session.locationOf(markup, markup.at(entity.place.line - 1));
  }
  const found = page && anchor && await findAnchor(view, page, anchor);
  return found ? session.locationOf(found.markup, found.span) : { uri: session.uriOf(file), range: TOP };
}
