// GitBook has written an endpoint by hand in two ways: first as `api-method`, and later as `swagger`.
import { lookup } from "@refrakt/transform";
import type { Document } from "../../markdown/document.ts";
import { codeSpan } from "../../markdown/tag-text.ts";
import type { Component } from "../../markdown/tags.ts";
import { textAt } from "../../read/values.ts";

/** The head of a table, by where its parameters go. */
const PLACES: Record<string, string> = {
  path: "Path parameter",
  query: "Query parameter",
  header: "Header",
  headers: "Header",
  cookie: "Cookie",
  body: "Body parameter",
  "form-data": "Form field",
};

const oneLine = (text = ""): string => text.trim().replace(/\s*\n\s*/g, " ");
const joined = (...blocks: (string | undefined)[]): string => blocks.filter((block) => block?.trim()).join("\n\n");
/** GitBook escapes an attribute as if it were Markdown. */
const plain = (text = ""): string => text.replace(/\\(?=[^\w\s]|_)/g, "");

function table(place: string, parameters: Component[]): string {
  const rows = parameters.map(({ props, body }) => [
    codeSpan(plain(textAt(props, "name")) || "-"),
    textAt(props, "type") ?? "",
    String(props.required) === "true" ? "yes" : "no",
    oneLine(body),
  ]);
  const head = [lookup(PLACES, place) ?? "Parameter", "Type", "Required", "Description"];
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`).join("\n");
}

function endpoint({ props, parts, bodyWithout }: Component, document: Document): string {
  const parameters = parts.filter(({ name }) => name === "swagger-parameter");
  const responses = parts.filter(({ name }) => name === "swagger-response");
  const summary = textAt(props, "summary");
  const path = plain((textAt(props, "baseUrl") ?? textAt(props, "host") ?? "") + (textAt(props, "path") ?? ""));
  const body = joined(
    summary && `### ${summary}`,
    bodyWithout([...parameters, ...responses]).trim(),
    ...Array.from(Map.groupBy(parameters, ({ props }) => textAt(props, "in") ?? ""), (group) => table(...group)),
    ...responses.map(({ output }) => output),
  );
  return document.rune("api", { method: textAt(props, "method")?.toUpperCase(), path: path || "/" }, body);
}

/** Converts one block of an endpoint. One that only points into an OpenAPI file is not ours to convert. */
export function convertApiBlock(block: Component, document: Document): string | undefined {
  const { props, parts, body = "" } = block;
  const [isOurs, part] = /^(?:swagger|api-method)(?:-(.+))?$/.exec(block.name) ?? [];
  if (!isOurs || props.src) return undefined;
  if (!part) return endpoint(block, document);
  if (part === "summary") return body.trim() && `### ${oneLine(body)}`;
  if (/^headers$|-parameters$/.test(part)) return table(part.replace(/-parameters$/, ""), parts);
  const status = textAt(props, "status") ?? textAt(props, "httpCode");
  return joined(status && `**${status}** ${textAt(props, "description") ?? ""}`.trim(), body.trim());
}
