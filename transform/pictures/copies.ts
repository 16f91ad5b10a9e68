// Which copies a picture gets, and where they are published.

/** A column of text on a phone, on a laptop and on a dense screen, and the width of a whole window. */
const WIDTHS = [480, 960, 1500, 2000];
/** The most pixels that WebP allows on a side. */
const LONGEST_SIDE = 16_383;
/** A larger picture may not fit in the memory that WebAssembly has. */
const MOST_PIXELS = 120_000_000;

/** The widths of a picture's copies. One that would save a reader little gets none. */
export function widthsFor(width: number, height: number, bytes: number): number[] {
  const isLarge = bytes > (width > 960 ? 60_000 : 500_000);
  if (!isLarge || width * height > MOST_PIXELS) return [];
  const widest = Math.min(width, WIDTHS.at(-1)!);
  const widths = [...WIDTHS.filter((each) => each < widest * 0.85), widest];
  // Without its widest copy, a very tall picture would be shown blurred.
  return height * widest / width > LONGEST_SIDE ? [] : widths;
}

/** Where the copy of a published picture goes. */
export function copyPath(original: string, width: number): string {
  return `_refrakt/pictures/${original}-${width}.webp`;
}

/** The picture and the width that a path is the copy of, if it is one. */
export function parseCopyPath(path: string): { original: string; width: number } | undefined {
  const [, original, width] = /^_refrakt\/pictures\/(.+)-([1-9]\d*)\.webp$/s.exec(path) ?? [];
  return original ? { original, width: Number(width) } : undefined;
}
