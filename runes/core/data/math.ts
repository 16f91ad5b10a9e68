import { createComponentRenderable, defineRune, h, kebabCase, type Rune } from "@refrakt/transform";
import { withStyledLetters } from "./math-variants.ts";
import { css } from "./math.css.ts";

/** The formula, without the fence or the delimiters that other tools ask for. */
function bareFormula(source: string): string {
  const wrapped = /^(?:```\w*\n([^]*)```|\$\$([^]*)\$\$|\$([^$]*)\$|\\\[([^]*)\\\]|\\\(([^]*)\\\))$/.exec(
    source.trim(),
  );
  return (wrapped?.slice(1).find(Boolean) ?? source).trim();
}

export const math: Rune = defineRune({
  name: "math",
  aliases: ["equation", "formula"],
  description: "A formula in LaTeX, set as MathML when the site is built.",
  category: "Code and data",
  placement: "either",
  body: "raw",
  draws: "math",
  attributes: {
    display: {
      type: "boolean",
      description: "Centres it on a line of its own. The default is true, except within a line of text.",
    },
    label: { type: "string", description: "Shows beside it, and lets xref link to it by this name." },
  },
  load: async () => (await import("katex")).default,
  transform(_content, { display, label }, context) {
    const { node, loaded: katex } = context;
    const source = bareFormula(context.source());
    const isTag = node.type === "tag";
    const displayMode = display ?? node.children[0]?.attributes.display ?? !node.inline;
    // The source stays as the children, for search and for the page's Markdown copy.
    const formula = h("span", { ref: "formula", tabindex: displayMode ? 0 : undefined }, h("code", {}, source));
    if (!source) context.warn("math has no formula.");
    try {
      const html = katex.renderToString(source, { output: "mathml", displayMode, strict: "ignore", maxSize: 50 });
      // Few fonts can stretch an overline, so the style sheet draws it. Chromium sets a combining arrow off centre.
      formula.html = withStyledLetters(html.slice(html.indexOf("<math"), html.lastIndexOf("</span>")))
        .replaceAll('<mo stretchy="true">‾', '<mo data-rule="">‾')
        .replaceAll("<mo>\u20d7", '<mo stretchy="false" mathsize="70%">→');
    } catch (error) {
      const reason = error instanceof katex.ParseError ? error.rawMessage : (error as Error).message;
      context.warn(`This formula cannot be set, so its source is shown: ${reason}.`, { id: "math-syntax" });
    }
    if (!isTag && !(source && formula.html)) return undefined;

    const id = label && String(node.attributes.id ?? `eq-${kebabCase(label)}`);
    if (id) context.register({ type: "equation", id: label, anchor: id, data: { name: label } });
    return createComponentRenderable({
      tag: node.inline ? "span" : "div",
      attributes: { id },
      properties: { source, display: displayMode },
      children: [formula, id && h("a", { ref: "label", href: `#${id}` }, `(${label})`)],
    });
  },
  identity: { modifiers: { display: {} } },
  css,
  authoringHints: "The body is LaTeX as KaTeX reads it, with no dollar signs and no Markdown escapes. " +
    "A formula with no label needs no tags: write $x$, $$x$$ or a math fence, as on GitHub.",
  examples: [{
    source: String
      .raw`For any {% math %}a, b, c \in \mathbb{R}{% /math %} with {% math %}a \neq 0{% /math %}, the roots are:

{% math label="1" %}
x = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}
{% /math %}`,
  }, {
    title: "Several lines",
    source: String.raw`{% math %}
\begin{aligned}
\sum_{k=1}^{n} (2k - 1) &= n(n + 1) - n \\
&= n^2
\end{aligned}
{% /math %}`,
  }],
});
