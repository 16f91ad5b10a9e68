import { defineRune, type Element, h, type Rune, styleOf } from "@refrakt/transform";
import { langOf } from "../kit/mod.ts";
import { type Color, loadColors, readColor } from "./colors.ts";
import { css } from "./palette.css.ts";
import {
  type Entry,
  renderTokenLists,
  splitValues,
  tokenCaption,
  tokenName,
  tokenSheet,
  tokenSheetPart,
} from "./token-list.ts";

/** The least contrast for body text at each WCAG level. */
const LEVELS = { AA: 4.5, AAA: 7 };

interface Display {
  lang: string;
  showContrast: boolean;
  showA11y: boolean;
  words: Record<"white" | "black" | "passes" | "fails", string>;
}

/** Scales count in hundreds, and one of ten or eleven starts at 50, as Tailwind's do. */
function stepName(index: number, count: number): number {
  return count === 10 || count === 11 ? Math.min(index * 100 || 50, 950) : (index + 1) * 100;
}

function contrastTable({ contrast }: Color, { showContrast, showA11y, words, lang }: Display): Element | undefined {
  if (!contrast || !(showContrast || showA11y)) return undefined;
  const rows = (["white", "black"] as const).map((backdrop) => {
    const ratio = contrast[backdrop] + 1e-9;
    const badges = Object.entries(LEVELS).map(([level, least]) => {
      const passes = ratio >= least;
      const verdict = h("span", { class: "rf-sr-only" }, ` ${passes ? words.passes : words.fails}`);
      return [" ", h("span", { ref: "badge", "data-passes": passes }, level, verdict)];
    });
    // Rounded down, since 4.499 does not pass as 4.5.
    const written = (Math.floor(ratio * 100) / 100).toLocaleString(lang, { minimumFractionDigits: 2 });
    const figure = showContrast && h("span", { ref: "ratio" }, `${written}:${(1).toLocaleString(lang)}`);
    return h("div", {}, h("dt", {}, words[backdrop]), h("dd", {}, figure, showA11y && badges));
  });
  return h("dl", { ref: "contrast" }, rows);
}

function card(entry: Omit<Entry, "node">, color: Color, display: Display): Element {
  const chip = h("div", { ref: "color", style: styleOf({ "background-color": color.css }) });
  return h("div", { ref: "swatch" }, chip, tokenCaption(entry), contrastTable(color, display));
}

export const palette: Rune = defineRune({
  name: "palette",
  description: "Colours and colour scales, with their WCAG contrast.",
  category: "Design",
  attributes: {
    title: { type: "string", description: "A title above the colours." },
    showContrast: {
      type: "boolean",
      default: false,
      description: "Shows each colour's contrast with white and black.",
    },
    showA11y: { type: "boolean", default: false, description: "Shows whether that passes AA and AAA for body text." },
    columns: {
      type: "number",
      min: 1,
      max: 12,
      description: "How many colours go in a row. The default is as many as fit.",
    },
  },
  contentModel: {
    type: "custom",
    description:
      "Write each list item as name: colour, under headings if you like. Several colours with commas between them are a scale.",
  },
  words: { white: "On white", black: "On black", passes: "passes", fails: "fails" },
  load: loadColors,
  transform({ body }, { title, showContrast, showA11y, columns }, context) {
    const tokens: Record<string, string> = {};
    const display = { showContrast, showA11y, words: context.words, lang: langOf(context) };
    const isMeasured = showContrast || showA11y;
    const read = (name: string, value: string, { node }: Entry): Color => {
      const color = readColor(value, context, node);
      if (color.css) tokens[tokenName("color", name)] = color.css;
      if (color.css && !color.contrast && isMeasured) {
        context.warn(`The contrast of "${value}" is not known until a browser draws it.`, { at: node, level: "note" });
      }
      return color;
    };
    const draw = (entry: Entry): Element => {
      const values = splitValues(entry.value);
      if (values.length < 2) return card(entry, read(entry.name, entry.value, entry), display);
      const steps = values.map((value, index) => {
        const name = String(stepName(index, values.length));
        return card({ name, value, notes: [] }, read(`${entry.name} ${name}`, value, entry), display);
      });
      return h("div", { ref: "scale" }, tokenCaption({ ...entry, value: "" }), h("div", { ref: "steps" }, steps));
    };
    const grid = {
      ref: "grid",
      "data-measured": isMeasured,
      style: styleOf({ "--palette-columns": columns && Math.round(columns) }),
    };
    const content = renderTokenLists(
      body,
      context,
      "Lagoon: #0f766e",
      (entries) => h("div", { ...grid }, entries.map(draw)),
    );
    return tokenSheet(title, content, { tokens });
  },
  uses: [tokenSheetPart],
  css,
  authoringHints:
    "In a design-context, Lagoon becomes --color-lagoon, and a scale's steps --color-slate-100 and so on.",
  examples: [{
    source: `{% palette title="Harbour" %}
## Accents
- Lagoon: #0f766e
- Ember: #ea580c
- Buoy: #facc15
- Dusk: oklch(50% 0.15 290)

## Neutrals
- Fog: #f4f6f7, #dde3e6, #b4c0c6, #7f9199, #51626a, #28343a
{% /palette %}`,
  }, {
    title: "With contrast",
    source: `{% palette showContrast=true showA11y=true %}
- Lagoon: #0f766e
- Ember: #ea580c
- Deep: #1e3a5f
{% /palette %}`,
  }],
});
