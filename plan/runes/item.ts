import { facts, factsPart } from "@refrakt/runes/kit";
import {
  type Attribute,
  createComponentRenderable,
  defineRune,
  type Element,
  formatDay,
  h,
  kebabCase,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
  type RuneDefinition,
  type Section,
} from "@refrakt/transform";
import { listOf } from "../model/item.ts";
import { ABOUT, attributesOf, choicesOf, type ItemType, KINDS } from "../model/kinds.ts";
import { knownSections, sectionName } from "../model/sections.ts";
import { attributeReferences, readBody } from "../text/body.ts";
import { scan } from "../text/scan.ts";
import { DEFAULTS, entityData, type ItemData } from "./entries.ts";
import { itemPart } from "./item.css.ts";
import { piecesPart, statusBadge } from "./pieces.ts";
import { finishItem, RELATION_WORDS } from "./relations.ts";
import { VALUE_WORDS, valueWord } from "./value-words.ts";

const LABELS = {
  priority: "Priority",
  complexity: "Complexity",
  severity: "Severity",
  assignee: "Assignee",
  milestone: "Milestone",
  source: "Source",
  version: "Version",
  supersedes: "Supersedes",
  "released-in": "Released in",
  pr: "Pull request",
  date: "Decided",
  target: "Target",
  criteria: "Criteria",
  modified: "Updated",
  created: "Created",
};

type About = Pick<RuneDefinition, "aliases" | "description" | "authoringHints" | "examples"> & { sections: string[] };

/** Defines the rune for one type of item. They differ only in their attributes and their sections. */
export function itemRune(type: ItemType, { sections, ...about }: About): Rune {
  const { idAttribute, statuses } = KINDS[type];
  const attributes: Record<string, Attribute> = {
    [idAttribute]: { type: "string", required: true, description: "What other items and the commands call it." },
  };
  for (const name of attributesOf(type)) {
    const matches = choicesOf(type, name);
    const fallback = name === "status" ? statuses[0] : DEFAULTS[name];
    const description = ABOUT[name] ?? "How far along it is.";
    const isList = name === "tags" || name === "source";
    attributes[name] = { type: isList ? "list" : "string", description, ...matches && { matches, default: fallback } };
  }
  return defineRune({
    ...about,
    name: type,
    category: "Plan",
    attributes,
    outline: true,
    contentModel: {
      type: "sections",
      sectionHeading: "heading:2",
      fields: [
        { name: "title", match: "heading", optional: true },
        { name: "description", match: "any", optional: true, greedy: true },
      ],
      knownSections: knownSections(...sections),
    },
    words: { ...LABELS, ...RELATION_WORDS, ...VALUE_WORDS },
    load: (_attributes, { dates }) => dates(),
    transform(content, values, context) {
      const { title, description, sections } = withTitle(content);
      const data = dataOf(type, values, title, context);
      // An item with a page of its own needs no anchor on it.
      const anchor = context.page.file.includes(data.id) ? undefined : data.id.replace(/\s+/g, "-");
      context.register({ type, id: data.id, anchor, data: entityData(data) });
      return createComponentRenderable({
        tag: "article",
        attributes: { id: anchor, class: "rf-plan-item" },
        properties: { isExpanded: context.parent === "expand" },
        children: [
          header(data, title, context),
          h("div", { ref: "body" }, context.render(description), sections.map((section) => body(section, context))),
        ],
      });
    },
    finish: (root, context) => finishItem(type, root, context),
    identity: {
      // An element's `data-name` is its name as a part, so a milestone's name cannot go there.
      modifiers: Object.fromEntries(
        Object.keys(attributes).filter((name) => name !== "name").map((
          name,
        ) => [name, { noBemClass: !choicesOf(type, name) }]),
      ),
    },
    uses: [piecesPart, factsPart, itemPart],
  });
}

interface Parts {
  title: Node | undefined;
  description: Node[];
  sections: Section[];
}

/** On a page that has its own title, an item's may be of the second level. */
function withTitle({ title, description, sections }: Parts): Parts {
  const [first, ...others] = sections;
  if (title || description.length || !first || sectionName(first.title)) return { title, description, sections };
  return { title: first.heading, description: first.body, sections: others };
}

function dataOf(
  type: ItemType,
  values: Record<string, unknown>,
  heading: Node | undefined,
  { source, loaded }: RuneContext<string, Pick<ItemData, "created" | "modified">>,
): ItemData {
  const attributes = Object.fromEntries(
    [KINDS[type].idAttribute, ...attributesOf(type)].flatMap((name) => {
      const value = [values[name] ?? []].flat().join(", ");
      return value ? [[name, value]] : [];
    }),
  );
  const id = attributes[KINDS[type].idAttribute] ?? "";
  // The commands' own reader, so that a page and `plan next` agree on what blocks.
  const text = `\n${source()}`;
  const { title, criteria, references, completed } = readBody(scan(text), { start: 0, end: text.length });
  return {
    type,
    id,
    title: title || plainText(heading) || id,
    status: attributes.status ?? KINDS[type].statuses[0],
    attributes,
    criteria,
    references: [...references, ...attributeReferences(attributes, 0)],
    completed,
    created: attributes.created ?? loaded?.created,
    modified: attributes.modified ?? loaded?.modified,
  };
}

function header(data: ItemData, title: Node | undefined, { render, words, config }: RuneContext): Element {
  const { type, id, status, attributes, criteria, created, modified } = data;
  const values: Record<string, string | undefined> = {
    ...attributes,
    criteria: criteria.length ? `${criteria.filter(({ checked }) => checked).length}/${criteria.length}` : undefined,
    created: created === modified ? undefined : created,
    modified,
  };
  const shown = Object.keys(LABELS).filter((name) => values[name] && values[name] !== "unknown").map((name) => {
    const text = /^(date|target|created|modified)$/.test(name)
      ? formatDay(values[name]!, config.lang)
      : valueWord(words, name, values[name]!);
    return [words[name], h("span", { ref: `${name}-badge` }, text)] as const;
  });
  const tags = listOf(attributes.tags).map((tag) => h("li", {}, tag));
  const label = h("span", { class: "rf-plan-id", ref: `${KINDS[type].idAttribute}-badge` }, id);
  return h(
    "header",
    { ref: "preamble" },
    h("div", { ref: "header-primary" }, label, " ", statusBadge(status, words)),
    render(title),
    shown.length + tags.length > 0 &&
      h("div", { ref: "header-secondary" }, facts(shown), tags.length > 0 && h("ul", { ref: "tags" }, tags)),
  );
}

function body({ heading, title, body }: Section, { render }: RuneContext): Element {
  const name = sectionName(title);
  return h("section", { ref: "section", "data-section": name && kebabCase(name) }, render([heading, ...body]));
}
