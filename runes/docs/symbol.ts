import {
  createComponentRenderable,
  defineRune,
  h,
  icon,
  isElement,
  type Node,
  plainText,
  type Rune,
  tagNode,
} from "@refrakt/transform";
import type { TechArticle } from "schema-dts";
import { levelOf, runsAtHeadings } from "../kit/mod.ts";
import { renderParts } from "./symbol-parts.ts";
import { css } from "./symbol.css.ts";

/** The kinds that have members. */
const CONTAINERS = ["class", "interface", "module", "component"];

export const symbol: Rune = defineRune({
  name: "symbol",
  description: "The reference for a function, class or type: its signature, parameters, results and members.",
  category: "Docs",
  outline: true,
  attributes: {
    kind: {
      type: "string",
      matches: ["function", "class", "interface", "enum", "type", "module", "hook", "component"],
      default: "function",
      description: "What it is. A class, interface, module or component has groups of members.",
    },
    lang: { type: "string", default: "typescript", description: "Its language, and that of fences that name none." },
    since: { type: "string", description: "The version that added it." },
    deprecated: { type: "string", description: "The version that deprecated it, or true." },
    source: { type: "string", description: "A link to its source code." },
  },
  contentModel: {
    type: "custom",
    description:
      "A heading names it, and the first fence is its signature. List items that start in bold are parameters. " +
      'Quotes that start with "Returns", "Throws" or "Deprecated" say so. Lesser headings are groups, and then members.',
  },
  words: {
    since: "Since {version}",
    deprecated: "Deprecated",
    deprecatedIn: "Deprecated in {version}",
    source: "Source",
  },
  transform({ body }, { kind, lang, since, deprecated: written, source }, context) {
    const { words, render } = context;
    const deprecated = written === "false" ? undefined : written;
    for (const node of context.node.walk()) if (node.type === "fence") node.attributes.language ||= lang;
    const first = body.find(({ type }) => type === "heading");
    const others = body.filter((node) => node !== first);
    const [title] = render(first);
    if (isElement(title)) title.attributes["data-name"] = "headline";
    else context.warn("symbol has no name.", { hint: "Start it with a heading." });
    const { before, runs } = CONTAINERS.includes(kind) ? runsAtHeadings(others) : { before: others, runs: [] };
    const version = (text: string, value: string): string => text.replace("{version}", () => value);

    const header = h(
      "div",
      { ref: "header", "data-autolink": "false" },
      h("span", { ref: "kind-badge" }, kind),
      lang && h("span", { ref: "lang-badge" }, lang),
      since && h("span", { ref: "since-badge" }, version(words.since, since)),
      deprecated &&
        h(
          "span",
          { ref: "deprecated-badge" },
          deprecated === "true" ? words.deprecated : version(words.deprecatedIn, deprecated),
        ),
      source && h("a", { ref: "source-link", href: source }, icon("code"), words.source),
    );
    const parts = renderParts(before, context);
    const groups = render(runs.map(({ start, body }) => tagNode("symbol-group", {}, [start, ...body], start)));
    return createComponentRenderable({
      tag: "article",
      properties: { isDeprecated: Boolean(deprecated) },
      schema: {
        "@type": "TechArticle",
        headline: plainText(first) || context.page.frontmatter.title,
        description: plainText(before.find(({ type }) => type === "paragraph")),
        about: { "@type": "SoftwareSourceCode", name: plainText(first), programmingLanguage: lang, url: source },
      } satisfies TechArticle,
      children: [header, h("div", { ref: "body" }, title, parts, groups)],
    });
  },
  identity: {
    modifiers: { kind: {}, isDeprecated: {}, lang: { noBemClass: true }, since: { noBemClass: true } },
  },
  schemaOrg: { TechArticle: [] },
  css,
  authoringHints: "Write a parameter as **name** `type` *(optional)* -- what it is. Indent the fields of an object.",
  examples: [{
    source: `{% symbol kind="function" since="1.2" source="https://example.com/src/retry.ts" %}
## retry

Runs a task again until it works.

\`\`\`ts
function retry<T>(task: () => Promise<T>, options?: Options): Promise<T>
\`\`\`

- **task** \`() => Promise<T>\` -- The work to do.
- **options** \`Options\` *(optional)* -- How hard to try.
  - **attempts** \`number\` -- The most runs. *Default: 3*
  - **signal** \`AbortSignal\` -- Stops it early.

> Returns \`Promise<T>\` -- The first good result.

> Throws \`RetryError\` when the last attempt fails.
{% /symbol %}`,
  }, {
    title: "A class",
    source: `{% symbol kind="class" deprecated="3.0" %}
## Queue

Runs tasks one at a time.

> Deprecated: use \`Pool\` with a size of 1.

### Methods

#### add

\`\`\`ts
add(task: Task): void
\`\`\`

- **task** \`Task\` -- Goes to the back.

#### clear

Drops every task that has not started.
{% /symbol %}`,
  }],
});

export const symbolGroup: Rune = defineRune({
  name: "symbol-group",
  parent: "symbol",
  description: "A group of a symbol's members, such as its methods.",
  outline: true,
  contentModel: { type: "custom", description: "A heading names the group, and each lesser heading starts a member." },
  transform({ body }, _attributes, context) {
    const [heading, nodes] = takeHeading(body);
    const { before, runs } = runsAtHeadings(nodes);
    const members = runs.map(({ start, body }) => tagNode("symbol-member", {}, [start, ...body], start));
    return createComponentRenderable({
      tag: "section",
      children: [context.render(heading), renderParts(before, context), context.render(members)],
    });
  },
});

export const symbolMember: Rune = defineRune({
  name: "symbol-member",
  parent: "symbol-group",
  description: "One member of a symbol, written as the symbol itself is.",
  outline: true,
  transform({ body }, _attributes, context) {
    const [heading, nodes] = takeHeading(body);
    return h("section", {}, context.render(heading), renderParts(nodes, context));
  },
});

function takeHeading(nodes: Node[]): [heading: Node | undefined, others: Node[]] {
  return levelOf(nodes[0]) < Infinity ? [nodes[0], nodes.slice(1)] : [undefined, nodes];
}
