/** `hintType`, `HintType` and `Hint type` all give `hint-type`. The result is safe in a class name. */
export function kebabCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase().replace(/[^\p{L}\p{N}_]+/gu, "-").replace(
    /^-|-$/g,
    "",
  );
}

/** A title from a file or folder name: `getting-started` gives `Getting started`. */
export function titleFromName(name: string): string {
  const words = name.replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The entry of a table under a key that an author chose, never one that every object inherits. */
export function lookup<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A count with its noun, such as `1 page` or `3 pages`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The ending of a Markdown file's name. */
export const MARKDOWN = /\.(md|mdoc|markdown)$/i;
