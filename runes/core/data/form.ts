import {
  type Child,
  defineRune,
  type Element,
  findAll,
  h,
  inlineNodes,
  isElement,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
  runeOf,
  tagNode,
} from "@refrakt/transform";
import { formField } from "./form-field.ts";
import { runForm } from "./form.behavior.ts";
import { css } from "./form.css.ts";

/** A field whose label is the first line of an item or a quote. What else that holds is its help. */
function fieldNode(holder: Node, options?: Node): Node {
  const others = holder.children.slice(inlineNodes(holder).length ? 1 : 0);
  const list = options ?? others.find(({ type }) => type === "list");
  const field = tagNode(formField.name, {}, others.filter((node) => node !== list), holder);
  Object.assign(field.slots, { label: holder }, list && { options: list });
  return field;
}

/** The bold text of a paragraph that has nothing else. */
function boldLine(node: Node): Node | undefined {
  const shown = node.type === "paragraph" ? inlineNodes(node).filter((child) => plainText(child)) : [];
  return shown.length === 1 && shown[0].type === "strong" ? shown[0] : undefined;
}

function submitButton(label: Child[] | string): Element {
  return h("button", { ref: "submit", type: "submit", class: "rf-button rf-button--primary" }, label);
}

/** Lists become fields, headings start groups, and the last bold line is the button. */
function renderBody(body: Node[], { render, words }: RuneContext<"submit">): Child[] {
  const button = body.findLast((node, at) => boldLine(node) && !body.slice(at).some(({ type }) => type === "list"));
  const top: Child[] = [];
  let group = top;
  body.forEach((node, at) => {
    const before = body[at - 1];
    const after = body[at + 1];
    if (node === button) (group = top).push(submitButton(render(boldLine(node)!.children)));
    else if (node.type === "heading") {
      const fieldset = h("fieldset", { ref: "fieldset" }, h("legend", {}, render(node)));
      top.push(fieldset);
      group = fieldset.children;
    } else if (node.type === "list") {
      if (before?.type !== "blockquote") group.push(...render(node.children.map((item) => fieldNode(item))));
    } else if (node.type === "blockquote" && after?.type === "list") group.push(...render(fieldNode(node, after)));
    else if (node.tag || node.type === "hr") group.push(...render(node));
    else group.push(h("div", { ref: "text" }, render(node.type === "blockquote" ? node.children : node)));
  });
  return button ? top : [...top, submitButton(words.submit)];
}

/** Numbers the fields that share a name, so that none overwrites another. */
function separateNames(fields: Element[]): void {
  const taken = new Set<string>();
  for (const field of fields) {
    let name = String(field.props!.name);
    for (let count = 2; taken.has(name); count++) name = `${field.props!.name}-${count}`;
    taken.add(name);
    for (const input of findAll(field, ({ attributes }) => "name" in attributes)) input.attributes.name = name;
  }
}

export const form: Rune = defineRune({
  name: "form",
  aliases: ["contact-form"],
  description: "A form with a labelled, validated field for each list item.",
  category: "Code and data",
  attributes: {
    action: { type: "string", required: true, description: "The URL that it is sent to." },
    method: {
      type: "string",
      matches: ["GET", "POST"],
      default: "POST",
      description: "The HTTP method that sends it.",
    },
    success: {
      type: "string",
      description: "Shown once it is sent. With this or error, the reader stays on the page.",
    },
    error: { type: "string", description: "Shown if it could not be sent." },
    variant: {
      type: "string",
      matches: ["stacked", "inline", "compact"],
      default: "stacked",
      description: "Fields in a column, in a row, or in a tighter column.",
    },
    name: { type: "string", description: "A name that tells this form from your others. It is sent as form-name." },
    honeypot: { type: "boolean", default: true, description: "Adds a hidden field, _gotcha, that only bots fill in." },
  },
  contentModel: {
    type: "custom",
    description: "List items are fields. A quote above a list makes it choices, a heading starts a group, " +
      "and a bold line at the end is the button.",
  },
  words: {
    submit: "Submit",
    success: "Thank you. It has been sent.",
    error: "It could not be sent. Please try again.",
    chooseOne: "Choose at least one.",
  },
  transform({ body }, { action, method, success, error, name, honeypot }, context) {
    const { words, warn } = context;
    const content = renderBody(body, context);
    const fields = findAll(content, (element) => runeOf(element) === formField.name);
    if (!fields.length) warn("form has no fields.", { hint: "Write each as a list item, such as - Email." });
    separateNames(fields);
    if (context.config.security === "strict") {
      warn("The form is disabled, because strict security allows no form targets.", { id: "form-refused" });
      return h("div", {}, h("fieldset", { ref: "fieldset", disabled: true }, content));
    }
    const hasFiles = fields.some(({ props }) => props!.fieldType === "file");
    if (hasFiles && method === "GET") warn("Files cannot be sent with GET.", { hint: 'Use method="POST".' });
    const staysOnPage = Boolean(success || error);
    const messages = { "data-success": success ?? words.success, "data-error": error ?? words.error };
    const button = content.findIndex((child) => isElement(child, "button"));
    if (staysOnPage) content.splice(button + 1, 0, h("p", { ref: "status", role: "status", ...messages }));
    return h(
      "form",
      {
        action,
        method: method.toLowerCase(),
        name,
        enctype: hasFiles ? "multipart/form-data" : undefined,
        "data-choose-one": fields.some(({ attributes }) => attributes["data-needs-one"]) && words.chooseOne,
      },
      content,
      name && h("input", { type: "hidden", name: "form-name", value: name }),
      honeypot && h("input", { type: "text", name: "_gotcha", hidden: true, autocomplete: "off" }),
    );
  },
  identity: { modifiers: { variant: {} } },
  css,
  behavior: runForm,
  authoringHints: "A label's words choose its kind: email, phone, website, date, number, password, message or file. " +
    'Brackets after it take optional, required, multiple, a kind such as textarea, placeholder: "…" and name: "…". ' +
    "Up to four choices are radio buttons, and more are a menu. An item that starts with [ ] is a checkbox.",
  examples: [{
    source: `{% form action="https://example.com/bookings" success="We have your request, and will write back today." %}
- Name
- Email (placeholder: "you@example.com")
- Date

> Where would you like to sit?

- Inside
- On the terrace

---

- Message (optional)
- [ ] Send me the seasonal menu

**Request a table**
{% /form %}`,
  }, {
    title: "In a row",
    source: `{% form action="https://example.com/subscribe" variant="inline" %}
- Email

**Subscribe**
{% /form %}`,
  }, {
    title: "With less space",
    source: `{% form action="https://example.com/call" variant="compact" %}
- Name
- Phone

**Call me back**
{% /form %}`,
  }],
});
