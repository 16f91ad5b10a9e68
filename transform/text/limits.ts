/** Bounds on content, far above real use. Past one, a page gets an error instead of a build that never ends. */
export const LIMITS = {
  /** Bytes in one Markdown file. */
  fileSize: 16 * 1024 * 1024,
  /** Bytes in a file that is named by its path in the project, such as data or an API description. */
  projectFileSize: 128 * 1024 * 1024,
  /** Runes, lists, quotes, emphasis and HTML elements inside one another. */
  depth: 80,
  /** Characters in one tag. */
  tagLength: 64 * 1024,
  /** Partials included by one page, counting each use. */
  partials: 5000,
  /** Templates that the runes of one page fill in, counting each use, and how many may stand inside one another. */
  fragments: 50_000,
  fragmentDepth: 12,
  /** Characters that partials and variables add to one page. */
  expansion: 16 * 1024 * 1024,
  /** Table cells in one file. */
  cells: 1_000_000,
} as const;

/** Stops work on a page that is past a limit. */
export class LimitError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}
