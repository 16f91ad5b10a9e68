import { renderToHtml } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Renderer } from "../../adapters/react/mod.ts";
import { buildSite, EXAMPLE_SITE } from "../support/site.ts";
import { CASES, normalized } from "./cases.ts";

const Own = ({ tag, children }) => h("i", { title: tag.name }, children);
const Card = ({ tone, tag, cardTitle, note, children }) =>
  h(
    "aside",
    { "data-tone": tone, "data-tag": tag.name },
    h("header", null, cardTitle),
    children,
    h("footer", null, note),
  );

for (const { name, node, html } of CASES) {
  Deno.test(`React: ${name}`, () => {
    const overrides = { components: { MyCard: Card }, elements: { em: Own, code: Own, section: Own } };
    assertEquals(normalized(renderToStaticMarkup(h(Renderer, { node, ...overrides }))), normalized(html));
  });
}

Deno.test("React draws every rune's examples as the engine does, when it has to draw each element itself", async () => {
  const { site } = await buildSite(EXAMPLE_SITE);
  // Overriding the leaves makes React convert the attributes of every element above them.
  const elements = Object.fromEntries(
    ["p", "span", "code"].map((name) => [name, ({ tag }) => h(Renderer, { node: tag })]),
  );
  const complaints = [] as unknown[];
  const { error } = console;
  console.error = (...values) => complaints.push(values.join(" "));
  try {
    for (const { url } of site.pages) {
      const { body } = (await site.render(url))!;
      const drawn = renderToStaticMarkup(h(Renderer, { node: body, elements })).replace(
        /<link rel="preload"[^>]*>/g,
        "",
      );
      assertEquals(normalized(drawn), normalized(renderToHtml(body)));
    }
  } finally {
    console.error = error;
  }
  assertEquals(complaints, []);
});
