import { lookup } from "@refrakt/transform";
import { FRONTMATTER_FIELDS } from "@refrakt/transform/stages";
import { addresses } from "./links.ts";
import { type Cursor, type Suggestion, type Suggestions, wordAround } from "./suggestion.ts";

/** The fields that the page does not have yet, or the values of one: those that it allows, or that other pages use. */
export function inFrontmatter(cursor: Cursor): Suggestions | undefined {
  const { markup, offset, view } = cursor;
  const before = markup.text.slice(0, offset);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const others = view.pages.filter(({ file }) => file !== markup.file).map(({ summary }) => summary.frontmatter);

  if (/^[\w-]*$/.test(line)) {
    const replace = wordAround(cursor, line, /^[\w-]*(: ?)?/);
    const rest = before.slice(0, replace.start) + markup.text.slice(replace.end, markup.scan.frontmatter?.end ?? 0);
    const written: string[] = rest.match(/^[\w-]+(?=:)/gm) ?? [];
    const names = new Set([...Object.keys(FRONTMATTER_FIELDS), ...others.flatMap(Object.keys)]);
    const items = [...names].filter((name) => !written.includes(name)).map((label): Suggestion => {
      const { type = "used on other pages", description } = lookup(FRONTMATTER_FIELDS, label) ?? {};
      return {
        label,
        kind: "property",
        detail: String(type),
        documentation: description,
        text: `${label}: `,
        leadsOn: true,
      };
    });
    return { replace, items };
  }

  const name = before.match(/^[\w-]+(?=:)/gm)?.at(-1);
  const typed = /(?:^[\w-]+: +|^\s*- +)(?:\[(?:[^\]]*,)? *)?["']?([^"',[\]]*)$/.exec(line)?.[1];
  if (!name || typed === undefined) return undefined;
  if (name === "image" || name === "redirect") return addresses(cursor, typed, name === "image" ? "pictures" : "all");
  const field = lookup(FRONTMATTER_FIELDS, name);
  const isOwn = /^(title|description|slug|redirectFrom|date|order)$/.test(name);
  const values = name === "layout" ? Object.keys(view.engine.theme.layouts) : field?.enum ??
    (field?.type === "boolean" ? [true, false] : isOwn ? [] : others.flatMap((fields) => fields[name] ?? []));
  const labels = new Set(values.filter((value) => typeof value !== "object").map(String));
  return { replace: wordAround(cursor, typed), items: [...labels].map((label) => ({ label, kind: "value" })) };
}
