import type { Engine } from "../contract/engine.ts";
import type { PipelineContext, RunePackage } from "../contract/package.ts";
import { type Diagnostic, type Level, messageOf } from "../text/diagnostic.ts";

/** Reports from a package's hook, on the page with a URL or else at `fallback`. */
export function pipelineContext(
  { config }: Engine,
  fileOf: (url: string) => string | undefined,
  fallback: string,
  diagnostics: Diagnostic[],
): PipelineContext {
  const reporter = (level: Level): PipelineContext["warn"] => (message, url, line = 1) => {
    diagnostics.push({ id: "pipeline", level, file: (url && fileOf(url)) || fallback, line, message });
  };
  return { config, info: reporter("note"), warn: reporter("warning"), error: reporter("error") };
}

/** Runs one hook. If it throws, that is an error which names the package. */
export function runHook<T>(pack: RunePackage, hook: string, context: PipelineContext, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    context.error(`The ${hook} hook of the package "${pack.name}" failed: ${messageOf(error)}`);
  }
}
