import {
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  icon,
  isElement,
  type Rune,
  textOf,
} from "@refrakt/transform";
import { namedAnchor } from "../kit/mod.ts";
import { css } from "./api.css.ts";

export const api: Rune = defineRune({
  name: "api",
  aliases: ["endpoint"],
  description: "An HTTP endpoint. Tables list its parameters, code blocks are its examples, and quotes are its notes.",
  category: "Docs",
  outline: true,
  attributes: {
    method: {
      type: "string",
      matches: ["GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS", "TRACE"],
      default: "GET",
      description: "The HTTP method.",
    },
    path: { type: "string", required: true, description: "The path. Parts such as {id} and :id are marked." },
    auth: { type: "string", description: "What a caller needs, such as a bearer token." },
  },
  words: { auth: "Authentication:" },
  transform({ body }, { method, path, auth }, context) {
    const content = context.render(body);
    for (const child of content) {
      if (isElement(child, "blockquote")) child.attributes["data-name"] = "note";
      else if (isElement(child) && isElement(child.children[0], "table")) markParameters(child.children[0]);
    }
    const pieces = path.split(/(\{[^{}]+\}|<[^<>]+>|(?<=\/):\w+)/);
    const header = h(
      "div",
      { ref: "header", "data-autolink": "false" },
      h("span", { ref: "method" }, method),
      " ",
      h("code", { ref: "path" }, pieces.map((piece, at) => at % 2 ? h("var", {}, piece) : piece)),
      auth &&
        [
          " ",
          h("span", { ref: "auth" }, icon("lock"), h("span", { class: "rf-sr-only" }, `${context.words.auth} `), auth),
        ],
    );
    return createComponentRenderable({
      tag: "article",
      attributes: { id: namedAnchor(`${method} ${path}`.replace(/[^\p{L}\p{N}]+/gu, " "), context) },
      children: [header, content.length > 0 && h("div", { ref: "body" }, content)],
    });
  },
  identity: { modifiers: { method: {}, path: { noBemClass: true }, auth: { noBemClass: true } } },
  css,
  authoringHints: 'Start with a heading that says what it does. Name examples with title="Request" on their fences.',
  examples: [{
    source: `{% api method="POST" path="/shelves/{shelf}/books" auth="API key" %}
## Add a book

Puts a book on a shelf, and returns it with its new id.

| Parameter | Type | Required | Description |
|---|---|---|---|
| title | string | yes | As it is on the cover |
| year | integer | no | When it was first printed |

\`\`\`json {% title="201 Created" %}
{ "id": 512, "title": "Tide Tables", "year": 1911 }
\`\`\`

> A shelf holds 500 books. After that, the answer is \`409\`.
{% /api %}`,
  }],
});

/** Marks a table whose first column names parameters, and in it the types and what is required. */
function markParameters(table: Element): void {
  const [head = [], ...rows] = findAll(table, ({ name }) => name === "tr").map(({ children }) =>
    children.filter((cell) => isElement(cell))
  );
  const titles = head.map((cell) => textOf(cell).trim().toLowerCase());
  if (!/^(param(eter)?|name|field|header|property|key|argument|query)s?$/.test(titles[0] ?? "")) return;
  table.attributes["data-name"] = "parameters";
  for (const cells of rows) {
    const type = cells[titles.indexOf("type")];
    if (type) type.attributes["data-name"] = "type";
    const required = cells[titles.indexOf("required")];
    if (/^(yes|true|required|[✓✔])$/i.test(textOf(required).trim())) {
      required.children = [h("span", { ref: "required" }, required.children)];
    }
  }
}
