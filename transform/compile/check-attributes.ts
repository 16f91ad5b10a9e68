import type { Config, CustomAttributeTypeInterface, SchemaAttribute, ValidationError } from "@markdoc/markdoc";
import { type Attribute, UNIVERSAL_ATTRIBUTES } from "../contract/attributes.ts";
import type { Level } from "../text/diagnostic.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";

/** Reports on the tag being checked. */
export type Complain = (level: Level, id: string, message: string, hint?: string) => void;

type Rule = Attribute | SchemaAttribute;

const WORDING: Record<string, string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  list: "a list",
  array: "a list",
  object: "an object",
};

/** The name of a built-in type, however it was given. A custom type has none. */
export function typeName(type: unknown): string | undefined {
  const name = (typeof type === "function" ? type.name : String(type)).toLowerCase();
  return lookup(WORDING, name) && !(typeof type === "function" && isCustom(type)) ? name : undefined;
}

function isCustom(type: { prototype?: object }): boolean {
  return !([String, Number, Boolean, Array, Object] as unknown[]).includes(type);
}

/** The value as that type, when it has one clear meaning: `"3"` for a number, `3` for text. */
function coerce(value: unknown, type: string): unknown {
  const scalar = typeof value === "object" ? undefined : String(value);
  if (type === "string") return scalar;
  if (type === "number") return scalar?.trim() && Number.isFinite(Number(scalar)) ? Number(scalar) : undefined;
  if (type === "boolean") return lookup({ true: true, false: false }, scalar?.toLowerCase() ?? "");
  if (type === "object") return scalar === undefined && !Array.isArray(value) ? value : undefined;
  if (type === "array") return Array.isArray(value) ? value : undefined;
  return Array.isArray(value) ? value.map(String) : scalar?.split(",").map((item) => item.trim()).filter(Boolean);
}

/** Passes on what a Markdoc validator found. Only `critical` stops a build. */
export function passOn(errors: ValidationError[] | undefined, complain: Complain): void {
  for (const { id, level, message } of Array.isArray(errors) ? errors : []) {
    complain(
      level === "critical" ? "error" : level === "error" || level === "warning" ? "warning" : "note",
      id,
      message,
    );
  }
}

/**
 * Checks a tag's attributes, and gives the good ones in their declared types. A bad one is reported and left out.
 * `class` and `id` need no declaring. Defaults are not filled in.
 */
export function checkAttributes(
  tag: string,
  written: Record<string, unknown>,
  rules: Readonly<Record<string, Rule>>,
  config: Config,
  complain: Complain,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(written)) {
    const rule = lookup(rules, name);
    if (value === undefined || value === null) continue;
    if (rule) {
      const checked = checkValue(`"${name}" on ${tag}`, name, value, rule, config, complain);
      if (checked !== undefined) values[name] = checked;
    } else if (name === "class" || name === "id") values[name] = value;
    else {
      const hint = didYouMean(name, Object.keys(rules)) ??
        `Its attributes are ${[...usualNames(rules), "id", "class"].join(", ")}.`;
      const what = name === "primary" ? "takes no unnamed value" : `has no attribute "${name}"`;
      complain("warning", "attribute-unknown", `${tag} ${what}.`, hint);
    }
  }
  for (const [name, rule] of Object.entries(rules)) {
    if (!rule.required || (written[name] ?? rule.default) !== undefined) continue;
    const what = name === "primary" ? `a value, as in {% ${tag} "…" /%}` : `the attribute "${name}"`;
    complain("warning", "attribute-missing", `${tag} needs ${what}.`, rule.description);
  }
  return values;
}

/** The rarer universal attributes would bury a tag's own. */
function usualNames(rules: Readonly<Record<string, Rule>>): string[] {
  return Object.keys(rules).filter((name) =>
    !(rules[name] === UNIVERSAL_ATTRIBUTES[name] && UNIVERSAL_ATTRIBUTES[name].extra)
  );
}

function checkValue(
  label: string,
  name: string,
  written: unknown,
  rule: Rule,
  config: Config,
  complain: Complain,
): unknown {
  const { errorLevel, validate } = rule as SchemaAttribute;
  const { min = -Infinity, max = Infinity } = rule as Attribute;
  const reject = (expected: string, hint?: string): undefined => {
    const message = `${label} must be ${expected}, not ${JSON.stringify(written).slice(0, 80)}.`;
    complain(errorLevel === "critical" ? "error" : "warning", "attribute-value", message, hint);
    return undefined;
  };

  const types = [rule.type ?? []].flat();
  const names = types.map(typeName);
  let value = written;
  if (names.includes(undefined)) {
    const Custom = types[names.indexOf(undefined)];
    const custom: CustomAttributeTypeInterface = typeof Custom === "function" ? new Custom() as object : {};
    const errors = custom.validate?.(value, config, name);
    passOn(errors, complain);
    if (errors?.some(({ level }) => level === "error" || level === "critical")) return undefined;
  } else if (names.length && !names.includes(Array.isArray(written) ? "array" : typeof written)) {
    value = names.map((type) => coerce(written, type!)).find((fit) => fit !== undefined);
    if (value === undefined) return reject(names.map((type) => WORDING[type!]).join(" or "));
  }

  const matches = typeof rule.matches === "function" ? rule.matches(config) : rule.matches;
  if (matches instanceof RegExp) {
    if (String(value).search(matches) < 0) return reject(`like ${matches}`, rule.description);
  } else if (matches && !matches.includes(value as string)) {
    const sameWord = matches.find((choice) => String(choice).toLowerCase() === String(value).toLowerCase());
    if (sameWord === undefined) {
      return reject(`one of ${matches.join(", ")}`, didYouMean(String(value), matches.map(String)));
    }
    value = sameWord;
  }
  if (typeof value === "number" && (value < min || value > max)) {
    return reject(value < min ? `at least ${min}` : `at most ${max}`);
  }
  passOn(validate?.(value, config, name), complain);
  return value;
}

/** Checked values as a rune's transform gets them: with defaults, and through their custom types. */
export function completeAttributes(
  values: Record<string, unknown>,
  rules: Readonly<Record<string, Rule>>,
  config: Config,
): Record<string, unknown> {
  const complete: Record<string, unknown> = {};
  for (const name in rules) {
    const { type, default: fallback } = rules[name];
    const custom = typeof type === "function" && isCustom(type)
      ? new type() as CustomAttributeTypeInterface
      : undefined;
    const value = custom?.transform && name in values
      ? custom.transform(values[name], config)
      : values[name] ?? fallback;
    if (value !== undefined) complete[name] = value;
  }
  return complete;
}
