// The little of JavaScript's library that configs use. Nothing here reaches the disk, the network or a prototype.
import { dirname } from "@std/path";
import { asFields, asList, type Fields, isFields } from "../read/values.ts";
import { parseYaml } from "../read/yaml.ts";
import type { Script } from "./scope.ts";
import { Callable, isPrimitive, Unknown } from "./unknown.ts";

const STRING_METHODS = `toLowerCase toUpperCase trim trimStart trimEnd slice substring split replace replaceAll
  startsWith endsWith includes indexOf charAt at toString normalize`.split(/\s+/);
const LIST_METHODS = `map flatMap filter find findIndex some every forEach reduce concat flat slice join includes
  indexOf push unshift reverse toReversed sort toSorted at`.split(/\s+/);
const LONGEST = 1_000_000;

/** A function of known values. Given anything unknown, its result is unknown too. */
export function known(compute: (args: unknown[]) => unknown): Callable {
  return new Callable((args) => args.find((arg) => arg instanceof Unknown) ?? compute(args));
}

/** What some JSON or YAML says. */
export function dataIn([text]: unknown[]): unknown {
  try {
    return parseYaml(String(text));
  } catch {
    return new Unknown("data that does not parse");
  }
}

/** A member of a value. `undefined` is a real answer, so a member that cannot be told is `missing`. */
export function memberOf(owner: unknown, key: string, missing: () => Unknown): unknown {
  if (isFields(owner)) return Object.hasOwn(owner, key) ? owner[key] : owner["..."] ? missing() : undefined;
  if (owner instanceof RegExp && key === "test") return known(([text]) => String(text).search(owner) >= 0);
  if (typeof owner !== "string" && !Array.isArray(owner)) return owner === undefined ? undefined : missing();
  if (key === "length" || /^\d+$/.test(key)) return owner[key as "length"];
  if (!(Array.isArray(owner) ? LIST_METHODS : STRING_METHODS).includes(key)) return missing();
  return new Callable((args) => {
    const needsText = typeof owner === "string" || key === "join";
    const parts = key === "join" ? [...owner, ...args] : args;
    if (needsText && parts.some((part) => part instanceof Unknown)) return missing();
    const method = (owner as unknown as Record<string, (...args: unknown[]) => unknown>)[key];
    const plain = args.map((arg) => arg instanceof Callable ? (...given: unknown[]) => arg.call(given) : arg);
    try {
      return limited(method.apply(owner, plain), missing);
    } catch {
      return missing();
    }
  });
}

/** A value, unless it is text or a list that has grown past all reason. */
export function limited(value: unknown, missing: () => Unknown): unknown {
  return (typeof value === "string" || Array.isArray(value)) && value.length > LONGEST ? missing() : value;
}

/** The global names. The environment is that of a production build with nothing else set. */
export function globalsOf(script: Script, root: string): Fields {
  const fields = (compute: (value: Fields) => unknown): Callable => known(([value]) => compute(asFields(value)));
  return {
    undefined: undefined,
    __dirname: dirname(script.file),
    __filename: script.file,
    process: { env: { NODE_ENV: "production" }, cwd: known(() => root) },
    require: known(([specifier]) => {
      const exports = script.load(String(specifier));
      return isFields(exports) ? exports["module.exports"] ?? exports : exports;
    }),
    JSON: { parse: known(dataIn), "...": new Unknown("JSON") },
    Boolean: new Callable(([value]) => Boolean(value)),
    String: known(([value]) => isPrimitive(value) ? String(value) : new Unknown("String(…)")),
    Number: known(([value]) => isPrimitive(value) ? Number(value) : NaN),
    Array: { isArray: known(([value]) => Array.isArray(value)) },
    Object: {
      keys: fields(Object.keys),
      values: fields(Object.values),
      entries: fields(Object.entries),
      freeze: known(([value]) => value),
      assign: known((parts) => Object.assign(asFields(parts[0]), ...parts.slice(1).map(asFields))),
      fromEntries: known(([entries]) => Object.fromEntries(asList(entries).filter(Array.isArray))),
    },
  };
}
