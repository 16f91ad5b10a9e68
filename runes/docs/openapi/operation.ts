import {
  type Content,
  createComponentRenderable,
  defineRune,
  type Element,
  fillWord,
  h,
  icon,
  markdownNode,
  type Rune,
  type RuneContext,
  tagNode,
  walk,
} from "@refrakt/transform";
import { describe } from "./description.ts";
import { type Drawing, FieldDrawer } from "./field-list.ts";
import type { Body, Operation, Reply, Sample, Shapes } from "./model.ts";
import { css } from "./operation.css.ts";
import { codeSamples } from "./sample-code.ts";
import { bodyValue, sampleRequest } from "./sample-request.ts";
import { typeText } from "./type-text.ts";
import { SCHEME_WORDS, type Word, WORDS } from "./words.ts";

/** What the page of one operation is drawn from. */
export interface OperationPage extends Operation {
  /** The description, from the content folder. */
  file: string;
  shapes: Shapes;
}

type Context = RuneContext<Word>;

function section(title: string, note: Content, ...content: Content[]): Element {
  return h("section", { ref: "section" }, h("div", { ref: "title" }, h("h2", {}, title), note), content);
}

function mediaNote({ types, shape }: Body, { shapes, words }: Drawing): Element {
  const type = shape === undefined ? "" : typeText(shape, shapes, words);
  return h("p", { ref: "type" }, [type !== "object" && type, types.join(", ")].filter(Boolean).join(" · "));
}

function authentication({ security }: Operation, { words }: Drawing): Content {
  if (!security.some(({ length }) => length)) return undefined;
  const ways = security.map((schemes) =>
    schemes.length
      ? schemes.map(({ kind, sent, scopes = [] }) => [
        h("p", { ref: "head" }, h("strong", {}, words[kind]), sent && [" ", h("code", {}, sent.name)]),
        scopes.length > 0 &&
        h("p", { ref: "facts" }, h("span", {}, words.scopes, scopes.map((scope) => [" ", h("code", {}, scope)]))),
      ])
      : h("p", { ref: "head" }, h("strong", {}, words.noAuth))
  );
  const note = ways.length > 1 && h("p", { ref: "type" }, fillWord(words, "oneOf", { count: ways.length }));
  return section(words.auth, note, h("ul", { ref: "fields" }, ways.map((way) => h("li", {}, way))));
}

function requestSections({ parameters, body, isWebhook }: Operation, drawing: Drawing): Content {
  const { words, markdown } = drawing;
  // A webhook's payload is written by the API, as a response is.
  const fields = new FieldDrawer(drawing, isWebhook ? "response" : "request");
  const title = isWebhook ? words.payload : words.body;
  const sections = [
    (["path", "query", "header", "cookie"] as const).map((place) => {
      const own = parameters.filter((parameter) => parameter.in === place);
      return own.length > 0 && section(words[place], undefined, fields.list(own));
    }),
    body && section(
      title,
      [body.required && h("p", { ref: "required" }, words.required), mediaNote(body, drawing)],
      markdown(body.description),
      body.shape !== undefined && fields.body(body.shape, title),
    ),
  ];
  fields.finish();
  return sections;
}

function responses(replies: Reply[], drawing: Drawing): Content {
  const { words, markdown } = drawing;
  const fields = new FieldDrawer(drawing, "response");
  const items = replies.map(({ status, description = "", headers, body }, at) => {
    // A summary can hold no link and no second paragraph.
    const isShort = description.length < 120 && !/[\n[<*`]/.test(description);
    const label = [h("span", { ref: "status", "data-class": status[0] }, status), " ", isShort && description];
    const content = [
      !isShort && markdown(description),
      body &&
      [mediaNote(body, drawing), body.shape !== undefined && fields.body(body.shape, `${words.response} ${status}`)],
      headers.length > 0 && [h("h3", {}, words.header), fields.list(headers)],
    ].filter(Boolean);
    if (!content.length) return h("p", { ref: "reply" }, label);
    return h("details", { ref: "reply", open: at === 0 }, h("summary", {}, label, icon("chevron-right")), content);
  });
  fields.finish();
  return items.length > 0 && section(words.responses, undefined, items);
}

/** A body as code, if it has an example or is JSON. */
function bodySample(label: string, body: Body | undefined, shapes: Shapes): Sample[] {
  const isJson = /json|^\*\/\*/i.test(body?.types[0] ?? "");
  const value = body && (isJson || typeof body.example === "string") ? bodyValue(body, shapes, "response") : undefined;
  if (value === undefined) return [];
  if (isJson) return [{ label, language: "json", code: JSON.stringify(value, null, 2) }];
  return [{ label, language: /xml|html|yaml|csv/.exec(body!.types[0])?.[0] ?? "text", code: String(value) }];
}

function samples(operation: OperationPage, { node, render, words }: Context): Element {
  const { shapes, body, replies, isWebhook } = operation;
  const group = (title: string, tabs: Sample[], isRequest = false): Content => {
    const fences = tabs.map(({ code, language }) => markdownNode("fence", { content: code, language }, [], node));
    const attributes = { title, labels: tabs.map(({ label }) => label), overflow: isRequest ? "wrap" : "scroll" };
    if (!tabs.length) return undefined;
    const code = render(tagNode("codegroup", attributes, fences, node));
    // The reader's language is worth remembering between pages, and a look at a 404 is not.
    if (!isRequest) {
      walk(code, ({ attributes }) => void (attributes.class === "rf-tab-set" && (attributes["data-alone"] = true)));
    }
    return h("div", { ref: "sample", "data-color-scheme": isRequest && "dark" }, code);
  };
  return h(
    "div",
    { ref: "samples", "data-nosnippet": true },
    isWebhook
      ? group(words.payload, bodySample("JSON", body, shapes))
      : group(words.request, operation.samples ?? codeSamples(sampleRequest(operation, shapes)), true),
    group(words.response, replies.flatMap(({ status, body }) => bodySample(status, body, shapes))),
  );
}

export const apiOperation: Rune = defineRune({
  name: "api-operation",
  parent: "api",
  description: "An operation from OpenAPI. The openapi setting writes it.",
  extra: true,
  body: "none",
  outline: true,
  attributes: { of: { type: "object", required: true, description: "The operation to show." } },
  words: { ...WORDS, ...SCHEME_WORDS },
  transform(_content, { of }, context) {
    const operation = of as unknown as OperationPage;
    const { file, line, shapes, description, more, deprecated, isWebhook, replies } = operation;
    const { words, id, node, render } = context;
    if (!shapes) return void context.warn("api-operation is written by the openapi setting, and not by hand.");
    const drawing: Drawing = { shapes, words, id, markdown: (text) => describe(text, { file, line }, 3, context) };
    const hint = (type: string, content: string): Content =>
      render(
        tagNode(
          "hint",
          { type },
          [markdownNode("paragraph", {}, [markdownNode("text", { content }, [], node)], node)],
          node,
        ),
      );
    const link = more && { ...h("a", { href: more }, words.more), place: { file, line } };
    return createComponentRenderable({
      properties: { of: undefined },
      children: [
        h(
          "div",
          { ref: "intro" },
          deprecated && hint("warning", words.deprecatedOperation),
          isWebhook && hint("note", words.webhook),
          describe(description, { file, line }, 2, context),
          link && h("p", {}, link),
        ),
        samples(operation, context),
        h(
          "div",
          { ref: "details" },
          authentication(operation, drawing),
          requestSections(operation, drawing),
          responses(replies, drawing),
        ),
      ],
    });
  },
  css,
});
