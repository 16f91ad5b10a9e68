import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  isElement,
  matchesNode,
  type Node,
  plainText,
  type Rune,
  tagNode,
} from "@refrakt/transform";
import type { MusicGroup, Person } from "schema-dts";
import { DASH, facts, factsPart, firstLine, lineText, preamblePart, registerNamed, samplePicture } from "../kit/mod.ts";
import { collectionPart, coverHeader } from "./collection.ts";

const SECTIONS = {
  discography: /^(discography|albums|releases)$/i,
  works: /^((selected )?works|filmography|episodes|talks|books)$/i,
  members: /^(members|line-?up)$/i,
  links: /^(links|elsewhere|listen|follow)$/i,
};

export const artist: Rune = defineRune({
  name: "artist",
  description: "The profile of a musician, band, podcaster or speaker, with their works and links.",
  category: "Media",
  attributes: {
    name: { type: "string", description: "Their name. The default is the first heading." },
    type: {
      type: "string",
      matches: ["group", "person"],
      description: "MusicGroup or Person in Schema.org. A Discography or Members section makes the default group.",
    },
    genre: { type: "string", description: "Their genre or field." },
    active: { type: "string", description: 'The years they have worked, such as "2015–present".' },
    origin: { type: "string", description: "Where they are from." },
  },
  contentModel: {
    type: "custom",
    description:
      "Write a portrait and a biography, and then sections under headings. It recognises the headings Discography, Works, Members and Links.",
  },
  words: { genre: "Genre", active: "Active", origin: "From" },
  transform({ body }, { name: given, type, genre, active, origin }, context) {
    const { words } = context;
    const first = body.find((node) => node.type === "heading");
    const isName = first && !kindOf(first) &&
      (!given || first === body[0] && plainText(first) === given || first.attributes.level === 1);
    const title = isName ? first : undefined;
    const name = given ?? (plainText(title) || undefined);
    if (!name) context.warn("artist has no name.", { hint: "Give it a name attribute, or start it with a heading." });
    const end = body.findIndex((node) => node !== title && node.type !== "paragraph");
    const [header, others] = end < 0 ? [body, []] : [body.slice(0, end), body.slice(end)];

    const level = title?.attributes.level ?? Math.max(2, (first?.attributes.level ?? 2) - 1);
    const intro = coverHeader(title || !name ? header : [heading(name, level, context.node), ...header], {
      details: [],
    }, context);
    const listed: Record<string, Element[]> = {};
    let kind: string | undefined;
    const content = others.flatMap((node) => {
      const made = context.render(node);
      const [element] = made;
      if (node.type === "heading" && isElement(element)) {
        kind = kindOf(node);
        if (node.attributes.level <= level) element.name = `h${Math.min(level + 1, 6)}`;
      } else if (kind && matchesNode(node, "list") && isElement(element)) {
        element.attributes["data-name"] = kind === "links" ? "links" : "works";
        (listed[kind] ??= []).push(...element.children as Element[]);
      }
      return made;
    });

    const links = findAll(listed.links ?? [], isLink);
    for (const link of links) link.attributes.class = "rf-button";
    const isGroup = type ? type === "group" : Boolean(listed.discography ?? listed.members);
    const sameAs = links.map(({ attributes }) => String(attributes.href)).filter((href) => /^https?:/i.test(href));
    const common = { name, description: intro.description, image: intro.image, sameAs };
    const place = { "@type": "Place", name: origin } as const;
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerNamed(context, isGroup ? "organization" : "person", name, { genre }) },
      schema: isGroup
        ? {
          "@type": "MusicGroup",
          ...common,
          genre,
          foundingDate: active?.match(/^\d{4}/)?.[0],
          foundingLocation: place,
          album: listed.discography?.map((item) => ({ "@type": "MusicAlbum", ...nameAndLink(item.children) })),
          member: listed.members?.map((item) => ({ "@type": "Person", ...nameAndLink(item.children) })),
        } satisfies MusicGroup
        : { "@type": "Person", ...common, knowsAbout: genre, homeLocation: place } satisfies Person,
      children: [intro.element, facts([[words.genre, genre], [words.active, active], [words.origin, origin]]), content],
    });
  },
  schemaOrg: { MusicGroup: [], Person: [] },
  uses: [preamblePart, factsPart, collectionPart],
  css: /* css */ `
.rf-artist { padding: clamp(1.125rem, 4vw, 1.75rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-artist .rf-artist__cover img { width: 7rem; border-radius: var(--rf-radius-full); }
.rf-artist__meta { margin-block-start: 1.25rem; padding-block: 0.75rem; border-block: 1px solid var(--rf-color-border); }
.rf-artist > :is(h2, h3, h4) { margin-block: var(--rf-spacing-lg) var(--rf-spacing-sm); font-size: var(--rf-font-size-md); }
.rf-artist__works, .rf-artist__links { margin-block-start: 0; padding: 0; list-style: none; }
.rf-artist__links { display: flex; flex-wrap: wrap; gap: 0 var(--rf-spacing-sm); }
.rf-artist__links .rf-button { padding: 0.375rem 0.875rem; font-size: var(--rf-font-size-sm); }
`,
  examples: [{
    source: `{% artist name="The Deckhands" genre="Folk" active="2024–present" origin="Black Hill Cove" %}
![](artist-portrait.svg)

Four voices and a concertina, first heard on the night ferry.

## Discography

- [Salt and Rope](https://example.com/salt-and-rope) (2030)
- [Low Water](https://example.com/low-water) (2027)

## Links

- [Website](https://example.com)
- [Tour dates](https://example.com/tour)
{% /artist %}`,
    files: { "artist-portrait.svg": samplePicture(10, 300, 300) },
  }],
});

const isLink = ({ name }: Element): boolean => name === "a";

function kindOf(heading: Node): string | undefined {
  return Object.entries(SECTIONS).find(([, pattern]) => pattern.test(plainText(heading)))?.[0];
}

/** A heading, as if the author had written it. */
function heading(text: string, level: number, at: Node): Node {
  const node = (type: Node["type"], attributes: Record<string, unknown>, children: Node[]): Node =>
    Object.assign(tagNode("", attributes, children, at), { type, tag: undefined });
  return node("heading", { level }, [node("text", { content: text }, [])]);
}

function nameAndLink(item: Child[]): { name?: string; url?: string } {
  const [line] = firstLine(item);
  const [link] = findAll(line, isLink);
  const name = lineText(link) ?? lineText(line)?.split(DASH)[0].replace(/ \(\d{4}\)$/, "");
  return { name, url: link?.attributes.href as string | undefined };
}
