import type { ChangeSpec, Text } from "@codemirror/state";
import type { Inspection } from "../../../lsp/protocol.ts";
import type { AttributeInfo, AttributeInfos } from "../../../reference/info.ts";
import type { Editor } from "../editor.ts";
import { button, el, fill, icon } from "../shell/dom.ts";
import { afterPause, createQueue } from "../shell/timing.ts";
import { offsetOf } from "../source/language.ts";
import { createField, type Field, type FieldSpec, folded, labelOf } from "./fields.ts";
import { openPalette } from "./palette.ts";

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

function specOf(name: string, info: AttributeInfo): FieldSpec {
  const { type, matches, description, required, min, max } = info;
  const kind = matches ? "choice" : type === "boolean" ? "switch" : type === "number" ? "number" : "text";
  const fallback = info.default === undefined || typeof info.default === "object" ? undefined : String(info.default);
  const placeholder = type === "array" ? '["one", "two"]' : type === "object" ? '{name: "value"}' : fallback;
  return { name, kind, description, required, min, max, fallback, placeholder, choices: matches?.map(String) };
}

/** A value as a tag has it. Where a variable stood, another may be typed. */
function literalOf(text: string, { type }: AttributeInfo, wasBare: boolean): string {
  const allows = (name: string): boolean => type.includes(name) || type === "any";
  const isBare = (allows("number") && /^-?\d+(\.\d+)?$/.test(text)) ||
    (allows("boolean") && /^(true|false)$/.test(text)) ||
    (allows("array") && /^\[.*\]$/.test(text)) || (allows("object") && /^\{.*\}$/.test(text)) ||
    (wasBare && /^\$[a-z][\w.-]*$/i.test(text));
  return isBare ? text : JSON.stringify(text);
}

/** The change to a rune's opening tag that sets one attribute, or with no text removes it. */
function changeOf(doc: Text, found: Inspection, name: string, info: AttributeInfo, text: string): ChangeSpec {
  const old = found.attributes.findLast((attribute) => attribute.name === name);
  const written = `${name === "primary" ? "" : `${name}=`}${literalOf(text, info, old?.quoted === false)}`;
  const [start, end] = [found.openingTag.start, found.openingTag.end].map((position) => offsetOf(doc, position));
  const before = (at: number): number => start + doc.sliceString(start, at).trimEnd().length;
  if (old) {
    const [from, to] = [old.range.start, old.range.end].map((position) => offsetOf(doc, position));
    return text ? { from, to, insert: written } : { from: before(from), to };
  }
  const tag = doc.sliceString(start, end);
  const at = name === "primary" ? /^\{%\s*[\w:-]+/.exec(tag)![0].length : tag.replace(/\s*\/?%\}$/, "").length;
  return text ? { from: start + at, insert: ` ${written}` } : [];
}

/** A form for the attributes of the rune at the cursor. */
export function createRuneForm(editor: Editor): HTMLElement {
  const { documents, language, panel } = editor;
  const { view } = documents;
  const element = el("div", { class: "form" });
  const inTurn = createQueue();
  let fields = new Map<string, Field>();
  let builtFor: string | undefined;

  function build(found: Inspection, universal: AttributeInfos): void {
    const { rune, attributes, openingTag } = found;
    const document = documents.current;
    // Each change moves the attributes after it, so the tag is read again before the next.
    const change = (name: string, info: AttributeInfo, text: string): Promise<void> =>
      inTurn(async () => {
        const { doc } = view.state;
        const now = await language.inspect(Math.min(offsetOf(doc, openingTag.start) + 2, doc.length));
        if (document !== documents.current || view.state.doc !== doc || now?.rune.name !== rune.name) return;
        const changes = view.state.changes(changeOf(doc, now, name, info, text));
        view.dispatch({ changes, userEvent: "input.type" });
      });
    fields = new Map();
    const made = (infos: AttributeInfos = {}): HTMLElement[] =>
      Object.entries(infos).filter(([name]) => !fields.has(name)).map(([name, info]) => {
        fields.set(name, createField(specOf(name, info), (text) => change(name, info, text)));
        return fields.get(name)!.element;
      });
    const isUsed = (infos: AttributeInfos = {}): boolean => attributes.some(({ name }) => name in infos);
    const { own, base } = rune.attributes;
    fill(
      element,
      el("h2", {}, labelOf(rune.name)),
      el("p", { class: "about" }, rune.description.replaceAll("`", "")),
      made(own),
      base && folded(labelOf(base.name), made(base.attributes), isUsed(base.attributes)),
      rune.attributes.universal && folded("Look and spacing", made(universal), isUsed(universal)),
    );
  }

  async function update(): Promise<void> {
    if (!panel.shows("Rune")) return;
    const { state } = view;
    const found = documents.current && await language.inspect(state.selection.main.head);
    const universal = found ? (await language.reference()).universalAttributes : {};
    if (view.state.doc !== state.doc) return;
    const subject = found ? JSON.stringify([documents.current?.file, found.rune.name, found.openingTag.start]) : "";
    if (subject !== builtFor && found) build(found, universal);
    else if (subject !== builtFor) {
      const words = el("p", {}, "Put the cursor in a rune, or click one in the preview, to change its settings here.");
      fill(
        element,
        el("div", { class: "empty" }, icon("shapes"), words, button("Insert a rune", () => openPalette(editor))),
      );
    }
    builtFor = subject;
    for (const [name, field] of found ? fields : []) {
      const { value = "", quoted } = found!.attributes.findLast((attribute) => attribute.name === name) ?? {};
      field.show(quoted ? value.replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter) : value);
    }
  }
  for (const signal of [documents.opened, panel.changed]) signal.listen(update);
  documents.cursorMoved.listen(afterPause(120, update));
  return element;
}
