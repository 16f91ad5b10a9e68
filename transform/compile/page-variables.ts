import type { Node } from "@markdoc/markdoc";
import type { Engine } from "../contract/engine.ts";
import type { RuneContext } from "../contract/rune-context.ts";
import type { Frontmatter } from "../load/frontmatter.ts";
import { folderOf } from "../tree/url.ts";
import { plainText } from "./nodes.ts";

/** The variables that every page has. Finding the title can take a parse, so that waits until something reads it. */
export function pageVariables(
  { markdoc, config }: Engine,
  { url, file, frontmatter }: RuneContext["page"],
  findTitle: () => string,
): Record<string, unknown> {
  let title: string | undefined;
  return {
    ...markdoc.variables,
    ...config.variables,
    frontmatter,
    markdoc: { frontmatter },
    page: {
      url,
      path: file,
      filePath: file,
      dir: folderOf(file),
      slug: url.slice(url.lastIndexOf("/") + 1),
      lang: frontmatter.lang ?? config.lang ?? "en",
      draft: frontmatter.draft ?? false,
      get title(): string {
        return title ??= findTitle();
      },
    },
    file: { path: file, ...writtenDates(frontmatter) },
  };
}

/** Dates in the front matter win over those of the file. */
function writtenDates({ created, modified }: Frontmatter): object {
  return { ...created ? { created } : {}, ...modified ? { modified } : {} };
}

/** The text of the first top-level heading, unless that is made from variables. */
export function writtenTitle({ parse }: Engine, body: string, file: string): string | undefined {
  const isTitle = ({ type, attributes }: Node): boolean => type === "heading" && attributes.level === 1;
  const heading = [...parse(body, { file, report() {}, idPrefix: "", findByName: () => undefined }).walk()].find(
    isTitle,
  );
  const isPlain = heading && [...heading.walk()].every(({ attributes }) => typeof attributes.content !== "object");
  return isPlain && plainText(heading) || undefined;
}
