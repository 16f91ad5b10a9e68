import { fillWord } from "@refrakt/transform";
import type { Shape, ShapeId, Shapes } from "./model.ts";
import type { Word } from "./words.ts";

/** For a schema that a page was not given. */
export const UNKNOWN: Shape = { types: [] };

/** The schema whose fields or choices a value has: its own, or those of what it is an array or a map of. */
export function innermost(id: ShapeId, shapes: Shapes): ShapeId {
  const seen = new Set([id]);
  for (const current of seen) {
    const { fields, choices, items, values } = shapes[current] ?? UNKNOWN;
    id = current;
    if (!fields && !choices && (items ?? values) !== undefined) seen.add((items ?? values)!);
  }
  return id;
}

/** A type in a few words, such as `array of Pet or null`. */
export function typeText(id: ShapeId, shapes: Shapes, words: Record<Word, string>, depth = 0): string {
  const { name, types, format, fields, items, values, choices, allowed } = shapes[id] ?? UNKNOWN;
  const inner = (other: ShapeId): string => depth < 3 ? typeText(other, shapes, words, depth + 1) : "…";
  const holding = (pattern: string, other: ShapeId): string => pattern.replace("{type}", () => inner(other));
  const named = types.filter((type) => type !== "null").map((type) => {
    if (type === "array" && items !== undefined) return holding(words.arrayOf, items);
    if (type === "object" && fields) return name ?? type;
    if (type === "object" && values !== undefined) return holding(words.mapOf, values);
    return format ? `${type} (${format})` : type;
  });
  if (choices && !fields) {
    const each = [...new Set(choices.map(inner))];
    named.splice(
      0,
      Infinity,
      ...each.length > 3 ? [name ?? fillWord(words, "oneOf", { count: choices.length })] : each,
    );
  }
  if (!named.length && !(types.length && !allowed)) named.push(allowed ? typeof allowed[0] : words.any);
  return [...named, ...types.filter((type) => type === "null")].join(` ${words.or} `);
}
