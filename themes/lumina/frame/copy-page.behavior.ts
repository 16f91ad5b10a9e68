import type { Part } from "@refrakt/transform";

function copyPage(button: HTMLElement): void {
  const { href, done } = button.dataset;
  const say = (text: string) => button.lastChild!.textContent = text;
  button.addEventListener("click", async () => {
    try {
      // Safari allows writing only while the click lasts, so the clipboard gets a promise of the text.
      const text = fetch(href!).then((response) => response.ok ? response.text() : Promise.reject());
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
      say(done!);
      setTimeout(say, 1800, "");
    } catch {
      // With no clipboard, as on plain HTTP, the reader gets the text to copy by hand.
      location.href = href!;
    }
  });
}

/** Copies a page as Markdown. */
export const copyPagePart: Part = { name: "copy-page", selector: ".rf-copy-page", behavior: copyPage };
