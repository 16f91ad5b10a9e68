import type { Catalog } from "@refrakt/transform";
import { type AttributeInfos, buildReference, type Reference, type RuneInfo } from "../../cli/reference/info.ts";
import { blocks, contentInWords, valuesOf } from "../../cli/reference/markdown.ts";
import { gallery } from "./gallery.ts";
import { page, prose, table } from "./page.ts";
import { pictureOf } from "./pictures/mod.ts";
import { type Files, shownExamples } from "./rune-examples.ts";

type Package = Reference["packages"][number];

/** A gallery has every rune's description, and a search for one should find that rune's own page first. */
const GALLERY = { wide: true, boost: 0.5 };

const code = (text: unknown): string => `\`${text}\``;
const aliasesOf = ({ aliases }: RuneInfo): string =>
  aliases.length ? ` You can also write it as ${aliases.map(code).join(" or ")}.` : "";

function attributeTable(attributes: AttributeInfos): string {
  const rows = Object.entries(attributes).map(([name, info]) => [
    name === "primary" ? "the unnamed value" : code(name),
    info.matches?.map(code).join(", ") ?? valuesOf(info),
    info.required ? "required" : info.default === undefined || info.default === "" ? "" : code(info.default),
    prose(info.description ?? ""),
  ]);
  return table(["Attribute", "Values", "Default", "Meaning"], rows);
}

/** The manual has a heading where a terminal has the label "Content". */
function contentOf(rune: RuneInfo): string[] {
  return contentInWords(rune).map((block) =>
    prose(block).replace(/^- ([\w-]+):/gm, "- **$1**:").replace(/^Content(?: structure)?: /, "")
  );
}

function runePage(rune: RuneInfo, pack: Package, all: RuneInfo[], examples: string): string {
  const below = ({ childTags }: RuneInfo): RuneInfo[] =>
    all.filter(({ name }) => childTags.includes(name)).flatMap((child) => [child, ...below(child)]);
  const attributes = { ...rune.attributes.base?.attributes, ...rune.attributes.own };
  return page(
    { title: rune.name, description: rune.description },
    prose(rune.description),
    examples,
    "## How to write it",
    contentOf(rune),
    rune.authoringHints && prose(rune.authoringHints),
    "## Attributes",
    // Its own attributes come first, and win over those that it shares with other runes.
    attributeTable({ ...rune.attributes.own, ...attributes }),
    `It ${Object.keys(attributes).length ? "also" : "only"} takes the ` +
      "[attributes that every rune has](../index.md#universal-attributes).",
    rune.childTags.length && "## Child tags",
    below(rune).map((child) =>
      blocks(
        `### ${child.name}`,
        prose(child.description) + aliasesOf(child),
        attributeTable(child.attributes.own),
        child.contentModel && contentOf(child),
      )
    ),
    "## Package",
    `It is one of the [${pack.title}](./index.md) runes.${aliasesOf(rune)}` +
      (rune.schemaOrg.length ? ` Search engines get it as Schema.org data: ${rune.schemaOrg.join(", ")}.` : ""),
  );
}

/** The manual's rune catalog, as text by path from its folder. */
export function runePages(catalog: Catalog): Files {
  const { packages, runes, universalAttributes } = buildReference(catalog);
  // Categories keep the order that their package gives them, and the runes in one are sorted by name.
  const categories = [...catalog.runes.values()].map(({ category }) => category);
  const topOf = (pack: Package): RuneInfo[] =>
    runes.filter((rune) => rune.package === pack.package && !rune.parent)
      .sort((a, b) => categories.indexOf(a.category) - categories.indexOf(b.category));
  const files: Files = {};
  files["index.md"] = page(
    { title: "Runes", description: "A gallery of every built-in rune.", ...GALLERY },
    "A rune is a tag that you put around Markdown to turn it into something more, such as tabs, a chart or a recipe. " +
      "Choose one to see it working, with source that you can copy.",
    packages.map(({ name, title }) => `[${title}](#${name})`).join(" · "),
    packages.map((pack) =>
      blocks(`## ${pack.title} {% #${pack.name} %}`, pack.description, gallery(topOf(pack), pack.name, ".", 3))
    ),
    "## Universal attributes",
    "Every rune takes these attributes, as well as `id` and `class`.",
    attributeTable(universalAttributes),
    "## In a terminal",
    "`refrakt reference <name>` prints the facts on a rune's page, and `refrakt inspect <name>` prints its HTML. " +
      "To add runes of your own, see [Rune packages](../rune-packages.md).",
  );
  files["_layout.md"] = sidebar("replace", [
    "- [Manual](../index.md)\n- [All runes](./index.md)",
    "## Packages",
    packages.map(({ name, title }) => `- [${title}](./${name}/index.md)`).join("\n"),
  ]);
  for (const [order, pack] of packages.entries()) {
    const groups = [...Map.groupBy(topOf(pack), ({ category }) => category)];
    files[`${pack.name}/_layout.md`] = sidebar(
      "append",
      groups.flatMap((
        [category, own],
      ) => [`## ${category}`, own.map(({ name }) => `- [${name}](./${name}.md)`).join("\n")]),
    );
    files[`${pack.name}/index.md`] = page(
      { title: pack.title, description: pack.description ?? pack.title, order, ...GALLERY },
      pack.description,
      pack.name === "core"
        ? "Every site has these runes."
        : `A site has these runes unless its config has a \`packages\` list. If yours does, add \`${pack.package}\` to it.`,
      gallery(topOf(pack), pack.name, "..", 2),
    );
    for (const rune of topOf(pack)) {
      const { examples = [] } = catalog.runes.get(rune.name)!;
      const heading = examples.length > 1 ? "## Examples" : "## Example";
      const shown = blocks(heading, shownExamples(examples, pack.name, rune.name, files));
      files[`${pack.name}/${rune.name}.md`] = runePage(rune, pack, runes, shown);
      files[`pictures/${rune.name}.svg`] = pictureOf(rune.name);
    }
  }
  return files;
}

/** A layout that sets or adds to the sidebar. */
function sidebar(mode: "replace" | "append", entries: string[]): string {
  const nav = `{% nav label="${mode === "replace" ? "Packages" : "Runes"}" %}\n${blocks(entries)}\n{% /nav %}`;
  return `{% region name="nav" mode="${mode}" %}\n${nav}\n{% /region %}\n`;
}
