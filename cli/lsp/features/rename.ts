import { folderOf, joinPath } from "@refrakt/transform";
import { CommandError } from "@refrakt/transform/command";
import { existsSync } from "@std/fs";
import type {
  PrepareRenameParams,
  Range,
  RenameFilesParams,
  RenameParams,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver";
import { traceHeadings } from "../../markup/anchors.ts";
import { type Piece, type Span, touches } from "../../markup/edits.ts";
import type { Markup, WrittenHeading } from "../../markup/markup.ts";
import { goesByName } from "../../markup/references.ts";
import { resolve } from "../../markup/resolve.ts";
import type { SiteView } from "../../markup/site-view.ts";
import { planHeadingRename } from "../../mv/heading.ts";
import { planMove, withTranslations } from "../../mv/plan.ts";
import type { Session } from "../session.ts";
import { cursorOf, type Request } from "./request.ts";

/** What the cursor is on, and the name that it has now. */
type Subject = { span: Span; name: string } & ({ markup: Markup; heading: WrittenHeading } | { file: string });

const refuse = (message: string): CommandError => new CommandError("INVALID_ARGUMENTS", message);

/** An editor asks again about a rename that it carries out for us, when the links are mended already. */
const ownRenames = new WeakMap<Session, { moves: string[]; until: number }>();

async function subjectAt(view: SiteView, markup: Markup, offset: number): Promise<Subject> {
  const link = markup.linkAt(offset);
  const target = link && await resolve(view, markup, link);
  if (link && target && (!target.entity || /^(page|heading)$/.test(target.entity.type))) {
    const hash = link.text.indexOf("#");
    const span = touches(link, offset) ? link : { start: offset, end: offset };
    const isOnPath = hash > 0 && touches({ start: link.start, end: link.start + hash }, offset);
    if (!target.anchor || (isOnPath && !goesByName(link))) {
      return { span, name: target.file.slice(target.file.lastIndexOf("/") + 1), file: target.file };
    }
    const traced = (await traceHeadings(view, target.page!)).find(({ id }) =>
      id === target.anchor!.toLowerCase() || id === target.anchor
    );
    if (traced) return { span, name: traced.heading.text, ...traced };
  }
  const heading = markup.headings.find(({ line }) => line === markup.lineOf(offset));
  if (heading) return { span: heading, name: heading.text, markup, heading };
  throw refuse("Put the cursor on a heading, or on a link to a heading or a file, to rename that.");
}

export async function prepareRename(
  request: Request,
  params: PrepareRenameParams,
): Promise<{ range: Range; placeholder: string }> {
  const { markup, offset } = await cursorOf(request, params);
  const { span, name } = await subjectAt(await request.session.view(), markup, offset);
  return { range: request.session.rangeOf(markup, span), placeholder: name };
}

/** Renames a heading, or the file that a link leads to. A file's new name is a path from the folder that it is in. */
export async function rename(request: Request, params: RenameParams): Promise<WorkspaceEdit> {
  const { session } = request;
  const { markup, offset } = await cursorOf(request, params);
  const view = await session.view();
  const subject = await subjectAt(view, markup, offset);
  const name = params.newName.replace(/\s*[\r\n]\s*/g, " ").trim();
  if (!name) throw refuse("The new name is empty.");
  if ("heading" in subject) {
    return {
      changes: await changesOf(session, view, await planHeadingRename(view, subject.markup, subject.heading, name)),
    };
  }

  const from = subject.file;
  const extension = /\.\w+$/.test(name) ? "" : /\.\w+$/.exec(from)?.[0] ?? "";
  const to = joinPath(name[0] === "/" ? "" : folderOf(from), name + extension);
  if (to === from) return {};
  if (!session.client.renamesFiles) throw refuse('This editor cannot rename files. Run "refrakt mv" in a shell.');
  if (!staysInSite(from, to)) throw refuse(`${name} would not be part of the site.`);
  if (view.source.paths.includes(to) || existsSync(session.pathOf(to))) throw refuse(`${to} exists already.`);
  const moves = withTranslations(view, { from, to });
  const { edits, clashes } = await planMove(view, moves);
  if (clashes.length) throw refuse(clashes[0]);
  ownRenames.set(session, { moves: moves.map((move) => JSON.stringify(move)), until: Date.now() + 10_000 });
  const changes = Object.entries(await changesOf(session, view, edits));
  return {
    documentChanges: [
      ...changes.map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits })),
      ...moves.map(({ from, to }) => ({
        kind: "rename" as const,
        oldUri: session.uriOf(from),
        newUri: session.uriOf(to),
      })),
    ],
  };
}

/** The edits to make before an editor moves some files or folders. */
export async function willRenameFiles(
  { session }: Request,
  { files }: RenameFilesParams,
): Promise<WorkspaceEdit | undefined> {
  const moves = files.map(({ oldUri, newUri }) => ({ from: session.fileOf(oldUri), to: session.fileOf(newUri) }))
    .filter(({ from, to }) => from && staysInSite(from, to));
  const own = ownRenames.get(session);
  if (own && Date.now() < own.until && moves.every((move) => own.moves.includes(JSON.stringify(move)))) {
    return undefined;
  }
  const view = await session.view();
  const { edits } = await planMove(view, moves);
  return edits.size ? { changes: await changesOf(session, view, edits) } : undefined;
}

/** A path that leaves the content folder is part of the site only among its static files. */
function staysInSite(from: string, to: string): boolean {
  const outside = (path: string): string => /^\.\.\/[^/]*/.exec(path)?.[0] ?? "";
  return (!outside(to) || outside(to) === outside(from)) && !/(^|\/)\.[^./]/.test(to);
}

async function changesOf(
  session: Session,
  view: SiteView,
  edits: Map<string, Piece[]>,
): Promise<Record<string, TextEdit[]>> {
  const changes: Record<string, TextEdit[]> = {};
  for (const [file, pieces] of edits) {
    const markup = await view.markup(file);
    changes[session.uriOf(file)] = pieces.toSorted((a, b) => a.start - b.start).map((edit) =>
      session.editOf(markup, edit)
    );
  }
  return changes;
}
