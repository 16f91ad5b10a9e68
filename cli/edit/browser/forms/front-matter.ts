import { yamlLanguage } from "@codemirror/lang-yaml";
import type { SyntaxNode } from "@lezer/common";

const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?=\n|$)/;

/** A value as YAML on one line. Text gets quotes only where it would be read as something else. */
export function yamlOf(value: unknown, isInList = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => yamlOf(item, true)).join(", ")}]`;
  if (typeof value !== "string") return JSON.stringify(value);
  const isPlain = /^([\p{L}/]|\.\.?\/|\d{4}-\d\d-\d\d$)/u.test(value) && !/:(\s|$)|\s#|\s$|\p{Cc}/u.test(value) &&
    !/^(true|false|null|yes|no|on|off)$/i.test(value) && !(isInList && /[,[\]{}]/.test(value));
  return isPlain ? value : JSON.stringify(value);
}

/**
 * A page with one field of its front matter set, or with no value removed. Every other line keeps its bytes, and so
 * does a comment after the value. `values` are the fields as they are now.
 */
export function withField(page: string, path: string[], value: unknown, values: Record<string, unknown>): string {
  const found = FRONT_MATTER.exec(page);
  if (!found) return value === undefined ? page : `---\n${linesFor(path, value, "")}---\n\n${page}`;
  const [, opening, yaml] = found;
  const top = yamlLanguage.parser.parse(yaml).topNode.getChild("Document");
  // Front matter that is written as JSON has no lines to change.
  const edited = top?.getChild("FlowMapping")
    ? `${JSON.stringify(changed(values, path, value) ?? {})}\n`
    : inMapping(yaml, top?.getChild("BlockMapping") ?? null, path, value, values);
  return opening + edited + page.slice(opening.length + yaml.length);
}

function linesFor([name, ...rest]: string[], value: unknown, indent: string): string {
  return `${indent}${yamlOf(name)}:${
    rest.length ? `\n${linesFor(rest, value, `${indent}  `)}` : ` ${yamlOf(value)}\n`
  }`;
}

/** Some value with a field set in it. An object with no field left is nothing. */
function changed(old: unknown, [name, ...rest]: string[], value: unknown): unknown {
  if (name === undefined) return value;
  const fields: Record<string, unknown> = typeof old === "object" ? { ...old } : {};
  fields[name] = changed(fields[name], rest, value);
  return Object.values(fields).some((each) => each !== undefined) ? fields : undefined;
}

function inMapping(yaml: string, mapping: SyntaxNode | null, path: string[], value: unknown, old: unknown): string {
  const [name, ...rest] = path;
  const lineStart = (at: number): number => yaml.slice(0, at).lastIndexOf("\n") + 1;
  const endOf = ({ to }: SyntaxNode): number => yaml.slice(0, to).trimEnd().length;
  const lineAfter = (node: SyntaxNode): number => yaml.indexOf("\n", endOf(node)) + 1;
  const pairs = mapping?.getChildren("Pair") ?? [];
  const keyOf = ({ firstChild }: SyntaxNode): string => yaml.slice(firstChild!.from, firstChild!.to);
  const pair = pairs.find((each) => keyOf(each).replace(/^(["'])(.*)\1$/, "$2") === name);
  if (!pair) {
    if (value === undefined) return yaml;
    const at = pairs.length ? lineAfter(pairs.at(-1)!) : yaml.length;
    const indent = pairs.length ? yaml.slice(lineStart(pairs[0].from), pairs[0].from) : "";
    return yaml.slice(0, at) + linesFor(path, value, indent) + yaml.slice(at);
  }

  const inner = (old as Record<string, unknown> | undefined)?.[name];
  const whole = changed(inner, rest, value);
  if (whole === undefined) return yaml.slice(0, lineStart(pair.from)) + yaml.slice(lineAfter(pair));
  const nested = rest.length ? pair.getChild("BlockMapping") : null;
  if (nested) return inMapping(yaml, nested, rest, value, inner);
  const colon = yaml.indexOf(":", pair.firstChild!.to) + 1;
  const list = pair.getChild("BlockSequence");
  const indent = list && yaml.slice(lineStart(list.from), list.from);
  const written = list && Array.isArray(whole)
    ? whole.map((item) => `\n${indent}- ${yamlOf(item)}`).join("")
    : ` ${yamlOf(whole)}`;
  return yaml.slice(0, colon) + written + yaml.slice(Math.max(endOf(pair), colon));
}
