import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { yamlFrontmatter } from "@codemirror/lang-yaml";
import { syntaxHighlighting, syntaxTree } from "@codemirror/language";
import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { Tag, tagHighlighter, tags } from "@lezer/highlight";
import type { MarkdownConfig } from "@lezer/markdown";

const RUNE = { RuneTag: Tag.define(), RuneName: Tag.define(), RuneAttribute: Tag.define(), RuneValue: Tag.define() };
const TAG = /^\{%(?:"(?:[^"\\\n]|\\.)*"|[^"])*?%\}/;
const PART = /(?<=^\{%\s*\/?)([\w-]+)(?![\w=(-])|([\w-]+)(?==)|"(?:[^"\\]|\\.)*"|[\w$.-]+/g;
const BRACE = "{".charCodeAt(0);

/** Only for colours. What a tag means is the language server's to say. */
const runeTags: MarkdownConfig = {
  defineNodes: Object.entries(RUNE).map(([name, style]) => ({ name, style })),
  parseInline: [{
    name: "RuneTag",
    before: "Emphasis",
    parse(context, next, at) {
      const written = next === BRACE && TAG.exec(context.slice(at, Math.min(context.end, at + 2000)))?.[0];
      if (!written) return -1;
      const parts = Array.from(written.matchAll(PART), ({ 0: text, 1: name, 2: attribute, index }) => {
        const kind = name ? "RuneName" : attribute ? "RuneAttribute" : "RuneValue";
        return context.elt(kind, at + index, at + index + text.length);
      });
      return context.addElement(context.elt("RuneTag", at, at + written.length, parts));
    },
  }],
  // Markdown would take a tag right below a list, a table or a quotation as more of it.
  parseBlock: [{ name: "RuneLine", endLeaf: (_, line) => line.text.startsWith("{%", line.pos) }],
};

const highlighter = tagHighlighter([
  { tag: tags.heading, class: "t-heading" },
  { tag: tags.strong, class: "t-strong" },
  { tag: tags.emphasis, class: "t-emphasis" },
  { tag: tags.strikethrough, class: "t-struck" },
  { tag: [tags.link, tags.url], class: "t-link" },
  { tag: tags.monospace, class: "t-code" },
  { tag: [tags.processingInstruction, tags.meta, tags.comment, tags.contentSeparator, RUNE.RuneTag], class: "t-mark" },
  { tag: [RUNE.RuneName, tags.tagName], class: "t-rune" },
  { tag: [RUNE.RuneAttribute, tags.propertyName, tags.attributeName, tags.labelName], class: "t-attribute" },
  { tag: [RUNE.RuneValue, tags.string], class: "t-value" },
]);

const codeLine = Decoration.line({ class: "code-line" });

/** Sets fenced code apart from prose. */
const codeLines = EditorView.decorations.of(({ state, viewport }) => {
  const marked: Range<Decoration>[] = [];
  syntaxTree(state).iterate({
    ...viewport,
    enter({ name, from, to }) {
      if (name !== "FencedCode") return;
      const [first, last] = [from, to].map((at) => state.doc.lineAt(at).number);
      for (let line = first; line <= last; line++) marked.push(codeLine.range(state.doc.line(line).from));
    },
  });
  return Decoration.set(marked);
});

/** Markdown with front matter and runes. */
export const syntax: Extension = [
  yamlFrontmatter({
    content: markdown({
      base: markdownLanguage,
      extensions: [runeTags, { remove: ["IndentedCode"] }],
      completeHTMLTags: false,
    }),
  }),
  syntaxHighlighting(highlighter),
  codeLines,
];
