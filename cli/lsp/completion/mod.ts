import type { CompletionItem, CompletionList, CompletionParams } from "vscode-languageserver";
import { touches } from "../../markup/edits.ts";
import { referenceFor } from "../../reference/info.ts";
import { cursorOf, type Request } from "../features/request.ts";
import { MARKDOC_TAGS, tagMarkdown } from "../tag-info.ts";
import { inFrontmatter } from "./frontmatter.ts";
import { inProse } from "./links.ts";
import { type Cursor, KINDS, type Suggestions } from "./suggestion.ts";
import { inTag, tagBeingTyped } from "./tags.ts";

/** With more than this, those that match what is typed are sent, and the client asks again as it goes on. */
const MOST_ITEMS = 300;

/** Answers from the site as it last was, so that it does not wait for the keystroke to be checked. */
export async function complete(request: Request, params: CompletionParams): Promise<CompletionList> {
  const { session, file } = request;
  const { markup, offset } = await cursorOf(request, params);
  const { replace, items = [] } = await suggest({ view: await session.recentView(), markup, offset }) ?? {};
  if (!replace) return { isIncomplete: false, items: [] };
  const typed = markup.text.slice(replace.start, offset).toLowerCase().replace(/^\.\//, "");
  const isIncomplete = items.length > MOST_ITEMS;
  const shown = isIncomplete ? items.filter(({ label }) => label.toLowerCase().includes(typed)) : items;
  const range = session.rangeOf(markup, replace);
  return {
    isIncomplete,
    items: shown.slice(0, MOST_ITEMS).map((item, index): CompletionItem => {
      const snippet = session.client.snippets ? item.snippet : undefined;
      const text = snippet ?? item.text ?? item.label;
      return {
        label: item.label,
        kind: KINDS[item.kind],
        detail: item.detail,
        documentation: item.documentation ? { kind: "markdown", value: item.documentation } : undefined,
        sortText: String(index).padStart(4, "0"),
        insertTextFormat: snippet ? 2 : 1,
        // The lines of a closing tag have their margin already.
        insertTextMode: 1,
        textEdit: text.includes("\n") ? session.editOf(markup, { ...replace, text }) : { range, newText: text },
        command: item.leadsOn && session.client.suggestsAgain
          ? { title: "Suggest", command: "editor.action.triggerSuggest" }
          : undefined,
        data: item.rune ? { uri: session.uriOf(file), rune: item.rune } : undefined,
      };
    }),
  };
}

export async function resolveCompletion({ session }: Request, item: CompletionItem): Promise<CompletionItem> {
  const { catalog } = (await session.recentView()).engine;
  const info = MARKDOC_TAGS.find(({ qualifiedName }) => qualifiedName === item.data.rune) ??
    referenceFor(catalog, item.data.rune);
  return { ...item, documentation: { kind: "markdown", value: tagMarkdown(info) } };
}

function suggest(cursor: Cursor): Suggestions | undefined | Promise<Suggestions | undefined> {
  const { markup: { scan, text }, offset } = cursor;
  const isUnendedFrontmatter = !scan.frontmatter &&
    /^---\n(?:[\w-]+:.*\n|[ -].*\n)*(?:[\w-]*|[\w-]+:.*)$/.test(text.slice(0, offset));
  if (isUnendedFrontmatter || (offset > 3 && touches(scan.frontmatter, offset + 3))) return inFrontmatter(cursor);
  if (scan.code.some(({ start, end }) => start < offset && offset < end)) return undefined;
  const tag = tagBeingTyped(cursor);
  return tag ? inTag(cursor, tag) : inProse(cursor);
}
