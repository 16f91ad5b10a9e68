// Reads the several shapes that a package may give its runes in, into one.
import type { Schema } from "@markdoc/markdoc";
import type { AttributeTable } from "../contract/attributes.ts";
import { mergeRuneConfig, type RuneConfig } from "../contract/identity.ts";
import type { RunePackage, RunePackageEntry } from "../contract/package.ts";
import type { Rune } from "../contract/rune.ts";
import { kebabCase, lookup } from "../text/names.ts";
import { h, isElement, runeOf } from "../tree/element.ts";
import { runSchema } from "./markdoc-schema.ts";

/** A package's `theme`, whichever way it was written, with rune names in kebab case. */
export function themeOf({ theme = {} }: RunePackage): {
  runes: Map<string, RuneConfig>;
  icons?: Record<string, Record<string, string>>;
  css?: string;
} {
  const { runes, icons, css, orderings: _, ...flat } = theme as {
    runes?: object;
    icons?: never;
    css?: string;
    orderings?: object;
  };
  const entries = Object.entries<RuneConfig>({ ...flat, ...runes });
  return { runes: new Map(entries.map(([name, config]) => [kebabCase(name), config])), icons, css };
}

/** The runes that a package defines, with its theme config and behaviors for them folded in. */
export function runesOf(pack: RunePackage): Rune[] {
  const runes = Array.isArray(pack.runes)
    ? pack.runes as Rune[]
    : Object.entries(pack.runes).map(([name, entry]) => fromEntry(name, entry));
  const theme = themeOf(pack).runes;
  return runes.map((rune) => {
    const source = lookup(pack.fixtures, rune.name);
    return {
      ...rune,
      identity: theme.has(rune.name) ? mergeRuneConfig(rune.identity, theme.get(rune.name)) : rune.identity,
      behavior: rune.behavior ?? lookup(pack.behaviors, rune.name),
      examples: source ? [...rune.examples ?? [], { source }] : rune.examples,
    };
  });
}

/** A rune under another tag name. It keeps its BEM block, which its styles and behavior count on. */
export function renamed<Named extends Rune>(rune: Named, name: string): Named {
  if (!rune.name || rune.name === name) return { ...rune, name };
  const tag = new RegExp(`(?<=\\{%\\s*/?)${rune.name}(?![\\w-])`, "g");
  return {
    ...rune,
    name,
    identity: { block: rune.name, ...rune.identity },
    examples: rune.examples?.map((example) => ({ ...example, source: example.source.replace(tag, name) })),
    transform(content, attributes, context) {
      const root = rune.transform(content, attributes, context);
      if (root && runeOf(root) === rune.name) root.attributes["data-rune"] = name;
      return root;
    },
  };
}

function isRune(value: object): value is Rune {
  return (value as Rune).kind === "rune";
}

function fromEntry(name: string, written: Rune | RunePackageEntry | Schema): Rune {
  if (isRune(written)) return renamed(written, name);
  const entry =
    (typeof written.transform === "object" ? written : { ...written, transform: written }) as RunePackageEntry;
  const rune = isRune(entry.transform) ? renamed(entry.transform, name) : fromSchema(name, entry.transform);
  const attributes = Object.keys({ ...entry.schema, ...rune.attributes })
    .map((key) => [key, { ...entry.schema?.[key], ...rune.attributes?.[key] }]);
  return {
    ...rune,
    description: entry.description ?? rune.description,
    aliases: entry.aliases ?? rune.aliases,
    attributes: Object.fromEntries(attributes),
    schemaOrg: entry.seoType ? { [entry.seoType]: [], ...rune.schemaOrg } : rune.schemaOrg,
    authoringHints: entry.authoringHints ?? rune.authoringHints,
    examples: [...entry.fixture ? [{ source: entry.fixture }] : [], ...rune.examples ?? []],
    transform(content, attributes, context) {
      const root = rune.transform(content, attributes, context);
      if (root && entry.seoType) root.schema ??= { "@type": entry.seoType, name: attributes.name ?? attributes.title };
      return root;
    },
  };
}

function fromSchema(name: string, schema: Schema): Rune {
  return {
    kind: "rune",
    name,
    description: schema.description ?? "",
    placement: schema.inline ? "inline" : schema.inline === false ? "block" : "either",
    body: schema.selfClosing ? "none" : "markdown",
    attributes: schema.attributes as AttributeTable,
    transform(_content, _attributes, context) {
      const faults = schema.validate?.(context.node, context);
      for (const { id, level, message } of Array.isArray(faults) ? faults : []) {
        context.warn(message, { id, level: level === "debug" || level === "info" ? "note" : "warning" });
      }
      const output = runSchema(schema, context.node, context);
      const root = output.length === 1 && isElement(output[0])
        ? output[0]
        : h(context.node.inline ? "span" : "div", {}, output);
      // refrakt.md runes hand values to the identity transform as meta elements.
      root.children = root.children.filter((child) => {
        const property = isElement(child, "meta") && (child.attributes.property ?? child.attributes["data-field"]);
        if (property) root.props = { ...root.props, [String(property)]: child.attributes.content };
        return !property;
      });
      return root;
    },
  };
}
