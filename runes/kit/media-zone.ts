// A rune's media stands on one side of a --- line, and its text on the other. Authors may write either first.
import { matchesNode, type Node, plainText } from "@refrakt/transform";

/** Whether a node is something to read, and not a picture, a rune, a table or code. */
function isProse(node: Node): boolean {
  if (node.type !== "paragraph") return /^(heading|list|blockquote|inline)$/.test(node.type);
  return !matchesNode(node, "image") && plainText(node) !== "";
}

/** Whether a zone holds nothing but media. */
export function isMedia(zone: readonly Node[]): boolean {
  return !zone.some(isProse);
}

/** How surely a zone is a rune's text: a heading says so most. */
function weight(zone: readonly Node[]): number {
  return zone.some(({ type }) => type === "heading") ? 2 : isMedia(zone) ? 0 : 1;
}

/**
 * For a `delimited` content model's `order`: puts the text first and the media second. The older `layout="split"`
 * always has them so. Where both zones look alike, `media-position` means that the media is first.
 */
export function textThenMedia(zones: Node[][], attributes: Record<string, unknown>): Node[][] {
  if (zones.length !== 2 || attributes.split || String(attributes.layout).startsWith("split")) return zones;
  const [first, second] = zones.map(weight);
  const isPlaced = attributes["media-position"] !== undefined;
  const isMediaFirst = isPlaced ? first <= second : first === 0 && second > 0;
  return isMediaFirst ? zones.toReversed() : zones;
}

/** The attributes with `media-position="top"` as the default, if the media was written first. */
export function keepingOrder<Values extends { "media-position"?: string }>(
  attributes: Values,
  media: readonly Node[],
  rune: Node,
): Values {
  const isFirst = media.length > 0 && rune.children[0] === media[0];
  return isFirst ? { ...attributes, "media-position": attributes["media-position"] ?? "top" } : attributes;
}
