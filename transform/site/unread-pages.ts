import { isMdxPath } from "../load/paths.ts";
import type { Diagnostic } from "../text/diagnostic.ts";

/** A warning for each file that is a page to another tool, and nothing to us. */
export function reportUnreadPages(paths: readonly string[]): Diagnostic[] {
  return paths.filter(isMdxPath).map((file) => ({
    id: "syntax-foreign",
    level: "warning",
    file,
    line: 1,
    message: "An .mdx file is for Docusaurus, Starlight or another MDX tool, so it is not published.",
    hint: 'Run "refrakt import" to convert the site, or rename the file to .md if it is plain Markdown.',
  }));
}
