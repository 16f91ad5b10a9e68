import { type Child, defineRune, h, isElement, type Rune } from "@refrakt/transform";
import { linesOf, trimmed } from "../common/lines.ts";
import { css } from "./pullquote.css.ts";

const DASH = /^\s*(—|–|--)/;

export const pullquote: Rune = defineRune({
  name: "pullquote",
  aliases: ["pull-quote"],
  description: "A quotation set large, to draw the eye.",
  category: "Content",
  attributes: {
    align: {
      type: "string",
      matches: ["left", "center", "right"],
      default: "center",
      description: "At the left or the right, the text flows around it.",
    },
    variant: {
      type: "string",
      matches: ["default", "accent", "editorial"],
      default: "default",
      description: "Sets it between two lines, on the accent colour, or in a serif under a large quotation mark.",
    },
  },
  transform({ body }, _attributes, { render }) {
    const blocks = render(body).flatMap((block) => isElement(block, "blockquote") ? block.children : block);
    const source = takeSource(blocks);
    return h(
      "figure",
      {},
      h("blockquote", { ref: "quote" }, blocks),
      source && h("figcaption", { ref: "source" }, source),
    );
  },
  identity: { modifiers: { align: {}, variant: {} } },
  css,
  authoringHints: "Keep it to a sentence or two. A last line that starts with — or -- names the source.",
  examples: [{
    source: `{% pullquote %}
> A map is a promise that someone has been here before.
>
> — The lighthouse keeper, in *The Salt Road*
{% /pullquote %}`,
  }, {
    title: "The other variants",
    source: `{% pullquote variant="accent" %}
The shortest way down is rarely the quickest.
{% /pullquote %}

{% pullquote variant="editorial" align="right" %}
Walk at the pace of the slowest.
{% /pullquote %}

A group that spreads out along the trail stops being a group. The people in front rest while they wait, and set off again just as the last one arrives, so that the one who most needs a rest never gets one. Put that walker first, and everyone reaches the hut together, with something left for the next day.`,
  }],
});

/** Takes the last line off the quotation if it starts with a dash. */
function takeSource(blocks: Child[]): Child[] | undefined {
  const last = blocks.at(-1);
  if (!isElement(last, "p")) return undefined;
  const lines = linesOf(last.children);
  const source = lines.pop()!;
  const isAllThereIs = blocks.length === 1 && !lines.length;
  if (isAllThereIs || typeof source[0] !== "string" || !DASH.test(source[0])) return undefined;
  if (lines.length) last.children = trimmed(lines.flat());
  else blocks.pop();
  return [source[0].replace(DASH, "—"), ...source.slice(1)];
}
