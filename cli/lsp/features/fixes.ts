import { type Diagnostic as Fault, encodePath, folderOf } from "@refrakt/transform";
import type { CodeAction, CodeActionParams, TextEdit } from "vscode-languageserver";
import { formatEdits } from "../../fmt/format.ts";
import type { Piece, Span } from "../../markup/edits.ts";
import type { Markup } from "../../markup/markup.ts";
import { resolveAddress } from "../../markup/resolve.ts";
import type { SiteView } from "../../markup/site-view.ts";
import { wayBetween } from "../../mv/addresses.ts";
import { diagnosticOf, wordsOfFault } from "../faults.ts";
import { valueAt, variablesFor } from "../variables.ts";
import type { Request } from "./request.ts";

export async function formatting({ session, file }: Request): Promise<TextEdit[]> {
  const markup = await session.markup(file);
  const view = await session.recentView();
  return (await formatEdits(markup, view.site.pipeline.reader)).map((edit) => session.editOf(markup, edit));
}

/** Each "Did you mean" on the lines in question, as an edit. */
export async function quickFixes(
  { session, checker, file }: Request,
  { range }: CodeActionParams,
): Promise<CodeAction[]> {
  const view = await session.view();
  const markup = await view.markup(file);
  return (await checker.faultsIn(file)).flatMap((fault) => {
    const meant = /^Did you mean "(.+?)"\?/.exec(fault.hint ?? "")?.[1];
    const span = meant && wordsOfFault(fault, markup);
    if (!meant || !span) return [];
    const at = session.rangeOf(markup, span);
    if (at.end.line < range.start.line || at.start.line > range.end.line) return [];
    const edits = editsFor(fault, span, meant, markup, view);
    return {
      title: `Change to "${edits[0].text}"`,
      kind: "quickfix",
      isPreferred: true,
      diagnostics: [diagnosticOf(fault, at)],
      edit: { changes: { [session.uriOf(file)]: edits.map((edit) => session.editOf(markup, edit)) } },
    };
  });
}

function editsFor(
  { id, message }: Fault,
  { start, end }: Span,
  meant: string,
  markup: Markup,
  view: SiteView,
): Piece[] {
  const written = markup.text.slice(start, end);
  if (id === "rune-unknown") {
    const { partner } = markup.tagAt(start)!;
    return [{ start, end, text: meant }, ...partner ? [{ ...partner.name, text: meant }] : []];
  }
  if (id === "variable-unknown") {
    // The hint is about the first name in the path that has no value.
    const names = written.slice(1).split(".");
    const known = variablesFor(view, markup.file);
    const wrong = names.findIndex((_, index) => valueAt(known, names.slice(0, index + 1)) === undefined);
    return [{ start, end, text: `$${names.with(wrong, meant).join(".")}` }];
  }
  if (id === "link-broken" && message.startsWith("The link to")) {
    // The hint is from the root. A link that was written from its own file stays so.
    const target = written[0] !== "/" && resolveAddress(view, markup.file, encodePath(meant));
    const way = target && wayBetween(folderOf(markup.file), target.file);
    const dot = way && written.startsWith("./") && way[0] !== "." ? "./" : "";
    return [{ start, end, text: encodePath(way ? dot + way : meant) }];
  }
  return [{ start, end, text: meant }];
}
