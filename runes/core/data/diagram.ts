import {
  codeBlock,
  createComponentRenderable,
  defineRune,
  type Element,
  type FinishContext,
  h,
  isElement,
  lookup,
  type Rune,
  textOf,
} from "@refrakt/transform";
import { css } from "./diagram.css.ts";
import { MOST, TooLarge } from "./mermaid-size.ts";
import { tidyMermaid } from "./mermaid-source.ts";
import { drawMermaid } from "./mermaid.ts";

type Language = "mermaid" | "plantuml" | "ascii";

type Props = { source?: string; language: Language; title?: string; idPrefix: string; isFence?: boolean };

const FENCES: Record<string, Language> = {
  plantuml: "plantuml",
  puml: "plantuml",
  ascii: "ascii",
  text: "ascii",
  txt: "ascii",
};

/** PlantUML's own URL form: deflated text, in base 64 with its own alphabet. */
async function encodePlantUml(source: string): Promise<string> {
  const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
  const deflated = new Blob([source]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  let encoded = "";
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2];
    for (const shift of [18, 12, 6, 0]) encoded += alphabet[bits >> shift & 63];
  }
  return encoded;
}

/** The picture, or nothing after a warning that says why. */
async function draw(props: Required<Pick<Props, "source">> & Props, context: FinishContext): Promise<Element | void> {
  const { source, language, title, idPrefix } = props;
  const { config, words } = context;
  const level = props.isFence ? "note" : "warning";
  const refuse = (reason: string, hint: string): void =>
    context.warn(`The diagram shows as source, because ${reason}.`, { id: "diagram-undrawn", hint, level });
  if (language === "ascii") {
    const art = h("pre", { role: "img", "aria-label": title ?? words.diagram }, source);
    return h("div", { ref: "container", tabindex: 0 }, art);
  }
  if (language === "plantuml") {
    const server = config.diagram?.plantumlServer?.replace(/(\/(svg|png|uml))?\/*$/, "");
    if (!server) return refuse("no PlantUML server is named", 'Set "diagram.plantumlServer" in the config.');
    const src = `${server}/svg/${await encodePlantUml(source)}`;
    return h("div", { ref: "container" }, h("img", { src, alt: title ?? words.diagram, loading: "lazy" }));
  }
  try {
    const tidy = tidyMermaid(source, config.security !== "strict");
    // The source stays as the children, for search and for the page's Markdown copy.
    const picture = h("div", {}, h("pre", { "data-language": "mermaid" }, source));
    picture.html = await drawMermaid(tidy, idPrefix, title ?? tidy.title ?? words.diagram);
    return h("div", { ref: "container", tabindex: 0 }, tidy.title && h("p", { ref: "heading" }, tidy.title), picture);
  } catch (error) {
    refuse(
      (error as Error).message.replace(/\.$/, ""),
      error instanceof TooLarge
        ? "Split it into several diagrams, or use an image."
        : "Flowcharts, XY charts and sequence, state, class and ER diagrams are drawn. For others, use an image.",
    );
  }
}

export const diagram: Rune = defineRune({
  name: "diagram",
  description: "A diagram from Mermaid, PlantUML or ASCII art.",
  category: "Code and data",
  draws: "mermaid",
  keepsFences: true,
  attributes: {
    language: {
      type: "string",
      matches: ["mermaid", "plantuml", "ascii"],
      description: "How it is written. The default is the fence's language, or else mermaid.",
    },
    title: { type: "string", description: "Its caption, and its name for screen readers." },
  },
  contentModel: { type: "custom", description: "Write the diagram's source in a code block." },
  words: { diagram: "Diagram" },
  transform({ body }, { language, title }, context) {
    const fence = body.find(({ type }) => type === "fence");
    const isBare = !fence && body.length > 0 && !body.some(({ tag }) => tag);
    if (!fence && !isBare) context.warn("diagram has no source.", { hint: "Put it in a fenced code block." });
    const source = fence
      ? textOf((context.render(fence)[0] as Element).children.at(-1))
      : isBare
      ? context.source()
      : undefined;
    const guessed = lookup(FENCES, fence?.attributes.language) ??
      (/^\s*@start/.test(source ?? "") ? "plantuml" : "mermaid");
    const isFence = context.node.type === "fence" || undefined;
    const shown = codeBlock(source ?? "", { language: isFence && "mermaid", attributes: { ref: "source" } });
    const caption = title ?? fence?.attributes.title;
    return createComponentRenderable({
      tag: "figure",
      properties: { source, title: caption, language: language ?? guessed, idPrefix: context.id("diagram"), isFence },
      children: [
        isBare ? shown : body.map((node) => node === fence ? shown : context.render(node)),
        caption && h("figcaption", { ref: "title" }, caption),
      ],
    });
  },
  async finish(root, context) {
    const { source, ...props } = root.props as Props;
    const picture = source !== undefined && await draw({ source, ...props }, context);
    const at = root.children.findIndex((child) => isElement(child) && child.attributes["data-name"] === "source");
    if (picture) root.children[at] = picture;
  },
  identity: { modifiers: { language: {} } },
  css,
  authoringHints:
    "Mermaid's flowcharts, XY charts and sequence, state, class and ER diagrams are drawn when the site is built. " +
    `A graph may have ${MOST.nodes} nodes and ${MOST.links} links. A mermaid fence is drawn without the tags too. ` +
    "PlantUML needs diagram.plantumlServer in the config, and readers' browsers fetch the picture from there.",
  examples: [{
    source: `{% diagram title="What happens to an order" %}
\`\`\`mermaid
flowchart LR
  order([Order]) --> stock{In stock?}
  stock -->|yes| pack[Pack] --> ship[Ship]
  stock -->|no| wait[Back-order] -.-> pack
\`\`\`
{% /diagram %}`,
  }, {
    title: "A sequence, and ASCII art",
    source: `{% diagram title="A cached request" %}
\`\`\`mermaid
sequenceDiagram
  Browser->>Cache: GET /menu
  Cache->>Origin: If-None-Match
  Origin-->>Cache: 304
  Cache-->>Browser: 200
\`\`\`
{% /diagram %}

{% diagram language="ascii" title="A queue between two services" %}
\`\`\`
+-----+     +-------+     +--------+
| web | --> | queue | --> | worker |
+-----+     +-------+     +--------+
\`\`\`
{% /diagram %}`,
  }],
});
