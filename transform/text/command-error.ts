/** A failure that the user can act on. Hosts show its message and hint, never a stack trace. */
export class CommandError extends Error {
  /** The kind of failure, such as `NOT_FOUND`. Stable between releases. */
  readonly errorCode: string;
  /** What would work. */
  readonly hint?: string;
  /** 1 for a fault in the content or a failed check, 2 for bad usage or config. */
  readonly exitCode: number;

  /** Takes a code for programs, such as `NOT_FOUND`, and a sentence for people. */
  constructor(errorCode: string, message: string, options: { hint?: string; exitCode?: number } = {}) {
    super(message);
    this.name = "CommandError";
    this.errorCode = errorCode;
    this.hint = options.hint;
    this.exitCode = options.exitCode ?? 2;
  }
}
