import { lookup } from "@refrakt/transform";
import type { SiteView } from "../markup/site-view.ts";

/** The variables that a file can use, with the values that they have on the first page that it shows on. */
export function variablesFor(view: SiteView, file: string): Record<string, unknown> {
  const { markdoc, config } = view.engine;
  const { url = "/", file: path = file, frontmatter = {} } = view.pagesShowing(file)[0]?.summary ?? {};
  return {
    ...markdoc.variables,
    ...config.variables,
    frontmatter,
    markdoc: { frontmatter },
    page: { url, filePath: path, draft: frontmatter.draft ?? false },
    file: {
      path,
      created: frontmatter.created ?? "the day it was added",
      modified: frontmatter.modified ?? "the day it last changed",
    },
  };
}

/** The value at the end of a path such as `frontmatter.title`. */
export function valueAt(variables: unknown, path: string[]): unknown {
  return path.reduce(
    (holder, key) => typeof holder === "object" && holder ? lookup(holder as Record<string, unknown>, key) : undefined,
    variables,
  );
}
