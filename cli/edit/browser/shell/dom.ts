type Content = Node | string | false | undefined | Content[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

function nodesOf(content: Content): (Node | string)[] {
  return Array.isArray(content) ? content.flatMap(nodesOf) : content ? [content] : [];
}

/** Makes an element. Text stays text, and an attribute such as `onclick` is a listener. */
export function el<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), value as EventListener);
    else if (value === undefined || (value === false && !key.startsWith("aria-"))) continue;
    else element.setAttribute(key, value === true && !key.startsWith("aria-") ? "" : String(value));
  }
  element.append(...nodesOf(content));
  return element;
}

/** Replaces what an element holds. */
export function fill(element: Element, ...content: Content[]): void {
  element.replaceChildren(...nodesOf(content));
}

/** One of the icons that the page came with. */
export function icon(name: string): HTMLElement {
  const { content } = document.getElementById(`icon-${name}`) as HTMLTemplateElement;
  return el("span", { class: "icon", "aria-hidden": true }, content.cloneNode(true));
}

export function button(label: Content, onclick: () => unknown, kind?: "primary" | "quiet"): HTMLButtonElement {
  return el("button", { type: "button", class: `button ${kind ?? ""}`, onclick }, label);
}

/** A button that shows only an icon. */
export function tool(name: string, label: string, onclick: () => unknown, keys?: string): HTMLButtonElement {
  const title = keys ? `${label} (${shortcut(keys)})` : label;
  return el("button", { type: "button", class: "tool", "aria-label": label, title, onclick }, icon(name));
}

/** Keys as this machine's keyboard names them. */
export function shortcut(keys: string): string {
  return /Mac|iP/.test(navigator.platform) ? keys.replace("Ctrl+", "⌘").replace("Alt+", "⌥") : keys;
}

/** Makes some controls one stop for Tab, with the arrow keys leading from each to the next. */
export function withArrowKeys<Group extends HTMLElement>(group: Group): Group {
  const controls = [...group.querySelectorAll("button")];
  const stopAt = (chosen: EventTarget | null): void =>
    controls.forEach((control) => control.tabIndex = control === chosen ? 0 : -1);
  stopAt(controls[0]);
  group.addEventListener("focusin", ({ target }) => stopAt(target));
  group.addEventListener("keydown", ({ key, target }) => {
    const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
    if (step) controls.at((controls.indexOf(target as HTMLButtonElement) + step) % controls.length)!.focus();
  });
  return group;
}
