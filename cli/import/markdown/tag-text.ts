import { type Fields, isFields } from "../read/values.ts";
import { Callable, Unknown } from "../script/unknown.ts";

/** A value as Markdoc writes it. Code that could not be read is kept as text. */
function valueText(value: unknown, depth = 0): string {
  if (value instanceof Unknown || value instanceof Callable) return valueText(value.code.replace(/\s+/g, " "));
  if (depth > 8) return "null";
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item, depth + 1)).join(", ")}]`;
  if (isFields(value)) {
    const entries = Object.entries(value).map(([key, each]) =>
      `${/^[a-z]\w*$/i.test(key) ? key : valueText(key)}: ${valueText(each, depth + 1)}`
    );
    return `{${entries.join(", ")}}`;
  }
  if (typeof value === "string") return JSON.stringify(value.toWellFormed().replace(/[^\P{Cc}\n\t]/gu, ""));
  return typeof value === "boolean" || /^-?[\d.]+$/.test(String(value)) ? String(value) : "null";
}

/** A tag that opens a rune or, if it is `empty`, is all of it. Attributes that are `undefined` are left out. */
export function tagText(name: string, attributes: Fields = {}, empty = false): string {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}=${valueText(value)}`);
  return `{% ${name}${written.join("")} ${empty ? "/" : ""}%}`;
}

/** A rune around some lines. */
export function runeText(name: string, attributes: Fields, body: string): string {
  return `${tagText(name, attributes)}\n${body && `${body}\n`}{% /${name} %}`;
}

/** Text that Markdown will show as it is. */
export function escaped(text: string): string {
  return text.replace(/[\\`*[\]<]|\{(?=%)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}

/** A code span. */
export function codeSpan(code: string): string {
  const text = code.replace(/\s+/g, " ").trim();
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** A link's destination, as Markdown needs it written. */
export function destination(href: string): string {
  return href.replace(/[ ()<>]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
