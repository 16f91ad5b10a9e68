import {
  defineRune,
  didYouMean,
  h,
  inlineNodes,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
  type Tint,
} from "@refrakt/transform";
import { reportLeftOut } from "../../kit/mod.ts";
import { isColour } from "./is-colour.ts";

const TOKENS = ["background", "surface", "primary", "secondary", "accent", "border"];
const NEWER = ["bg", "text", "muted"];

export const tint: Rune = defineRune({
  name: "tint",
  description: "Gives the rune around it colours of its own.",
  category: "Layout",
  attributes: {
    preset: { type: "string", description: "A tint from the theme or the config to start from." },
    mode: {
      type: "string",
      matches: ["auto", "dark", "light"],
      description: "Keeps it light or dark, whichever scheme the page is in.",
    },
  },
  contentModel: {
    type: "custom",
    description: `List items such as "accent: #0a7", for ${
      TOKENS.join(", ")
    }. Those under a heading Dark are for the dark scheme.`,
  },
  transform({ body }, _attributes, context) {
    const colours: Required<Pick<Tint, "light" | "dark">> = { light: {}, dark: {} };
    let scheme = colours.light;
    for (const node of body) {
      const heading = node.type === "heading" ? /^(light|dark)\b/i.exec(plainText(node))?.[1].toLowerCase() : undefined;
      for (const line of heading ? [node] : node.type === "list" ? node.children : []) {
        reportLeftOut(context.render(inlineNodes(line)), [], line, context);
      }
      if (heading) scheme = heading === "dark" ? colours.dark : colours.light;
      else if (node.type === "list") {
        for (const item of node.children) Object.assign(scheme, readColour(item, context));
      } else if (node.type !== "comment") {
        context.warn("A tint holds only lists of colours, under the headings Light and Dark, so this is not shown.", {
          at: node,
          hint: "Put the content after {% /tint %}.",
        });
      }
    }
    return { ...h("div"), props: { colours } };
  },
  decorate(parent, own) {
    const { preset, mode, colours } = own.props as { preset?: string; mode?: Tint["mode"]; colours: Tint };
    parent.props = { ...parent.props, ...preset ? { tint: preset } : {}, ownTint: { ...colours, mode } };
  },
  authoringHints:
    'Put it first inside a rune. primary is the text, secondary the muted text and accent the links. For a preset alone, write tint="warm" on the rune itself.',
  examples: [{
    source: `{% hint title="Members' evening" %}
{% tint %}
## Light
- background: #fdf2f8
- border: #f5c8de
- accent: #a3195b

## Dark
- background: #2a1420
- border: #57263f
- accent: #f9a8d0
{% /tint %}
The garden stays open until ten. [Book a place](https://example.com/book).
{% /hint %}`,
  }],
});

function readColour(item: Node, { warn, css }: Pick<RuneContext, "warn" | "css">): Record<string, string> {
  const text = plainText(item);
  const [, name = text, value] = /^([\w-]+)\s*:\s*(.+?);?$/.exec(text) ?? [];
  const token = name.toLowerCase();
  if (!value) warn(`"${text}" is not a colour of a tint.`, { at: item, hint: 'Write it like "accent: #0a7".' });
  else if (![...TOKENS, ...NEWER].includes(token)) {
    warn(`A tint has no colour "${name}".`, {
      at: item,
      hint: didYouMean(token, TOKENS) ?? `It has: ${TOKENS.join(", ")}.`,
    });
  } else {
    const colour = css(value.replace(/^(["'])(.*)\1$/, "$2"));
    if (colour && isColour(colour)) return { [token]: colour };
    if (colour) {
      warn(`"${value}" is not a colour, so it is left out.`, { at: item, hint: "Write it like #0f766e or teal." });
    }
  }
  return {};
}
