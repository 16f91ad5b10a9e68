// What the cards of a story share: a name, a picture, sections and tags.
import {
  type Child,
  type Content,
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  headingLevel,
  isElement,
  matchesNode,
  type Node,
  type Part,
  plainText,
  type Rune,
  type RuneContext,
  runeOf,
  tagNode,
  walk,
} from "@refrakt/transform";
import { levelOf, runsOf, topLevel } from "../kit/mod.ts";
import { css } from "./card.css.ts";

/** A card's body, rendered. */
export interface Card {
  name: Element;
  /** The first picture, if it comes before the sections. */
  picture: Child[];
  intro: Child[];
  sections: Content;
  /** For Schema.org data. */
  description?: string;
  image?: string;
}

/** How `readCard` reads, for the reference. */
export const CARD_MODEL = {
  type: "custom",
  description: "Start with a picture and an introduction, if you like. Each heading then starts a section.",
} as const;

/** The heading that bears a name, and the body without it. An author's own heading is used if it says the same. */
export function takeName(name: string, nodes: Node[], { render }: Pick<RuneContext, "render">): [Element, Node[]] {
  const first = nodes.find(({ type }) => type === "heading");
  const own = plainText(first).toLowerCase() === name.toLowerCase() ? first : undefined;
  const body = nodes.filter((node) => node !== own);
  const top = topLevel(body);
  const [written] = render(own);
  const heading = isElement(written) ? written : h(`h${top === Infinity ? 2 : Math.max(2, top - 1)}`, {}, name);
  Object.assign(heading.attributes, { "data-name": "name", "data-story": "name" });
  return [heading, body];
}

/** Moves the headings in some content down, so that the highest is just below the name. */
export function belowName(name: Element, content: Child[]): Child[] {
  const headings: Element[] = [];
  walk(content, (element) => void (headingLevel(element) && headings.push(element)));
  const shift = headings.reduce((most, heading) => Math.max(most, headingLevel(name) + 1 - headingLevel(heading)), 0);
  for (const heading of headings) heading.name = `h${Math.min(6, headingLevel(heading) + shift)}`;
  return content;
}

/** Reads a card whose sections are the rune `sectionTag`. */
export function readCard(title: string, nodes: Node[], sectionTag: string, context: RuneContext): Card {
  const [name, body] = takeName(title, nodes, context);
  const top = topLevel(body);
  const { before, runs } = runsOf(
    body,
    (node) => node.tag === sectionTag || (node.type === "heading" && levelOf(node) === top),
  );
  const sections = runs.flatMap(({ start, body }) => {
    const node = start.tag ? start : tagNode(sectionTag, { name: plainText(start) }, body, start);
    if (!start.tag) node.slots.heading = start;
    return start.tag ? [node, ...body] : node;
  });
  const pictureNode = before.find((node) => matchesNode(node, "image"));
  // A --- line after an opening picture only sets that apart as the media.
  const divider = pictureNode === before[0] && before[1]?.type === "hr" ? before[1] : undefined;
  const others = before.filter((node) => node !== pictureNode && node !== divider);
  const picture = context.render(pictureNode);
  const intro = context.render(others);
  const rendered = context.render(sections);
  // A section written as a tag is on a level with those written as headings.
  for (const section of rendered) {
    if (runeOf(section) !== sectionTag) continue;
    ((section as Element).children[0] as Element).name = `h${
      Math.min(6, top === Infinity ? headingLevel(name) + 1 : top)
    }`;
  }
  belowName(name, [...intro, ...rendered]);
  let image: string | undefined;
  walk(picture, ({ attributes }) => void (image ??= attributes.src as string | undefined));
  return {
    name,
    picture,
    intro,
    sections: rendered.length > 0 && h("div", { ref: "sections", "data-story": "sections" }, rendered),
    description: plainText(others.find(({ type }) => type === "paragraph")),
    image,
  };
}

/** A card's tags. */
export function tagList(tags: string[] | undefined): Content {
  const items = (tags ?? []).map((tag) => h("li", {}, tag));
  return items.length > 0 && h("ul", { ref: "tags", "data-story": "tags", "data-autolink": "false" }, items);
}

/** The child rune that is one section of a card. */
export function sectionRune(parent: string): Rune {
  return defineRune({
    name: `${parent}-section`,
    parent,
    description: `One section of a ${parent}.`,
    attributes: { name: { type: "string", required: true, description: "Its heading." } },
    transform({ body }, { name }, { node, render }) {
      const [heading] = node.slots.heading ? render(node.slots.heading) : [h("h3", {}, name)];
      if (isElement(heading)) heading.attributes["data-name"] = "header";
      return createComponentRenderable({
        tag: "section",
        attributes: { "data-story": "section" },
        children: [heading, render(body)],
      });
    },
    uses: [cardPart],
  });
}

/** The styles of every card. Its parts are marked with `data-story`, since each rune has its own BEM names. */
export const cardPart: Part = { name: "story-card", css };
