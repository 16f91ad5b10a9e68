import { el, withArrowKeys } from "./dom.ts";
import { Signal } from "./timing.ts";

/** The panel beside the preview, with a tab for each of its parts. */
export class SidePanel {
  readonly element: HTMLElement = el("aside", { class: "panel", "aria-label": "Settings and assistant" });
  /** Sent when it opens or closes, or shows another part. */
  readonly changed = new Signal();
  readonly #tabs = el("div", { class: "tabs bar", role: "tablist" });
  #shown = "";

  setParts(parts: Record<string, HTMLElement>): void {
    for (const [name, part] of Object.entries(parts)) {
      const show = (): void => this.show(name);
      const attributes = { role: "tab", id: `tab-${name}`, "aria-controls": `part-${name}` };
      this.#tabs.append(el("button", { ...attributes, type: "button", onclick: show, onfocus: show }, name));
      Object.assign(part, { id: `part-${name}`, role: "tabpanel" }).setAttribute("aria-labelledby", `tab-${name}`);
    }
    this.element.append(withArrowKeys(this.#tabs), ...Object.values(parts));
    this.show(Object.keys(parts)[0]);
  }

  shows(name: string): boolean {
    return !this.element.hidden && this.#shown === name;
  }

  show(name: string): void {
    this.#shown = name;
    for (const tab of this.#tabs.querySelectorAll("button")) {
      const isShown = tab.textContent === name;
      Object.assign(tab, { ariaSelected: String(isShown), tabIndex: isShown ? 0 : -1 });
      this.element.querySelector<HTMLElement>(`#part-${tab.textContent}`)!.hidden = !isShown;
    }
    this.setOpen(true);
  }

  setOpen(isOpen: boolean): void {
    this.element.hidden = !isOpen;
    this.changed.send();
  }
}
