// Real descriptions break the standard in small ways. These read a value as what it should be, or as empty.

/** An object of a description. */
export type Loose = Record<string, unknown>;

/** A value as an object. */
export function objectOf(value: unknown): Loose {
  return typeof value === "object" && value && !Array.isArray(value) ? value as Loose : {};
}

/** A value as a list. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A value as text, unless it is empty or is no scalar. */
export function stringOf(value: unknown): string | undefined {
  return typeof value === "object" || value === undefined ? undefined : String(value).trim() || undefined;
}

/** The objects in a table, by name. */
export function entriesOf(value: unknown): [string, Loose][] {
  return Object.entries(objectOf(value)).map(([name, item]) => [name, objectOf(item)]);
}

/** A true value, or nothing, which takes no room in JSON. */
export function flagOf(value: unknown): true | undefined {
  return value === true || undefined;
}

/** An example as plain JSON. Aliases and references can make one endless or huge, and then there is none. */
export function exampleOf(value: unknown): unknown {
  if (typeof value !== "object") return value;
  let size = 0;
  const counted = (_key: string, item: unknown): unknown => {
    if (++size > 100_000) throw new RangeError();
    return item;
  };
  try {
    return JSON.parse(JSON.stringify(value, counted));
  } catch {
    return undefined;
  }
}
