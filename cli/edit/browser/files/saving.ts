import type { Editor } from "../editor.ts";
import { openForm, toast } from "../shell/dialogs.ts";
import { el } from "../shell/dom.ts";
import { Refusal } from "../shell/server.ts";
import { resolveConflict } from "./conflict.ts";

/** Saves the open file, or asks what to do where that would lose something. */
export async function save(editor: Editor): Promise<void> {
  const { documents } = editor;
  const { current } = documents;
  if (!current?.isUnsaved) return;
  try {
    if (!await documents.save(current)) resolveConflict(editor);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.code !== "FILE_ENCODING") return toast(`Not saved. ${error.message}`);
    const why = el("p", {}, `${error.message} UTF-8 holds every character, and the site will look the same.`);
    openForm("Save as UTF-8?", [why], "Save as UTF-8", () => documents.save(current, true));
  }
}
