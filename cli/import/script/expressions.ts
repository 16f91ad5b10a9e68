// Works out what an expression stands for, by reading its syntax tree. None of it is handed to JavaScript to run.
import type * as Js from "@babel/types";
import { lookup } from "@refrakt/transform";
import { dirname, resolve } from "@std/path";
import { type Fields, isFields, merged } from "../read/values.ts";
import { limited, memberOf } from "./built-ins.ts";
import type { Scope } from "./scope.ts";
import { assign, functionOf } from "./statements.ts";
import { Callable, isPrimitive, Unknown } from "./unknown.ts";

const OPERATORS: Record<string, (left: number, right: number) => unknown> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "==": (left, right) => (left ?? null) === (right ?? null),
  "!=": (left, right) => (left ?? null) !== (right ?? null),
};

export function evaluate(node: Js.Node, scope: Scope): unknown {
  const unknown = (): Unknown => scope.unknown(node);
  if (!scope.script.step()) return unknown();
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "TemplateLiteral": {
      const values = node.expressions.map((part) => evaluate(part, scope));
      if (!values.every(isPrimitive)) return unknown();
      return limited(node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ""}`).join(""), unknown);
    }
    case "Identifier":
      return (scope.find(node.name) ?? unknown)();
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return evaluate(node.expression, scope);
    case "AwaitExpression":
      return evaluate(node.argument, scope);
    case "MetaProperty":
      return { url: scope.script.file, dirname: dirname(scope.script.file), env: { PROD: true } };
    case "ArrayExpression":
      return limited(listOf(node.elements, scope), unknown);
    case "ObjectExpression":
      return objectOf(node, scope);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return functionOf(node, scope);
    case "MemberExpression":
    case "OptionalMemberExpression":
      return member(node, scope);
    case "CallExpression":
    case "OptionalCallExpression":
      return call(node, scope);
    case "ImportExpression":
      return node.source.type === "StringLiteral" ? scope.script.load(node.source.value) : unknown();
    case "RegExpLiteral":
      return patternOf(node) ?? unknown();
    case "NewExpression":
      return construct(node, scope);
    case "AssignmentExpression":
      return assign(node.left, node.operator === "=" ? evaluate(node.right, scope) : unknown(), scope);
    case "UpdateExpression": {
      const value = evaluate(node.argument, scope);
      assign(node.argument, typeof value === "number" ? value + Number(`${node.operator[0]}1`) : unknown(), scope);
      return node.prefix ? evaluate(node.argument, scope) : value;
    }
    case "ConditionalExpression": {
      const test = evaluate(node.test, scope);
      return test instanceof Unknown ? unknown() : evaluate(test ? node.consequent : node.alternate, scope);
    }
    case "LogicalExpression": {
      const left = evaluate(node.left, scope);
      const goesOn = { "&&": left, "||": !left, "??": left === undefined || left === null }[node.operator];
      return left instanceof Unknown ? unknown() : goesOn ? evaluate(node.right, scope) : left;
    }
    case "UnaryExpression": {
      const value = evaluate(node.argument, scope);
      if (value instanceof Unknown) return unknown();
      if (node.operator === "!") return !value;
      if (node.operator === "typeof") return value instanceof Callable ? "function" : typeof value;
      return isPrimitive(value) && "+-".includes(node.operator)
        ? Number(`${node.operator}1`) * Number(value)
        : unknown();
    }
    case "BinaryExpression": {
      const [left, right] = [node.left, node.right].map((side) => evaluate(side, scope));
      const operate = lookup(OPERATORS, node.operator);
      if (!operate || !isPrimitive(left) || !isPrimitive(right)) return unknown();
      return limited(operate(left as number, right as number), unknown);
    }
    default:
      return unknown();
  }
}

/** The name of a property, unless it cannot be told or would reach a prototype. */
export function keyOf(key: Js.Node, computed: boolean, scope: Scope): string | undefined {
  const name = key.type === "Identifier" && !computed ? key.name : evaluate(key, scope);
  return isPrimitive(name) && name !== "__proto__" ? String(name) : undefined;
}

function patternOf({ pattern, flags }: Js.RegExpLiteral): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** Configs make dates for the year of a copyright line, and URLs to name a file beside them. */
function construct(node: Js.NewExpression, scope: Scope): unknown {
  const unknown = scope.unknown(node);
  if (unknown.code === "new Date()") {
    return { getFullYear: new Callable(() => new Date().getFullYear()), "...": unknown };
  }
  const [path, base] = unknown.code.startsWith("new URL(") ? listOf(node.arguments, scope) : [];
  return typeof path === "string" && base === scope.script.file ? resolve(dirname(base), path) : unknown;
}

function listOf(elements: (Js.Node | null)[], scope: Scope): unknown[] {
  return elements.flatMap((element) => {
    if (element?.type !== "SpreadElement") return element ? [evaluate(element, scope)] : [];
    const spread = evaluate(element.argument, scope);
    return Array.isArray(spread) ? spread : [spread];
  });
}

/** What is spread into it and cannot be told is kept under `...`. */
function objectOf(node: Js.ObjectExpression, scope: Scope): Fields {
  const fields: Fields = {};
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const spread = evaluate(property.argument, scope);
      Object.assign(fields, isFields(spread) ? spread : spread instanceof Unknown ? { "...": spread } : {});
    } else {
      const value = property.type === "ObjectMethod" ? functionOf(property, scope) : evaluate(property.value, scope);
      const key = keyOf(property.key, property.computed, scope);
      fields[key ?? "..."] = key === undefined ? scope.unknown(property) : value;
    }
  }
  return fields;
}

function member(node: Js.MemberExpression | Js.OptionalMemberExpression, scope: Scope): unknown {
  if (scope.unknown(node).code === "require.resolve") {
    return new Callable(([name]) => String(name)[0] === "." ? resolve(dirname(scope.script.file), String(name)) : name);
  }
  const owner = evaluate(node.object, scope);
  const name = keyOf(node.property, node.computed, scope);
  const origin = owner instanceof Unknown && owner.origin && name ? { module: owner.origin.module, name } : undefined;
  return name === undefined ? scope.unknown(node) : memberOf(owner, name, () => scope.unknown(node, origin));
}

function call(node: Js.CallExpression | Js.OptionalCallExpression, scope: Scope): unknown {
  const callee = evaluate(node.callee, scope);
  const args = listOf(node.arguments, scope);
  if (callee instanceof Callable) return callee.call(args);
  if (!(callee instanceof Unknown)) return node.type === "OptionalCallExpression" ? undefined : scope.unknown(node);
  const name = callee.origin?.name === "default" ? callee.code : callee.origin?.name ?? callee.code;
  // By convention these give back the config that they are handed, with a plugin's settings at most.
  if (/^(define|with|extend)[A-Z]/.test(name) && !/^define(Loader|Component)/.test(name) && args.length) return args[0];
  if (/^(mergeConfig|merge|deepmerge|defu)$/i.test(name) && args.some(isFields)) {
    return (name === "defu" ? args.toReversed() : args).filter(isFields).reduce(merged);
  }
  if (name === "createRequire") return scope.find("require(")!();
  if (name === "useBaseUrl") return args[0];
  return scope.unknown(node, callee.origin, args);
}
