import {
  type Child,
  codeBlock,
  defineRune,
  didYouMean,
  type Element,
  h,
  icon,
  lookup,
  type Rune,
  type RuneContext,
  runeOf,
} from "@refrakt/transform";
import type { Parser } from "htmlparser2";
import { tabSet, tabSetPart } from "../kit/mod.ts";
import { fitPart } from "./fit.ts";
import { sourcePanels } from "./preview-panels.ts";
import { switchPreview } from "./preview.behavior.ts";
import { css } from "./preview.css.ts";
import { asSample } from "./sample.ts";

const ICONS: Record<string, string> = {
  auto: "sun-moon",
  light: "sun",
  dark: "moon",
  mobile: "smartphone",
  tablet: "tablet",
  desktop: "monitor",
};
const THEMES = ["auto", "light", "dark"] as const;
const VIEWPORTS = ["mobile", "tablet", "desktop"];

function switcher(name: string, choices: readonly string[], chosen: string, words: Record<string, string>): Element {
  const buttons = choices.map((value) => {
    const label = { title: words[value], "aria-label": words[value], "aria-pressed": String(value === chosen) };
    return h("button", { ref: "button", type: "button", name, value, ...label }, icon(ICONS[value]));
  });
  return h("div", { ref: "switcher", role: "group", "aria-label": words[name] }, buttons);
}

function knownViewports(names: string[], { warn }: Pick<RuneContext, "warn">): string[] {
  for (const name of names.filter((name) => !VIEWPORTS.includes(name))) {
    warn(`preview has no viewport "${name}".`, {
      hint: didYouMean(name, VIEWPORTS) ?? `It has: ${VIEWPORTS.join(", ")}.`,
    });
  }
  return [...new Set(names)].filter((name) => VIEWPORTS.includes(name));
}

/** The pieces that a sandbox marked with `data-source`, or else the Markdoc between the tags. */
function sourceOf(
  content: Child[],
  context: Pick<RuneContext<string, typeof Parser>, "id" | "source" | "loaded">,
): Element {
  const [only] = content;
  const html = content.length === 1 && runeOf(only) === "sandbox" && lookup((only as Element).props, "html");
  const panels = typeof html === "string" ? sourcePanels(html, context.loaded) : [];
  if (!panels.length) return codeBlock(context.source(), { language: "markdoc" });
  const tabs = panels.map(({ label, language, code }) => ({
    label,
    panel: h("div", { ref: "panel" }, h("p", { class: "rf-tab-set__label" }, label), codeBlock(code, { language })),
  }));
  return tabSet(tabs, context, { isSynced: false });
}

export const preview: Rune = defineRune({
  name: "preview",
  description: "A frame that shows content in either colour scheme and at several widths, above its source.",
  category: "Design",
  attributes: {
    title: { type: "string", description: "A label in the toolbar." },
    theme: {
      type: "string",
      matches: THEMES,
      default: "auto",
      description: "The colour scheme that it starts in. With auto, it follows the page.",
    },
    source: { type: "boolean", default: false, description: "Offers the text between the tags as its source." },
    open: { type: "boolean", default: false, description: "Shows the source from the start." },
    responsive: {
      type: "list",
      description: "Widths to offer: mobile (375 px), tablet (768 px) and desktop. It starts at the last.",
    },
  },
  keepsFences: true,
  contentModel: {
    type: "custom",
    description: "Write anything inside it. A code block beside other content is shown as the source.",
  },
  words: {
    source: "Source",
    theme: "Colour scheme",
    auto: "Same as the page",
    light: "Light",
    dark: "Dark",
    viewport: "Width",
    mobile: "Mobile, 375 px",
    tablet: "Tablet, 768 px",
    desktop: "Desktop",
  },
  load: async () => (await import("htmlparser2")).Parser,
  transform({ body }, { title, theme, source, open, responsive = [] }, context) {
    const { render, words } = context;
    const fence = body.some(({ type }) => type !== "fence") ? body.find(({ type }) => type === "fence") : undefined;
    const content = asSample(render(body.filter((node) => node !== fence)));
    const code = fence ? render(fence) : (source || open) && sourceOf(content, context);
    const viewports = knownViewports(responsive, context);
    const viewport = viewports.at(-1);
    return h(
      "div",
      {},
      h(
        "div",
        { ref: "toolbar" },
        title && h("span", { ref: "title" }, title),
        viewport && switcher("viewport", viewports, viewport, words),
        switcher("theme", THEMES, theme, words),
      ),
      h(
        "div",
        { ref: "canvas", "data-color-scheme": theme === "auto" ? undefined : theme, "data-viewport": viewport },
        h("div", { class: "rf-fit" }, h("div", { ref: "viewport" }, content)),
      ),
      code && h("details", { ref: "source", open }, h("summary", {}, icon("chevron-right"), words.source), code),
    );
  },
  identity: { defaultWidth: "wide" },
  uses: [fitPart, tabSetPart],
  css,
  behavior: switchPreview,
  authoringHints: "Set source=true to document Markdoc itself. For any other language, put its code in a fence.",
  examples: [{
    source: `{% preview title="A saved draft" source=true responsive="mobile, tablet, desktop" %}
{% hint type="check" %}
Your draft is saved. Try the **dark** scheme with the buttons above.
{% /hint %}
{% /preview %}`,
  }],
});
