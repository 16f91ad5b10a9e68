import { createAssistant } from "./assistant/panel.ts";
import type { Editor } from "./editor.ts";
import { Documents } from "./files/documents.ts";
import { Listing } from "./files/listing.ts";
import { save } from "./files/saving.ts";
import { createSidebar } from "./files/sidebar.ts";
import { createPageForm } from "./forms/page-form.ts";
import { openPalette } from "./forms/palette.ts";
import { createRuneForm } from "./forms/rune-form.ts";
import { createPreviewPane } from "./preview/pane.ts";
import { Preview } from "./preview/preview.ts";
import { toast, toasts } from "./shell/dialogs.ts";
import { el, fill } from "./shell/dom.ts";
import { createHeader } from "./shell/header.ts";
import { createNotices } from "./shell/notices.ts";
import { Refusal, Server } from "./shell/server.ts";
import { SidePanel } from "./shell/side-panel.ts";
import { sourceExtensions } from "./source/extensions.ts";
import { Language } from "./source/language.ts";
import { createSourcePane } from "./source/pane.ts";

// Any request may be refused, and the user is then told why. A stopped server has a notice of its own.
addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  if (event.reason.code !== "OFFLINE") toast(event.reason.message);
});

const server = new Server();
await new Promise((resolve) => {
  server.connected.listen(resolve);
  server.connect();
});
const session = await server.ask("session");
const documents = new Documents(server, session, (file) => sourceExtensions(editor, file));
const editor: Editor = {
  server,
  session,
  previewOrigin: `http://${location.hostname}:${session.previewPort}`,
  documents,
  listing: new Listing(server),
  language: new Language(server, session, documents),
  panel: new SidePanel(),
};

const preview = new Preview(editor);
const previewPane = createPreviewPane(editor, preview);
const sidebar = createSidebar(editor);
const assistant = createAssistant(editor, preview);
editor.panel.setParts({ Page: createPageForm(editor), Rune: createRuneForm(editor), Assistant: assistant.element });
editor.panel.setOpen(innerWidth >= 1200);
sidebar.element.hidden = innerWidth < 900;
fill(
  document.body,
  createHeader(editor, sidebar.element),
  sidebar.element,
  el("main", {}, createNotices(editor), createSourcePane(editor), previewPane.element, toasts),
  editor.panel.element,
);

/** By the key's place, since Alt changes what a key types on a Mac. */
const WITH_ALT: Record<string, () => unknown> = {
  KeyF: sidebar.focusSearch,
  KeyR: () => openPalette(editor),
  KeyP: previewPane.pickAtCursor,
  KeyA: assistant.focus,
  KeyS: previewPane.showSource,
};
addEventListener("keydown", (event) => {
  const { code, key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const isSave = (ctrlKey || metaKey) && !altKey && (/^[a-z]$/i.test(key) ? /s/i.test(key) : code === "KeyS");
  // With Shift too, the letters that Alt types on a Mac stay within reach.
  const action = isSave ? () => save(editor) : altKey && shiftKey && !ctrlKey && WITH_ALT[code];
  if (!action) return;
  event.preventDefault();
  if (!document.querySelector("dialog")) action();
}, { capture: true });

const fileInAddress = (): string => new URLSearchParams(location.hash.slice(1)).get("file") ?? "";
documents.opened.listen(() => {
  const file = documents.current?.file;
  if (!file || file === fileInAddress()) return;
  const hash = `#${new URLSearchParams({ file })}`.replaceAll("%2F", "/");
  history[fileInAddress() ? "pushState" : "replaceState"](null, "", hash);
});
addEventListener("hashchange", () => fileInAddress() && documents.open(fileInAddress()));

await Promise.all([editor.listing.load(), documents.recover()]);
const first = [fileInAddress(), session.home].find((file) => file && (editor.listing.has(file) || documents.get(file)));
if (first) await documents.open(first);
documents.view.focus();
