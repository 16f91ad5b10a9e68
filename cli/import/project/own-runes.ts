// A site's own component becomes a local rune that shows what it was given, until its owner fills it in.
import { kebabCase, UNIVERSAL_ATTRIBUTES } from "@refrakt/transform";
import builtIn from "../../reference/built-in.json" with { type: "json" };
import { pathOf } from "../markdown/components.ts";
import type { Document } from "../markdown/document.ts";
import { type Fields, isFields } from "../read/values.ts";

/** Where a component stands in a page. */
export interface Use {
  opener: string;
  body?: string;
  inline?: boolean;
}

interface OwnRune {
  component: string;
  /** The type of each attribute. */
  attributes: Record<string, string>;
  hasBody: boolean;
  isInline: boolean;
}

const TAKEN = new Set([
  ...Object.values(builtIn.runes).flatMap(({ name, aliases }) => [name, ...aliases]),
  ..."if else partial slot table".split(" "),
]);

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return "Array";
  return isFields(value) ? '"object"' : /^(number|boolean)$/.test(typeof value) ? `"${typeof value}"` : '"string"';
}

export class OwnRunes {
  private readonly runes = new Map<string, OwnRune>();

  /** The rune for one use of a component. The first use is reported. */
  write(component: string, props: Fields, { opener, body, inline = false }: Use, document: Document): string {
    const plain = kebabCase(component).replace(/[^\w-]/g, "");
    const name = TAKEN.has(plain) || !/^[a-z]/.test(plain) ? `site-${plain}` : plain;
    if (!this.runes.has(name)) {
      this.runes.set(name, { component, attributes: {}, hasBody: false, isInline: false });
      const hint = `Fill in runes/${name}.ts. Until then it shows its attributes and its content.`;
      document.note(
        opener,
        "component",
        `${component} has no equivalent, so it is now the local rune "${name}".`,
        hint,
      );
    }
    const rune = this.runes.get(name)!;
    rune.hasBody ||= Boolean(body);
    rune.isInline ||= inline;
    const attributes: Fields = {};
    for (const [key, given] of Object.entries(props)) {
      const word = key.replace(/[^\w-]/g, "").replace(/^(?![a-z])/i, "on");
      const attribute = word in UNIVERSAL_ATTRIBUTES || /^(id|class)$/.test(word) ? `own-${word}` : word;
      const path = typeof given === "string" && !/^(href|src|to|link|image|img)$/.test(key)
        ? undefined
        : pathOf(given, document);
      const value = path !== undefined && typeof given !== "number" ? document.link(path) : given;
      // Data that was read from a file would bury the page's text.
      const isLong = typeof value === "object" && JSON.stringify(value, shallow()).length > 2000;
      if (value === undefined || value === null) continue;
      attributes[attribute] = isLong
        ? new RegExp(`${RegExp.escape(key)}=["{](.*?)["}]`).exec(opener)?.[1] ?? "…"
        : value;
      const type = typeOf(attributes[attribute]);
      rune.attributes[attribute] = (rune.attributes[attribute] ?? type) === type ? type : "ANYTHING";
    }
    return document.rune(name, attributes, body || undefined, inline && !body?.includes("\n\n"));
  }

  /** Each rune's name, and the text of its module. */
  modules(): [name: string, code: string][] {
    return [...this.runes].map(([name, rune]) => [name, moduleText(name, rune)]);
  }
}

/** Keeps `JSON.stringify` from going round in a value that holds itself. */
function shallow(): (key: string, value: unknown) => unknown {
  let count = 0;
  return (_key, value) => count++ > 2000 ? null : value;
}

function moduleText(name: string, { component, attributes, hasBody, isInline }: OwnRune): string {
  const declared = Object.entries(attributes).map(([key, type]) =>
    `    ${/^\w+$/.test(key) ? key : `"${key}"`}: { type: ${
      type === "ANYTHING" ? "[String, Number, Boolean, Array, Object]" : type
    } },\n`
  );
  return `// This stands in for the old site's ${component}. Make it show what that showed.
import { defineRune, h, isSafeUrl } from "@refrakt/transform";

/** A link as a link, a picture as a picture, a title in bold, and any other attribute by its name and value. */
function shown([name, value]: [string, unknown]) {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (/^(href|to|link|url)$/.test(name) && value === text && isSafeUrl(text)) return h("a", { href: text }, text);
  if (/^\\S+\\.(svg|png|jpe?g|gif|webp|avif)$/.test(text)) return h("img", { src: text, alt: "" });
  return /^(title|label|text|name|summary)$/.test(name) ? h("strong", {}, text) : h("small", {}, \`\${name}: \${text}\`);
}

export default defineRune({
  name: "${name}",
  description: ${JSON.stringify(`What ${component} was on the old site.`)},
  placement: "${isInline ? "either" : "block"}",
  attributes: {${declared.length ? `\n${declared.join("")}  ` : ""}},
  transform({ body }, attributes, { render }) {
    const given = Object.entries(attributes).filter(([name, value]) => value !== undefined && !/^own-|^class/.test(name));
    return h("${
    isInline ? "span" : "div"
  }", {}, given.map((entry, index) => [index ? " · " : "", shown(entry), " "]), render(body));
  },${
    hasBody && !isInline
      ? `\n  css: \`.rf-${name} { padding-inline-start: 1rem; border-inline-start: 2px solid var(--rf-color-border); }\`,`
      : ""
  }
});
`;
}
