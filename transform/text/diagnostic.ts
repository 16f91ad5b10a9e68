/** An error would lose content, a warning keeps it, and a note is advice that never fails a build. */
export type Level = "error" | "warning" | "note";

/** Something to tell an author about one place in one file. */
export interface Diagnostic {
  /** The kind of fault, such as `rune-unknown`. Stable between releases. */
  id: string;
  /** How serious it is. */
  level: Level;
  /** The file that it is about. */
  file: string;
  /** Counted from 1. */
  line: number;
  /** What is wrong. */
  message: string;
  /** What would work. */
  hint?: string;
  /** The text of that line. */
  excerpt?: string;
}

/** Where in the content something was written. */
export interface Place {
  /** Its path. */
  file: string;
  /** Counted from 1. */
  line: number;
}

/** Prints as `file:line: level: message`, with the source line and the hint below. */
export function formatDiagnostic({ file, line, level, message, excerpt, hint }: Diagnostic): string {
  const lines = [`${file}:${line}: ${level}: ${message}`];
  if (excerpt) lines.push(`  ${line} | ${excerpt}`);
  if (hint) lines.push(`  hint: ${hint}`);
  // Control characters from a file must not drive the terminal.
  return lines.map((text) => text.replace(/(?![\t\n])\p{Cc}/gu, "\uFFFD")).join("\n");
}

/** Drops repeats, which a shared layout or partial causes, and sorts by file and line. */
export function uniqueDiagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((found) => [`${found.file}:${found.line}:${found.message}`, found]));
  return [...unique.values()].sort((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Records a fault on a line of the file being read. */
export type Report = (level: Level, id: string, line: number, message: string, hint?: string) => void;
