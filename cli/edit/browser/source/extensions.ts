import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Editor } from "../editor.ts";
import { FORMATS } from "./formatting.ts";
import { takingPictures } from "./pictures.ts";
import { syntax } from "./syntax.ts";

/** All that the source of one file is edited with. Tab is left to move the focus. */
export function sourceExtensions(editor: Editor, file: string): Extension {
  const formatKeys = FORMATS.flat().flatMap(({ key, run }) => key ? { key: `Mod-${key}`, run } : []);
  return [
    syntax,
    history(),
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightSpecialChars(),
    search({ top: true }),
    EditorView.lineWrapping,
    EditorView.perLineTextDirection.of(true),
    EditorView.contentAttributes.of({ "aria-label": `Source of ${file}`, spellcheck: "true", tabindex: "0" }),
    keymap.of([...formatKeys, { key: "Tab", run: acceptCompletion }]),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    editor.language.extensionFor(file),
    takingPictures(editor, file),
  ];
}
