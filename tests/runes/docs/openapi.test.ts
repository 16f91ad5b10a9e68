import { formatDiagnostic } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { HtmlValidate } from "html-validate";
import { createSite, memorySource } from "../../../mod.ts";
import { codeSamples } from "../../../runes/docs/openapi/sample-code.ts";
import { assertSameEverywhere } from "../../site/front-ends.ts";
import { runCommand } from "../../support/command.ts";
import { exec, folderWith, readTree } from "../../support/process.ts";
import { all, texts } from "../../support/runes.ts";
import { buildSite } from "../../support/site.ts";
import { TEASHOP } from "./teashop.ts";

const shop = await buildSite({ "index.md": "# Home", "api.yaml": TEASHOP }, { openapi: "api.yaml" });
const treeOf = async (built, url: string) => (await built.site.render(url))!.tree;

/** Builds a description whose one operation is at /api/a/it. */
async function withOperation(operation: object, rest = {}, files = {}) {
  const description = { openapi: "3.0.3", paths: { "/a": { post: { operationId: "it", ...operation } } }, ...rest };
  const built = await buildSite({ "index.md": "", "spec/api.json": JSON.stringify(description, null, 1), ...files }, {
    openapi: "spec/api.json",
  });
  return { ...built, tree: await treeOf(built, "/api/a/it"), messages: built.faults.map(({ message }) => message) };
}
const sending = (schema: object, type = "application/json") => ({ requestBody: { content: { [type]: { schema } } } });

Deno.test("openapi gives an overview, and a page for each group and each operation", async () => {
  assertEquals(shop.faults.map(formatDiagnostic), []);
  assertEquals(shop.site.pages.slice(1).map(({ url, title }) => `${url} ${title}`), [
    "/api Teashop API",
    "/api/orders Orders",
    "/api/orders/create-order Create an order",
    "/api/orders/delete-shops-shop-id-orders Cancel every order",
    "/api/teas Catalogue",
    "/api/teas/list-teas List teas",
    "/api/webhooks Webhooks",
    "/api/webhooks/order-shipped Order shipped",
  ]);
  assertMatch(shop.text("/api"), /Version 2\.4\.0.*eu\.teashop\.example\/v2.*Authorization: Bearer YOUR_TOKEN/);
  assertMatch(shop.main("/api"), /<h2[^>]*>Errors/);
  assertStringIncludes(shop.text("/api/orders"), "Create an order POST /shops/{shopId}/orders");
  const index = [...shop.files].filter(([path]) => path.startsWith("_refrakt/search/"));
  assertStringIncludes(index.join(), "makes a retry harmless");
  const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
  for (const url of ["/api", "/api/orders/create-order"]) {
    assertEquals((await validator.validateString(shop.page(url))).results.flatMap(({ messages }) => messages), []);
  }
});

Deno.test("an operation's page has its parameters, and the fields of each side with allOf merged", async () => {
  const [auth, path, headers, body, responses] = all(await treeOf(shop, "/api/orders/create-order"), "section");
  assertEquals([auth, path, headers].map((section) => texts(section, "head")), [
    ["Bearer token Authorization"],
    ["shopId string Required"],
    ["Idempotency-Key string"],
  ]);
  assertEquals(texts(body, "head"), [
    ...["lines array of object Required", "tea string Required", "grams integer Required"],
    ...["address Address Required", "street string Required", "city string Required"],
    ...["payment Card or Voucher", "Card", "token string", "Voucher", "code string", "note string or null"],
  ]);
  assertEquals(texts(responses, "status"), ["201", "402", "404"]);
  assertEquals(texts(responses, "name").filter((name) => /^(id|status|payment|Location)$/.test(name)), [
    "id",
    "status",
    "Location",
  ]);
  assert(texts(responses, "facts").includes("Allowed: open packed shipped"));
});

Deno.test("an operation with no tag joins the group that its path names", async () => {
  const { messages, files } = await withOperation({}, { tags: [{ name: "A" }] });
  assertEquals([messages, files.has("api/a-2/index.html")], [[], false]);
});

Deno.test("a circular schema links back to where it started", async () => {
  const tree = await treeOf(shop, "/api/teas/list-teas");
  assertEquals(texts(tree, "head").slice(2), ["id string Required", "name string", "blendOf array of Tea"]);
  assertEquals(texts(tree, "same"), ["Has the same fields as Response 200"]);
});

Deno.test("samples have the server, the proof, what is required and the examples", async () => {
  const [curl, , python, created, declined] = texts(await treeOf(shop, "/api/orders/create-order"), "<pre>");
  assertMatch(
    curl,
    /^curl -X POST https:\/\/eu\.teashop\.example\/v2\/shops\/shop_41\/orders \\\n {2}-H 'Authorization: Bearer YOUR_TOKEN'/,
  );
  assertMatch(python, /requests\.post\([^]*"city": "Galway"/);
  assertEquals(JSON.parse(created).lines, [{ tea: "tea_sencha", grams: 50 }]);
  assertEquals(JSON.parse(declined), { code: "card_declined" });
  assertEquals(
    texts(await treeOf(shop, "/api/teas/list-teas"), "<pre>")[0],
    "curl 'https://eu.teashop.example/v2/teas?kind=green'",
  );

  const properties = {
    photo: { type: "string", format: "binary" },
    by: { example: "@ada" },
    size: { example: { w: 1 } },
  };
  const curlOf = async (operation) =>
    texts((await withOperation(operation)).tree, "<pre>")[0].split(" \\\n  ").slice(1);
  assertEquals(await curlOf(sending({ properties }, "multipart/form-data")), [
    "-F photo=@file",
    "--form-string by=@ada",
    `-F 'size={"w":1}'`,
  ]);
  assertEquals(
    (await curlOf(sending({ properties }, "application/x-www-form-urlencoded")))[2],
    "--data-urlencode 'size[w]=1'",
  );
  const own = await withOperation({ "x-codeSamples": [{ lang: "Go", source: "shop.It()" }] });
  assertEquals([texts(own.tree, "tab"), texts(own.tree, "<pre>")], [["Go"], ["shop.It()"]]);
});

Deno.test("whatever a value holds, a sample that is run sends it as it is", async () => {
  const odd = 'it\'s "$(echo no)" `echo no` \\ ${x}\n!';
  const request = {
    method: "POST",
    url: "https://example.com/?a=1&b=2",
    headers: [["X-A", "it's $HOME"]],
    json: { [odd]: [odd, null] },
  };
  const [curl, javascript] = codeSamples(request);
  const { stdout } = await exec("sh", ["-c", `curl() { printf '%s\\0' "$@"; }\n${curl.code}`]);
  const [, , url, , header, , data] = stdout.split("\0");
  assertEquals([url, header, JSON.parse(data)], [request.url, "X-A: it's $HOME", request.json]);
  const sent = await new Function("fetch", `return (async () => { ${javascript.code} return response; })()`)((
    ...args
  ) => args);
  assertEquals([sent[0], JSON.parse(sent[1].body)], [request.url, request.json]);
});

Deno.test("a description's text is Markdown in which tags and scripts stay text", async () => {
  const description =
    'Use `{% if %}`, **{% partial file="index.md" /%}** or <script>alert(1)</script>\n\n```\n{% $a %}';
  const { main, text } = await withOperation({
    summary: "{% $x %} <b>",
    description,
    responses: { 200: { description: "Last" } },
  });
  assertMatch(
    text("/api/a/it"),
    /^\{% \$x %\} <b>.*Use \{% if %\}, \{% partial file="index.md" \/%\}.*\{% \$a %\}.*Last/,
  );
  assertMatch(main("/api/a/it"), /<strong>\{% partial/);
  assertNotMatch(main("/api/a/it"), /<script/);
});

Deno.test("a $ref may name a file of the project, and any other is reported and not fetched", async () => {
  const refs = [
    "./parts/pot.yaml",
    "#/components/schemas/Gone",
    "https://example.com/a.json",
    "../../x.json",
    "./.env",
    "#/loop",
  ];
  const properties = Object.fromEntries(refs.map(($ref, at) => [`f${at}`, { $ref }]));
  const { tree, faults, messages } = await withOperation(sending({ properties }), { loop: { $ref: "#/loop" } }, {
    "spec/parts/pot.yaml": "properties:\n  lid: { $ref: '../lid.json#/Lid' }\n  inner: { $ref: './pot.yaml' }",
    "spec/lid.json": '{ "Lid": { "type": "boolean" } }',
    "spec/.env": "type: secret",
  });
  assertEquals(texts(tree, "head").slice(0, 4), ["f0 pot", "lid boolean", "inner pot", "f1 any"]);
  assertEquals(messages.toSorted(), [
    'The $ref "#/components/schemas/Gone" leads nowhere.',
    'The $ref "#/loop" leads nowhere.',
    'The $ref "../../x.json" is outside the project.',
    'The $ref "./.env" cannot be read.',
    'The $ref "https://example.com/a.json" is remote, and is not fetched.',
  ]);
  assert(faults.every(({ file, line, excerpt }) => file === "spec/api.json" && line > 1 && excerpt?.includes("$ref")));
});

Deno.test("thousands of schemas that all lead to one another give a page of bounded size", async () => {
  const to = (at: number) => ({ $ref: `#/components/schemas/S${at % 3000}` });
  const schemas = Object.fromEntries(
    [...Array(3000).keys()].map((at) => [`S${at}`, { properties: { a: to(at + 1), b: to(at * 7 + 2) } }]),
  );
  const { tree, messages } = await withOperation(sending(to(0)), { components: { schemas } });
  assertEquals([messages, texts(tree, "name").length], [[], 600]);
  assert(texts(tree, "same").includes("Its fields are nested too deeply to show here."));
});

Deno.test("a long group is one list in the sidebar, in the order of the file", async () => {
  const paths = Object.fromEntries([...Array(130).keys()].map((at) => [`/a/${130 - at}`, { get: {} }]));
  const site = await createSite(memorySource({ "a.json": JSON.stringify({ openapi: "3.1.0", paths }) }), {
    config: { openapi: "a.json" },
  });
  const { children } = site.index.sidebar("/api/a")[0].children![0];
  assertEquals(children!.map(({ title }) => title), Object.keys(paths).map((path) => `GET ${path}`));
});

Deno.test("a description that cannot be used is an error that says where", async () => {
  const cases = [
    ["a.yaml", "openapi: 3.0.0\npaths:\n  a: b: c", /^a\.yaml:3: error: This file is not valid YAML/],
    ["a.json", '{\n"openapi": "3.0.0"\n"paths": {}}', /^a\.json:3: error: This file is not valid JSON: comma expected/],
    ["a.json", '{ "swagger": "2.0" }', /not an OpenAPI 3 description[^]*Swagger 2/],
    ["b.json", "", /^refrakt\.config\.json:1: error: The file "b\.json" does not exist/],
  ] as const;
  for (const [openapi, text, expected] of cases) {
    const { faults } = await buildSite({ "index.md": "", "a.yaml": text, "a.json": text }, { openapi });
    assertMatch(faults.map(formatDiagnostic).join("\n"), expected);
  }
});

Deno.test("several descriptions each get an address, and an author's page replaces an overview", async () => {
  const files = { "api/v1/index.md": "# Mine", "v1/openapi.yaml": TEASHOP, "b.yaml": TEASHOP };
  const { faults, text } = await buildSite(files, { openapi: ["v1/openapi.yaml", { src: "b.yaml", url: "other/" }] });
  assertEquals([faults, text("/api/v1")], [[], "Mine"]);
  assertEquals(text("/other/teas/list-teas"), text("/api/v1/teas/list-teas"));
});

Deno.test("a manifest counts the reference's pages, and does not store the description", async () => {
  const config = '{ "openapi": "openapi.yaml" }';
  using project = folderWith({ "content/index.md": "# Home", "openapi.yaml": TEASHOP, "refrakt.config.json": config });
  assertEquals((await runCommand(project.root, "manifest")).data.pages, 9);
  assertNotMatch(Object.values(readTree(project.path("content"))).join(), /openapi: 3/);
});

Deno.test("the reference is the same in every front end", async () => {
  const { paths } = await assertSameEverywhere({ "content/index.md": "# Home", "openapi.yaml": TEASHOP }, {
    openapi: "openapi.yaml",
  }, { inMemory: false });
  assert(paths.includes("api/orders/create-order/index.html"));
});

Deno.test("a sample sends an API key where its scheme says, to a server that may be relative", async () => {
  for (
    const [place, url, sent] of [
      ["query", "/v1", /https:\/\/example\.com\/v1\/a\?key=YOUR_API_KEY/],
      ["header", "//api.example.com", /https:\/\/api\.example\.com\/a.*key: YOUR_API_KEY/s],
      ["cookie", "./v1", /Cookie: key=YOUR_API_KEY/],
    ]
  ) {
    const components = { securitySchemes: { own: { type: "apiKey", in: place, name: "key" } } };
    const { text } = await withOperation({ security: [{ own: [] }] }, { components, servers: [{ url }] });
    assertMatch(text("/api/a/it"), sent);
  }
});
