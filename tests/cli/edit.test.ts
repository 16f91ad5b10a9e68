// The parts of the editor that need neither a browser nor a server. The rest is in tests/integration/.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { load } from "js-yaml";
import { readReply } from "../../cli/edit/assistant/reply.ts";
import { withField } from "../../cli/edit/browser/forms/front-matter.ts";
import { withBlockMoved } from "../../cli/edit/browser/preview/moving.ts";
import { plainTextOf, withPlainText } from "../../cli/edit/browser/preview/plain-text.ts";
import { withChanges } from "../../cli/edit/disk/changes.ts";
import { ContentFolder } from "../../cli/edit/disk/content-folder.ts";
import { readPage, savePage } from "../../cli/edit/disk/files.ts";
import { LIBRARIES } from "../../cli/edit/server/libraries.ts";
import { render } from "../../mod.ts";
import { textOf } from "../../transform/mod.ts";
import { folderWith, ROOT } from "../support/process.ts";

const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text: string) => latin1(`\xff\xfe${[...text].map((character) => `${character}\0`).join("")}`);
const folderOf = ({ root }) => new ContentFolder({ root, contentDir: `${root}/content` });

Deno.test("a save changes only the bytes that were edited", async () => {
  const cases = {
    "crlf.md": (word: string) => latin1(`# A\r\n\r\n${word} \r\nend`),
    "mixed.md": (word: string) => latin1(`a\r\nb\n${word}\rc\r\n`),
    "marked.md": (word: string) => latin1(`\xef\xbb\xbfcaf\xc3\xa9\n${word}\n`),
    "windows.md": (word: string) => latin1(`caf\xe9 \x93a\x94\r\n${word}\r\n`),
    "damaged.md": (word: string) => latin1(`caf\xc3\xa9 na\xc3\xafve \xe2\x82\xac \xff\n${word}\n`),
    "wide.md": (word: string) => utf16(`caf\xe9\r\n${word}\r\n`),
  };
  using project = folderWith();
  for (const [file, bytesWith] of Object.entries(cases)) {
    project.write({ [`content/${file}`]: bytesWith("old") });
    Deno.chmodSync(project.path(`content/${file}`), 0o640);
    const { text, version } = JSON.parse(JSON.stringify(readPage(folderOf(project), file)));
    assert(!/[\r\ufeff]/.test(text), file);
    await savePage(folderOf(project), { file, text: text.replace("old", "newer"), version });
    assertEquals(Deno.readFileSync(project.path(`content/${file}`)), bytesWith("newer"), file);
    assertEquals(Deno.statSync(project.path(`content/${file}`)).mode! & 0o777, 0o640);
  }
  assertEquals([...Deno.readDirSync(project.path("content"))].length, Object.keys(cases).length);
  assertEquals(withChanges("a\r\nb\nc\r\nd\n", "A\nB\nnew\nc\nD\n"), "A\r\nB\r\nnew\nc\r\nD\n");
});

Deno.test("whatever is edited, the file then reads as the editor had it", () => {
  const textOf = (...ends: string[]) =>
    fc.array(fc.constantFrom("a", "b ", "😀", "😁", ...ends)).map((all) => all.join(""));
  fc.assert(
    fc.property(textOf("\n", "\r\n", "\r"), textOf("\n"), (stored, edited) => {
      assertEquals(withChanges(stored, edited).replace(/\r\n?/g, "\n"), edited);
      assertEquals(withChanges(stored, stored.replace(/\r\n?/g, "\n")), stored);
    }),
    { seed: 22, numRuns: 500 },
  );
});

Deno.test("a save that would lose something writes nothing", async () => {
  using project = folderWith({ "content/a.md": latin1("caf\xe9\n"), "content/locked.md": "Locked" });
  const folder = folderOf(project);
  const { version } = readPage(folder, "a.md")!;
  assertEquals(await savePage(folder, { file: "a.md", text: "Mine", version: "older" }), "conflict");
  assertEquals(await savePage(folder, { file: "a.md", text: "Mine" }), "conflict");
  assertEquals(await savePage(folder, { file: "gone.md", text: "Mine", version }), "conflict");
  await assertRejects(() => savePage(folder, { file: "a.md", text: "café 茶\n", version }), Error, "old encoding");
  assertEquals(Deno.readFileSync(project.path("content/a.md")), latin1("caf\xe9\n"));
  await savePage(folder, { file: "a.md", text: "café 茶\n", version, asUtf8: true });
  assertEquals(project.read("content/a.md"), "café 茶\n");

  Deno.chmodSync(project.path("content/locked.md"), 0o444);
  const locked = { ...readPage(folder, "locked.md"), file: "locked.md", text: "Mine" };
  await assertRejects(() => savePage(folder, locked), Error, "read-only");
});

Deno.test("only content inside the project can be named", () => {
  using outside = folderWith({ "other.md": "" });
  using project = folderWith({
    "refrakt.config.json": "{}",
    "beside.md": "",
    ".private/notes.md": "",
    "content/runes/stamp.ts": "",
    "content/teas/green/a.md": "",
    "content/teas/b.png": "",
    "content/dist/.refrakt-output": "",
  });
  const links = { config: "../refrakt.config.json", hidden: "../.private/notes.md", far: outside.path("other.md") };
  for (const [name, target] of Object.entries({ ...links, near: "../beside.md" })) {
    Deno.symlinkSync(target, project.path(`content/${name}.md`));
  }
  Deno.symlinkSync(outside.root, project.path("content/away"));
  const folder = folderOf(project);
  const refused = [
    "../beside.md",
    outside.path("other.md"),
    "a/../../b.md",
    "..\\a.md",
    ".git/a.md",
    "node_modules/a.md",
  ]
    .concat(
      "runes/stamp.ts",
      "page.html",
      "",
      "a\0.md",
      "config.md",
      "hidden.md",
      "far.md",
      "away/new.md",
      "dist/a.md",
    );
  for (const file of refused) assertEquals(assertThrows(() => folder.page(file)).errorCode, "FILE_REFUSED", file);
  assertThrows(() => folder.picture("a.html"), Error, "is not a PNG");
  assertThrows(() => folder.movable("runes"), Error, "holds stamp.ts");
  assertEquals(
    [folder.page("near.md"), folder.movable("teas")],
    ["near.md", "teas"].map((name) => `${folder.path}/${name}`),
  );
});

Deno.test("a field of the front matter changes, and no other line", () => {
  const page =
    "---\n# Mine\ntitle:  'Old' # Why\ntags:\n  - a\nempty:\nlong: >\n  One\n  two\n\nsidebar:\n    label: A\n---\nText";
  const values = load(page.split("---\n")[1]);
  const cases = [
    ["title", "New: one", "title:  'Old' # Why", 'title: "New: one" # Why'],
    ["title", undefined, "title:  'Old' # Why\n", ""],
    ["tags", ["a", "b, c"], "  - a\n", "  - a\n  - b, c\n"],
    ["tags", undefined, "tags:\n  - a\n", ""],
    ["empty", 2, "empty:", "empty: 2"],
    ["long", "true", "long: >\n  One\n  two", 'long: "true"'],
    ["draft", true, "label: A\n", "label: A\ndraft: true\n"],
    ["sidebar.badge", "New", "label: A\n", "label: A\n    badge: New\n"],
    ["sidebar.label", undefined, "sidebar:\n    label: A\n", ""],
  ];
  for (const [name, value, before, after] of cases) {
    assertEquals(withField(page, name.split("."), value, values), page.replace(before, after), name);
  }
  assertEquals(withField("Text", ["sidebar", "order"], 1, {}), "---\nsidebar:\n  order: 1\n---\n\nText");
  assertEquals(withField("---\n---\nText\n\n---\n", ["tags"], ["a,b"], {}), '---\ntags: ["a,b"]\n---\nText\n\n---\n');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a1 :#-'\"[,{\n.é/") }), (title) => {
      const edited = withField(withField(page, ["title"], title, values), ["more"], [title], values);
      assertEquals(load(edited.split(/^---\n/m)[1]), { ...values, title, more: [title] });
    }),
    { seed: 22, numRuns: 200 },
  );
});

Deno.test("words typed in the preview stay words, and the rest of the block keeps its bytes", async () => {
  const edit = (source: string, shown: string, typed: string) =>
    withPlainText(source, plainTextOf(source, shown)!, typed);
  assertEquals(
    edit("> One \\* two\n> three", "One * two\nthree", "Oh, One * two three four"),
    "> Oh, One \\* two\n> three four",
  );
  assertEquals(edit("## Old {% #kept %}", "Old", "New"), "## New {% #kept %}");
  assertEquals(edit("Old\n===", "Old", "New"), "New\n===");
  assertEquals(edit("- Old", "Old", "snake_case"), "- snake_case");
  assertEquals(plainTextOf("A **bold** word", "A bold word"), undefined);
  const typed = [
    "*a* _b_ `c` [d](e) ~~f~~",
    "<b>x</b> &amp; \\*",
    "{% hint %}",
    "# a",
    "1. a",
    "- a",
    "> a",
    "$a+b$ $c$",
  ];
  for (const words of typed) assertEquals(textOf((await render(edit("Old", "Old", words))).tree), words);
});

Deno.test("a block that moves does not run into its new neighbours", () => {
  const blocks = (name: string, ...spans: number[][]) => spans.map(([start, end]) => ({ start, end, name }));
  const text = "# Head\nOne\n\n[a]: /b\n\nTwo\nlines";
  const all = blocks("paragraph", [0, 1], [1, 2], [5, 7]);
  assertEquals(withBlockMoved(text, all, 0, 2), { text: "One\n\nTwo\nlines\n\n[a]: /b\n\n# Head", line: 7 });
  assertEquals(withBlockMoved(text, all, 2, 1).text, "# Head\n\nTwo\nlines\n\n[a]: /b\n\nOne");
  assertEquals(withBlockMoved("1. a\n2. b\n   c\n", blocks("item", [0, 1], [1, 3]), 1, 0).text, "1. b\n   c\n2. a\n");
});

Deno.test("a reply is an answer, a page or a new selection", () => {
  const page = { file: "a.md", text: "One two three\n" };
  const part = { ...page, selection: { from: 3, to: 8 } };
  assertEquals(readReply("It is fine.", page), { remark: "It is fine." });
  assertEquals(readReply("Done.\n--- FI", page), { remark: "Done." });
  assertEquals(readReply("Done.\n--- FILE: a.md ---\n```md\n# A\n```", page), { remark: "Done.", page: "# A\n" });
  assertEquals(readReply("---\ntitle: A\n---\nB", part), { remark: "", page: "---\ntitle: A\n---\nB\n" });
  assertEquals(readReply("Done.\n--- SELECTION ---\n2\n", part), { remark: "Done.", page: "One 2 three\n" });
});

Deno.test("the browser gets the versions of the libraries that its code is checked against", () => {
  const { imports, scopes } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  const declared = Object.entries(scopes["./"]).filter(([name]) => /^@(codemirror|lezer)\//.test(name));
  assert(declared.length > 0);
  assertEquals(declared, declared.map(([name]) => [name, `npm:${name}@${LIBRARIES[name]}`]));
  assertEquals(Object.keys(imports).filter((name) => name in LIBRARIES), []);
});
