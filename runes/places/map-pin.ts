import { type Child, createComponentRenderable, defineRune, findAll, h, type Rune } from "@refrakt/transform";
import type { Place } from "schema-dts";
import { DASH, firstLine, lineText, registerNamed, splitLine, takeElement, trimLine } from "../kit/mod.ts";
import { checkPosition, COORDINATES, degreesIn, geoOf, mapLink, POSITION } from "./position.ts";

export const mapPin: Rune = defineRune({
  name: "map-pin",
  parent: "map",
  description: "One place on a map.",
  attributes: {
    name: { type: "string", description: "The name of the place." },
    description: { type: "string", description: "A line about it." },
    ...POSITION,
    address: { type: "string", description: "Its address. Without lat and lng, the reader's browser looks it up." },
    url: { type: "string", description: "A link for its name." },
    group: { type: "string", description: "The group that it is listed, shown and hidden with." },
  },
  transform({ body }, attributes, context) {
    const { item } = context.node.slots;
    const pin: Pin = item ? readPin(context.render(item.children)) : {
      ...attributes,
      name: attributes.name
        ? [attributes.url ? h("a", { href: attributes.url }, attributes.name) : attributes.name]
        : [],
      description: attributes.description ? [attributes.description] : [],
      blocks: context.render(body),
    };
    const position = checkPosition(pin.lat, pin.lng, context.warn);
    const name = lineText(pin.name);
    const isPlaced = pin.lat !== undefined || pin.lng !== undefined;
    const search = isPlaced ? undefined : pin.address ?? name;
    if (!isPlaced && !search) context.warn("This pin has no position.", { hint: "Give it coordinates or an address." });
    if (search) {
      context.warn(`"${search}" has no coordinates, so each reader's browser asks OpenStreetMap where it is.`, {
        level: "note",
        hint: "Add them, as in 48.8584, 2.2945, and the pin shows at once.",
      });
    }
    const where = position ?? search;
    const written = pin.address ?? pin.coordinates ?? (isPlaced ? [pin.lat, pin.lng].join(", ") : undefined);
    return createComponentRenderable({
      attributes: {
        id: registerNamed(context, "location", name, { position, address: pin.address }),
        "data-position": position?.join(","),
        "data-search": search,
      },
      schema: {
        "@type": "Place",
        name,
        description: lineText(pin.description),
        address: pin.address,
        url: findAll(pin.name, ({ name }) => name === "a")[0]?.attributes.href as string | undefined,
        geo: geoOf(position),
      } satisfies Place,
      children: [
        pin.name.length > 0 && h("div", { ref: "name" }, pin.name),
        pin.description.length > 0 && h("div", { ref: "description" }, pin.description),
        pin.blocks.length > 0 && h("div", { ref: "description" }, pin.blocks),
        written && h(where ? "a" : "span", { ref: "where", href: where && mapLink(where) }, h("bdi", {}, written)),
      ],
    });
  },
  css: /* css */ `
.rf-map-pin { min-width: 0; font-size: var(--rf-font-size-sm); line-height: 1.5; }
.rf-map-pin__name { color: var(--rf-color-heading); font-weight: 600; }
.rf-map-pin__description { color: var(--rf-color-text); }
.rf-map-pin__where { display: inline-block; padding-block: 0.15rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
a.rf-map-pin__where:not(:hover) { text-decoration-color: var(--rf-color-border); }
`,
});

interface Pin {
  name: Child[];
  description: Child[];
  address?: string;
  /** The position as the author wrote it. */
  coordinates?: string;
  lat?: number;
  lng?: number;
  blocks: Child[];
}

/** Reads `**Name** - *description* - coordinates or address`, of which any part may be absent. */
function readPin(children: Child[]): Pin {
  let [line, blocks] = firstLine(children);
  const found = splitLine(line, COORDINATES);
  const [lat, lng] = found ? degreesIn(found.match) : [];
  if (found) line = [...found.before, ...found.after];
  const description = takeElement(line, ({ name }) => name === "em")?.children ?? [];
  const marked = takeElement(line, ({ name }) => name === "strong") ?? takeElement(line, ({ name }) => name === "a");
  line = trimLine(line);
  const halves = marked ? undefined : splitLine(line, DASH);
  const name = marked ? (marked.name === "a" ? [marked] : marked.children) : trimLine(halves?.before ?? line);
  const others = marked ? line : trimLine(halves?.after ?? []);
  const common = { lat, lng, coordinates: found?.match[0], blocks };
  const isAddress = others.every((child) => typeof child === "string") && (!found || description.length > 0);
  if (isAddress) return { name, description, address: lineText(others), ...common };
  return { name, description: trimLine([...description, " ", ...others]), ...common };
}
