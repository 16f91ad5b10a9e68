// A stage is a pure function of what it reads. So its output holds for as long as those reads give the same results.
import { digest } from "./digest.ts";

/** The calls that a stage made, each as the JSON of a method's name and arguments, with a fingerprint of its result. */
export type Dependencies = Record<string, string>;

/** Any value as text, including the Maps, Sets, patterns and functions that JSON would drop. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}`;
  const seen = new Map<object, number>();
  return JSON.stringify(value, (_, item) => {
    if (typeof item === "function" || typeof item === "bigint" || item instanceof RegExp) return String(item);
    if (typeof item !== "object" || !item) return item;
    if (seen.has(item)) return `#${seen.get(item)}`;
    seen.set(item, seen.size);
    return item instanceof Map || item instanceof Set ? [...item] : item;
  }) ?? "";
}

/** The key of a call in `Dependencies`. */
export function keyOf(method: string, args: unknown[]): string {
  return JSON.stringify([method, ...args]);
}

/** Records and replays the calls made to one object, whose members are all methods. */
export class DependencyTracker<Target extends object> {
  readonly #methods: Record<string, (...args: unknown[]) => unknown>;
  /** The fingerprint of each call's result, which must not change while this lives. */
  readonly #results = new Map<string, string>();

  constructor(target: Target) {
    this.#methods = target as Record<string, (...args: unknown[]) => unknown>;
  }

  /** A wrapper of the object that writes each call into `dependencies`. */
  track(dependencies: Dependencies): Target {
    const wrap = (name: string) => (...args: unknown[]): unknown => {
      const key = keyOf(name, args);
      const record = (result: unknown): unknown => {
        dependencies[key] = this.#fingerprint(key, result);
        return result;
      };
      // A call that fails keeps this, which matches no result.
      dependencies[key] = "";
      const result = this.#methods[name](...args);
      return result instanceof Promise ? result.then(record) : record(result);
    };
    return Object.fromEntries(Object.keys(this.#methods).map((name) => [name, wrap(name)])) as Target;
  }

  /** Whether every call still has the result that it had. */
  async areCurrent(dependencies: Dependencies): Promise<boolean> {
    try {
      for (const key in dependencies) {
        if (!this.#results.has(key)) {
          const [name, ...args] = JSON.parse(key);
          const result = this.#methods[name](...args);
          this.#fingerprint(key, result instanceof Promise ? await result : result);
        }
        if (this.#results.get(key) !== dependencies[key]) return false;
      }
      return true;
    } catch {
      return false;
    }
  }

  /** Takes over what an earlier tracker learned of one call, whose result the caller knows to be unchanged. */
  inherit(earlier: DependencyTracker<Target>, method: keyof Target & string, ...args: unknown[]): void {
    this.assume(earlier.fingerprintOf(method, ...args), method, ...args);
  }

  /** The fingerprint of one call's result, if the call has been made. */
  fingerprintOf(method: keyof Target & string, ...args: unknown[]): string | undefined {
    return this.#results.get(keyOf(method, args));
  }

  /** Takes a fingerprint for one call's result, without making the call. */
  assume(fingerprint: string | undefined, method: keyof Target & string, ...args: unknown[]): void {
    if (fingerprint !== undefined) this.#results.set(keyOf(method, args), fingerprint);
  }

  #fingerprint(key: string, result: unknown): string {
    if (!this.#results.has(key)) {
      const text = describe(result);
      // Most results are shorter than their digest would be.
      this.#results.set(key, text.length < 20 ? `=${text}` : digest(text));
    }
    return this.#results.get(key)!;
  }
}
