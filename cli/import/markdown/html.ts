// HTML that Refrakt would refuse becomes a rune, a file or a comment.
import { escapeHtml } from "@refrakt/transform";
import { isAllowedAttribute, isAllowedElement } from "@refrakt/transform/stages";
import { basename, extname } from "@std/path";
import { asText, type Fields } from "../read/values.ts";
import type { Document } from "./document.ts";
import { readHtmlTags } from "./html-tags.ts";
import { iconRune } from "./icons.ts";
import { GONE } from "./lines.ts";
import { type Component, type Converter, rewriteTags } from "./tags.ts";

const HAS_NO_TEXT = /^(script|style|link|meta|input|select|textarea|canvas|object|embed|noscript|head|map|svg)$/;
/** Attributes that change nothing for a reader. */
const IDLE = /^(markdown|data-.*|border|frameborder|decoding|draggable|tabindex|key|v-pre|cell(padding|spacing))$/i;

/** An opening tag. */
export function openerOf(name: string, props: Fields, isEmpty = false): string {
  const attributes = Object.entries(props).flatMap(([key, value]) =>
    value === true
      ? ` ${key}`
      : asText(value) === undefined
      ? []
      : ` ${key}="${escapeHtml(String(value)).replaceAll("<", "&lt;")}"`
  );
  return `<${name}${attributes.join("")}${isEmpty ? " /" : ""}>`;
}

/** Leaves only the HTML that Refrakt allows, with its links rewritten. */
export function convertHtml(text: string, document: Document): string {
  return rewriteTags(text, readHtmlTags(text), (element) => convertElement(element, document));
}

function convertElement(element: Component, document: Document): ReturnType<Converter> {
  const { props, body, opener, source } = element;
  const name = element.name.toLowerCase();
  const icon = /^(i|span)$/.test(name) && /\bfa-(?!solid|regular|brands|fw|lg|\dx)([\w-]+)/.exec(String(props.class));
  if (icon && /^(:[\w-]+:)?$/.test(body ?? "")) return iconRune(icon[1], document) ?? document.comment(source);
  if (/^\/(br|hr|img|input)$/.test(name)) return GONE;
  if (isAllowedElement(name)) return allowedElement(element, document);
  // A word in angle brackets is a placeholder, or a type's parameter.
  const hasValues = Object.values(props).some((value) => value !== true);
  if (body === undefined && !hasValues && !opener.endsWith("/>")) return undefined;

  if (name === "iframe" && typeof props.src === "string") {
    return document.rune("embed", { url: document.link(props.src.replace(/^\/\//, "https://")), title: props.title });
  }
  // A picture cannot use shapes from elsewhere, and an icon with no size of its own would fill the line.
  const isPicture = name === "svg" && body && !body.includes("<use") && (props.width || !element.inline);
  if (isPicture) return `![](${svgFile(source, document)})`;
  if (/^[A-Z][a-z]|-/.test(element.name) && !HAS_NO_TEXT.test(name)) {
    return document.project.ownRune(element.name, props, element, document);
  }
  if (HAS_NO_TEXT.test(name) || !body) {
    const hint = /^(script|style)$/.test(name)
      ? 'Put it in "head" or "css" in the config, or in a sandbox.'
      : undefined;
    document.note(opener, "html", `A page cannot hold <${name}>, so it is now a comment.`, hint);
    return document.comment(source);
  }
  document.note(opener, "html", `A page cannot hold <${name}>, so only its content is kept.`);
  return body;
}

function allowedElement({ name, props, opener }: Component, document: Document): ReturnType<Converter> {
  const kept: Fields = {};
  const lost: string[] = [];
  for (const [key, value] of Object.entries({ ...fromStyle(name, props.style), ...props })) {
    if (!isAllowedAttribute(name.toLowerCase(), key.toLowerCase())) {
      if (!IDLE.test(key)) lost.push(key);
    } else if (typeof value !== "string") kept[key] = value;
    else if (key === "srcset") kept[key] = value.replace(/(?<=^|,\s*)[^\s,]+/g, (path) => document.link(path));
    else kept[key] = /^(href|src|poster)$/.test(key) ? document.link(value) : value;
  }
  for (const key of lost) {
    const hint = key === "style" ? 'Give the element a class, and style that in a file named in "css".' : undefined;
    document.note(
      opener.includes(`${key}=`) ? `${key}=` : key,
      "html",
      `HTML in a page cannot have the attribute "${key}", so it is left out.`,
      hint,
    );
  }
  const isSame = JSON.stringify(kept) === JSON.stringify(props);
  return isSame ? undefined : { opener: openerOf(name, kept, opener.endsWith("/>")) };
}

/** The attributes that can say what a `style` said. */
function fromStyle(name: string, style: unknown): Fields {
  const declared = (property: string, value: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*(${value})(?:px)?\\s*(?:;|$)`).exec(String(style))?.[1];
  const size = name === "img" ? { width: declared("width", "\\d+%?"), height: declared("height", "\\d+") } : {};
  const found = { ...size, align: declared("text-align", "left|center|right") };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value));
}

function svgFile(source: string, { project, shelf, path }: Document): string {
  const svg = shelf.restore(source).replace(/^<svg(?![^>]*xmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"');
  return project.addText(`public/assets/${basename(path, extname(path))}.svg`, `${svg}\n`).replace("public", "");
}
