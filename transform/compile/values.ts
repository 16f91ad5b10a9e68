// Variables and functions.
import Markdoc, { type Config, type Function as Call, type Variable } from "@markdoc/markdoc";
import { messageOf } from "../text/diagnostic.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { checkAttributes, type Complain, passOn } from "./check-attributes.ts";

/** Functions that are there to test for a missing value. */
const TESTS = ["default", "and", "or", "not", "equals"];

/** Replaces the variables and function calls in a value. With `optional`, a missing variable is no fault. */
export function resolveValue(value: unknown, config: Config, complain: Complain, optional = false): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => resolveValue(item, config, complain, optional));
  if (Markdoc.Ast.isVariable(value)) return variable(value, config, complain, optional);
  if (Markdoc.Ast.isFunction(value)) return call(value, config, complain, optional);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, resolveValue(item, config, complain, optional)]),
  );
}

function variable({ path }: Variable, config: Config, complain: Complain, optional: boolean): unknown {
  let value: unknown = config.variables;
  for (const key of path) {
    const holder = (typeof value === "object" && value ? value : {}) as Record<string, unknown>;
    value = lookup(holder, String(key));
    if (value !== undefined) continue;
    // Entities of one type need not all have the same fields.
    if (path[0] === "item" && path[1] === "data" && lookup(config.variables, "item")) break;
    const hint = didYouMean(String(key), Object.keys(holder)) ??
      'Set it in the front matter or under "variables" in the config.';
    if (!optional) complain("warning", "variable-unknown", `The variable $${path.join(".")} has no value.`, hint);
    break;
  }
  return value;
}

function call(node: Call, config: Config, complain: Complain, optional: boolean): unknown {
  const { name } = node;
  const definition = lookup(config.functions, name);
  if (!definition) {
    complain(
      "warning",
      "function-unknown",
      `Unknown function "${name}".`,
      didYouMean(name, Object.keys(config.functions!)),
    );
    return undefined;
  }
  const isTest = TESTS.includes(name);
  let parameters = resolveValue(node.parameters, config, complain, optional || isTest) as Record<string, unknown>;
  try {
    if (definition.parameters && !isTest) {
      parameters = checkAttributes(`${name}()`, parameters, definition.parameters, config, complain);
    }
    passOn(definition.validate?.(node, config), complain);
    return definition.transform?.(parameters, config);
  } catch (error) {
    complain("error", "function-threw", `The function "${name}" failed: ${messageOf(error)}`);
  }
}

/** A value as the text that a page shows. */
export function displayValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(displayValue).join(", ");
  return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
}

/** Fills in the `{% $variables %}` in a link's target or an image's description. */
export function interpolate(text: string, config: Config, complain: Complain): string {
  return Markdoc.parseTags(text).map((piece) => {
    if (piece.type === "text") return piece.content;
    return piece.type === "variable" ? displayValue(resolveValue(piece.meta.variable, config, complain)) : piece.info;
  }).join("");
}
