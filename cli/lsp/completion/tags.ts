import { lookup } from "@refrakt/transform";
import { readAttributes, type Tag } from "../../markup/tags.ts";
import { valuesOf } from "../../reference/markdown.ts";
import { attributesOf, infoOf } from "../tag-info.ts";
import { valueAt, variablesFor } from "../variables.ts";
import { tagNames } from "./runes.ts";
import { type Cursor, type Suggestion, type Suggestions, wordAround } from "./suggestion.ts";
import { valuesFor } from "./values.ts";

/** The tag that the cursor is in. One that has no `%}` yet goes on over lines of attributes. */
export function tagBeingTyped({ markup: { scan, text }, offset }: Cursor): Tag | undefined {
  const tag = scan.tags.findLast(({ start }) => start + 2 <= offset);
  if (!tag || tag.complete) return tag && offset <= tag.end - 2 ? tag : undefined;
  const goesOn = /^(\n[ \t]*([\w-]+=.*))*(\n[ \t]+[\w-]*)?$/.test(text.slice(tag.end, offset));
  return offset <= tag.end || goesOn ? tag : undefined;
}

/** A name, an attribute, a value or a variable, by what has been typed of the tag. */
export async function inTag(cursor: Cursor, tag: Tag): Promise<Suggestions | undefined> {
  const { markup, offset } = cursor;
  const typed = markup.text.slice(tag.start + 2, offset);
  const bare = typed.replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  const [, before, quoted] = /^((?:[^"]|"")*?)"([^"]*)$/.exec(bare.replaceAll('""', "\0")) ?? [];

  const variable = quoted === undefined && /\$((?:[\w-]+\.)*)([\w-]*)$/.exec(bare);
  if (variable) return { replace: wordAround(cursor, variable[2]), items: variablesUnder(cursor, variable[1]) };
  const name = /^(\s*)(\/?[\w-]*)$/.exec(typed);
  if (name) return tagNames(cursor, tag, name[2], name[1] === "");

  const info = tag.kind === "close" ? undefined : infoOf(markup.engine, tag.name.text, tag.parent);
  if (!info) return undefined;
  const attributes = attributesOf(info);
  const [, attribute, started = ""] = quoted === undefined
    ? /([\w-]+)=([\w-]*)$/.exec(bare) ?? []
    : ["", /([\w-]+)=$/.exec(before)?.[1] ?? (before.trim() === tag.name.text ? "primary" : undefined), quoted];
  if (attribute) {
    const about = lookup(attributes, attribute);
    const values = about && await valuesFor(cursor, { tag, info, attribute, about, typed: started });
    if (!values || quoted !== undefined || about.type === "boolean" || about.type === "number") return values;
    const items = values.items.map((item) => ({ ...item, text: `"${item.text ?? item.label}"` }));
    return { replace: wordAround(cursor, started), items };
  }

  const word = quoted === undefined ? /\s([\w-]*)$/.exec(bare)?.[1] : undefined;
  if (word === undefined) return undefined;
  const replace = wordAround(cursor, word);
  const written = [...tag.attributes, ...readAttributes(typed, 0)].map(({ name }) => name.text);
  const hasValue = markup.text[replace.end] === "=";
  const own = hasValue ? markup.text.slice(replace.start, replace.end) : undefined;
  const items = Object.entries(attributes)
    .filter(([name]) => name !== "primary" && (name === own || !written.includes(name)))
    .sort(([, a], [, b]) => Number(b.required) - Number(a.required))
    .map(([name, about]): Suggestion => {
      const [plain, snippet] =
        lookup({ boolean: ["true", "${1:true}"], number: ["", "$1"], object: ["{}", "{$1}"] }, about.type) ??
          ['""', '"$1"'];
      const value = hasValue ? {} : { text: `${name}=${plain}`, snippet: `${name}=${snippet}`, leadsOn: true };
      return { label: name, kind: "property", detail: valuesOf(about), documentation: about.description, ...value };
    });
  return { replace, items: [...items, ...attributes.primary?.type === "condition" ? functionsOf(cursor) : []] };
}

function variablesUnder({ view, markup }: Cursor, path: string): Suggestion[] {
  const holder = valueAt(variablesFor(view, markup.file), path.split(".").filter(Boolean));
  return Object.entries(typeof holder === "object" && holder ? holder : {}).map(([label, value]) => (
    { label, kind: "variable", detail: JSON.stringify(value)?.slice(0, 80) }
  ));
}

function functionsOf({ view }: Cursor): Suggestion[] {
  return Object.keys(view.engine.markdoc.functions).map((label) => (
    { label, kind: "function", text: `${label}()`, snippet: `${label}($1)` }
  ));
}
