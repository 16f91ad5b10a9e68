import { kebabCase } from "@refrakt/transform";
import { asFields, asText, type Fields, isFields } from "../read/values.ts";
import type { Scope } from "../script/scope.ts";
import { type Components, convertComponent, convertDetails, convertExpression, pathOf } from "./components.ts";
import type { Document } from "./document.ts";
import { openerOf } from "./html.ts";
import { GONE } from "./lines.ts";
import { Expression, readMdxTags, shelveNonMdx } from "./mdx.ts";
import { type Component, type Converter, rewriteTags } from "./tags.ts";

/** Converts all that MDX adds to Markdown. */
export function convertMdx(source: string, known: Components, document: Document): string {
  const { shelf, project: { modules } } = document;
  const text = shelveNonMdx(source, document);
  const tags = readMdxTags(text, document);
  const code = tags.filter(({ name }) => name === "import").map(({ start, end }) => text.slice(start, end));
  const scope = modules.scopeOf(shelf.restore(code.join("\n")), document.file);
  scope.define("frontmatter", () => document.page.fields);
  scope.define("frontMatter", () => document.page.fields);

  const converted = rewriteTags(text, tags, (component) => {
    const { name, source, body = "" } = component;
    if (name === "import") return /^export\b/m.test(source) ? document.comment(source) : GONE;
    if (name === "{}") {
      const code = shelf.restore(source.slice(1, -1));
      // A component may want the value itself, as a code block wants its file.
      component.props.value = modules.expression(code, scope);
      return isImported(component.props.value, document) ? GONE : convertExpression(code, source, scope, document);
    }
    if (/^(React\.)?Fragment$/.test(name)) return body;
    if (name[0] === "/") return undefined;
    const hadCode = Object.values(component.props).some((value) => value instanceof Expression);
    component.props = workedOut(component.props, scope, document);
    if (/^[A-Z]|\./.test(name)) return convertComponent(component, scope, known, document);
    return convertElement(component, hadCode, document);
  });
  // These are left only in a page that did not parse.
  return converted.replace(/\{\/\*([^]*?)\*\/\}/g, (_, comment) => document.comment(comment))
    .replace(/(?<!\\)\{(["']) \1\}/g, " ");
}

function isImported(value: unknown, document: Document): boolean {
  return asText(value) === undefined && pathOf(value, document) !== undefined;
}

function workedOut(props: Fields, scope: Scope, { shelf, project }: Document): Fields {
  const entries = Object.entries(props).filter(([name]) => !name.startsWith("client:")).map(([name, value]) => {
    if (value instanceof Expression) return [name, project.modules.expression(shelf.restore(value.code), scope)];
    return [name, typeof value === "string" ? shelf.restore(value) : value];
  });
  const { "...": spread, ...own } = Object.fromEntries(entries);
  return { ...asFields(spread), ...own };
}

/** JSX's form of an HTML element as HTML's own. */
function convertElement(element: Component, hadCode: boolean, document: Document): ReturnType<Converter> {
  const { name, props, opener } = element;
  const folded = name === "details" ? convertDetails(element, document) : undefined;
  if (folded || !(hadCode || "className" in props)) return folded;
  const attributes = Object.entries(props).map(([key, value]) => {
    if (key === "style" && isFields(value)) {
      return [
        key,
        Object.entries(value).map(([property, each]) => `${kebabCase(property)}: ${asText(each)}`).join("; "),
      ];
    }
    const plain = typeof value === "boolean" ? value : pathOf(value, document);
    if (plain === undefined) {
      document.note(opener, "expression", `Only running the site's code would give "${key}", so it is left out.`);
    }
    return [key === "className" ? "class" : key === "viewBox" ? key : key.toLowerCase(), plain];
  });
  return { opener: openerOf(name, Object.fromEntries(attributes), /\/\s*>$/.test(opener)) };
}
