import { lookup, UNIVERSAL_ATTRIBUTES } from "@refrakt/transform";
import type { Engine } from "@refrakt/transform/stages";
import type { Tag } from "../markup/tags.ts";
import {
  type AttributeInfo,
  type AttributeInfos,
  describeAttributes,
  referenceFor,
  type RuneInfo,
} from "../reference/info.ts";
import { blocks, runeMarkdown, valuesOf } from "../reference/markdown.ts";

const own = (name: string, description: string, example: string, more: Partial<RuneInfo> = {}): RuneInfo => ({
  name,
  qualifiedName: name,
  package: "markdoc",
  aliases: [],
  description,
  childTags: [],
  placement: "either",
  body: "markdown",
  attributes: { own: {}, universal: false },
  schemaOrg: [],
  example,
  ...more,
});
const taking = (attributes: AttributeInfos): Partial<RuneInfo> => ({
  attributes: { own: attributes, universal: false },
});

/** The tags that every Markdoc site has, which are in no package. */
export const MARKDOC_TAGS: RuneInfo[] = [
  own("if", "Shows its content only if a condition holds.", "{% if $page.draft %}\nNot yet published.\n{% /if %}", {
    ...taking({ primary: { type: "condition", required: true, description: "A variable or a function." } }),
    childTags: ["else"],
  }),
  own("else", "Starts what shows if the conditions before it do not hold.", "{% else /%}", {
    ...taking({ primary: { type: "condition", required: false, description: "A further condition." } }),
    parent: "if",
    body: "none",
  }),
  own("partial", "Includes another file.", '{% partial file="install.md" /%}', {
    ...taking({
      file: { type: "string", required: true, description: "Its path in the _partials folder, or from this file." },
      variables: { type: "object", required: false, description: "Variables for it to use." },
    }),
    body: "none",
  }),
  own(
    "table",
    "A table written as lists, with --- between the rows.",
    "{% table %}\n- Name\n---\n- Tea\n{% /table %}",
    {
      placement: "block",
    },
  ),
];

/** The reference for a tag name, where it stands inside another tag. */
export function infoOf({ catalog, markdoc }: Engine, name: string, parent?: Tag): RuneInfo | undefined {
  if (lookup(markdoc.custom.tags, name)) return referenceFor(catalog, name);
  const rune = catalog.find(name, catalog.find(parent?.name.text ?? "")?.name);
  if (!rune) return MARKDOC_TAGS.find((tag) => tag.name === name);
  return referenceFor(catalog, catalog.find(rune.name) === rune ? rune.name : `${rune.package}:${rune.name}`);
}

/** Every attribute that a tag takes, its own first. */
export function attributesOf(info: RuneInfo): AttributeInfos {
  const { own, base, universal } = info.attributes;
  const all: AttributeInfos = { ...own };
  const shared: AttributeInfos = {
    ...base?.attributes,
    ...universal ? describeAttributes(UNIVERSAL_ATTRIBUTES) : {},
    ...MARKDOC_TAGS.includes(info) ? {} : {
      id: { type: "string", required: false, description: "An id to link to." },
      class: { type: "string", required: false, description: "Classes for your own CSS." },
    },
  };
  for (const name in shared) all[name] ??= shared[name];
  return all;
}

export function tagMarkdown(info: RuneInfo): string {
  return runeMarkdown(info, { universal: Object.keys(UNIVERSAL_ATTRIBUTES) });
}

export function attributeMarkdown(name: string, info: AttributeInfo): string {
  return blocks(
    `**${name}**: \`${valuesOf(info)}\`${info.required ? " (required)" : ""}`,
    info.description,
    info.default !== undefined && `The default is \`${JSON.stringify(info.default)}\`.`,
  );
}
