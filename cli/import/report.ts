import type { Diagnostic } from "@refrakt/transform/text";
import { counted } from "@refrakt/transform/text";
import { type ToolName, TOOLS } from "./detect.ts";

/** What an import did. */
export interface ImportReport {
  tool: ToolName;
  source: string;
  /** The new project's folder. A dry run writes nothing there. */
  out: string;
  written: boolean;
  pages: number;
  redirects: number;
  /** Every file of the new project. */
  files: string[];
  /** How often each rune was written. */
  runes: Record<string, number>;
  /** What needs a look, by its place in the old project. */
  diagnostics: Diagnostic[];
  /** The commands that serve the new site. */
  next: string[];
}

/** The file of the new project that lists what needs a look. */
export const REPORT_FILE = "import-report.txt";

/** Each thing that needs a look, with at most some number of its places. */
export function listDiagnostics(diagnostics: Diagnostic[], most = Infinity): string {
  const groups = [...Map.groupBy(diagnostics, ({ message }) => message)].map(([message, found]) => {
    const places = found.slice(0, most).map(({ file, line }) => `  ${file}:${line}`);
    const more = found.length > most ? [`  and ${found.length - most} more`] : [];
    return [message, ...places, ...more, ...found[0].hint ? [`  hint: ${found[0].hint}`] : []].join("\n");
  });
  // Control characters from a file must not drive the terminal.
  return groups.join("\n\n").replace(/[^\P{Cc}\n]/gu, "\uFFFD");
}

export function formatReport(report: ImportReport): string {
  const { tool, out, written, pages, redirects, files, runes, diagnostics, next } = report;
  const others = counted(files.length - pages, "other file");
  const used = Object.entries(runes).sort((a, b) => b[1] - a[1]).map(([name, count]) => `${name} (${count})`);
  const whereListed = written ? `They are above, and in ${out}/${REPORT_FILE}.` : "They are above.";
  const summary = [
    `${written ? "Imported" : "Would import"} ${counted(pages, "page")} from ${TOOLS[tool].title} into ${out}, with ` +
    `${others} and ${counted(redirects, "redirect")}.`,
    used.length ? `Runes: ${used.join(", ")}.` : "",
    diagnostics.length ? `${counted(diagnostics.length, "place")} to look at. ${whereListed}` : "Nothing needs a look.",
  ];
  return [
    listDiagnostics(diagnostics, written ? 5 : Infinity),
    summary.filter(Boolean).join("\n"),
    written ? `To see the site:\n\n  ${next.join("\n  ")}` : "Nothing was written.",
  ].filter(Boolean).join("\n\n");
}
