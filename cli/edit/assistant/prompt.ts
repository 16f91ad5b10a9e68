import { RUNE_RULES, siteBriefing } from "../../write/prompt.ts";
import type { Subject } from "../protocol.ts";
import { markerOf } from "./reply.ts";

const RULES = `You help someone edit a page of a Refrakt site. A page is Markdown with Markdoc tags, called runes, \
which give the Markdown inside them a meaning.

${RUNE_RULES}
- Change only what you are asked to, and keep every other line as it is.
- If you are asked a question, answer it briefly in plain words, and propose no change.`;

/** What the model is told before the conversation. */
export function assistantPrompt(reference: string, pages: string[]): string {
  return `${RULES}\n\n${siteBriefing(reference, pages)}`;
}

/** What a reply that proposes a change must hold. */
export function replyShape(subject: Subject): string {
  const what = subject.selection ? "the text that replaces the selection" : "the whole page";
  return `one sentence on what you changed, then the line "${markerOf(subject)}", then ${what}, with no code fence`;
}

/** A request with the page as it is now. Earlier turns go without theirs, which would fill the model's context. */
export function withSubject(request: string, subject: Subject): string {
  const { file, text, selection } = subject;
  return [
    `This is ${file} now:\n\n<page>\n${text}\n</page>`,
    selection && `I have selected:\n\n<selection>\n${text.slice(selection.from, selection.to)}\n</selection>`,
    `To propose a change, reply with ${replyShape(subject)}.`,
    request,
  ].filter(Boolean).join("\n\n");
}
