import { fromFileUrl, resolve } from "@std/path";

/** The folder that holds this copy of Refrakt, unless it runs from JSR. */
export function ownFolder(): string | undefined {
  return import.meta.url.startsWith("file:") ? resolve(fromFileUrl(new URL("..", import.meta.url))) : undefined;
}

/**
 * Deno's flags for all that the commands need, short of reaching Anthropic or opening a browser. `own` is the folder
 * of Refrakt's code where that is on disk, since commands and worker threads load their modules from there.
 */
export function scopedPermissions(own?: string): string[] {
  return [
    // A comma parts the paths, unless it is doubled.
    own ? `--allow-read=.,${own.replaceAll(",", ",,")}` : "--allow-read=.",
    "--allow-write=.",
    "--allow-net=127.0.0.1,localhost",
    "--allow-run=git",
    "--allow-env=REFRAKT_*,ANTHROPIC_*,OPENAI_*,OLLAMA_HOST",
    "--no-prompt",
  ];
}
