import {
  type Attributes,
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  inlineNodes,
  kebabCase,
  type Rune,
  textOf,
} from "@refrakt/transform";
import { picturesIn, reportLeftOut, sliceText } from "../../kit/mod.ts";
import { autocompleteOf, FIELD_TYPES, type FieldType, inferType, readModifiers } from "./form-label.ts";

/** More choices than this go in a menu. */
const MOST_RADIOS = 4;

const valueOf = (option: Child[]): string => textOf(option).trim();

function choice(label: Child[], attributes: Attributes): Element {
  return h("label", { ref: "option" }, h("input", attributes), h("span", {}, label));
}

function control(type: FieldType, attributes: Attributes, options: Child[][], prompt: string): Element {
  if (type === "textarea") return h("textarea", { ...attributes, rows: 4 });
  if (type !== "select") return h("input", { type, ...attributes, step: type === "number" ? "any" : undefined });
  const { placeholder, ...others } = attributes;
  const none = !attributes.multiple && h("option", { value: "" }, String(placeholder ?? prompt));
  return h("select", others, none, options.map((option) => h("option", {}, valueOf(option))));
}

export const formField: Rune = defineRune({
  name: "form-field",
  parent: "form",
  description: "One field of a form. What is inside it is its help text.",
  attributes: {
    name: { type: "string", description: "Its label, from which the name that it is sent under is made." },
    fieldType: { type: "string", matches: FIELD_TYPES, description: "Its kind. The default follows from the label." },
    required: { type: "boolean", description: "Whether it must be filled in. All but checkboxes must, by default." },
    placeholder: { type: "string", description: "A sample that shows while it is empty." },
    options: { type: "list", description: "The choices, for a select, radio buttons or checkboxes." },
  },
  words: { optional: "optional", choose: "Choose one" },
  transform({ body }, attributes, context) {
    const { node, render, renderInside, id: makeId, warn, words } = context;
    const { slots } = node;
    const line = slots.label ? render(inlineNodes(slots.label)) : [attributes.name ?? ""];
    const box = /^\[([ xX])\]\s+/.exec(textOf(line));
    const modifiers = readModifiers(textOf(line));
    const start = box?.[0].length ?? 0;
    const label = [
      ...picturesIn(sliceText(line, 0, start)),
      ...sliceText(line, start, modifiers.end),
      ...picturesIn(sliceText(line, modifiers.end, Infinity)),
    ];
    reportLeftOut(line, label, node, context);
    const text = valueOf(label);
    if (!text) warn("This field has no label.", { hint: "Give its list item some text, or its tag a name." });

    const options = slots.options?.children.map(renderInside) ?? attributes.options?.map((option) => [option]) ?? [];
    const ofChoices = modifiers.multiple ? "checkbox" : options.length > MOST_RADIOS ? "select" : "radio";
    const type = attributes.fieldType ?? modifiers.type ??
      (options.length ? ofChoices : box ? "checkbox" : inferType(text));
    const hasChoices = type === "select" || type === "radio" || (type === "checkbox" && options.length > 0);
    if (hasChoices !== options.length > 0) {
      warn(`The ${type} field "${text}" ${hasChoices ? "has no choices" : "cannot show its choices"}.`);
    }
    // A menu holds nothing but text.
    if (type === "select") slots.options?.children.forEach((item, at) => reportLeftOut(options[at], [], item, context));
    const required = attributes.required ?? modifiers.required ?? type !== "checkbox";
    const name = modifiers.name ?? (kebabCase(text.toLowerCase()) || "field");
    const id = makeId("field");
    const help = body.length > 0 && h("div", { ref: "help", id: `${id}-help` }, render(body));
    const described = { "aria-describedby": help && `${id}-help` };
    const caption = [
      label,
      !required && type !== "checkbox" && [" ", h("span", { ref: "optional" }, `(${words.optional})`)],
    ];
    const properties = { fieldType: type, name };

    if (hasChoices && type !== "select") {
      // On checkboxes, `required` would ask for every one. The form's behavior asks for one of them.
      const each = { type, name, required: required && type === "radio" };
      const choices = options.map((option) => choice(option, { ...each, value: valueOf(option) }));
      return createComponentRenderable({
        tag: "fieldset",
        attributes: { ...described, "data-needs-one": required && type === "checkbox" },
        properties,
        children: [h("legend", { ref: "label" }, caption), help, choices],
      });
    }
    const shared = { id, name, required, ...described };
    if (type === "checkbox") {
      const ticked = { type, ...shared, value: "yes", checked: Boolean(box?.[1].trim()) };
      return createComponentRenderable({ properties, children: [choice(label, ticked), help] });
    }
    const input = control(
      type,
      {
        ref: "control",
        ...shared,
        placeholder: attributes.placeholder ?? modifiers.placeholder,
        autocomplete: autocompleteOf(text, type),
        multiple: modifiers.multiple,
      },
      options,
      words.choose,
    );
    return createComponentRenderable({
      properties,
      children: [h("label", { ref: "label", for: id }, caption), input, help],
    });
  },
  identity: { modifiers: { fieldType: {} } },
});
