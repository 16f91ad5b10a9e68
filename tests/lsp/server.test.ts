import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { startLanguageServer } from "../../cli/lsp/server.ts";
import { runCommand } from "../support/command.ts";
import { folderWith } from "../support/process.ts";
import { connect, edited } from "./client.ts";

const rune = (body: string) =>
  `import { defineRune, h } from "@refrakt/transform";
export default defineRune({
  name: "shout",
  description: "Says it loudly.",
  attributes: { pitch: { type: "string", matches: ["high", "low"] } },
  transform(content, { pitch }, { render }) { ${body} },
});`;
const GUIDE = "# Guide\n\n## Install\n\nText.\n\n## Use it\n\nSee [above](#install).\n";
const FILES = {
  "refrakt.config.json": JSON.stringify({
    site: {
      runes: { local: { shout: "./shout.js" } },
      markdoc: "./markdoc.js",
      variables: { product: { name: "Tea" } },
    },
    plan: {},
  }),
  "shout.js": rune(
    'console.log("noise"); if (pitch === "low") throw new Error("too low"); return h("b", {}, render(content.body));',
  ),
  "markdoc.js": 'export const tags = { aside2: { render: "aside", attributes: { side: { type: String } } } };',
  "content/index.md":
    '# Home\n\n[Install](./guide/start.md#install) and {% ref "Install" /%}.\n\n[Gone](./gone.md) [Draft](./draft.md)\n',
  "content/guide/start.md": GUIDE,
  "content/draft.md": "---\ndraft: true\ntags: [tea]\n---\n\n# Draft\n",
  "content/cast.md": '# Cast\n\n{% character name="Veshra" %}\nA witch.\n{% /character %}\n',
  "content/_layout.md": '{% region name="nav" %}\n{% nav %}\n- start\n{% /nav %}\n{% /region %}\n',
  "content/_partials/note.md": "A note.\n",
  "content/pics/cup 1.svg": "<svg/>",
  "plan/WORK-1.md": '{% work id="WORK-1" status="ready" %}\n# Brew\n{% /work %}\n',
};
const PAGE = "content/page.md";

const textAt = (text: string, { start, end }) => text.split("\n")[start.line].slice(start.character, end.character);

Deno.test("the language server, as a process with the scoped permissions", async (t) => {
  using project = folderWith(FILES);
  await using lsp = await connect(project.root);
  const placeOf = ({ uri, range }) => `${uri.slice(lsp.uri("").length)}:${range.start.line + 1}`;
  const items = async (marked: string, file = PAGE) => (await lsp.at("completion", file, marked)).items;
  const labels = async (marked: string, file = PAGE) => (await items(marked, file)).map(({ label }) => label);
  const accept = async (marked: string, label: string) => {
    const item = (await items(marked)).find((each) => each.label === label);
    assert(item, `${label} is not offered at ${marked}`);
    return edited(marked.replace("‸", ""), [item.textEdit]);
  };

  await t.step("reports what check does, in files that are not open", async () => {
    await lsp.until("content/index.md", (found) => found.length === 2);
    const { data } = await runCommand(project.root, "check", "--json");
    const published = [...lsp.diagnostics].flatMap(([file, found]) =>
      found.map(({ range, code, message }) => [file, range.start.line + 1, code, message.split("\n")[0]])
    );
    assertEquals(published, data.diagnostics.map(({ file, line, id, message }) => [file, line, id, message]));
  });

  await t.step("marks the words at fault, and offers what was meant", async () => {
    const text =
      "😀 [a](./guide/strat.md#install) [b](/guide/start#instal) {% $product.nme %}\n\n{% hnit %}\nx\n{% /hnit %}\n\n" +
      '{% hint typ="note" %}\nx\n{% /hint %}\n\n{% hint\n  type="warnin" %}\n{% icon name="rockt" /%}\n{% /hint %}\n\n{% partial file="nte.md" /%}\n';
    const at = lsp.type(PAGE, text);
    const found = await lsp.until(PAGE, (found) => found.length === 8);
    assertEquals(
      found.map(({ range }) => textAt(text, range)).sort(),
      ["$product.nme", "./guide/strat.md", "hnit", "instal", "nte.md", "rockt", "typ", "warnin"],
    );
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const actions = await lsp.request("textDocument/codeAction", { ...at, range, context: { diagnostics: found } });
    const mended = edited(text, actions.flatMap(({ edit }) => edit.changes[lsp.uri(PAGE)]));
    assertStringIncludes(mended, "[a](./guide/start.md#install)");
    lsp.type(PAGE, mended);
    await lsp.until(PAGE, (found) => !found.length);
  });

  await t.step("follows unsaved text into other pages, and back when it is closed", async () => {
    lsp.type("content/guide/start.md", GUIDE.replace("## Install", "## Setup"));
    await lsp.until("content/index.md", (found) => found.some(({ code }) => code === "anchor-broken"));
    lsp.close("content/guide/start.md");
    await lsp.until("content/index.md", (found) => found.length === 2);
    project.write({ "content/gone.md": "# Back" });
    await lsp.until("content/index.md", (found) => found.length === 1);
  });

  await t.step("checks a draft while it is open", async () => {
    lsp.type("content/draft.md", `${FILES["content/draft.md"]}\n[x](./nowhere.md)`);
    assertEquals((await lsp.until("content/draft.md", (found) => found.length))[0].code, "link-broken");
    lsp.close("content/draft.md");
    await lsp.until("content/draft.md", (found) => !found.length);
  });

  await t.step("completes runes, closing tags, attributes and values in a half-typed tag", async () => {
    assertEquals(await accept("{% hi‸", "hint"), "{% hint %}\n${0}\n{% /hint %}");
    assertEquals(await accept("See {%‸}", "ref"), 'See {% ref "${1}" /%}');
    assertEquals(
      await accept('{% hi‸nt type="note" %}\nx\n{% /hint %}', "details"),
      '{% details type="note" %}\nx\n{% /hint %}',
    );
    assertEquals((await labels("{% tabs %}\n{% ‸\n{% /tabs %}"))[0], "tab");
    assertEquals(await accept("{% tabs %}\n{% hint %}\nx\n{% /‸", "/hint"), "{% tabs %}\n{% hint %}\nx\n{% /hint %}");
    assertEquals(await accept("{% hint t‸", "type"), '{% hint type="$1"');
    assert(!(await labels('{% hint type="note"\n  ‸')).includes("type"));
    assert((await labels('{% hint type="note"\n  ‸')).includes("width"));
    assertEquals(await accept('{% hint type="wa‸" %}', "warning"), '{% hint type="warning" %}');
    assertEquals(await accept("{% hint type=‸ %}", "warning"), '{% hint type="warning" %}');
    assertEquals(await labels('{% shout id="a" pitch="‸'), ["high", "low"]);
    assertEquals(await labels("{% aside2 ‸"), ["side", "id", "class"]);
    assertEquals(await labels("```\n{% ‸\n```"), []);
    const item = (await items("{% ‸")).find(({ label }) => label === "shout");
    assertStringIncludes((await lsp.request("completionItem/resolve", item)).documentation.value, "Says it loudly.");
  });

  await t.step("completes what the site has", async () => {
    assertEquals(await labels("{% $product.‸"), ["name"]);
    assertEquals(await labels('{% partial file="‸'), ["note.md"]);
    assert((await labels('{% icon name="rock‸')).includes("rocket"));
    assert((await labels('{% ref "‸')).includes("Veshra"));
    assertEquals(await accept("[a](./gu‸)", "./guide/start.md"), "[a](./guide/start.md)");
    assert((await labels("[a](/‸")).includes("/guide/start"));
    assertEquals(await labels("[a](guide/start.md#‸"), ["guide", "install", "use-it"]);
    assertEquals(await labels("![a](‸"), ["pics/cup%201.svg"]);
    assertEquals(await labels("[[start#‸"), ["Guide", "Install", "Use it"]);
    assert((await labels("{% nav %}\n- ‸\n{% /nav %}")).includes("start"));
    const fields = await labels("---\ntitle: A\n‸\n---\n");
    assertEquals([fields.includes("draft"), fields.includes("title")], [true, false]);
    assert((await labels("---\nlayout: ‸\n---\n")).includes("docs"));
    assertEquals(await labels("---\ntags: [a, ‸]\n---\n"), ["tea"]);
    assert((await labels('{% bug id="BUG-1" source="‸', "plan/BUG-1.md")).includes("WORK-1"));
  });

  await t.step("explains on hover, and inspects the rune at the cursor", async () => {
    const hover = async (marked: string) => (await lsp.at("hover", PAGE, marked)).contents.value;
    assertStringIncludes(await hover("{% sho‸ut %}"), "Says it loudly.");
    assertStringIncludes(await hover('{% hint ty‸pe="note" %}'), '"warning"');
    assertStringIncludes(await hover("[a‸](/guide/start#use-it)"), "Guide › Use it");
    assertStringIncludes(await hover("{% $product.na‸me %}"), '"Tea"');
    assertStringIncludes(await hover("---\ndra‸ft: false\n---\n"), "Leaves the page out");
    const found = await lsp.at(
      "refrakt/inspect",
      PAGE,
      '{% tabs %}\n## A\n{% callout type="warning" %}\nHo‸t\n{% /callout %}\n{% /tabs %}',
    );
    assertEquals([found.rune.name, found.attributes[0].value, found.range.end.line], ["hint", "warning", 4]);
    assertStringIncludes(found.html, "rf-hint--warning");
    assertEquals(await lsp.at("refrakt/inspect", PAGE, "Pla‸in"), null);
    assert((await lsp.at("refrakt/reference", PAGE, "")).runes.some(({ name }) => name === "shout"));
  });

  await t.step("finds definitions and references", async () => {
    const definition = async (marked: string) => placeOf(await lsp.at("definition", PAGE, marked));
    assertEquals(await definition("[a](/guide/start#use-‸it)"), "content/guide/start.md:7");
    assertEquals(await definition("[a‸][b]\n\n[b]: guide/start.md"), "content/guide/start.md:1");
    assertEquals(await definition('{% partial file="no‸te" /%}'), "content/_partials/note.md:1");
    assertEquals(await definition('{% ref "Ves‸hra" /%}'), "content/cast.md:3");
    assertEquals(await definition("{% sh‸out %}"), "shout.js:3");
    assertEquals(await definition("{% asi‸de2 %}"), "markdoc.js:1");

    lsp.type(
      PAGE,
      '{% partial file="note.md" /%}\n\n{% ref "veshra" /%}\n\n{% shout %}\nx\n{% /shout %}\n\n`[a](/guide/start)`',
    );
    const references = async (file: string, marked: string) => {
      const found = await lsp.at("references", file, marked, { context: { includeDeclaration: false } });
      lsp.close(file);
      return found.map(placeOf);
    };
    assertEquals(await references("content/guide/start.md", GUIDE.replace("## Ins", "## Ins‸")), [
      "content/guide/start.md:9",
      "content/index.md:3",
      "content/index.md:3",
    ]);
    assert(
      (await references("content/guide/start.md", GUIDE.replace("Text", "Te‸xt"))).includes("content/_layout.md:3"),
    );
    assertEquals(await references("content/_partials/note.md", "A ‸note."), ["content/page.md:1"]);
    assertEquals(await references("content/cast.md", FILES["content/cast.md"].replace("Ves", "Ves‸")), [
      "content/page.md:3",
    ]);
    assertEquals(await references("content/z.md", "{% sho‸ut /%}"), ["content/page.md:5", "content/z.md:1"]);
  });

  await t.step("gives symbols, folds and a tag's two names", async () => {
    const text = "# A\n\n{% ta‸bs %}\n## B\n```\n# no\n```\n{% /tabs %}\n\n## C\n";
    const tree = (symbols) => symbols.map(({ name, children }) => children.length ? [name, tree(children)] : name);
    assertEquals(tree(await lsp.at("documentSymbol", PAGE, text)), [["A", [["tabs", ["B"]], "C"]]]);
    const folds = (await lsp.at("foldingRange", PAGE, text)).map(({ startLine, endLine }) => `${startLine}-${endLine}`);
    assertEquals(folds.sort(), ["0-9", "2-6", "3-6", "4-6"]);
    const { ranges } = await lsp.at("linkedEditingRange", PAGE, text);
    assertEquals(ranges.map(({ start }) => [start.line, start.character]), [[2, 3], [7, 4]]);
    assertEquals(
      (await lsp.request("workspace/symbol", { query: "use it" })).map(({ location }) => placeOf(location)),
      [
        "content/guide/start.md:7",
      ],
    );
  });

  await t.step("renames a heading and a file", async () => {
    const file = "content/guide/start.md";
    const { changes } = await lsp.at("rename", file, GUIDE.replace("## Ins", "## Ins‸"), { newName: "Use it" });
    assertEquals(
      edited(GUIDE, changes[lsp.uri(file)]),
      GUIDE.replace("Install", "Use it").replace("#install", "#use-it"),
    );
    assertStringIncludes(
      edited(FILES["content/index.md"], changes[lsp.uri("content/index.md")]),
      '(./guide/start.md#use-it) and {% ref "Use it" /%}',
    );
    await assertRejects(() => lsp.at("prepareRename", PAGE, "Te‸xt"), Error, "Put the cursor on a heading");

    const { documentChanges } = await lsp.at("rename", PAGE, "[a](guide/sta‸rt.md)", { newName: "begin" });
    assertEquals(documentChanges.at(-1), {
      kind: "rename",
      oldUri: lsp.uri(file),
      newUri: lsp.uri("content/guide/begin.md"),
    });
    assertEquals(documentChanges.flatMap(({ edits = [] }) => edits.map(({ newText }) => newText)), [
      "begin",
      "---\nredirectFrom: [/guide/start]\n---\n\n",
      "./guide/begin.md#install",
      "guide/begin.md",
    ]);
    const files = [{ oldUri: lsp.uri("content/guide"), newUri: lsp.uri("content/manual") }];
    const edit = await lsp.request("workspace/willRenameFiles", { files });
    assertEquals(edit.changes[lsp.uri(PAGE)][0].newText, "manual/start.md");
    lsp.close(file);
  });

  await t.step("formats, and keeps line ends", async () => {
    const text = '{%hint   type="note"%}\r\nSome   prose.\r\n{%/hint%}\r\n';
    const edits = await lsp.at("formatting", PAGE, text, { options: { tabSize: 2, insertSpaces: true } });
    assertEquals(edited(text, edits), '{% hint type="note" %}\r\nSome   prose.\r\n{% /hint %}\r\n');
    assertEquals(await accept("a\r\n\r\n{% hi‸", "hint"), "a\r\n\r\n{% hint %}\r\n${0}\r\n{% /hint %}");
  });

  await t.step("outlives a rune that throws and a broken config, and loads a changed rune", async () => {
    lsp.type(PAGE, '{% shout pitch="low" %}\nx\n{% /shout %}');
    await lsp.until(PAGE, (found) => found[0]?.message.includes("too low"));
    project.write({ "refrakt.config.json": '{\n  "site": {,\n}' });
    assertEquals((await lsp.until("refrakt.config.json", (found) => found.length))[0].range.start.line, 1);
    assertEquals(await labels('{% shout pitch="‸'), ["high", "low"]);
    lsp.type(PAGE, '{% shout pitch="low" %}\nx\n{% /shout %}\n\n[a](./b.md)');
    project.write({ "shout.js": rune('return h("b");'), "refrakt.config.json": FILES["refrakt.config.json"] });
    await lsp.until("refrakt.config.json", (found) => !found.length);
    await lsp.until(PAGE, (found) => found.length === 1 && found[0].code === "link-broken");

    project.write({ "shout.js": "export default {{" });
    await lsp.until("refrakt.config.json", (found) => found[0]?.message.includes("shout.js"));
    assert((await labels("{% ‸")).includes("hint"));
    project.write({ "shout.js": rune("for (;;);") });
    lsp.type(PAGE, "{% shout %}\nx\n{% /shout %}\n\n[a](./c.md)");
    await lsp.until("refrakt.config.json", (found) => !found.length);
    project.write({ "shout.js": rune('return h("b");') });
    await lsp.until(PAGE, (found) => found[0]?.message.includes("c.md"));
  });
});

Deno.test("over another transport, it counts in UTF-8 and recovers from a config that never worked", async () => {
  using project = folderWith({ "refrakt.config.json": "{ nope", "content/a.md": "é😀 [a](./b.md)\n" });
  const messages = [];
  const server = startLanguageServer({ cwd: project.root, confined: true, send: (message) => messages.push(message) });
  const next = async (test) => {
    for (let tries = 0; !messages.some(test); tries++) {
      assert(tries < 6000, JSON.stringify(messages));
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return messages.find(test);
  };
  const send = (method: string, params, id?: number) =>
    server.receive({ jsonrpc: "2.0", method, params, ...id && { id } });
  const textDocument = { uri: `file://${project.path("content/a.md")}`, version: 1 };
  try {
    send(
      "initialize",
      { rootUri: "file:///elsewhere", capabilities: { general: { positionEncodings: ["utf-8"] } } },
      1,
    );
    assertEquals((await next(({ id }) => id === 1)).result.capabilities.positionEncoding, "utf-8");
    send("textDocument/didOpen", { textDocument: { ...textDocument, text: project.read("content/a.md") } });
    await next(({ params }) => params?.uri.endsWith("config.json") && params.diagnostics.length);
    const at = { line: 0, character: 14 };
    send("textDocument/didChange", { textDocument, contentChanges: [{ range: { start: at, end: at }, text: "ü" }] });
    project.write({ "refrakt.config.json": "{}" });
    const { params } = await next(({ params }) => params?.uri === textDocument.uri && params.diagnostics.length);
    assertEquals(params.diagnostics[0].range, { start: { line: 0, character: 11 }, end: { line: 0, character: 19 } });
  } finally {
    server.stop();
  }
  assertEquals(await server.stopped, 1);
});
