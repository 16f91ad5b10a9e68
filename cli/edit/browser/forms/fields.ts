import { el } from "../shell/dom.ts";

/** One thing to fill in. Every value is text, and an empty one is not set. */
export interface FieldSpec {
  name: string;
  kind: "text" | "long" | "number" | "switch" | "choice";
  description?: string;
  choices?: string[];
  /** What holds while it is not set. */
  fallback?: string;
  placeholder?: string;
  required?: boolean;
  min?: number;
  max?: number;
}

export interface Field {
  element: HTMLElement;
  /** Shows what the source says, unless the user is typing here. */
  show(value: string): void;
}

let count = 0;

/** `prepTime` and `prep-time` are both "Prep time". */
export function labelOf(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/[-_.]/g, " ").toLowerCase();
  return words[0].toUpperCase() + words.slice(1);
}

/** A labelled control, which reports each change as it is made. */
export function createField(spec: FieldSpec, change: (value: string) => void): Field {
  const { name, kind, description, choices = [], fallback, placeholder = fallback, required, min, max } = spec;
  const id = `field-${++count}`;
  const shared = { id, name, required, "aria-describedby": description && `${id}-help` };
  const label = el("label", { for: id }, labelOf(name), required && el("span", { class: "help" }, " (required)"));
  const help = description && el("p", { id: `${id}-help`, class: "help" }, description.replaceAll("`", ""));

  if (kind === "switch") {
    const input = el("input", { ...shared, type: "checkbox", role: "switch" });
    input.onchange = () => change(input.checked === (fallback === "true") && !required ? "" : String(input.checked));
    const element = el("div", { class: "field switch" }, label, input, help);
    return { element, show: (value) => input.checked = (value || fallback) === "true" };
  }
  const unset = el("option", { value: "" }, fallback ? `Default (${fallback})` : "Not set");
  const control = kind === "choice"
    ? el("select", shared, unset, choices.map((value) => el("option", { value }, value)))
    : kind === "long"
    ? el("textarea", { ...shared, placeholder, rows: 2 })
    : el("input", { ...shared, placeholder, min, max, type: kind, step: kind === "number" && "any" });
  control.oninput = () => control.validity.badInput || change(control.value);
  return {
    element: el("div", { class: "field" }, label, control, help),
    show(value) {
      if (document.activeElement === control && kind !== "choice") return;
      // What is written stays in sight, even where the definition does not allow it.
      if (control instanceof HTMLSelectElement && ![...control.options].some((each) => each.value === value)) {
        control.append(el("option", { value }, value));
      }
      if (kind === "number") control.setAttribute("type", Number.isNaN(Number(value)) ? "text" : "number");
      control.value = value;
    },
  };
}

/** Fields that are folded away, unless `isOpen`. */
export function folded(title: string, fields: HTMLElement[], isOpen = false): HTMLElement | undefined {
  return fields.length ? el("details", { open: isOpen }, el("summary", {}, title), fields) : undefined;
}
