import { createComponentRenderable, defineRune, h, plainText, type Rune } from "@refrakt/transform";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { render } from "../../mod.ts";
import { buildSite, PACKAGES, renderClean, visibleText } from "../support/site.ts";

const packagesWith = (runes: Rune[], more = {}) => [...PACKAGES, { name: "test", runes, ...more }];

/** What a content model makes of a body, as text. */
async function match(contentModel, body: string) {
  let seen;
  const show = (value) =>
    value?.$$mdtype
      ? plainText(value)
      : Array.isArray(value)
      ? value.map(show)
      : typeof value === "object"
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, show(item)]))
      : value;
  const probe = defineRune({
    name: "probe",
    description: "",
    contentModel,
    transform: (content) => {
      seen = show(content);
      return h("div");
    },
  });
  const { html, diagnostics } = await render(`{% probe %}\n${body}\n{% /probe %}`, { packages: packagesWith([probe]) });
  return { seen, kept: visibleText(html), ids: diagnostics.map(({ id }) => id) };
}

const SEQUENCE = {
  type: "sequence",
  fields: [
    { name: "eyebrow", match: "paragraph", optional: true },
    { name: "title", match: "heading:2" },
    { name: "steps", match: "list:ordered|fence", optional: true, greedy: true },
  ],
};

Deno.test("a sequence fills its fields in order, and what is left over is kept", async () => {
  assertEquals(await match(SEQUENCE, "A\n\nB\n\n## C\n\n1. D\n\n```\nE\n```\n\n- F"), {
    seen: { eyebrow: "A", title: "C", steps: ["D", "E"] },
    kept: "BF",
    ids: [],
  });
});

Deno.test("a required field that is empty is reported", async () => {
  assertEquals((await match(SEQUENCE, "1. D")).ids, ["content-missing"]);
});

Deno.test("sections find their level, extract from headings and know their aliases", async () => {
  const { seen } = await match({
    type: "sections",
    fields: [{ name: "header", match: "heading|paragraph", optional: true, greedy: true }],
    headingExtract: { fields: [{ name: "year", pattern: /^(\d+) - / }, { name: "label", pattern: "remainder" }] },
    knownSections: { Dependencies: { alias: ["Deps"] } },
  }, "## Title\nBlurb\n### 1999 - Start\nA\n#### Deep\n### deps\nB");
  assertEquals(seen.header, ["Title", "Blurb"]);
  assertEquals(seen.sections.map(({ name, values, body }) => [name, values, body]), [
    ["1999 - Start", { year: "1999", label: "Start" }, ["A", "Deep"]],
    ["Dependencies", { year: undefined, label: "deps" }, ["B"]],
  ]);
});

Deno.test("delimited zones are named, or as many as there are", async () => {
  const zone = (name) => ({ name, fields: [{ name: "all", match: "any", greedy: true }] });
  assertEquals((await match({ type: "delimited", zones: [zone("a"), zone("b")] }, "A\n---\nB\n---\nC")).seen, {
    a: { all: ["A"] },
    b: { all: ["B", "", "C"] },
  });
  assertEquals((await match({ type: "delimited" }, "A\n---\nB\n---\nC")).seen, { zones: [["A"], ["B"], ["C"]] });
});

Deno.test("a custom model rearranges the children", async () => {
  const model = { type: "custom", description: "", processChildren: (nodes) => nodes.toReversed() };
  assertEquals((await match(model, "A\n\nB")).seen, { body: ["B", "A"] });
});

Deno.test("the identity transform gives a hint its classes and header, and knows its context", async () => {
  const { html } = await renderClean(
    '{% hero %}\n# H\n{% hint type="warning" #a .b %}\nText\n{% /hint %}\n{% /hero %}',
  );
  assertMatch(
    html.replace(/ (data-name|aria-hidden)="[^"]*"|<svg.*?<\/svg>/g, ""),
    /<section class="rf-hint rf-hint--warning rf-hint--in-hero b"[^>]* id="a"[^>]*><div class="rf-hint__header"><span class="rf-hint__icon"><\/span><span class="rf-hint__title">warning<\/span><\/div><div class="rf-hint__body"><p>Text/,
  );
});

Deno.test("every universal attribute reaches the root", async () => {
  const { html } = await renderClean(
    '{% hint tint="sea" tint-mode="dark" bg="card" width="wide" spacing="loose" inset="tight" %}A{% /hint %}',
    {
      tints: { sea: { light: { accent: "#00f" }, dark: { accent: "#0ff" } } },
      backgrounds: { card: { style: { border: "1px solid red" } } },
    },
  );
  for (
    const part of [
      'data-tint="sea"',
      'data-color-scheme="dark"',
      'data-width="wide"',
      'data-spacing="loose"',
      'data-inset="tight"',
    ]
  ) {
    assertStringIncludes(html, part);
  }
  assertStringIncludes(html, 'style="--tint-accent:#00f;--tint-dark-accent:#0ff;border:1px solid red"');
});

Deno.test("a value that is not plain CSS never reaches a style", async () => {
  const paint = defineRune({
    name: "paint",
    description: "",
    attributes: { colour: { type: "string" } },
    identity: { styles: { colour: "--paint" }, modifiers: { colour: {} } },
    transform: () => h("div"),
  });
  const styleFor = async (colour: string) =>
    /style="([^"]*)"/.exec(
      (await render(`{% paint colour=${JSON.stringify(colour)} /%}`, { packages: packagesWith([paint]) })).html,
    )?.[1];
  assertEquals(await styleFor("rgb(0 0 0 / 50%)"), "--paint:rgb(0 0 0 / 50%)");
  for (const colour of ["red;top:0", "url(x)", "u\\72l(x)", "red/*", "image-set('x' 1x)", "calc(", '"><b']) {
    assertEquals(await styleFor(colour), undefined, colour);
  }
});

Deno.test("entities, hooks and finish carry data between pages", async () => {
  const term = defineRune({
    name: "thing",
    description: "",
    attributes: { name: { type: "string", required: true } },
    transform(_, { name }, { register }) {
      register({ type: "thing", id: name, data: { name } });
      return createComponentRenderable({ children: [] });
    },
    finish: (element, { site }) => void element.children.push(`of ${site.data("test")}`),
  });
  const pipeline = {
    register: (pages, registry) =>
      pages.forEach(({ url, renderable }) =>
        registry.register({ type: "count", id: url, sourceUrl: url, data: { n: renderable.children.length } })
      ),
    aggregate: (registry, { warn }) => {
      warn("Look here", "/b");
      return registry.getAll("thing").length;
    },
    postProcess: (page, aggregated, { site }) => ({
      ...page,
      renderable: h("div", {}, page.renderable, `, ${site.getById("count", page.url).data.n}/${aggregated.test}`),
    }),
    files: (site) => [{ path: "things.txt", body: site.findByName("Y")[0].sourceUrl }],
  };
  const files = {
    "index.md": "",
    "404.md": "",
    "a.md": '{% thing name="x" /%}',
    "b.md": '{% thing name="y" /%}\n{% thing name="z" /%}',
  };
  const safe = {
    ...pipeline,
    postProcess: (page, ...rest) => page.url === "/404" ? page : pipeline.postProcess(page, ...rest),
  };
  const built = await buildSite(files, {}, { packages: packagesWith([term], { pipeline: safe }) });
  assertStringIncludes(built.text("/a"), "of 3, 1/3");
  assertEquals(built.files.get("things.txt"), "/b");
  assertEquals(built.faults.map(({ file, message }) => `${file} ${message}`), ["b.md Look here"]);
});

Deno.test("a rune or a hook that throws is named, with the page", async () => {
  const fail = () => {
    throw new Error("boom");
  };
  const steps = { load: { load: fail }, run: { transform: fail }, finish: { finish: fail } };
  const runes = Object.entries(steps).map(([name, step]) =>
    defineRune({ name, description: "", transform: () => h("div"), ...step })
  );
  const { faults } = await buildSite({ "a.md": "{% load /%}\n{% run /%}\n{% finish /%}" }, {}, {
    packages: packagesWith(runes, { pipeline: { aggregate: fail } }),
  });
  assertEquals(faults.map(({ file, line, level, message }) => `${file}:${line} ${level} ${message}`), [
    "a.md:1 error The rune test:load failed: boom",
    "a.md:2 error The rune test:run failed: boom",
    "a.md:3 error The rune test:finish failed: boom",
    'refrakt.config.json:1 error The aggregate hook of the package "test" failed: boom',
  ]);
});

Deno.test("a rune can read its own source", async () => {
  const echo = (name: string, body: "raw" | "markdown") =>
    defineRune({ name, body, description: "", transform: (_c, _a, { source }) => h("pre", {}, source()) });
  const packages = packagesWith([echo("raw", "raw"), echo("cooked", "markdown")]);
  const shown = async (source: string) =>
    (await render(source, { packages })).tree.children.flatMap((child) => child.children);
  assertEquals(await shown("{% raw %}\n  <b>{% x %}\n\n    *a*\n{% /raw %}\n{% raw %}a_b{% /raw %}"), [
    "<b>{% x %}\n\n  *a*",
    "a_b",
  ]);
  assertEquals(await shown("{% cooked %}\n\n{% hint %}\n*a*\n{% /hint %}\n{% /cooked %}\n{% cooked %}b{% /cooked %}"), [
    "{% hint %}\n*a*\n{% /hint %}",
    "b",
  ]);
});
