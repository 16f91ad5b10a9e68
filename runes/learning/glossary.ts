import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  type Entity,
  h,
  isElement,
  type Node,
  plainText,
  type Rune,
  runeOf,
  textOf,
} from "@refrakt/transform";
import type { DefinedTerm, DefinedTermSet } from "schema-dts";
import { levelOf, preamble, preamblePart, runsOf, takePreamble, takeSchemas, termHref, topLevel } from "../kit/mod.ts";
import { concept } from "./concept.ts";
import { isConcept, withConcepts } from "./glossary-entries.ts";
import { arrange, type Grouping } from "./glossary-groups.ts";
import { css } from "./glossary.css.ts";
import { allConcepts, conceptOf } from "./terms.ts";

export const glossary: Rune = defineRune({
  name: "glossary",
  description: "A list of terms and their meanings, with the site's concepts too. Pages that use a term link to it.",
  category: "Learning",
  attributes: {
    autoLink: { type: "boolean", default: true, description: "Whether uses of its own terms link to them." },
    groupBy: {
      type: "string",
      matches: ["letter", "category", "none"],
      default: "letter",
      description: "Sorts the terms under letters, keeps them under your headings, or lists them as written.",
    },
    collect: {
      type: "boolean",
      default: true,
      description: "Whether it also lists the concepts outside any glossary.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      'Terms, as concept runes, as a line with ": its meaning" below it, or as list items that start in bold. ' +
      "Headings name categories.",
    processChildren: withConcepts,
  },
  words: { index: "Jump to", other: "Other" },
  transform({ body }, { autoLink, groupBy }, context) {
    const [header, others] = takeHeader(body, groupBy);
    const intro = preamble(header, context);
    const { before, runs } = runsOf(others, ({ type }) => type === "heading");
    const groups = [{ start: undefined, body: before }, ...runs].flatMap(({ start, body: nodes }) => {
      const category = plainText(start) || undefined;
      const terms = nodes.filter(isConcept);
      for (const term of terms) term.attributes = { autoLink, category, ...term.attributes };
      // A heading over terms is shown on each as its category, unless the terms stay under it.
      const heading = groupBy === "category" || !terms.length ? start : undefined;
      return h("div", {}, context.render([heading, ...nodes]));
    });
    const [title] = header.filter(({ type }) => type === "heading").slice(-1);
    return createComponentRenderable({
      tag: "section",
      properties: {
        title: intro.title,
        description: intro.description,
        level: title ? Math.min(levelOf(title) + 1, 6) : 2,
        prefix: context.id("glossary"),
      },
      children: [intro.element, h("div", { ref: "terms" }, groups)],
    });
  },
  finish(root, { site, page, config, words, warn }) {
    const props = root.props as { title?: string; description?: string; collect: boolean } & Grouping;
    const holder = root.children.find((child) =>
      isElement(child) && child.attributes["data-name"] === "terms"
    ) as Element;
    const written = holder.children.map((group) => (group as Element).children);
    const names = new Set(written.flat().filter(isEntry).map(({ props }) => String(props!.term).toLowerCase()));
    const collected = (props.collect ? allConcepts(site) : []).filter((entity) => {
      const { name, inGlossary } = conceptOf(entity);
      return !inGlossary && !names.has(name.toLowerCase()) && names.add(name.toLowerCase());
    });
    if (!names.size) {
      warn("glossary has no terms.", { hint: 'Write a term on one line, and ": its meaning" on the next.' });
    }

    const entries = collected.map((entity) => entryOf(entity, page.url));
    holder.children = arrange(written, entries, { ...props, lang: page.frontmatter.lang ?? config.lang, words });
    root.schema = {
      "@type": "DefinedTermSet",
      name: props.title ?? page.title,
      description: props.description,
      hasDefinedTerm: takeSchemas<DefinedTerm>(holder.children, concept.name),
    } satisfies DefinedTermSet;
  },
  identity: { modifiers: { groupBy: {} } },
  schemaOrg: { DefinedTermSet: [] },
  uses: [preamblePart],
  css,
  authoringHints: "An empty glossary lists every concept on the site. Set autoLink=false for everyday words.",
  examples: [{
    source: `{% glossary collect=false %}
## Words on the water

Halyard
: A rope that hoists a sail.

Cleat
: A fitting that holds a rope, such as a halyard.

Centreboard
: A fin that stops the boat from sliding sideways.

{% concept term="Gybe" aliases="jibe" %}
To turn the stern through the wind.
{% /concept %}
{% /glossary %}`,
  }],
});

function isEntry(child: Child): child is Element {
  return runeOf(child) === concept.name;
}

/** The first heading is the title, unless it is one of the categories. */
function takeHeader(nodes: Node[], groupBy: string): [header: Node[], others: Node[]] {
  const [header, others] = takePreamble(nodes);
  const at = header.findLastIndex(({ type }) => type === "heading");
  const hasTerms = others.length > 0 && isConcept(others[0]);
  const next = topLevel(others);
  const isCategory = at >= 0 && hasTerms &&
    (next <= levelOf(header[at]) || (groupBy === "category" && next === Infinity));
  return isCategory ? [nodes.slice(0, at), nodes.slice(at)] : [header, others];
}

/** A concept from elsewhere: its definition, under a link to the whole of it. */
function entryOf(entity: Entity, from: string): Element {
  const { name, category, definition } = conceptOf(entity);
  const href = termHref({ url: entity.sourceUrl, anchor: entity.anchor! }, from);
  return createComponentRenderable({
    rune: concept.name,
    tag: "article",
    properties: { term: name, category },
    schema: { "@type": "DefinedTerm", name, description: textOf(definition), url: href } satisfies DefinedTerm,
    attributes: { "data-autolink": "false" },
    children: [
      h(
        "div",
        { ref: "header" },
        h("a", { ref: "term", href }, name),
        category && h("span", { ref: "category" }, category),
      ),
      h("div", { ref: "definition" }, h("p", {}, structuredClone(definition))),
    ],
  });
}
