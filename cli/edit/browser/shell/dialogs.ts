import { button, el, fill, tool } from "./dom.ts";
import { Refusal } from "./server.ts";

/** Where short messages show, and are read aloud. */
export const toasts: HTMLElement = el("div", { class: "toasts", role: "status" });

/** Says something for a moment. One with an action stays until it is closed, or the next with an action comes. */
export function toast(message: string, action?: { label: string; run(): unknown }): void {
  const close = (): void => shown.remove();
  const act = (): unknown => Promise.resolve(action!.run()).then(close);
  const shown = el(
    "div",
    { class: "toast" },
    el("span", {}, message),
    action && button(action.label, act),
    tool("x", "Close this message", close),
  );
  for (const old of [...toasts.children]) if (action || !old.querySelector(".button")) old.remove();
  toasts.append(shown);
  if (!action) setTimeout(close, 4000 + message.length * 40);
}

/** Opens a dialog, which leaves the page when it closes. */
export function openDialog(title: string, kind: string, ...content: Node[]): HTMLDialogElement {
  const dialog: HTMLDialogElement = el(
    "dialog",
    { class: kind, "aria-labelledby": "dialog-title", onclose: () => dialog.remove() },
    el("h2", { id: "dialog-title" }, title),
    content,
    tool("x", "Close", () => dialog.close()),
  );
  document.body.appendChild(dialog).showModal();
  return dialog;
}

/** Asks for some values. A refusal of `submit` shows in the dialog, which stays open. */
export function openForm(title: string, fields: Node[], action: string, submit: () => Promise<unknown>): void {
  const fault = el("p", { class: "fault", role: "alert" });
  const go = el("button", { class: "button primary" }, action);
  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    go.disabled = true;
    try {
      await submit();
      dialog.close();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(fault, error.message);
    } finally {
      go.disabled = false;
    }
  }
  const actions = el("div", { class: "actions" }, button("Cancel", () => dialog.close()), go);
  const dialog = openDialog(title, "form", el("form", { onsubmit }, fields, fault, actions));
}
