import { CORE_SCHEMA, FAILSAFE_SCHEMA, loadAll, mergeTag, type YAMLException } from "js-yaml";

/** What is wrong with a file of data. */
export class DataError extends Error {
  /** The line that it is on, if it is on one. */
  readonly line?: number;
  /** What would mend it. */
  readonly hint?: string;

  /** `message` completes a sentence that starts with the file's name: "is not valid JSON". */
  constructor(message: string, { line, hint }: { line?: number; hint?: string } = {}) {
    super(message);
    this.line = line;
    this.hint = hint;
  }
}

/**
 * The documents in a JSON or YAML text, or a `DataError`. JSON may have comments and trailing commas. With `asWritten`,
 * numbers stay text, so that 1.10, 007 and long ids keep every digit.
 */
export async function parseData(text: string, format: "json" | "yaml", asWritten = false): Promise<unknown[]> {
  if (format === "json") return [await parseJson(text, asWritten)];
  try {
    return loadAll(text, { schema: (asWritten ? FAILSAFE_SCHEMA : CORE_SCHEMA).withTags(mergeTag) });
  } catch (error) {
    const { reason, message, mark } = error as YAMLException;
    throw new DataError(`is not valid YAML: ${reason ?? message}`, { line: mark && mark.line + 1 });
  }
}

async function parseJson(text: string, asWritten: boolean): Promise<unknown> {
  const keepDigits = (_key: string, value: unknown, context?: { source?: string }): unknown =>
    typeof value === "number" ? context?.source ?? String(value) : value;
  try {
    return JSON.parse(text, asWritten ? keepDigits : undefined);
  } catch {
    // This parser is slower, but it forgives more and says where a fault is.
    const { parse, printParseErrorCode } = await import("./jsonc-library.ts");
    const errors: Parameters<typeof parse>[1] = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    if (!errors.length) return value;
    const { error, offset } = errors[0];
    const reason = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&").toLowerCase();
    const hint = /[“”‘’']/.test(text[offset] ?? "") ? 'Use straight double quotes (").' : undefined;
    throw new DataError(`is not valid JSON: ${reason}`, { line: text.slice(0, offset).split("\n").length, hint });
  }
}
