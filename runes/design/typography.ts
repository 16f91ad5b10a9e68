import { defineRune, type Element, h, type Rune, styleOf } from "@refrakt/transform";
import { type Font, googleFontUrls, readFont } from "./fonts.ts";
import { type Entry, renderTokenLists, tokenCaption, tokenName, tokenSheet, tokenSheetPart } from "./token-list.ts";

const SIZES = [48, 32, 24, 18, 14];

export const typography: Rune = defineRune({
  name: "typography",
  description: "Specimens of typefaces, at several sizes and in each weight.",
  category: "Design",
  attributes: {
    title: { type: "string", description: "A title above the specimens." },
    sample: { type: "string", description: "The text to set. The default is a pangram." },
    showSizes: { type: "boolean", default: true, description: "Sets the sample at five sizes." },
    showWeights: { type: "boolean", default: true, description: "Shows each weight." },
    showCharset: { type: "boolean", default: false, description: "Shows the alphabet, the digits and punctuation." },
    googleFonts: {
      type: "boolean",
      default: true,
      description: "Has readers' browsers load the typefaces from Google Fonts. Turn it off if the site has its own.",
    },
  },
  contentModel: {
    type: "custom",
    description: "Write each list item as a role, a font and its weights, such as body: Inter (400, 600).",
  },
  words: {
    sample: "The quick brown fox jumps over the lazy dog",
    letters: "Aa",
    charset: "ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz 0123456789 .,:;!?&@#%()[]{}",
  },
  transform({ body }, { title, sample, showSizes, showWeights, showCharset, googleFonts }, context) {
    const { words } = context;
    const tokens: Record<string, string> = {};
    const fonts: Font[] = [];
    const specimen = ({ name, value, notes, node }: Entry): Element => {
      const font = readFont(name, value);
      for (const word of font.unread) {
        context.warn(`"${word}" is not a font weight.`, {
          at: node,
          hint: "Use a number such as 400, or a name such as bold.",
        });
      }
      const stack = context.css(font.stack);
      if (stack) {
        tokens[tokenName("font", name)] = stack;
        fonts.push(font);
      }
      const set = (text: string, weight: number, size?: number): Element =>
        h("span", { ref: "sample", style: styleOf({ "font-weight": weight, "font-size": size && `${size}px` }) }, text);
      const note = (text: string | number): Element => h("span", { ref: "note" }, text);
      const [usual] = font.weights;
      const weights = font.weights.map((weight) => h("div", {}, set(words.letters, weight), " ", note(weight)));
      const sizes = (showSizes ? SIZES : [24]).map((size) =>
        h("div", { ref: "size" }, showSizes && [note(`${size}px`), " "], set(sample ?? words.sample, usual, size))
      );
      return h(
        "div",
        { ref: "specimen", style: styleOf({ "--specimen-font": stack }) },
        h(
          "div",
          { ref: "header" },
          tokenCaption({ name: font.family, value: name, notes }),
          showWeights && h("div", { ref: "weights" }, weights),
        ),
        sizes,
        showCharset && h("div", { ref: "charset" }, set(words.charset, usual)),
      );
    };
    const content = renderTokenLists(body, context, "body: Inter (400, 600)", (entries) => entries.map(specimen));
    return tokenSheet(title, content, { tokens, fonts: googleFonts ? googleFontUrls(fonts) : [] });
  },
  finish({ props }, { head }) {
    for (const href of props!.fonts as string[]) head(h("link", { rel: "stylesheet", href }));
  },
  uses: [tokenSheetPart],
  css: /* css */ `
.rf-typography__specimen { padding: 1rem 1.25rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); }
.rf-typography__specimen + .rf-typography__specimen { margin-block-start: var(--rf-spacing-md); }
.rf-typography__header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: var(--rf-spacing-sm) var(--rf-spacing-lg);
  margin-block-end: 0.75rem;
  padding-block-end: 0.75rem;
  border-block-end: 1px solid var(--rf-color-border);
}
.rf-typography__sample { color: var(--rf-color-heading); font-family: var(--specimen-font); line-height: 1.35; }
.rf-typography__note { color: var(--rf-color-muted); font-size: 0.75rem; font-variant-numeric: tabular-nums; }
.rf-typography__weights { display: flex; flex-wrap: wrap; gap: 0 var(--rf-spacing-md); font-size: var(--rf-font-size-2xl); }
.rf-typography__size { display: flex; align-items: baseline; padding-block: 0.125rem; }
.rf-typography__size > .rf-typography__note { flex: 0 0 3rem; }
.rf-typography__size > .rf-typography__note + * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.rf-typography__charset { margin-block-start: 0.75rem; font-size: var(--rf-font-size-lg); letter-spacing: 0.06em; overflow-wrap: anywhere; }
`,
  authoringHints:
    "In a design-context, each role becomes --font-<role>, and a sandbox uses body, heading and mono unasked.",
  examples: [{
    source: `{% typography title="Harbour type" sample="Six ships wait for the tide" %}
- heading: Georgia, serif (400, 700)
- body: system-ui (400, 600)
{% /typography %}`,
  }],
});
