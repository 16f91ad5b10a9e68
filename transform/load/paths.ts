// What each file of a source is, by its path.
import { MARKDOWN } from "../text/names.ts";

const STATIC = /^\.\.\/(static|public)\//;
const PROJECT_FILE = /^(refrakt\.(config|manifest)\.json|deno\.(jsonc?|lock)|package(-lock)?\.json)$/;

/** Whether a path is a Markdown file. */
export function isMarkdownPath(path: string): boolean {
  return MARKDOWN.test(path);
}

/** Whether a file is a page: Markdown in the content folder that is not a layout or a partial. */
export function isPagePath(path: string): boolean {
  return MARKDOWN.test(path) && !/^\.\.\/|(^|\/)(_partials\/|_layout\.\w+$)/i.test(path);
}

/** Whether a file is MDX: a page's source, which we can neither read nor publish. */
export function isMdxPath(path: string): boolean {
  return /\.mdx$/i.test(path);
}

/** Where a file that is not Markdown is copied to in the output, if anywhere. */
export function copiedPath(path: string): string | undefined {
  // An author's file must not take the place of a script that pages load.
  if (path.replace(STATIC, "").startsWith("_refrakt/")) return undefined;
  if (isMdxPath(path)) return undefined;
  if (STATIC.test(path)) return path.replace(STATIC, "");
  return path.startsWith("../") || MARKDOWN.test(path) || PROJECT_FILE.test(path) ? undefined : path;
}
