import type { JsonSchema } from "@refrakt/transform/command";

/** One setting or field of front matter, at any depth. */
export interface Entry {
  /** As the manual writes it: `theme.presets`, `routeRules[].pattern` or `tints.<name>.mode`. */
  path: string;
  schema: JsonSchema;
  isRequired: boolean;
  /** Whole configs, or whole front matter, that use it. */
  examples: Record<string, unknown>[];
}

/** A key of an object, or any item of a list or value of a table. */
type Step = string | typeof ANY;
const ANY = Symbol();

function uses(value: unknown, steps: Step[]): boolean {
  if (!steps.length) return value !== undefined;
  if (typeof value !== "object" || value === null) return false;
  const [step, ...rest] = steps;
  const inner = step === ANY ? Object.values(value) : [(value as Record<string, unknown>)[step]];
  return inner.some((one) => uses(one, rest));
}

function fieldsIn(schema: JsonSchema, path: string, steps: Step[]): (Omit<Entry, "examples"> & { steps: Step[] })[] {
  const { properties, required, items, additionalProperties: others } = schema;
  if (properties) {
    return Object.entries(properties).flatMap(([name, inner]) => [
      { path: `${path}.${name}`, schema: inner, isRequired: !!required?.includes(name), steps: [...steps, name] },
      ...fieldsIn(inner, `${path}.${name}`, [...steps, name]),
    ]);
  }
  if (items) return fieldsIn(items, `${path}[]`, [...steps, ANY]);
  return typeof others === "object" ? fieldsIn(others, `${path}.<name>`, [...steps, ANY]) : [];
}

/** A top-level field, and then each field inside it. Those show the first of its examples that uses them. */
export function entriesOf(name: string, schema: JsonSchema): Entry[] {
  const whole = schema.examples ?? [];
  const inner = fieldsIn(schema, name, []).map(({ steps, ...entry }) => {
    const alone = entry.schema.examples?.map((value) => ({ [steps[0]]: value })) ?? [];
    const example = [...whole, ...steps.length === 1 ? alone : []].find((value) => uses(value, steps));
    return { ...entry, examples: example ? [{ [name]: example }] : [] };
  });
  // With fields inside it, the other examples show in their entries.
  const shown = inner.length ? whole.slice(0, 1) : whole;
  return [{ path: name, schema, isRequired: false, examples: shown.map((value) => ({ [name]: value })) }, ...inner];
}
