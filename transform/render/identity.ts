import type { ThemeConfig } from "../contract/engine.ts";
import type { RuneConfig } from "../contract/identity.ts";
import { kebabCase, lookup } from "../text/names.ts";
import { styleOf } from "../tree/css.ts";
import { type Element, h, isElement, runeOf } from "../tree/element.ts";
import { addStructure } from "./structure.ts";
import { applySurface } from "./surface.ts";

/**
 * Reports a fault at an element.
 * @internal
 */
export type Warn = (at: Element, id: string, message: string, hint?: string) => void;

/** Adds to an element's `class` (in front) or its `style` (behind). */
export function addTo({ attributes }: Element, name: "class" | "style", value: string | undefined): void {
  if (!value) return;
  const old = attributes[name];
  attributes[name] = !old ? value : name === "class" ? `${value} ${old}` : `${old};${value}`;
}

/** The identity transform: gives runes their BEM classes, data attributes and added structure, in place. */
export function createTransform(theme: ThemeConfig): (tree: Element, warn?: Warn) => Element {
  return (tree, warn = () => {}) => {
    function visit(element: Element, block: string | undefined, parent: string | undefined): Element {
      const part = element.attributes["data-name"];
      if (block && part) addTo(element, "class", `${block}__${part}`);

      const rune = runeOf(element);
      const config = rune ? lookup(theme.runes, rune) ?? {} : undefined;
      const own = config ? `rf-${config.block ?? kebabCase(rune!)}` : block;
      const values = config && dress(element, own!, config, parent, theme, warn);
      const { children } = element;
      for (let index = 0; index < children.length; index++) {
        const child = children[index];
        if (typeof child !== "string") children[index] = visit(child, own, rune ?? parent);
      }
      return config?.postTransform?.(element, { modifiers: values!, parentType: parent }) ?? element;
    }
    return visit(tree, undefined, undefined);
  };
}

/** Dresses a rune's root, and returns its properties as text. */
function dress(
  root: Element,
  block: string,
  config: RuneConfig,
  parent: string | undefined,
  theme: ThemeConfig,
  warn: Warn,
): Record<string, string> {
  const values: Record<string, string> = {};
  for (const [name, value] of Object.entries(root.props ?? {})) {
    if (
      Array.isArray(value)
        ? value.every((item) => typeof item !== "object")
        : typeof value !== "object" && value !== undefined
    ) {
      values[name] = [value].flat().join(", ");
    }
  }

  const modifiers: string[] = [];
  const data: Element["attributes"] = {};
  for (const [name, modifier] of Object.entries(config.modifiers ?? {})) {
    const own = modifier.source === "attribute" && name !== "class" ? root.attributes[name] : undefined;
    const value = lookup(values, name) ?? own?.toString() ?? modifier.default;
    if (!value) continue;
    values[name] = value;
    const mapped = lookup(modifier.valueMap, value);
    data[`data-${kebabCase(name)}`] = modifier.mapTarget ? value : mapped ?? value;
    if (modifier.mapTarget) data[`data-${modifier.mapTarget.replace(/^data-/, "")}`] = mapped;
    if (!modifier.noBemClass && value !== "false") modifiers.push(kebabCase(value === "true" ? name : value));
  }
  for (const [name, suffix] of Object.entries(config.contextModifiers ?? {})) {
    if (kebabCase(name) === parent) modifiers.push(suffix);
  }
  modifiers.push(...config.staticModifiers ?? [], ...applySurface(root, config, theme, warn));

  addTo(root, "class", [block, ...new Set(modifiers.filter(Boolean).map((name) => `${block}--${name}`))].join(" "));
  root.attributes = { class: root.attributes.class, ...root.attributes, ...data, ...config.rootAttributes };
  addTo(
    root,
    "style",
    styleOf(Object.fromEntries(
      Object.entries(config.styles ?? {}).map(([name, style]) => {
        const { prop, template = "{}" } = typeof style === "string" ? { prop: style } : style;
        return [prop, values[name] && template.replaceAll("{}", () => values[name])];
      }),
    )),
  );

  for (const child of config.autoLabel ? root.children : []) {
    if (isElement(child)) child.attributes["data-name"] ??= lookup(config.autoLabel, child.name);
  }
  if (config.contentWrapper) {
    root.children = [h(config.contentWrapper.tag, { ref: config.contentWrapper.ref }, root.children)];
  }
  if (config.structure) addStructure(root, config.structure, values, theme.lang);
  return values;
}
