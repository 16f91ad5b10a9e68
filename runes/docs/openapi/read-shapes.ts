// Turns JSON Schemas, which may be circular, into a flat list of shapes.
import type { Names } from "./follow-refs.ts";
import { exampleOf, flagOf, listOf, type Loose, objectOf, stringOf } from "./loose.ts";
import type { Shape, ShapeId } from "./model.ts";

const LIMITS = /^((exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|multipleOf|pattern)$/;

const isNull = (schema: unknown): boolean => String(objectOf(schema).type) === "null";

/** A schema's `oneOf` or `anyOf`, without a choice that only allows null or only says what is required. */
function choicesOf({ oneOf, anyOf }: Loose): unknown[] {
  const isBare = (choice: unknown): boolean => Object.keys(objectOf(choice)).join() === "required";
  return listOf(oneOf ?? anyOf).filter((choice) => !isNull(choice) && !isBare(choice));
}

/** A schema after all that it builds on: its `allOf`, and its one choice if the other is null. */
function partsOf(schema: Loose, seen = new Set<Loose>()): Loose[] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const choices = choicesOf(schema);
  const bases = [...listOf(schema.allOf), ...choices.length === 1 ? choices : []];
  return [...bases.flatMap((base) => partsOf(objectOf(base), seen)), schema];
}

/** The limits of a schema, in the terms of OpenAPI 3.1, where an exclusive one is a number and not a flag. */
function limitsOf(schema: Loose): Shape["limits"] {
  const isExclusive = { minimum: schema.exclusiveMinimum === true, maximum: schema.exclusiveMaximum === true } as Loose;
  const limits = Object.entries(schema).filter(([name, value]) => LIMITS.test(name) && typeof value !== "boolean")
    .map(([name, value]) => [isExclusive[name] ? `exclusiveM${name.slice(1)}` : name, String(value)]);
  return limits.length ? Object.fromEntries(limits) : undefined;
}

/** Gives each schema a number. Call `finish` when all have been asked for. */
export class ShapeList {
  readonly #names: Names;
  readonly #ids = new Map<unknown, ShapeId>();
  readonly #shapes: Shape[] = [];
  /** Most schemas are leaves such as `{ type: "string" }`, and those that are alike share a number. */
  readonly #leaves = new Map<string, ShapeId>();
  readonly #pairs = new Map<string, Loose>();
  readonly #waiting: [ShapeId, Loose[]][] = [];

  constructor(names: Names) {
    this.#names = names;
  }

  idOf(schema: unknown): ShapeId {
    if (this.#ids.has(schema)) return this.#ids.get(schema)!;
    const parts = partsOf(objectOf(schema));
    const shape = this.#describe(parts);
    const isLeaf = parts.every((part) =>
      !part.properties && !part.items && !part.prefixItems && !part.additionalProperties && choicesOf(part).length < 2
    );
    const key = isLeaf ? JSON.stringify(shape) : "";
    const id = this.#leaves.get(key) ?? this.#shapes.push(shape) - 1;
    if (isLeaf) this.#leaves.set(key, id);
    else this.#waiting.push([id, parts]);
    this.#ids.set(schema, id);
    return id;
  }

  /** Fills in what the schemas hold. It works through a list, since a chain of them can be thousands long. */
  finish(): Shape[] {
    for (const [id, parts] of this.#waiting) Object.assign(this.#shapes[id], this.#insides(parts));
    return this.#shapes;
  }

  #describe(parts: Loose[]): Shape {
    const all: Loose = Object.assign({}, ...parts);
    const implied = all.properties || all.additionalProperties ? "object" : all.items || all.prefixItems ? "array" : [];
    const allowed = "const" in all ? [all.const] : listOf(all.enum);
    const isNullable = parts.some((part) => part.nullable === true || listOf(part.oneOf ?? part.anyOf).some(isNull));
    const types = [all.type ?? implied, isNullable ? "null" : []].flat(2).map(String);
    // A schema that adds fields to a named one is not that one.
    const named = parts.findLast((part) => part.title || this.#names.has(part) || part.properties);
    return {
      name: stringOf(named?.title) ?? this.#names.get(named),
      types: [...new Set(types)],
      format: stringOf(all.format) ?? (all.contentMediaType && !all.contentEncoding ? "binary" : undefined),
      description: stringOf(all.description),
      allowed: allowed.length ? allowed.map(exampleOf) : undefined,
      default: exampleOf(all.default),
      example: exampleOf(all.example ?? listOf(all.examples)[0]),
      limits: limitsOf(all),
      deprecated: flagOf(all.deprecated),
      only: all.readOnly === true ? "response" : all.writeOnly === true ? "request" : undefined,
    };
  }

  #insides(parts: Loose[]): Partial<Shape> {
    const all: Loose = Object.assign({}, ...parts);
    const required = new Set(parts.flatMap((part) => listOf(part.required).map(String)));
    const properties = new Map<string, unknown>();
    for (const [name, schema] of parts.flatMap((part) => Object.entries(objectOf(part.properties)))) {
      properties.set(name, properties.has(name) ? this.#both(properties.get(name), schema) : schema);
    }
    const items = all.items ?? (all.prefixItems && { anyOf: all.prefixItems });
    const choices = parts.map(choicesOf).findLast(({ length }) => length > 1);
    return {
      fields: properties.size
        ? Array.from(
          properties,
          ([name, schema]) => ({ name, shape: this.idOf(schema), required: flagOf(required.has(name)) }),
        )
        : undefined,
      items: items ? this.idOf(items) : undefined,
      values: Object.keys(objectOf(all.additionalProperties)).length ? this.idOf(all.additionalProperties) : undefined,
      choices: choices?.map((choice) => this.idOf(choice)),
    };
  }

  /** One schema for a property that two parts have. The same pair gives the same one, or a circle would never close. */
  #both(first: unknown, second: unknown): unknown {
    if (partsOf(objectOf(first)).includes(objectOf(second))) return first;
    const key = `${this.idOf(first)} ${this.idOf(second)}`;
    return this.#pairs.get(key) ?? this.#pairs.set(key, { allOf: [first, second] }).get(key);
  }
}
