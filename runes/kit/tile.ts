import {
  type Child,
  type Element,
  findAll,
  h,
  headingLevel,
  isElement,
  type Node,
  type Part,
  type RuneContext,
  styleOf,
  textOf,
} from "@refrakt/transform";
import { isMedia } from "./media-zone.ts";
import { leastHeight, split, type SplitValues } from "./split.ts";

/** Sorts what stands between --- lines. Of two zones, the one with no text is the media; with text in both, there is none. */
function zonesOf(nodes: Node[]): Record<"media" | "body" | "footer", Node[]> {
  const zones: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === "hr" && zones.length < 3) zones.push([]);
    else zones.at(-1)!.push(node);
  }
  const [first, second, footer] = zones;
  if (!second) return { media: [], body: first, footer: [] };
  // A heading may open the card above its picture, as it must in a bento.
  if (first[0]?.type === "heading" && first.length > 1 && isMedia(first.slice(1)) && !isMedia(second)) {
    second.unshift(first.shift()!);
  }
  if (!isMedia(first) && isMedia(second)) return { media: second, body: first, footer: footer ?? [] };
  if (!isMedia(first) && !footer) return { media: [], body: first, footer: second };
  return { media: first, body: second, footer: footer ?? [] };
}

/** Names the title, and the one paragraph above it as the eyebrow. */
function nameTitle(body: Child[]): Element | undefined {
  const at = body.findIndex((child) => isElement(child) && headingLevel(child));
  if (at < 0 || at > 1) return undefined;
  const before = body[at - 1];
  const title = body[at] as Element;
  if (isElement(before, "p") && textOf(before).trim()) before.attributes["data-name"] = "eyebrow";
  title.attributes["data-name"] = "title";
  return title;
}

/** The root of a card: media, a body and a footer, and with `href` one link that covers them all. */
export function tile(
  nodes: Node[],
  attributes: SplitValues & { href?: string },
  { render }: Pick<RuneContext, "render">,
  givenTitle?: Element,
): Element {
  const zones = zonesOf(nodes);
  const [media, body, footer] = [zones.media, zones.body, zones.footer].map(render);
  const ownTitle = nameTitle(body);
  const title = givenTitle ?? ownTitle;

  // The link is on the title, so that it has a short name and the links in the body are not inside another.
  const link = attributes.href ? h("a", { ref: "link", class: "rf-tile__link", href: attributes.href }) : undefined;
  const holder = title && !findAll(title, ({ name }) => name === "a").length ? title : undefined;
  if (link && holder) link.children = holder.children.splice(0, Infinity, link);
  else if (link) {
    const [picture] = findAll([...media, ...body], ({ name }) => name === "img");
    link.attributes["aria-label"] = textOf(title ?? body[0]).trim() || picture?.attributes.alt || attributes.href;
  }

  const height = media.length ? undefined : leastHeight(attributes);
  const text = [
    h("div", { ref: "body", style: styleOf({ "min-height": height }) }, givenTitle, body),
    footer.length > 0 && h("div", { ref: "footer", class: "rf-tile__footer" }, footer),
  ];
  const placed = { valign: "stretch", "media-ratio": "2/5", "media-position": "top" } as const;
  const given = Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
  const content = media.length ? split(text, media, { ...placed, ...given }) : text;
  return h("div", { class: "rf-tile", "data-shaped": Boolean(height && attributes.aspect) }, !holder && link, content);
}

/** The styles of `tile`, which come after those of `split`. The rune draws the frame. */
export const tilePart: Part = {
  name: "tile",
  css: /* css */ `
.rf-tile, .rf-tile > .rf-split > * > [data-name="content"] { display: flex; flex-direction: column; min-width: 0; }
.rf-tile { position: relative; }
.rf-tile[data-shaped] { container-type: inline-size; }
.rf-tile > .rf-split { display: grid; flex: 1; }
.rf-tile > .rf-split > [data-split] { gap: var(--rf-spacing-md) var(--rf-spacing-lg); }
.rf-tile > .rf-split > :is([data-media-position="top"], [data-media-position="start"]) { grid-template-rows: auto 1fr; }
.rf-tile > .rf-split > [data-split^="split"] { row-gap: 0; grid-template-rows: 1fr auto; }
.rf-tile > .rf-split > [data-split^="split"] > * { margin-block: 0.5rem; }
.rf-tile > .rf-split > [data-split^="split"] { margin-block: -0.5rem; }
.rf-tile > .rf-split > [data-media-position="bottom"] { grid-template-rows: 1fr auto; }
.rf-tile:has(> .rf-split > [data-media-position="cover"]) { padding: 0 !important; }
.rf-tile > .rf-split > [data-media-position="cover"] { border-radius: calc(var(--rf-radius-lg) - 1px); }
.rf-tile__footer { margin-block-start: auto; padding-block-start: var(--rf-spacing-md); color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-tile__link { color: inherit; text-decoration: none; outline: none; }
.rf-tile__link::after { content: ""; position: absolute; inset: 0; z-index: 1; border-radius: var(--rf-radius-lg); }
.rf-tile:has(.rf-tile__link:hover) { border-color: var(--rf-color-primary) !important; }
.rf-tile__link:focus-visible::after { outline: 2px solid var(--rf-color-primary); outline-offset: -2px; }
.rf-tile:has(.rf-tile__link) :is(a:not(.rf-tile__link), button, input, select, summary, pre, iframe, video, audio):not([data-media-position="cover"] > [data-name="media"] *, .rf-copy, .rf-bg *) { position: relative; z-index: 2; }
.rf-tile .rf-copy { z-index: 3; }
`,
};
