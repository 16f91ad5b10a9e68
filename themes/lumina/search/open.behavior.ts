import type { Part } from "@refrakt/transform";
import { css } from "./search.css.ts";

function openOnDemand(element: HTMLElement): void {
  const dialog = element as HTMLDialogElement;
  const button = document.querySelector<HTMLElement>(".rf-tool--search")!;
  const input = dialog.querySelector("input")!;
  const status = dialog.querySelector("p")!;
  let loading: Promise<void> | undefined;
  let failures = 0;
  const open = () => {
    if (!dialog.open) dialog.showModal();
    input.select();
    // A browser remembers a failed import by its URL, so each new attempt needs another.
    loading ??= import(dialog.dataset.script + (failures ? `?${failures}` : ""))
      .then((script) => script.default(dialog), () => {
        failures++;
        loading = undefined;
        status.textContent = dialog.dataset.failed!;
      });
  };
  try {
    // The empty box offers the pages that were read last, and a page that search led to marks the words.
    const key = `rf-recent:${dialog.dataset.index}`;
    const title = document.querySelector<HTMLMetaElement>('[property="og:title"]')?.content ?? document.title;
    const others = JSON.parse(localStorage[key] ?? "[]").filter(([href]: string[]) => href !== location.pathname);
    if (!dialog.dataset.unlisted) {
      localStorage[key] = JSON.stringify([[location.pathname, title], ...others.slice(0, 5)]);
    }
    const [path, terms] = JSON.parse(sessionStorage["rf-found"] ?? "[]");
    delete sessionStorage["rf-found"];
    if (path === location.pathname) import(dialog.dataset.script!).then(({ mark }) => mark(terms), () => {});
  } catch {
    // The reader has turned storage off.
  }
  const isApple = /Mac|iPhone|iPad/.test(navigator.platform);
  button.dataset.keys = isApple ? "⌘K" : "Ctrl K";
  button.ariaKeyShortcuts = isApple ? "Meta+K" : "Control+K";
  button.addEventListener("click", open);
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target as Element).closest("button, a[href]")) dialog.close();
  });
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).closest?.("input, textarea, select, [contenteditable]");
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
    // A framework's router may have replaced the page since.
    if (!isShortcut || !dialog.isConnected) return;
    event.preventDefault();
    open();
  });
}

/** Opens the search box, and only then loads the code behind it. */
export const searchPart: Part = { name: "search", selector: "dialog.rf-search", behavior: openOnDemand, css };
