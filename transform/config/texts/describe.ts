import type { JsonSchema } from "../json-schema.ts";

/**
 * What the manual and editors say of settings, by path: `theme.presets`, `routeRules[].pattern` or `tints.*.mode`.
 * A default that is no fixed value is the description's last sentence, "The default is …". Only a top-level setting
 * has examples, and between them they use every setting inside it.
 */
export type Texts = Record<string, Pick<JsonSchema, "description" | "default" | "examples">>;

const objectsIn = (values: readonly unknown[]): Record<string, unknown>[] =>
  values.filter((value): value is Record<string, unknown> => typeof value === "object" && !Array.isArray(value));

/** Some settings' shapes with their texts. One inside another takes its examples from those of the outer one. */
export function describeFields(
  fields: Record<string, JsonSchema>,
  texts: Texts,
  prefix = "",
  around: readonly unknown[] = [],
): Record<string, JsonSchema> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, shape]) => {
      const used = objectsIn(around).map((outer) => outer[name]).filter((value) => value !== undefined);
      const examples = [...new Map(used.map((value) => [JSON.stringify(value), value])).values()];
      return [name, describeInside({ examples, ...shape, ...texts[prefix + name] }, texts, prefix + name)];
    }),
  );
}

function describeInside(schema: JsonSchema, texts: Texts, path: string, values = schema.examples ?? []): JsonSchema {
  const { properties, items, additionalProperties: others } = schema;
  return {
    ...schema,
    ...properties && { properties: describeFields(properties, texts, `${path}.`, values) },
    // Where a setting takes one object or a list of them, the two have the same texts.
    ...items && { items: describeInside(items, texts, properties ? path : `${path}[]`, values.flat()) },
    ...typeof others === "object" &&
      { additionalProperties: describeInside(others, texts, `${path}.*`, objectsIn(values).flatMap(Object.values)) },
  };
}
