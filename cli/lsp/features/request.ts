import type { TextDocumentPositionParams } from "vscode-languageserver";
import type { Markup } from "../../markup/markup.ts";
import type { Checker } from "../checker.ts";
import type { Session } from "../session.ts";

/** What every request is answered from. `file` is the document that it is about. */
export interface Request {
  session: Session;
  checker: Checker;
  file: string;
}

/** The document that a request is about, and the offset of its cursor. */
export async function cursorOf(
  { session, file }: Request,
  { position }: TextDocumentPositionParams,
): Promise<{ markup: Markup; offset: number }> {
  const markup = await session.markup(file);
  return { markup, offset: session.offsetAt(markup, position) };
}
