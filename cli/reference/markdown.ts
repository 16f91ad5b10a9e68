import { renderContentModel } from "./content-model.ts";
import type { AttributeInfo, AttributeInfos, Reference, RuneInfo } from "./info.ts";

type Block = string | false | 0 | undefined;

/** Joins blocks of Markdown, leaving out the empty ones. */
export function blocks(...parts: (Block | Block[])[]): string {
  return parts.flat().filter(Boolean).join("\n\n");
}

/** Code in a fence that is longer than any inside it. */
export function fenced(code: string, language: string): string {
  const fence = "`".repeat(Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return `${fence}${language}\n${code.trim()}\n${fence}`;
}

function heading(level: number, text: string): string {
  return `${"#".repeat(Math.min(level, 6))} ${text}`;
}

/** The values that an attribute takes, such as `"a" | "b"` or `number from 1 to 6`. */
export function valuesOf({ type, matches, min, max }: AttributeInfo): string {
  if (matches) return matches.map((value) => JSON.stringify(value)).join(" | ");
  return `${type}${min === undefined ? "" : ` from ${min}`}${max === undefined ? "" : ` up to ${max}`}`;
}

function attributeList(attributes: AttributeInfos): string {
  return Object.entries(attributes).map(([name, info]) => {
    const notes = [
      name === "primary" && "the unnamed value after the tag's name",
      info.required ? "required" : "optional",
      info.default !== undefined && `default ${JSON.stringify(info.default)}`,
    ].filter(Boolean).join(", ");
    return `- ${name}: ${valuesOf(info)} (${notes})${info.description ? ` — ${info.description}` : ""}`;
  }).join("\n");
}

/** How a rune reads what is inside it, as blocks of Markdown. */
export function contentInWords({ name, body, contentModel }: RuneInfo): string[] {
  if (body === "none") return [`Content: Nothing goes inside it, so write it as \`{% ${name} /%}\`.`];
  if (contentModel) return renderContentModel(contentModel);
  return [
    body === "raw"
      ? "Content: It reads the text between its tags in its own way, and not as ordinary Markdown."
      : "Content: Write any Markdown between its tags.",
  ];
}

/** One rune's reference. Where the universal attributes are listed elsewhere, leave `universal` out. */
export function runeMarkdown(
  rune: RuneInfo,
  { level = 3, universal }: { level?: number; universal?: string[] },
): string {
  const { own, base } = rune.attributes;
  return blocks(
    heading(level, rune.name),
    rune.description,
    [
      rune.aliases.length && `Aliases: ${rune.aliases.join(", ")}`,
      rune.parent && `Goes inside: ${rune.parent}`,
      rune.childTags.length && `Child tags: ${rune.childTags.join(", ")}`,
      rune.placement === "inline" && "Goes within a line of text.",
      rune.schemaOrg.length && `Schema.org: ${rune.schemaOrg.join(", ")}`,
    ],
    Object.keys(own).length && `Attributes:\n${attributeList(own)}`,
    base && `Inherits ${base.name} attributes (${Object.keys(base.attributes).join(", ")}).`,
    universal && rune.attributes.universal && `Inherits universal attributes (${universal.join(", ")}).`,
    contentInWords(rune),
    rune.authoringHints && `Authoring notes: ${rune.authoringHints}`,
    rune.example && ["Example:", fenced(rune.example, "markdoc")],
  );
}

/** The whole reference, to stand below a heading of some level. */
export function referenceMarkdown({ universalAttributes, presets, packages, runes }: Reference, level = 1): string {
  const groups = packages.map((pack) => ({ ...pack, runes: runes.filter((rune) => rune.package === pack.package) }))
    .filter((group) => group.runes.length || group.notes);
  const link = (text: string): string =>
    `[${text}](#${text.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")})`;
  return blocks(
    "A rune is a Markdoc tag that gives the Markdown inside it a meaning. This site's `.md` files can use any of these. " +
      "Put a block rune's opening and closing tags on lines of their own. Quote text values, and not numbers or booleans.",
    heading(level + 1, "Table of Contents"),
    groups.map(({ title, runes }) => `- ${link(title)}: ${runes.map(({ name }) => link(name)).join(", ")}`).join("\n"),
    heading(level + 1, "Universal Attributes"),
    "Every rune takes these, and `id` and `class`:",
    attributeList(universalAttributes),
    presets.length && heading(level + 1, "Attribute Presets"),
    presets.map(({ name, description, usedBy, attributes }) =>
      blocks(heading(level + 2, name), description, `Used by: ${usedBy.join(", ")}`, attributeList(attributes))
    ),
    groups.map(({ title, description, notes, runes }) =>
      blocks(
        heading(level + 1, title),
        description,
        notes,
        // A child tag's example is its parent's, which is already there.
        runes.map((rune) => {
          const isShared = rune.parent && runes.some((other) => other !== rune && other.example === rune.example);
          return runeMarkdown(isShared ? { ...rune, example: undefined } : rune, { level: level + 2 });
        }),
      )
    ),
  );
}
