import { type Child, defineRune, type Element, h, isElement, type Rune, runeOf } from "@refrakt/transform";
import { css, noteCss } from "./annotate.css.ts";
import { tipButton, tipPart } from "./tip.ts";

export const annotate: Rune = defineRune({
  name: "annotate",
  description: "Text with numbered notes, each beside the passage that it is about.",
  category: "Content",
  attributes: {
    variant: {
      type: "string",
      matches: ["margin", "tooltip", "inline"],
      default: "margin",
      description: "Whether notes stand in the margin, pop up from their numbers, or follow their passages.",
    },
  },
  outline: true,
  words: { note: "Note" },
  transform({ body }, { variant }, { render, id, words }) {
    const passages: { text: Child[]; notes: Element[] }[] = [];
    let count = 0;
    /** Numbers a note of the latest passage, and gives the mark that stands for it in the text. */
    const markFor = (note: Element): Element => {
      const number = String(++count);
      note.attributes["data-number"] = number;
      passages.at(-1)!.notes.push(note);
      if (variant === "tooltip") return tipButton(note, id("note"), number, `${words.note} ${number}`);
      return h("sup", { ref: "mark" }, number);
    };

    for (const block of render(body)) {
      if (!isNote(block) || !passages.length) passages.push({ text: [], notes: [] });
      const { text } = passages.at(-1)!;
      if (isNote(block)) endOf(text).push(markFor(block));
      else text.push(replaceNotes(block, markFor));
    }
    return h(
      "div",
      {},
      passages.map(({ text, notes }) =>
        h(
          "div",
          { ref: "passage" },
          h("div", { ref: "text" }, text),
          notes.length > 0 && h("div", { ref: "notes" }, notes),
        )
      ),
    );
  },
  identity: { modifiers: { variant: {} } },
  uses: [tipPart],
  css,
  authoringHints: "Write each note after the paragraph that it is about, or within it, right after the word.",
  examples: [{
    source: `{% annotate %}
Mix the flour and water and leave them for half an hour{% note %}Bakers call this rest the *autolyse*.{% /note %} before you add the salt. The dough will be smoother, and will need less kneading.

Let it rise until it has grown by half, then shape it and put it in the cold overnight.

{% note %}
About four hours in a warm kitchen.
{% /note %}
{% /annotate %}`,
  }, {
    title: "Notes that pop up",
    source: `{% annotate variant="tooltip" %}
Bake it with steam{% note %}A lid on the pot is enough.{% /note %} for the first twenty minutes.
{% /annotate %}`,
  }, {
    title: "Notes below their passages",
    source: `{% annotate variant="inline" %}
The path crosses the river at the ford.

{% note %}
After rain, use the bridge.
{% /note %}
{% /annotate %}`,
  }],
});

export const note: Rune = defineRune({
  name: "note",
  parent: "annotate",
  description: "One note on the text around or before it.",
  placement: "either",
  transform: ({ body }, _attributes, { node, render }) =>
    h(node.inline ? "span" : "div", { role: "note" }, render(body)),
  identity: { block: "annotate-note" },
  css: noteCss,
});

function isNote(child: Child): child is Element & { name: "div" | "span" } {
  return runeOf(child) === "note";
}

function replaceNotes(child: Child, markFor: (note: Element) => Element): Child {
  if (isNote(child)) return markFor(child);
  if (isElement(child) && runeOf(child) !== "annotate") {
    child.children = child.children.map((inner) => replaceNotes(inner, markFor));
  }
  return child;
}

/** Where a mark goes: after the last words of a paragraph, list or quote, and otherwise below the block. */
function endOf(children: Child[]): Child[] {
  const last = children.at(-1);
  return isElement(last) && /^(p|[ou]l|li|blockquote)$/.test(last.name) ? endOf(last.children) : children;
}
