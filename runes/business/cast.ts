import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  isElement,
  type Rune,
} from "@refrakt/transform";
import type { Person } from "schema-dts";
import {
  carousel,
  CAROUSEL_WORDS,
  carouselPart,
  DASH,
  firstLine,
  itemAsRune,
  lineText,
  listRuns,
  preamble,
  preamblePart,
  registerNamed,
  samplePicture,
  splitLine,
  takeElement,
  takePreamble,
  trimLine,
} from "../kit/mod.ts";
import { css, memberCss } from "./cast.css.ts";

export const cast: Rune = defineRune({
  name: "cast",
  aliases: ["team"],
  description: "People with their roles and portraits: a team, a cast or a line-up of speakers.",
  category: "Business",
  attributes: {
    layout: {
      type: "string",
      matches: ["grid", "list", "carousel"],
      default: "grid",
      description: "Cards in a grid, rows, or cards that scroll sideways.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      'Each list item is a person: "Name - Role", with an image if you like and a biography indented below. ' +
      "Headings between lists name groups.",
  },
  words: CAROUSEL_WORDS,
  transform({ body }, { layout }, context) {
    // A first heading that is one of several of its level names a group, not the whole cast.
    const [first, ...later] = body.filter(({ type }) => type === "heading");
    const [start, end] = takePreamble(body);
    const isGroup = later.some((node) => end.includes(node) && node.attributes.level <= first.attributes.level);
    const [header, others] = isGroup ? [[], body] : [start, end];
    const intro = preamble(header, context);
    const nodes = others.flatMap((node) =>
      node.type === "list" ? node.children.map((item) => itemAsRune("cast-member", item)) : node
    );
    if (!nodes.some(({ type }) => type === "tag")) {
      context.warn("cast has no people.", { hint: "List them, as in: - Name - Role" });
    }
    const slides = layout === "carousel";
    const lists = listRuns(context.render(nodes), "cast-member", "ul", { ref: "members" }).map((child) =>
      slides && isElement(child, "ul") ? carousel(child, "always", context.words) : child
    );
    return { ...h("section", {}, intro.element, lists), props: { slides } };
  },
  identity: { modifiers: { layout: {} } },
  schemaOrg: { Person: [] },
  uses: [preamblePart, carouselPart],
  css,
  authoringHints: "Put spaces around the dash between name and role. Link a name to give the person a page.",
  examples: [{
    source: `{% cast %}
## Crew of the Hispaniola

- Alexander Smollett - Captain
  ![](cast-smollett.svg)
- Long John Silver - Ship's cook
- Jim Hawkins - Cabin boy
{% /cast %}`,
    files: { "cast-smollett.svg": samplePicture(200, 200, 200) },
  }, {
    title: "With biographies",
    source: `{% cast layout="list" %}
- David Livesey - Ship's doctor

  Keeps a piece of Parmesan in his snuffbox.

{% cast-member name="Ben Gunn" role="Guide" %}
Knows the island better than anyone, after three years alone on it.
{% /cast-member %}
{% /cast %}`,
  }, {
    title: "In a row that scrolls",
    source: `{% cast layout="carousel" %}
- Billy Bones - First mate
- Israel Hands - Coxswain
- Job Anderson - Boatswain
- Abraham Gray - Carpenter's mate
- Tom Redruth - Gamekeeper
{% /cast %}`,
  }],
});

export const castMember: Rune = defineRune({
  name: "cast-member",
  parent: "cast",
  description: "One person in a cast. The body is a biography.",
  attributes: {
    name: { type: "string", description: "The person's name." },
    role: { type: "string", description: "Their role or job title." },
    image: { type: "string", description: "A portrait. Without one, their initials show." },
    url: { type: "string", description: "A link for their name." },
  },
  transform({ body }, { name, role, image, url }, context) {
    const { item } = context.node.slots;
    const member: Member = item ? readMember(context.render(item.children)) : {
      name: name ? [url ? h("a", { href: url }, name) : name] : [],
      role: role ? [role] : [],
      portrait: image ? h("img", { src: image, alt: "", loading: "lazy" }) : undefined,
      bio: context.render(body),
    };
    const fullName = lineText(member.name);
    if (!fullName) context.warn("This person has no name.");
    const jobTitle = lineText(member.role);
    const attributeOf = (within: Child[], tag: string, key: string): string | undefined =>
      findAll(within, (element) => element.name === tag)[0]?.attributes[key] as string | undefined;
    return createComponentRenderable({
      attributes: { id: registerNamed(context, "person", fullName, { role: jobTitle }) },
      schema: {
        "@type": "Person",
        name: fullName,
        jobTitle,
        image: member.portrait && attributeOf([member.portrait], "img", "src"),
        url: attributeOf(member.name, "a", "href"),
        description: lineText(member.bio),
      } satisfies Person,
      children: [
        h("div", { ref: "portrait", "aria-hidden": !member.portrait && "true" }, member.portrait ?? initials(fullName)),
        h(
          "div",
          { ref: "text" },
          h("p", { ref: "name" }, member.name),
          jobTitle && h("p", { ref: "role" }, member.role),
          member.bio.length > 0 && h("div", { ref: "body" }, member.bio),
        ),
      ],
    });
  },
  css: memberCss,
});

interface Member {
  name: Child[];
  role: Child[];
  portrait?: Element;
  bio: Child[];
}

function readMember(children: Child[]): Member {
  const [line, bio] = firstLine(children);
  const isPicture = (element: Element): boolean =>
    !lineText(element) && findAll(element, ({ name }) => name === "img").length === 1;
  const picture = takeElement(line, isPicture) ?? takeElement(bio, isPicture);
  const portrait = picture?.name === "p" ? picture.children.find((child) => isElement(child)) : picture;
  const rest = trimLine(line);
  const halves = splitLine(rest, DASH);
  return { name: trimLine(halves?.before ?? rest), role: trimLine(halves?.after ?? []), portrait, bio };
}

function initials(name = ""): string {
  const letters = name.split(" ").flatMap((word) => /\p{L}\p{M}*/u.exec(word)?.[0] ?? []);
  return letters.length > 1 ? letters[0] + letters.at(-1) : letters.join("");
}
