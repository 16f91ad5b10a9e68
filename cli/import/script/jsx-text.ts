import type * as Js from "@babel/types";
import { escaped } from "../markdown/tag-text.ts";

function childrenOf(node: Js.Node): Js.Node[] {
  return Object.entries(node).flatMap(([key, value]) => key.endsWith("Comments") ? [] : value)
    .filter((value) => typeof value?.type === "string");
}

function textIn(node: Js.Node): string {
  if (node.type === "JSXText") return node.value;
  if (node.type === "JSXExpressionContainer") {
    return node.expression.type === "StringLiteral" ? node.expression.value : "";
  }
  return node.type === "JSXElement" || node.type === "JSXFragment" ? node.children.map(textIn).join("") : "";
}

function blocksIn(node: Js.Node): string[] {
  if (node.type === "ObjectProperty" && node.value.type === "StringLiteral" && node.key.type === "Identifier") {
    const text = escaped(node.value.value);
    return node.key.name === "title" ? [`## ${text}`] : /^(description|content)$/.test(node.key.name) ? [text] : [];
  }
  const isElement = node.type === "JSXElement" || node.type === "JSXFragment";
  if (!isElement || !node.children.some((child) => child.type === "JSXText" && child.value.trim())) {
    return childrenOf(node).flatMap(blocksIn);
  }
  const name = node.type === "JSXElement" && "name" in node.openingElement.name
    ? String(node.openingElement.name.name)
    : "";
  return [`${/^(h\d|Heading)$/.test(name) ? "## " : ""}${escaped(textIn(node).replace(/\s+/g, " ").trim())}`];
}

/** The headings and sentences that some React code spells out, as Markdown. */
export function jsxText(statements: Js.Statement[]): string {
  return statements.flatMap(blocksIn).join("\n\n");
}
