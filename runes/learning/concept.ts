import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  isElement,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
  textOf,
} from "@refrakt/transform";
import type { DefinedTerm } from "schema-dts";
import { namedAnchor, type Run, runsAtHeadings, termHref, termNamed } from "../kit/mod.ts";
import { css } from "./concept.css.ts";
import { learningData } from "./site-data.ts";
import type { ConceptData } from "./terms.ts";

export const concept: Rune = defineRune({
  name: "concept",
  aliases: ["definition"],
  description: "A term and its meaning. Its first use on every other page links here.",
  category: "Learning",
  attributes: {
    term: { type: "string", required: true, description: "The term that it defines." },
    id: { type: "string", description: "Its anchor. The default is made from the term." },
    aliases: { type: "list", description: "Other names and forms of the term, which link here too." },
    category: { type: "string", description: "Its group in a glossary." },
    autoLink: { type: "boolean", default: true, description: "Whether uses of the term link here." },
  },
  contentModel: {
    type: "custom",
    description: 'The definition, then sections under headings. Items under "Related" link to those concepts.',
  },
  words: { aliases: "Also:" },
  transform({ body }, { term, aliases = [], category, autoLink }, context) {
    const { render, node, parent } = context;
    const id = namedAnchor(term, context);
    const { before, runs } = runsAtHeadings(body);
    const meaning = render(before);
    const sections = runs.map((run) => renderSection(run, context));
    const [lead] = findAll([...meaning, ...sections], ({ name }) => name === "p");
    if (!meaning.length && !sections.length) {
      context.warn(`The term "${term}" has no definition.`, { hint: "Add a paragraph that says what it means." });
    }
    const definition = portable(lead?.children ?? [plainText(before)]);
    const inGlossary = parent === "glossary";
    const data: ConceptData = { name: term, aliases, category, definition, autoLink, inGlossary };
    context.register({ type: "concept", id, anchor: id, data });
    return createComponentRenderable({
      tag: "article",
      attributes: { id },
      schema: {
        "@type": "DefinedTerm",
        name: term,
        alternateName: aliases,
        description: textOf(definition),
        url: `#${encodeURIComponent(id)}`,
      } satisfies DefinedTerm,
      children: [
        h(
          "div",
          { ref: "header", "data-autolink": "false" },
          h("dfn", { ref: "term" }, node.slots.term ? render(node.slots.term) : term),
          aliases.length > 0 && h("span", { ref: "aliases" }, `${context.words.aliases} ${aliases.join(", ")}`),
          category && h("span", { ref: "category" }, category),
        ),
        h("div", { ref: "definition" }, meaning),
        sections,
      ],
    });
  },
  finish(root, { site, page }) {
    const related = root.children.filter((child) => isElement(child) && child.attributes["data-name"] === "related");
    for (const item of findAll(related, ({ name }) => name === "li")) {
      if (findAll(item, ({ name }) => name === "a").length) continue;
      const term = termNamed(learningData(site).concepts, textOf(item));
      if (term) item.children = [h("a", { href: termHref(term, page.url) }, item.children)];
    }
  },
  identity: { contextModifiers: { glossary: "in-glossary" } },
  schemaOrg: { DefinedTerm: [] },
  css,
  authoringHints: "Make the first paragraph a definition that stands alone: glossaries and link titles show it. " +
    "A page with autoLink: false in its front matter gets no automatic links.",
  examples: [{
    source: `{% concept term="Contour line" aliases="isohypse" %}
A line on a map that joins points of **equal height**.

## Examples

- Lines close together mean a steep slope.
- A ring with nothing inside it is a summit.

## Related

- Bearing
- Grid reference
{% /concept %}`,
  }],
});

function renderSection({ start, body }: Run, { render }: Pick<RuneContext, "render">): Element {
  return h("section", { ref: sectionName(start), class: "rf-concept__part" }, render([start, ...body]));
}

function sectionName(heading: Node): string | undefined {
  const title = plainText(heading);
  return /^examples?:?$/i.test(title) ? "examples" : /^(related|see also)\b/i.test(title) ? "related" : undefined;
}

/** Inline content that can stand on any page: no links, ids, footnote marks or runes. */
function portable(children: Child[]): Child[] {
  return children.flatMap((child) => {
    if (!isElement(child)) return child;
    if (child.attributes.class === "rf-footnote-ref") return [];
    if (child.name === "br") return " ";
    const inner = portable(child.children);
    return /^(code|em|strong|su[bp])$/.test(child.name) ? h(child.name, {}, inner) : inner;
  });
}
