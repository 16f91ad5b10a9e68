import { defineRune, h, isElement, matchesNode, type Node, type Rune } from "@refrakt/transform";
import { codeLabel, dropCaption } from "./code-label.ts";

interface Panel {
  heading?: Node;
  nodes: Node[];
}

const isSubject = (node: Node): boolean => matchesNode(node, "fence|tag|image|table");

/** Splits at `---`, else at headings, else at each block that can be compared. */
function panelsOf(body: Node[]): { intro: Node[]; panels: Panel[] } {
  const headings = body.filter(({ type }) => type === "heading");
  const level = headings.at(-1)?.attributes.level;
  const peers = headings.filter(({ attributes }) => attributes.level === level);
  const hasRules = body.some(({ type }) => type === "hr");
  const starts = (node: Node): boolean => {
    if (hasRules) return node.type === "hr";
    return peers.length > 1 ? peers.includes(node) : isSubject(node) || !body.some(isSubject);
  };
  const groups: Node[][] = [[]];
  for (const node of body) {
    if (starts(node)) groups.push([]);
    if (node.type !== "hr") groups.at(-1)!.push(node);
  }
  const intro = hasRules ? [] : groups.shift()!;
  const panels = groups.filter((nodes) => nodes.length).map((nodes) =>
    nodes[0].type === "heading" ? { heading: nodes[0], nodes: nodes.slice(1) } : { nodes }
  );
  return { intro, panels };
}

export const compare: Rune = defineRune({
  name: "compare",
  description: "Code blocks, sandboxes or pictures side by side, each under a label.",
  category: "Code and data",
  attributes: {
    layout: {
      type: "string",
      matches: ["side-by-side", "stacked"],
      default: "side-by-side",
      description: "Puts the panels beside or below each other. On a narrow screen they always stack.",
    },
    labels: { type: "list", description: "The panels' names. The default is a fence's title or language." },
  },
  contentModel: {
    type: "custom",
    description:
      "Each code block, rune, picture or table becomes a panel. To put several things in one panel, divide them with headings or --- lines.",
  },
  transform({ body }, { labels = [] }, { render, warn }) {
    const { intro, panels } = panelsOf(body);
    if (panels.length < 2) warn("compare needs two panels or more.", { hint: "Give it two fenced code blocks." });
    else if (labels.length > panels.length) {
      warn(`compare has more labels (${labels.length}) than panels (${panels.length}).`);
    }
    const before = render(intro);
    const shown = panels.map(({ heading, nodes }, index) => {
      const [first] = nodes;
      const own = first?.type === "fence" ? codeLabel(first) : first?.attributes.label;
      const label = labels[index] ?? (heading ? undefined : own);
      if (first?.type === "fence") dropCaption(first, label);
      const title = render(heading);
      if (isElement(title[0])) title[0].attributes["data-name"] = "label";
      const header = h("div", {}, label && h("p", { ref: "label" }, String(label)), title);
      return h("div", { ref: "panel" }, header, h("div", { ref: "content" }, render(nodes)));
    });
    return h("div", {}, before, h("div", { ref: "panels" }, shown));
  },
  identity: { modifiers: { layout: {} } },
  css: /* css */ `
.rf-compare__panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: var(--rf-spacing-md); }
.rf-compare--stacked > .rf-compare__panels { grid-template-columns: minmax(0, 1fr); }
.rf-compare__panel { display: grid; grid-row: span 2; grid-template: subgrid / minmax(0, 1fr); gap: 0; }
.rf-compare__label { margin: 0; color: var(--rf-color-heading); font-size: var(--rf-font-size-sm); font-weight: 600; letter-spacing: 0; }
.rf-compare__content { margin-block-start: var(--rf-spacing-sm); }
.rf-compare__content > .rf-code:only-child { display: grid; grid-template: 1fr / minmax(0, 1fr); height: 100%; }
.rf-compare__content > figure.rf-code:only-child { grid-template-rows: auto 1fr; }
`,
  authoringHints: "Use it for two ways to do one thing. To show what changed line by line, use diff.",
  examples: [{
    source: `{% compare labels="With a loop, With a method" %}
\`\`\`js
let total = 0;
for (const price of prices) {
  total += price;
}
\`\`\`

\`\`\`js
const total = Math.sumPrecise(prices);
\`\`\`
{% /compare %}`,
  }, {
    title: "One above the other",
    source: `{% compare layout="stacked" labels="Long, Short" %}
\`\`\`sh
git commit --all --message "Fix"
\`\`\`

\`\`\`sh
git commit -am "Fix"
\`\`\`
{% /compare %}`,
  }],
});
