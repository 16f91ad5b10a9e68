import {
  type Child,
  defineRune,
  type Element,
  findAll,
  h,
  headingLevel,
  isElement,
  type Node,
  packageFile,
  type Rune,
  type RuneContext,
  runeOf,
  textOf,
} from "@refrakt/transform";
import { itemAsRune, listRuns } from "../kit/mod.ts";
import { tilesFor } from "./map-tiles.ts";
import { drawMap } from "./map.behavior.ts";
import { css } from "./map.css.ts";
import { checkPosition, COORDINATES, degreesIn } from "./position.ts";

const leafletCss = packageFile("npm:leaflet@1.9.4/dist/leaflet.css");

export const map: Rune = defineRune({
  name: "map",
  description: "An interactive map of a list of places, which stays readable below it.",
  category: "Places",
  attributes: {
    zoom: {
      type: "number",
      min: 1,
      max: 20,
      description: "The zoom level that the map starts at. The default fits every pin.",
    },
    center: { type: "string", description: "The coordinates or address at the centre. The default fits every pin." },
    variant: {
      type: "string",
      matches: ["street", "satellite", "terrain", "dark", "minimal"],
      default: "street",
      description: "How the map looks.",
    },
    height: {
      type: "string",
      matches: ["small", "medium", "large", "full"],
      default: "medium",
      description: "How tall it is.",
    },
    provider: {
      type: "string",
      matches: ["openstreetmap", "mapbox"],
      default: "openstreetmap",
      description: "The service that the map's pictures come from. Mapbox needs apiKey.",
    },
    apiKey: {
      type: "string",
      description: "A public Mapbox token, which starts with pk. It is published in the page.",
    },
    interactive: { type: "boolean", default: true, description: "Whether readers can pan and zoom." },
    route: { type: "boolean", default: false, description: "Joins the pins of each group with a line, in order." },
    cluster: { type: "boolean", default: false, description: "Merges pins that would overlap until readers zoom in." },
  },
  contentModel: {
    type: "custom",
    description: "Each list item is a pin: a bold name, an italic description, then coordinates or an address. " +
      "Headings start groups that readers can hide.",
  },
  words: {
    label: "Map",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    close: "Close",
    show: "Show on the map: {name}",
    cluster: "{count} places",
  },
  transform({ body }, { zoom, center, variant, provider, apiKey, interactive, route, cluster }, context) {
    const nodes = body.flatMap((node) =>
      node.type === "list" ? node.children.map((item) => itemAsRune("map-pin", item)) : node
    );
    const groups = groupPins(nodes, context);
    const names = findAll(groups, ({ attributes }) => attributes["data-name"] === "name").map(textOf);
    if (!center && !findAll(groups, isPin).length) {
      context.warn("map has no places.", { hint: "List them, as in: - **Harbour** - 59.9075, 10.7531" });
    }
    const list = groups.length > 0 && h("div", { ref: "places" }, groups);
    if (context.config.security === "strict") {
      context.warn("Strict security allows no map tiles from another host, so only the list shows.", {
        id: "embed-refused",
      });
      return h("div", {}, list);
    }

    const token = provider === "mapbox" && apiKey?.startsWith("pk.") ? apiKey : undefined;
    if (provider === "mapbox" && !token) {
      context.warn("Mapbox needs a public token in apiKey, so this map uses OpenStreetMap.", {
        hint: "A public token starts with pk. Never put a secret one in a page.",
      });
    } else if (apiKey && !token) context.warn('apiKey is used only with provider="mapbox".');
    const coordinates = center ? COORDINATES.exec(center) : undefined;
    const middle = coordinates ? checkPosition(...degreesIn(coordinates), context.warn) : center;
    const { words } = context;
    const settings = { tiles: tilesFor(variant, token), zoom, center: middle, interactive, route, cluster, words };
    const canvas = h("div", {
      ref: "container",
      role: "group",
      "aria-label": [words.label, names.slice(0, 3).join(", ")].filter(Boolean).join(": "),
      "data-filter": !token && variant,
      "data-settings": JSON.stringify(settings),
    });
    return h("div", {}, canvas, list);
  },
  finish({ children: [canvas] }, { file }) {
    if (!isElement(canvas) || !canvas.attributes["data-settings"]) return;
    Object.assign(canvas.attributes, { "data-script": file("leaflet.js"), "data-styles": file("leaflet.css") });
  },
  identity: { modifiers: { variant: {}, height: {} } },
  files: {
    "leaflet.js": packageFile("npm:leaflet@1.9.4/dist/leaflet.js"),
    // Outside a layer, Leaflet's styles would win over the rune's.
    "leaflet.css": async () => `@layer rf.parts{${await leafletCss()}}`,
  },
  schemaOrg: { Place: [] },
  behavior: drawMap,
  css,
  authoringHints: "Give coordinates, latitude first. An address alone is looked up by every reader's browser. " +
    "Tiles come from another host, once the map scrolls into view.",
  examples: [{
    source: `{% map route=true %}
1. **Oslo Opera House** - *Walk up the roof* - 59.9075, 10.7531
2. **Akershus Fortress** - *Ramparts over the fjord* - 59.9067, 10.7361
3. **Vigeland Park** - *Two hundred sculptures* - 59.9270, 10.7008
{% /map %}`,
  }],
});

const isPin = (child: Child): boolean => runeOf(child) === "map-pin";

/** A heading starts a group, and a pin's `group` attribute sends it to the group of that name. */
function groupPins(nodes: Node[], { render }: RuneContext): Element[] {
  let current: { label?: Element; members: Child[] } = { members: [] };
  const groups = [current];
  for (const child of render(nodes)) {
    const name = isElement(child) && isPin(child) ? child.props?.group as string | undefined : undefined;
    if (isElement(child) && headingLevel(child)) groups.push(current = { label: child, members: [] });
    else if (!name) current.members.push(child);
    else {
      const named = groups.find(({ label }) => textOf(label) === name);
      if (named) named.members.push(child);
      else groups.push({ label: h("p", {}, name), members: [child] });
    }
  }
  return groups.filter(({ label, members }) => label || members.length).map(({ label, members }) => {
    if (label) label.attributes["data-name"] = "label";
    return h("div", { ref: "group" }, label, listRuns(members, "map-pin", "ol", { ref: "pins" }));
  });
}
