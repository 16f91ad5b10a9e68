import { CommandError } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import { isWithin } from "./disk/paths.ts";
import { ownFolder } from "./permissions.ts";

const DISK_HINTS: [RegExp, string][] = [
  [/no space left|quota exceeded/i, "The disk is full. Free some space, and run it again."],
  [/read-only file system/i, "The disk is read-only. Choose another folder."],
  [/permission denied/i, "Check who owns that path, and who may read and write it."],
];

/** A permission that Deno lacks, with the narrowest flag that gives it. */
export function permissionNeeded(kind: string, scope?: string): CommandError {
  // A server that is told no port picks one.
  const flag = `--allow-${kind}${scope ? `=${kind === "net" ? scope.replace(/:0$/, "") : scope}` : ""}`;
  return new CommandError("PERMISSION_NEEDED", `This needs ${kind} access${scope ? ` to "${scope}"` : ""}.`, {
    hint: `Give Deno the flag ${flag}, in your task or when you install the command.`,
  });
}

/** Whatever was thrown, as a message that a user can act on. */
export function explainFailure(thrown: unknown): CommandError {
  // A plugin may have its own copy of the class, and a worker sends only the fields.
  const { errorCode, hint, exitCode } = (thrown ?? {}) as Partial<CommandError>;
  const message = (thrown as Error | undefined)?.message ?? messageOf(thrown);
  const refusal = /Requires (\w+) access(?: to (?:"(.*?)"|<.*?>))?[^"]*?, run again with the --allow-\w+ flag/.exec(
    message,
  );
  if (refusal) {
    const [, kind, scope] = refusal;
    // Leave to read one of our own modules would only lead on to the next.
    const own = kind === "read" && scope?.endsWith(".ts") ? ownFolder() : undefined;
    return permissionNeeded(kind, own && isWithin(scope, own) ? own : scope);
  }
  if (errorCode) return new CommandError(errorCode, message, { hint, exitCode });
  const disk = DISK_HINTS.find(([pattern]) => pattern.test(message));
  return new CommandError(disk ? "DISK_ERROR" : "FAILED", message, { hint: disk?.[1], exitCode: 1 });
}
