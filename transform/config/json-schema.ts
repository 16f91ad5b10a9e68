import { didYouMean } from "../text/suggest.ts";

/**
 * The name of a type in JSON Schema.
 * @internal
 */
type JsonType = "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";

/** The part of JSON Schema that commands and the config use. */
export interface JsonSchema {
  /** The type or types that a value may have. */
  type?: JsonType | JsonType[];
  /** What the value means. */
  description?: string;
  /** The only values that are allowed. */
  enum?: readonly (string | number)[];
  /** The value where none is given. */
  default?: unknown;
  /** Values to show in the manual and in editors. */
  examples?: readonly unknown[];
  /** The least that a number may be. */
  minimum?: number;
  /** The most that a number may be. */
  maximum?: number;
  /** The schema of each item in a list. */
  items?: JsonSchema;
  /** The schemas of an object's known properties. */
  properties?: Record<string, JsonSchema>;
  /** The properties that an object must have. */
  required?: readonly string[];
  /** Whether an object may have other properties, or their schema. */
  additionalProperties?: boolean | JsonSchema;
}

/** One way in which a value departs from its schema. */
export interface SchemaFault {
  /** Whether a value is wrong, absent, or under a key that the schema lacks. */
  kind: "invalid" | "missing" | "unknown";
  /** The keys and positions that lead to it. */
  path: (string | number)[];
  /** Reads on from the value's name: `must be a string, not 3`. */
  problem: string;
  /** What would work. */
  hint?: string;
}

const NAMES: Record<JsonType, string> = {
  string: "a string",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  null: "null",
};

function isType(value: unknown, type: JsonType): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

/** Checks a value against a schema, and says what would work in place of each fault. */
export function checkSchema(schema: JsonSchema, value: unknown, path: (string | number)[] = []): SchemaFault[] {
  const invalid = (expected: string, hint?: string): SchemaFault[] => [
    { kind: "invalid", path, problem: `must be ${expected}, not ${JSON.stringify(value)?.slice(0, 80)}`, hint },
  ];
  const types = [schema.type ?? []].flat();
  if (types.length && !types.some((type) => isType(value, type))) {
    return invalid(types.map((type) => NAMES[type]).join(" or "));
  }
  if (schema.enum && !schema.enum.includes(value as string)) {
    return invalid(`one of ${schema.enum.join(", ")}`, didYouMean(String(value), schema.enum.map(String)));
  }
  if (typeof value === "number") {
    if (value < (schema.minimum ?? -Infinity)) return invalid(`at least ${schema.minimum}`);
    if (value > (schema.maximum ?? Infinity)) return invalid(`at most ${schema.maximum}`);
  }
  if (Array.isArray(value)) return value.flatMap((item, at) => checkSchema(schema.items ?? {}, item, [...path, at]));
  return isType(value, "object") ? checkProperties(schema, value as Record<string, unknown>, path) : [];
}

function checkProperties(schema: JsonSchema, value: Record<string, unknown>, path: (string | number)[]): SchemaFault[] {
  const { properties = {}, required = [], additionalProperties = true } = schema;
  const missing = required.filter((key) => value[key] === undefined)
    .map((key): SchemaFault => ({ kind: "missing", path: [...path, key], problem: "is required" }));
  const present = Object.entries(value).flatMap(([key, item]): SchemaFault[] => {
    const rule = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (rule === true || item === undefined) return [];
    if (rule) return checkSchema(rule, item, [...path, key]);
    return [{
      kind: "unknown",
      path: [...path, key],
      problem: "is unknown",
      hint: didYouMean(key, Object.keys(properties)),
    }];
  });
  return [...missing, ...present];
}
