// Components in a page, whether MDX's or Vue's.
import { lookup } from "@refrakt/transform";
import { relativePath } from "../../disk/paths.ts";
import { dirname } from "@std/path";
import { MARKDOWN } from "../read/pages.ts";
import { asText, type Fields, isFields } from "../read/values.ts";
import { ImportedFile } from "../script/modules.ts";
import type { Scope } from "../script/scope.ts";
import { Unknown } from "../script/unknown.ts";
import type { Document } from "./document.ts";
import { includeInText, showFile } from "./includes.ts";
import { details } from "./runes.ts";
import type { Fence } from "./shelf.ts";
import { codeSpan, destination, escaped } from "./tag-text.ts";
import type { Component } from "./tags.ts";

/** A tool's own components by name. One may decline, and is then treated as the site's own. */
export type Components = Record<string, (component: Component, document: Document) => string | undefined>;

/** Converts a component that is the tool's, an imported page, or the site's own. */
export function convertComponent(component: Component, scope: Scope, known: Components, document: Document): string {
  const { name, props, body, opener } = component;
  const { modules } = document.project;
  const value = scope.find(name)?.();
  if (value instanceof ImportedFile && MARKDOWN.test(value.path)) {
    const variables = { ...props, ...body && { children: document.plain(body) } };
    const inclusion = { file: value.path, written: opener };
    return includeInText(inclusion, document, Object.keys(variables).length ? variables : undefined);
  }
  if (value instanceof ImportedFile && value.path.endsWith(".svg")) return `![](${pathOf(value, document)})`;
  const origin = value instanceof Unknown ? value.origin : undefined;
  const isOwn = value !== undefined && (!origin || modules.locate(origin.module, document.file));
  const original = origin?.name === "default" ? origin.module.split("/").at(-1)! : origin?.name;
  const made = isOwn ? undefined : (lookup(known, original ?? name) ?? lookup(known, name))?.(component, document);
  return made ?? document.project.ownRune(name, props, component, document);
}

/** The path or URL that a property gives, be it text or an imported picture. */
export function pathOf(value: unknown, document: Document): string | undefined {
  const imported = isFields(value) ? value.default : value;
  if (!(imported instanceof ImportedFile)) return asText(value);
  return relativePath(dirname(document.file), imported.path).replace(/^(?!\.\.?\/)/, "./");
}

/** A picture, if its path could be told. */
export function pictureFrom(path: string | undefined, alt: unknown): string | undefined {
  return path && `![${markdownOf(alt) ?? ""}](${destination(path)})`;
}

/** A property as Markdown. JSX in it stays as HTML. */
export function markdownOf(value: unknown): string | undefined {
  const text = asText(value);
  return value instanceof Unknown ? value.code.replace(/^<>|<\/>$/g, "") : text && escaped(text);
}

/** What an expression in the text shows: a variable, a value that can be told, or else its code. */
export function convertExpression(code: string, written: string, scope: Scope, document: Document): string {
  const comment = /^\s*(?:\/\*((?:(?!\*\/)[^])*)\*\/|\/\/(.*))?\s*$/.exec(code);
  if (comment) return code.trim() ? document.comment(comment[1] ?? comment[2]) : written;
  const variable = /^\s*(?:props\.|\$?(frontmatter\.))([a-z][\w.]*)\s*$/i.exec(code);
  if (variable) return document.shelf.put(`{% $${variable[1]?.toLowerCase() ?? ""}${variable[2]} %}`);
  const text = asText(document.project.modules.expression(code, scope));
  if (text !== undefined) return escaped(text);
  document.note(written, "expression", "Only running the site's code would give this value, so the code is kept.");
  return code.includes("\n") ? document.comment(written) : document.shelf.put(codeSpan(code));
}

/** A code block from a component's properties. Code that is imported from a file stays a snippet. */
export function codeFrom(code: unknown, info: string, { opener }: Component, document: Document): string | undefined {
  const fence: Fence = { marker: "```", info, code: asText(code)?.replace(/^\n+|\s+$/g, "") ?? "" };
  const imported = isFields(code) ? code.default : code;
  if (imported instanceof ImportedFile) showFile(fence, { file: imported.path, written: opener }, document);
  else if (asText(code) === undefined) return undefined;
  return document.shelf.put(fence);
}

/** `<details>` as the rune, unless it has an id to keep. */
export function convertDetails(component: Component, document: Document): string | undefined {
  const summary = component.parts.find(({ name }) => name === "summary");
  const { open, id, summary: named }: Fields = component.props;
  if (id || component.body === undefined || /^#|<h\d/.test(summary?.body ?? "")) return undefined;
  const body = component.bodyWithout(summary ? [summary] : []);
  return details(summary?.body ?? markdownOf(named), body, document, Boolean(open));
}
