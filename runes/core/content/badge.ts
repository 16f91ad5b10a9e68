import { defineRune, h, type Rune } from "@refrakt/transform";
import { PILL, pillTone } from "../../kit/mod.ts";

const STATUSES = {
  positive: /^(done|fixed|accepted|implemented|shipped|complete|stable)$/,
  caution: /^(in-progress|review|active|beta)$/,
  negative: /^(blocked|rejected|deprecated)$/,
};

export const badge: Rune = defineRune({
  name: "badge",
  description: "A short label within a line, such as New or Deprecated.",
  category: "Content",
  extra: true,
  placement: "inline",
  attributes: {
    sentiment: {
      type: "string",
      matches: ["positive", "negative", "caution", "neutral"],
      default: "neutral",
      description: "Its colour: green, red, amber or grey.",
    },
    type: {
      type: "string",
      matches: ["status", "category", "quantity", "temporal", "tag", "id"],
      default: "tag",
      description: "Its shape: a status has a dot, a category an outline, and an id the font of code.",
    },
    "data-status": { type: "string", description: "A status, such as done or blocked, to take its colour from." },
  },
  transform({ body }, { sentiment: written, type, "data-status": status }, { render, warn }) {
    const implied = Object.entries(STATUSES).find(([, pattern]) => pattern.test(status ?? ""))?.[0];
    const sentiment = written === "neutral" && implied || written;
    const attributes = { "data-meta-sentiment": sentiment, "data-meta-type": type, "data-status": status };
    if (body.length) return h("span", attributes, render(body));
    warn("badge has no text.", { hint: "Write it like {% badge %}New{% /badge %}." });
  },
  css: /* css */ `
.rf-badge { ${PILL} letter-spacing: 0; vertical-align: 0.08em; }
:is(h1, h2, h3) .rf-badge { vertical-align: middle; }
.rf-badge[data-meta-sentiment="positive"] { ${pillTone("success")} }
.rf-badge[data-meta-sentiment="negative"] { ${pillTone("danger")} }
.rf-badge[data-meta-sentiment="caution"] { ${pillTone("warning")} }
.rf-badge { box-shadow: inset 0 0 0 1px color-mix(in oklab, currentColor 16%, transparent); }
.rf-badge[data-meta-type="status"]::before { content: ""; display: inline-block; width: 0.5em; height: 0.5em; margin-inline-end: 0.4em; border-radius: 50%; background: currentColor; vertical-align: 0.1em; }
.rf-badge[data-meta-type="category"] { background: none; box-shadow: inset 0 0 0 1px color-mix(in oklab, currentColor 45%, transparent); }
.rf-badge[data-meta-type="quantity"] { font-variant-numeric: tabular-nums; font-weight: 700; }
.rf-badge[data-meta-type="temporal"] { font-variant-numeric: tabular-nums; font-weight: 400; }
.rf-badge[data-meta-type="id"] { border-radius: var(--rf-radius-sm); font-family: var(--rf-font-mono); font-weight: 400; }
`,
  authoringHints: "Say it in the words. The colour only repeats them.",
  examples: [{
    source: `Offline maps {% badge sentiment="positive" %}New{% /badge %} came in {% badge type="id" %}v2.4{% /badge %}.
Route sharing is {% badge type="status" sentiment="caution" %}In beta{% /badge %}.`,
  }],
});
