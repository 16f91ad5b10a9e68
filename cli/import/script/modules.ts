import { parse, parseExpression, type ParserPlugin } from "@babel/parser";
import type * as Js from "@babel/types";
import { messageOf } from "@refrakt/transform/text";
import { dirname, join, resolve } from "@std/path";
import type { OldProject } from "../read/old-project.ts";
import { asFields, type Fields, isFields } from "../read/values.ts";
import { readYaml } from "../read/yaml.ts";
import { globalsOf, memberOf } from "./built-ins.ts";
import { evaluate } from "./expressions.ts";
import { standInFor } from "./packages.ts";
import { Scope, type Script } from "./scope.ts";
import { follow, hoist } from "./statements.ts";
import { Callable, Unknown } from "./unknown.ts";

const ENDINGS = ["ts", "mts", "js", "mjs", "cjs", "tsx", "jsx", "json"];
const MOST_STEPS = 2_000_000;

/** A file that code imports and that is not code, such as a picture. */
export class ImportedFile extends Unknown {
  constructor(readonly path: string, module: string) {
    super(module, undefined, { module, name: "default" });
  }
}

/** Reads a project's JavaScript and TypeScript for the values that it describes. */
export class Modules {
  private readonly loaded = new Map<string, Fields>();
  private steps = 0;

  constructor(private readonly old: OldProject, private readonly aliases: Record<string, string> = {}) {}

  /** What a config file gives: its default export, or the result of that if it is a function. */
  config(file: string): unknown {
    const value = this.exportsOf(file).default;
    const config = value instanceof Callable ? value.call([{}]) : value;
    if (!(config instanceof Unknown) || !isFields(config.args?.[0])) return config;
    this.old.note(
      config.spot ?? { file },
      "unread",
      "A package's function wraps these settings, and what it adds is left out.",
    );
    return config.args[0];
  }

  /** The file that a specifier names, if it is one of the project's. It may not exist. */
  locate(specifier: string, from: string): string | undefined {
    const name = specifier.replace(/^.*!|\?.*$/g, "");
    const alias = Object.keys(this.aliases).find((prefix) => name.startsWith(prefix));
    if (!alias && !/^[./]/.test(name)) return undefined;
    const isRooted = name[0] === "/" && !this.old.reaches(name);
    const path = alias
      ? join(this.aliases[alias], name.slice(alias.length))
      : resolve(isRooted ? this.old.root : dirname(from), isRooted ? `.${name}` : name);
    const stems = [path, path.replace(/\.[cm]?js$/, ""), join(path, "index")];
    const names = [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`))];
    return names.find((candidate) => this.old.isFile(candidate)) ?? path;
  }

  /** The names that some code defines. Code that does not parse defines none, and is reported. */
  scopeOf(text: string, file: string, exports: Fields = {}): Scope {
    const scope = this.emptyScope(text, file);
    const module = { exports: {} };
    scope.define("module", () => module);
    scope.define("exports", () => module.exports);
    const blank = module.exports;
    const statements = this.parse(text, file);
    for (const node of statements) hoist("declaration" in node ? node.declaration : node, scope);
    for (const node of statements) declare(node, scope, exports);
    if (module.exports !== blank || Object.keys(blank).length) {
      Object.assign(exports, { default: module.exports }, asFields(module.exports), {
        "module.exports": module.exports,
      });
    }
    return scope;
  }

  /** The value of one expression, which sees the names of a scope. */
  expression(code: string, outer: Scope): unknown {
    try {
      const node = parseExpression(code, { plugins: ["jsx", "typescript"] });
      return evaluate(node, new Scope({ ...outer.script, text: code }, outer));
    } catch {
      return new Unknown(code);
    }
  }

  /** The statements of a file. */
  syntaxOf(file: string): Js.Statement[] {
    return this.parse(this.old.read(file) ?? "", file);
  }

  private exportsOf(file: string): Fields {
    if (this.loaded.has(file)) return this.loaded.get(file)!;
    const exports: Fields = {};
    this.loaded.set(file, exports);
    if (!/\.(json|ya?ml)$/.test(file)) this.scopeOf(this.old.read(file) ?? "", file, exports);
    else {
      const data = readYaml(this.old, file);
      Object.assign(exports, asFields(data), { default: data, "module.exports": data });
    }
    return exports;
  }

  private load(specifier: string, from: string): unknown {
    const file = this.locate(specifier, from);
    const foreign = new Unknown(specifier, { file: from, near: specifier }, { module: specifier, name: "default" });
    if (!file) return standInFor(specifier, this.old) ?? foreign;
    const isCode = /\.([cm]?[jt]s|json|ya?ml)$/.test(file) && !/raw-loader|\?raw/.test(specifier);
    if (isCode) return this.old.isFile(file) ? this.exportsOf(file) : foreign;
    const imported = new ImportedFile(file, specifier);
    return { default: imported, "...": imported };
  }

  private emptyScope(text: string, file: string): Scope {
    const load = (specifier: string): unknown => this.load(specifier, file);
    const script: Script = { file, text, load, step: () => this.steps++ < MOST_STEPS };
    const globals = new Scope(script);
    const values = globalsOf(script, this.old.root);
    // No code can name `require(`, so it outlasts a `require` of the file's own.
    for (const [name, value] of Object.entries({ ...values, "require(": values.require })) globals.assign(name, value);
    return globals.inner();
  }

  private parse(text: string, file: string): Js.Statement[] {
    const plugins: ParserPlugin[] = /\.[cm]?ts$/.test(file) ? ["typescript"] : ["jsx", "typescript"];
    try {
      return parse(text, { sourceType: "module", errorRecovery: true, plugins }).program.body;
    } catch (error) {
      const near = (error as { loc?: { line: number } }).loc?.line;
      this.old.note({ file, near }, "unread", `This code cannot be read: ${messageOf(error)}`);
      return [];
    }
  }
}

const nameOf = (node: Js.Identifier | Js.StringLiteral): string => node.type === "Identifier" ? node.name : node.value;

/** Follows one statement at the top of a module. */
function declare(node: Js.Statement, scope: Scope, exports: Fields): void {
  const imported = (from: Js.StringLiteral, name: string | undefined, local: Js.Node): unknown => {
    const module = scope.script.load(from.value);
    const missing = (): Unknown => scope.unknown(local, { module: from.value, name: name ?? "default" });
    return name && isFields(module) ? memberOf(module, name, missing) : isFields(module) ? module : missing();
  };
  if (node.type === "ImportDeclaration") {
    for (const each of node.specifiers) {
      const named = each.type === "ImportSpecifier" ? nameOf(each.imported) : "default";
      const name = each.type === "ImportNamespaceSpecifier" ? undefined : named;
      scope.define(each.local.name, () => imported(node.source, name, each.local));
    }
  } else if (node.type === "ExportDefaultDeclaration") exports.default = evaluate(node.declaration, scope);
  else if (node.type === "ExportAllDeclaration") {
    Object.assign(exports, { ...asFields(scope.script.load(node.source.value)), default: exports.default });
  } else if (node.type === "ExportNamedDeclaration") {
    const { declaration, specifiers, source } = node;
    if (declaration) follow([declaration], scope);
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    for (const each of declared) {
      if (each && "id" in each && each.id?.type === "Identifier") exports[each.id.name] = evaluate(each.id, scope);
    }
    for (const each of specifiers) {
      if (each.type !== "ExportSpecifier") continue;
      exports[nameOf(each.exported)] = source
        ? imported(source, nameOf(each.local), each)
        : evaluate(each.local, scope);
    }
  } else follow([node], scope);
}
