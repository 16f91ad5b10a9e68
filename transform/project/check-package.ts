// A package is somebody else's JavaScript, so its shape is checked before the engine leans on it.
import type { RunePackage } from "../contract/package.ts";
import { isRecord } from "../text/records.ts";

const TAG_NAME = /^[a-zA-Z][\w-]*$/;
const TYPE_NAMES = ["string", "number", "boolean", "list", "array", "object"];
const MODELS = ["sequence", "sections", "delimited", "custom"];
const SCHEMA_KEYS = ["render", "transform", "attributes", "children", "selfClosing"];

type Table = Record<string, unknown>;

/** Whether a value is a `defineRune` result, a package entry or a Markdoc schema. */
export function isRuneLike(value: unknown): value is Table {
  return isRecord(value) && SCHEMA_KEYS.some((key) => value[key] !== undefined);
}

function expect(holds: unknown, path: string, expected: string): string[] {
  return holds ? [] : [`${path} must be ${expected}.`];
}

function optional(owner: Table, prefix: string, type: "string" | "function", keys: string[]): string[] {
  const wrong = keys.filter((key) => ![type, "undefined"].includes(typeof owner[key]));
  return wrong.map((key) => `${prefix}${key} must be a ${type}.`);
}

function each(table: unknown, path: string, check: (value: Table, path: string) => string[] = () => []): string[] {
  if (!isRecord(table)) return expect(table === undefined, path, "an object");
  return Object.entries(table).flatMap(([key, value]) =>
    isRecord(value) ? check(value, `${path}.${key}`) : expect(false, `${path}.${key}`, "an object")
  );
}

function listOf(value: unknown, test: (item: Table) => unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.every((item) => item && test(item)));
}

function attributeFaults({ type = [], matches }: Table, path: string): string[] {
  const isType = (one: unknown): boolean => typeof one === "function" || TYPE_NAMES.includes(String(one).toLowerCase());
  return [
    ...expect([type].flat().every(isType), `${path}.type`, `a class or one of ${TYPE_NAMES.join(", ")}`),
    ...expect(!matches || ["object", "function"].includes(typeof matches), `${path}.matches`, "a list or a pattern"),
  ];
}

function runeFaults(rune: unknown, path: string): string[] {
  if (!isRuneLike(rune)) {
    return [`${path} must be a defineRune result, a Markdoc schema, or an entry with a transform.`];
  }
  const model = rune.contentModel as Table | undefined;
  return [
    ...isRecord(rune.transform)
      ? runeFaults(rune.transform, `${path}.transform`)
      : optional(rune, `${path}.`, "function", ["transform"]),
    ...expect(rune.kind !== "rune" || rune.transform, `${path}.transform`, "a function"),
    ...optional(rune, `${path}.`, "string", ["description", "css", "fixture", "authoringHints"]),
    ...optional(rune, `${path}.`, "function", ["behavior", "load", "finish", "decorate"]),
    ...expect(listOf(rune.aliases, (alias) => TAG_NAME.test(String(alias))), `${path}.aliases`, "a list of tag names"),
    ...expect(listOf(rune.examples, ({ source }) => source), `${path}.examples`, "a list of objects with a source"),
    ...expect(listOf(rune.uses, ({ name }) => name), `${path}.uses`, "a list of parts"),
    ...expect(!model || MODELS.includes(String(model.type)), `${path}.contentModel.type`, MODELS.join(" or ")),
    ...each(rune.attributes, `${path}.attributes`, attributeFaults),
    ...each(rune.schema, `${path}.schema`, attributeFaults),
  ];
}

function identityFaults({ structure, modifiers }: Table, path: string): string[] {
  return [
    ...each(modifiers, `${path}.modifiers`),
    ...each(structure, `${path}.structure`, ({ tag }, at) => expect(tag, `${at}.tag`, "an element's name")),
  ];
}

/** What is wrong with the shape of a package, a sentence for each fault. */
export function packageFaults(candidate: Partial<RunePackage>): string[] {
  const pack = candidate as Table;
  const { runes = [], theme = {} } = pack;
  if (typeof runes !== "object" || !runes) return ["runes must be a list of runes, or an object of them by tag name."];
  if (!isRecord(theme)) return ["theme must be an object."];
  const named = Object.entries(runes).map(([key, rune]) => [Array.isArray(runes) ? rune?.name ?? key : key, rune]);
  const { css: _css, icons: _icons, runes: identities, ...flat } = theme;
  return [
    ...expect(/^[^\s:]+$/.test(typeof pack.name === "string" ? pack.name : ""), "name", 'one word, such as "dnd-5e"'),
    ...optional(pack, "", "string", ["css", "prompt", "version"]),
    ...optional(theme, "theme.", "string", ["css"]),
    ...named.flatMap(([name, rune], index) => {
      if (Array.isArray(runes) && rune?.kind !== "rune") return [`runes[${index}] must be a defineRune result.`];
      if (named.findIndex(([other]) => other === name) < index) return [`It has two runes named "${name}".`];
      return [
        ...expect(TAG_NAME.test(name), `The tag name "${name}"`, "letters, digits and hyphens"),
        ...runeFaults(rune, `runes.${name}`),
        ...identityFaults(rune?.identity ?? {}, `runes.${name}.identity`),
      ];
    }),
    ...each(pack.extends, "extends", ({ schema }, path) => each(schema, `${path}.schema`, attributeFaults)),
    ...each(flat, "theme", identityFaults),
    ...each(identities, "theme.runes", identityFaults),
    ...["tags", "nodes", "functions"].flatMap((key) => each(pack[key], key)),
    ...["behaviors", "pipeline"].flatMap((key) => {
      const table = pack[key] ?? {};
      return isRecord(table)
        ? optional(table, `${key}.`, "function", Object.keys(table))
        : [`${key} must be an object.`];
    }),
  ];
}
