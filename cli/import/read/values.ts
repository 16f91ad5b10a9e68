// Config values come from other people's files, so each is taken only in the shape that is expected.

export type Fields = Record<string, unknown>;

/** Whether a value is a plain object. */
export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A plain object, or else an empty one. */
export function asFields(value: unknown): Fields {
  return isFields(value) ? value : {};
}

/** A list, or else an empty one. */
export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Text, or a number as text. */
export function asText(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** The texts of a list, or one text as a list. */
export function asTexts(value: unknown): string[] {
  return [value].flat().flatMap((item) => asText(item) ?? []);
}

/** What is at a path such as `theme.logo.src`. */
export function at(value: unknown, path: string): unknown {
  return path.split(".").reduce((found, key) => asFields(found)[key], value);
}

/** The text at a path, unless it is empty. */
export function textAt(value: unknown, path: string): string | undefined {
  return asText(at(value, path)) || undefined;
}

/** Two objects as one, at every depth. The second wins. */
export function merged(base: Fields, own: Fields): Fields {
  const entries = Object.entries(own).map(([key, value]) => {
    const inherited = base[key];
    return [key, isFields(value) && isFields(inherited) ? merged(inherited, value) : value];
  });
  return { ...base, ...Object.fromEntries(entries) };
}
