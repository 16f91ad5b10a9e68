import type { Editor } from "../editor.ts";
import { resolveConflict } from "../files/conflict.ts";
import { button, el, fill, icon } from "./dom.ts";

/** What must not be missed: a stopped server, settings that do not load, and a conflict. */
export function createNotices(editor: Editor): HTMLElement {
  const { documents, listing, server } = editor;
  const element = el("div", { class: "notices", role: "alert" });
  const notice = (text: string, action?: HTMLElement): HTMLElement =>
    el("div", { class: "notice" }, icon("triangle-alert"), el("span", {}, text), action);
  let isConnected = true;
  let shown = "";

  function update(): void {
    const { current } = documents;
    const stopped = !isConnected &&
      'The editor has stopped. Your unsaved text is kept. Run "refrakt edit" again, and open the address that it prints.';
    const failure = listing.failure && `The preview uses the last settings that worked. ${listing.failure}`;
    const conflict = current?.conflict &&
      `${current.file} was ${current.conflict.disk ? "changed" : "deleted"} on disk while you were editing it.`;
    // Filling it again would have it read aloud again.
    if (shown === (shown = JSON.stringify([stopped, failure, conflict]))) return;
    fill(
      element,
      stopped && notice(stopped),
      failure && notice(failure),
      conflict && notice(conflict, button("Compare…", () => resolveConflict(editor))),
    );
  }
  server.connected.listen((now) => {
    isConnected = now;
    update();
  });
  for (const signal of [documents.opened, documents.statusChanged, listing.changed]) signal.listen(update);
  return element;
}
