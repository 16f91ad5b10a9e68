import type * as Js from "@babel/types";
import { asFields, isFields } from "../read/values.ts";
import { memberOf } from "./built-ins.ts";
import { evaluate, keyOf } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { Callable, Unknown } from "./unknown.ts";

/** How some statements ended, unless they simply reached their end. */
type Ending = { returned: unknown } | "break" | "continue" | undefined;

/** A function, which is followed each time that it is called. */
export function functionOf(node: Js.Function, scope: Scope): Callable {
  let depth = 0;
  return new Callable((args) => {
    if (depth > 40) return scope.unknown(node);
    const inner = scope.inner();
    for (const [index, parameter] of node.params.entries()) {
      bind(parameter, () => parameter.type === "RestElement" ? args.slice(index) : args[index], inner);
    }
    depth++;
    const ending = node.body.type === "BlockStatement"
      ? follow(node.body.body, inner)
      : { returned: evaluate(node.body, inner) };
    depth--;
    return typeof ending === "object" ? ending.returned : undefined;
  }, scope.unknown(node).code);
}

/** Defines the names in a pattern such as `{ a, b = 1 }`. */
export function bind(pattern: Js.Node | null, value: () => unknown, scope: Scope): void {
  const part = (key: string | undefined) => (): unknown => memberOf(value(), key ?? "", () => scope.unknown(pattern!));
  switch (pattern?.type) {
    case "Identifier":
      return scope.define(pattern.name, value);
    case "AssignmentPattern":
      return bind(pattern.left, () => value() ?? evaluate(pattern.right, scope), scope);
    case "RestElement":
      return bind(pattern.argument, value, scope);
    case "ArrayPattern":
      return pattern.elements.forEach((element, index) =>
        bind(element, element?.type === "RestElement" ? () => scope.unknown(element) : part(String(index)), scope)
      );
    case "ObjectPattern": {
      const keys = pattern.properties.map((each) => "key" in each ? keyOf(each.key, each.computed, scope) : undefined);
      const rest = (): unknown =>
        Object.fromEntries(Object.entries(asFields(value())).filter(([key]) => !keys.includes(key)));
      return pattern.properties.forEach((each, index) =>
        "key" in each ? bind(each.value, part(keys[index]), scope) : bind(each, rest, scope)
      );
    }
  }
}

/** Gives a name or a property a new value. */
export function assign(target: Js.Node, value: unknown, scope: Scope): unknown {
  if (target.type === "Identifier") scope.assign(target.name, value);
  else if (target.type === "MemberExpression") {
    const owner = evaluate(target.object, scope);
    const key = keyOf(target.property, target.computed, scope);
    if (isFields(owner) && key !== undefined) owner[key] = value;
  }
  return value;
}

/** Makes a function known to the code above it too. */
export function hoist(node: Js.Node | null | undefined, scope: Scope): void {
  if (node?.type === "FunctionDeclaration" && node.id) scope.define(node.id.name, () => functionOf(node, scope));
}

/** Follows statements in order. Where the way cannot be told, what they return is unknown. */
export function follow(statements: Js.Node[], scope: Scope): Ending {
  for (const node of statements) hoist(node, scope);
  for (const node of statements) {
    const ending = followOne(node, scope);
    if (ending) return ending;
  }
}

function followOne(node: Js.Node, scope: Scope): Ending {
  const lost = (): Ending => ({ returned: scope.unknown(node) });
  switch (node.type) {
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        const value = init ? evaluate(init, scope) : undefined;
        bind(id, () => value, scope);
      }
      return;
    case "ExpressionStatement":
      return void evaluate(node.expression, scope);
    case "ReturnStatement":
      return { returned: node.argument ? evaluate(node.argument, scope) : undefined };
    case "BlockStatement":
      return follow(node.body, scope.inner());
    case "TryStatement":
      return followOne(node.block, scope);
    case "BreakStatement":
      return "break";
    case "ContinueStatement":
      return "continue";
    case "IfStatement": {
      const test = evaluate(node.test, scope);
      const branch = test ? node.consequent : node.alternate;
      return test instanceof Unknown ? lost() : branch ? followOne(branch, scope) : undefined;
    }
    case "SwitchStatement": {
      const value = evaluate(node.discriminant, scope);
      if (value instanceof Unknown) return lost();
      const matched = node.cases.findIndex(({ test }) => test && evaluate(test, scope) === value);
      const start = matched < 0 ? node.cases.findIndex(({ test }) => !test) : matched;
      const cases = start < 0 ? [] : node.cases.slice(start);
      const ending = follow(cases.flatMap(({ consequent }) => consequent), scope.inner());
      return ending === "break" ? undefined : ending;
    }
    case "ForOfStatement": {
      const items = evaluate(node.right, scope);
      if (!Array.isArray(items) || node.left.type !== "VariableDeclaration") return lost();
      for (const item of [...items]) {
        const inner = scope.inner();
        bind(node.left.declarations[0].id, () => item, inner);
        const ending = followOne(node.body, inner);
        if (ending && ending !== "continue") return ending === "break" ? undefined : ending;
      }
      return;
    }
    case "ForStatement": {
      const inner = scope.inner();
      if (node.init) followOne(node.init, inner);
      while (scope.script.step()) {
        const test = node.test ? evaluate(node.test, inner) : true;
        if (test instanceof Unknown) break;
        const ending = test ? followOne(node.body, inner) : "break";
        if (ending && ending !== "continue") return ending === "break" ? undefined : ending;
        if (node.update) evaluate(node.update, inner);
      }
      return lost();
    }
    case "ForInStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ThrowStatement":
      return lost();
  }
}
