// What playlists, albums and artists share: a header with a picture, and a list of tracks.
import {
  type Child,
  type Element,
  findAll,
  h,
  inlineNodes,
  matchesNode,
  type Node,
  type Part,
  plainText,
  type RuneContext,
  runeOf,
} from "@refrakt/transform";
import { itemAsRune, listRuns, type Preamble, preamble } from "../kit/mod.ts";
import type { TrackType } from "./track-schema.ts";

/** Renders a header with its first picture beside it, a label above and a line of details below. */
export function coverHeader(
  nodes: Node[],
  { label, details }: { label?: string; details: (string | number | false | undefined)[] },
  context: RuneContext,
): Preamble {
  const picture = nodes.find((node) => matchesNode(node, "image"));
  const cover = context.renderInside(picture);
  const intro = preamble(nodes.filter((node) => node !== picture), context);
  const meta = details.filter(Boolean).join(" · ");
  const text = [label && h("p", { ref: "type-badge" }, label), intro.element, meta && h("p", { ref: "meta" }, meta)];
  return {
    ...intro,
    image: findAll(cover, ({ name }) => name === "img")[0]?.attributes.src as string | undefined,
    element: h(
      "div",
      { ref: "header", class: "rf-cover" },
      picture && h("div", { ref: "cover" }, cover),
      h("div", {}, text),
    ),
  };
}

/** What a collection hands down to its tracks. */
export interface TrackDefaults {
  type: TrackType;
  artist?: string;
  content?: string;
  /** Takes any link in a track's line for its recording, whatever the file's ending. */
  isPlayed?: boolean;
}

const RECORDING = /\.(mp3|m4[abv]|aac|og[gav]|opus|wav|flac|web[am]|mp4|mov)([?#]|$)/i;

/** Renders a body whose list items and `track` tags are tracks. */
export function renderTracks(
  nodes: Node[],
  { type, artist, content, isPlayed }: TrackDefaults,
  { render }: RuneContext,
): { content: Child[]; tracks: Element[] } {
  const prepared = nodes.flatMap((node) => {
    if (node.tag === "track" || node.tag === "music-recording") node.attributes = { type, content, ...node.attributes };
    if (node.type !== "list") return node;
    return node.children.map((item, index) => {
      const links = inlineNodes(item).flatMap((inline) => inline.type === "em" ? [] : [inline, ...inline.walk()])
        .filter((inline) => inline.type === "link");
      const source = links.find((link) => RECORDING.test(link.attributes.href) || /^play$/i.test(plainText(link))) ??
        (isPlayed ? links[0] : undefined);
      const number = node.attributes.ordered ? Number(node.attributes.start ?? 1) + index : undefined;
      return itemAsRune("track", item, { type, content, number, src: source?.attributes.href });
    });
  });
  const rendered = listRuns(render(prepared), "track", "ol", { ref: "tracks", class: "rf-tracks" });
  const tracks = findAll(rendered, (element) => runeOf(element) === "track");
  if (artist) { for (const each of tracks) credit(each, artist); }
  return { content: rendered, tracks };
}

/** The collection's artist is in its header, so a track takes it for players and search engines without showing it. */
function credit({ attributes, schema }: Element, name: string): void {
  if (attributes["data-artist"]) return;
  attributes["data-artist"] = name;
  const maker = schema?.byArtist ?? schema?.creator;
  if (maker) Object.assign(maker, { name });
}

/** The length of all the tracks, if each has one. */
export function totalSeconds(tracks: Element[]): number | undefined {
  const lengths = tracks.map(({ props }) => props?.seconds as number | undefined);
  return lengths.length && lengths.every((length) => length !== undefined)
    ? lengths.reduce((a, b) => a + b)
    : undefined;
}

/** The styles of `coverHeader` and `renderTracks`. */
export const collectionPart: Part = {
  name: "collection",
  css: /* css */ `
.rf-cover { display: flex; flex-wrap: wrap; align-items: center; gap: var(--rf-spacing-md) var(--rf-spacing-lg); }
.rf-cover > :last-child { flex: 1 1 14rem; min-width: 0; }
.rf-cover > [data-name="cover"] img { width: 9rem; aspect-ratio: 1; border-radius: var(--rf-radius-md); box-shadow: var(--rf-shadow-md); object-fit: cover; }
.rf-cover .rf-preamble { margin: 0; }
.rf-cover [data-name="type-badge"] { margin-block: 0 0.125rem; color: var(--rf-color-primary); font-size: var(--rf-font-size-sm); font-weight: 600; }
.rf-cover [data-name="meta"] { margin-block: var(--rf-spacing-sm) 0; color: var(--rf-color-heading); font-size: var(--rf-font-size-sm); font-weight: 500; }
.rf-tracks { margin-block: 1.25rem 0; padding: 0; list-style: none; }
:is(h2, h3, h4, h5, h6) + .rf-tracks { margin-block-start: 0; }
.rf-tracks > li { margin: 0; border-block-start: 1px solid var(--rf-color-border); }
`,
};
