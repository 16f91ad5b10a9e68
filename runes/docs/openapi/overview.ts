import { createComponentRenderable, defineRune, type Element, h, type Rune } from "@refrakt/transform";
import { PILL, pillTone } from "../../kit/mod.ts";
import { describe } from "./description.ts";
import type { Reference } from "./model.ts";
import { SCHEME_WORDS } from "./words.ts";

/** A group, or an operation, in a list. */
interface Entry {
  url: string;
  title: string;
  summary?: string;
  method?: string;
  path?: string;
  deprecated?: true;
}

/** What the page of a whole API, or of one group, is drawn from. */
export interface Overview
  extends Pick<Reference, "file" | "version" | "description">, Partial<Pick<Reference, "servers" | "schemes">> {
  entries: Entry[];
}

function entryOf({ url, title, summary, method, path, deprecated }: Entry): Element {
  const detail = method
    ? h(
      "span",
      { ref: "endpoint" },
      h("span", { ref: "method", "data-method": method }, method),
      " ",
      h("code", {}, path),
    )
    : summary && h("span", { ref: "summary" }, summary);
  return h("li", {}, h("a", { href: url }, deprecated ? h("s", {}, title) : title), " ", detail);
}

export const apiOverview: Rune = defineRune({
  name: "api-overview",
  parent: "api",
  description: "The groups or operations from OpenAPI. The openapi setting writes it.",
  extra: true,
  body: "none",
  outline: true,
  attributes: { of: { type: "object", required: true, description: "The API, or the group of operations, to show." } },
  words: {
    version: "Version {version}",
    servers: "Servers",
    auth: "Authentication",
    entries: "Endpoints",
    ...SCHEME_WORDS,
  },
  transform(_content, { of }, context) {
    const { file, version, description, servers = [], schemes = [], entries } = of as unknown as Overview;
    const { words } = context;
    if (!entries) return void context.warn("api-overview is written by the openapi setting, and not by hand.");
    const place = { file, line: 1 };
    return createComponentRenderable({
      properties: { of: undefined },
      children: [
        version && h("p", { ref: "version" }, words.version.replace("{version}", () => version)),
        describe(description, place, 2, context),
        servers.length > 0 && [
          h("h2", {}, words.servers),
          h(
            "ul",
            {},
            servers.map(({ url, description }) => h("li", {}, h("code", {}, url), description && ` ${description}`)),
          ),
        ],
        schemes.length > 0 && h("h2", {}, words.auth),
        schemes.map(({ kind, description, sent }) => [
          h("h3", {}, words[kind]),
          describe(description, place, 4, context),
          sent &&
          h(
            "p",
            {},
            h(
              "code",
              {},
              sent.in === "query" ? "?" : sent.in === "cookie" && "Cookie: ",
              sent.name,
              sent.in === "header" ? ": " : "=",
              sent.value,
            ),
          ),
        ]),
        h("h2", {}, words.entries),
        h("ul", { ref: "entries", "data-nosnippet": true }, entries.map(entryOf)),
      ],
    });
  },
  css: /* css */ `
.rf-api-overview { margin-block-start: 0; }
.rf-api-overview__version { ${PILL} margin: 0; }
.rf-api-overview__entries { padding: 0; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); list-style: none; }
.rf-api-overview__entries > li { position: relative; display: grid; gap: 0.125rem; margin: 0; padding: 0.75rem 1rem; }
.rf-api-overview__entries > li + li { border-block-start: 1px solid var(--rf-color-border); }
.rf-api-overview__entries a { color: var(--rf-color-heading); font-weight: 600; text-decoration: none; }
.rf-api-overview__entries a:hover { color: var(--rf-color-primary); }
.rf-api-overview__entries a::after { content: ""; position: absolute; inset: 0; }
.rf-api-overview__summary { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-api-overview__endpoint { display: flex; align-items: baseline; gap: 0.5rem; }
.rf-api-overview__endpoint > code { padding: 0; background: none; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); overflow-wrap: anywhere; }
.rf-api-overview__method { ${PILL} flex: none; border-radius: var(--rf-radius-sm); font: 700 0.6875rem / 1.6 var(--rf-font-mono); }
.rf-api-overview__method[data-method="GET"] { ${pillTone("success")} }
.rf-api-overview__method[data-method="POST"] { ${pillTone("info")} }
.rf-api-overview__method:is([data-method="PUT"], [data-method="PATCH"]) { ${pillTone("warning")} }
.rf-api-overview__method[data-method="DELETE"] { ${pillTone("danger")} }
`,
});
