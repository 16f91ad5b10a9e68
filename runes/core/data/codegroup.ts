import { defineRune, type Element, h, type Node, type Rune, type RuneContext } from "@refrakt/transform";
import { tabSet, tabSetPart } from "../../kit/mod.ts";
import { codeLabel, dropCaption } from "./code-label.ts";
import { css } from "./codegroup.css.ts";

/** Each fence with the text that follows it. Text before the first fence is the intro. */
function groupByFence(body: Node[]): { intro: Node[]; groups: Node[][] } {
  const groups: Node[][] = [[]];
  for (const node of body) {
    if (node.type === "fence") groups.push([]);
    groups.at(-1)!.push(node);
  }
  return { intro: groups[0], groups: groups.slice(1) };
}

function note(nodes: Node[], { render }: Pick<RuneContext, "render">): Element | undefined {
  return nodes.length ? h("div", { ref: "note" }, render(nodes)) : undefined;
}

export const codegroup: Rune = defineRune({
  name: "codegroup",
  aliases: ["code-group"],
  description: "Code blocks in one frame, with a tab for each.",
  category: "Code and data",
  attributes: {
    title: { type: "string", description: "A file name or a label above the code." },
    labels: { type: "list", description: "The tabs' names. The default is each fence's title, file or language." },
    overflow: {
      type: "string",
      matches: ["scroll", "wrap", "hide"],
      default: "scroll",
      description: "Whether long lines scroll or wrap.",
    },
  },
  keepsFences: true,
  contentModel: {
    type: "custom",
    description: "Each code block becomes a tab. Text after a code block shows in that tab.",
  },
  words: { code: "Code" },
  transform({ body }, { title, labels = [] }, context) {
    const { intro, groups } = groupByFence(body);
    if (!groups.length) context.warn("codegroup has no code.", { hint: "Put a fenced code block inside it." });
    else if (labels.length > groups.length) {
      context.warn(`codegroup has more labels (${labels.length}) than code blocks (${groups.length}).`);
    }
    const top = [title && h("div", { ref: "topbar" }, h("span", { ref: "title" }, title)), note(intro, context)];
    const hasTabs = groups.length > 1 || labels.length > 0;
    const tabs = groups.map(([fence, ...after], index) => {
      const label = labels[index] ?? codeLabel(fence) ?? `${context.words.code} ${index + 1}`;
      if (hasTabs || title) dropCaption(fence, title && !hasTabs ? title : label);
      const heading = hasTabs && h("p", { class: "rf-tab-set__label" }, label);
      return { label, panel: h("div", { ref: "panel" }, heading, context.render(fence), note(after, context)) };
    });
    return h("div", {}, top, hasTabs ? tabSet(tabs, context) : tabs[0]?.panel);
  },
  identity: { modifiers: { overflow: {} } },
  uses: [tabSetPart],
  css,
  authoringHints: "Use it for one thing said in several languages or tools. A lone fence without labels gets no tabs.",
  examples: [{
    source: `{% codegroup %}
\`\`\`ts
const squares = [1, 2, 3].map((n) => n * n);
\`\`\`

\`\`\`python
squares = [n * n for n in (1, 2, 3)]
\`\`\`
{% /codegroup %}`,
  }, {
    title: "A title, labels and wrapped lines",
    source: `{% codegroup title="Fetch the forecast" labels="curl, HTTPie" overflow="wrap" %}
\`\`\`sh
curl --silent --header "Accept: application/json" "https://api.example.com/forecast?city=Oslo&days=5&units=metric"
\`\`\`

\`\`\`sh
http api.example.com/forecast city==Oslo days==5 units==metric
\`\`\`
{% /codegroup %}`,
  }],
});
