import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { hoverTooltips, serverCompletion } from "@codemirror/lsp-client";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Editor } from "../editor.ts";
import { FORMATS } from "./formatting.ts";
import { takingPictures } from "./pictures.ts";
import { syntax } from "./syntax.ts";

/** An answer may come after another file has been opened, and must then find the same fields in its state. */
const SHARED: Extension = [
  syntax,
  history(),
  lintGutter(),
  lineNumbers(),
  highlightActiveLine(),
  highlightSpecialChars(),
  search({ top: true }),
  serverCompletion({ override: true }),
  hoverTooltips(),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  keymap.of(FORMATS.flat().flatMap(({ key, run }) => key ? { key: `Mod-${key}`, run } : [])),
  // Without a suggestion to take, Tab moves the focus.
  keymap.of([
    { key: "Tab", run: acceptCompletion },
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...lintKeymap,
  ]),
];

/** All that the source of one file is edited with. */
export function sourceExtensions(editor: Editor, file: string | undefined): Extension {
  if (file === undefined) return SHARED;
  return [
    SHARED,
    EditorView.contentAttributes.of({ "aria-label": `Source of ${file}`, spellcheck: "true", tabindex: "0" }),
    editor.language.extensionFor(file),
    takingPictures(editor, file),
  ];
}
