import type { Spot } from "../read/old-project.ts";
import { isFields } from "../read/values.ts";

/** A value that only running the code would give. */
export class Unknown {
  constructor(
    /** The code that stands for it. */
    readonly code: string,
    readonly spot?: Spot,
    /** For something imported: the module, and the name within it. */
    readonly origin?: { module: string; name: string },
    /** If it is the result of calling that, the arguments. */
    readonly args?: unknown[],
  ) {}
}

/** A function of the project's, as this reader follows it, or a stand-in for one of JavaScript's own. */
export class Callable {
  constructor(readonly call: (args: unknown[]) => unknown, readonly code = "") {}
}

/** Every unknown part of a value. */
export function unknownsIn(value: unknown, depth = 0): Unknown[] {
  if (value instanceof Unknown) return [value];
  const isNested = depth < 30 && (Array.isArray(value) || isFields(value));
  return isNested ? Object.values(value).flatMap((part) => unknownsIn(part, depth + 1)) : [];
}

/** Whether a value is text, a number, a boolean or nothing. */
export function isPrimitive(value: unknown): value is string | number | boolean | null | undefined {
  return value === null || typeof value !== "object";
}
