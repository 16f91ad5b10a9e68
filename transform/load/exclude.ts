import type { SiteConfig } from "../config/types.ts";
import { editionsOf } from "./editions.ts";
import type { Source } from "./source.ts";

const PIECES = /\*\*\/|\/\*\*$|\*\*|\[[^\]/]+\]|\{[^{}]*\}|[^\w/]/gu;
const WILDCARDS: Record<string, string> = { "**/": "(.*/)?", "/**": "", "**": ".*", "*": "[^/]*", "?": "[^/]" };

function expressionOf(glob: string): string {
  return glob.replace(PIECES, (piece) => {
    if (piece in WILDCARDS) return WILDCARDS[piece];
    if (/^\{./.test(piece)) return `(${piece.slice(1, -1).split(",").map(expressionOf).join("|")})`;
    if (/^\[./.test(piece)) return piece.replace(/^\[!/, "[^").replaceAll("\\", "\\\\");
    return piece.replace(/[$()+.[\\\]^{|}]/, "\\$&");
  });
}

/** Tests whether a glob names a path, or a folder that the path is in. */
export function globMatcher(glob: string): (path: string) => boolean {
  const bare = glob.normalize("NFC").replace(/^\.?\/|\/$/g, "");
  let pattern: RegExp | undefined;
  try {
    pattern = new RegExp(`^${expressionOf(bare)}(/|$)`, "su");
  } catch {
    // Brackets that are no range, as in `[z-a]`, can still be part of a name.
  }
  return (path) => `${path}/`.startsWith(`${bare}/`) || (pattern?.test(path.normalize("NFC")) ?? false);
}

/** Tests whether the `exclude` setting leaves out a path. The last glob that matches decides, and `!` keeps. */
export function excluder(globs: readonly string[] = []): (path: string) => boolean {
  const rules = globs.map((glob) => ({ keeps: glob[0] === "!", matches: globMatcher(glob.replace(/^!/, "")) }));
  return (path) => rules.findLast(({ matches }) => matches(path))?.keeps === false;
}

/** A source without what the config excludes. A glob also holds from the folder of each language and version. */
export function withoutExcluded(source: Source, config: SiteConfig): Source {
  if (!config.exclude?.length) return source;
  const isExcluded = excluder(config.exclude);
  const named = editionsOf(config, source.paths).flatMap(({ files }) => [...files]);
  const dropped = new Set(named.flatMap(([path, real]) => isExcluded(path) ? real : []));
  return { ...source, paths: source.paths.filter((path) => !dropped.has(path) && !isExcluded(path)) };
}
