import { isMarkdownPath } from "@refrakt/transform/project";
import type { Reader } from "@refrakt/transform/stages";
import { SEPARATOR } from "@std/path";
import type { CacheContents } from "./cache.ts";
import { type DependencyTracker, keyOf } from "./dependencies.ts";
import type { CompileRecord } from "./records.ts";
import { settledStampOf } from "./stamps.ts";

type Sources = CacheContents["sources"];

/**
 * Tells a tracker the fingerprints of the Markdown files that are untouched since the last build, so that it need not
 * read them. It gives a function that makes the same table for the next build, from what pages then read.
 */
export function skipUntouchedFiles(
  reads: DependencyTracker<Reader>,
  { contentDir, paths }: { contentDir: string; paths: readonly string[] },
  before: Sources,
): (compiled: CompileRecord[]) => Sources {
  // Taken before any file is read, so that an edit during the build shows in the next.
  const stamps = paths.filter(isMarkdownPath).flatMap((path) => {
    const stamp = settledStampOf(contentDir + SEPARATOR + path);
    return stamp ? { path, stamp } : [];
  });
  for (const { path, stamp } of stamps) if (before[path]?.[0] === stamp) reads.assume(before[path][1], "text", path);

  return (compiled) => {
    const fingerprints = new Map(compiled.flatMap((record) => Object.entries(record.reads)));
    return Object.fromEntries(stamps.flatMap(({ path, stamp }) => {
      const text = fingerprints.get(keyOf("text", [path]));
      return text ? [[path, [stamp, text]]] : [];
    }));
  };
}
