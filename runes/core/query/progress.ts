import { createComponentRenderable, defineRune, h, type Rune, textOf } from "@refrakt/transform";
import { unwrapped } from "./template.ts";

export const progress: Rune = defineRune({
  name: "progress",
  description: "A bar that shows how much of something is done.",
  category: "Queries",
  extra: true,
  attributes: {
    value: { type: "number", description: "How much is done, out of max." },
    max: { type: "number", description: "The value at which the bar is full." },
    percent: { type: "number", description: "How much is done, from 0 to 100, where there is no count." },
    display: {
      type: "string",
      matches: ["fraction", "percent", "none"],
      description: "The number beside it. The default is fraction if it has a max.",
    },
    sentiment: { type: "string", matches: ["positive", "caution", "negative"], description: "The colour of the bar." },
  },
  words: { label: "Progress" },
  transform({ body }, { value, max, percent, display }, { render, words, config, warn }) {
    if (value !== undefined && max === undefined && percent === undefined) {
      warn("progress has a value but no max, so its bar is empty.", { hint: "Add max, or write percent." });
    }
    const isCounted = max !== undefined && max > 0 && (value !== undefined || percent === undefined);
    const [done, whole] = isCounted ? [value ?? 0, max] : [percent ?? 0, 100];
    const now = Math.min(whole, Math.max(0, done));
    const lang = config.lang ?? "en";
    const readout = isCounted && display !== "percent"
      ? `${done.toLocaleString(lang)}/${whole.toLocaleString(lang)}`
      : (isCounted || percent !== undefined) && (now / whole).toLocaleString(lang, { style: "percent" });
    const label = unwrapped(render(body));
    // The role is on the track alone, since a progressbar hides the links in its label from screen readers.
    const track = {
      ref: "track",
      role: "progressbar",
      "aria-label": textOf(label).trim() || words.label,
      "aria-valuemin": 0,
      "aria-valuemax": whole,
      "aria-valuenow": now,
    };
    return createComponentRenderable({
      attributes: { style: `--rf-progress:${Math.round(1000 * now / whole) / 10}%` },
      children: [
        label.length > 0 && [h("div", { ref: "label" }, label), " "],
        display !== "none" && readout && h("span", { ref: "value" }, readout),
        h("div", track, h("span", { ref: "fill" })),
      ],
    });
  },
  identity: { modifiers: { sentiment: {} } },
  css: /* css */ `
.rf-progress { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.375rem var(--rf-spacing-md); font-size: var(--rf-font-size-sm); }
.rf-progress__label { flex: 1; color: var(--rf-color-heading); font-weight: 500; }
.rf-progress__value { margin-inline-start: auto; color: var(--rf-color-muted); font-variant-numeric: tabular-nums; }
.rf-progress__track { flex: 1 1 100%; height: 0.5rem; overflow: hidden; border-radius: var(--rf-radius-full); outline: 1px solid transparent; background: var(--rf-color-surface-active); print-color-adjust: exact; }
.rf-progress__fill { display: block; width: var(--rf-progress); height: 100%; border-radius: inherit; background: var(--rf-color-primary); forced-color-adjust: none; }
.rf-progress--positive .rf-progress__fill { background: var(--rf-color-success); }
.rf-progress--caution .rf-progress__fill { background: var(--rf-color-warning); }
.rf-progress--negative .rf-progress__fill { background: var(--rf-color-danger); }
`,
  examples: [{
    source: `{% progress value=12 max=20 %}Chapters written{% /progress %}

{% progress percent=85 sentiment="positive" %}The roof fund{% /progress %}`,
  }],
});
