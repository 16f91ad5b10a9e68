import { assertEquals, assertStringIncludes } from "@std/assert";
import { all, rune, texts } from "../../support/runes.ts";
import { buildSite } from "../../support/site.ts";

const TEA = `class Pot {
  // #region pour
  pour() {
    // #region inner
    return 1;
    // #endregion
  }
  // #endregion pour
}
`;

async function show(page: string, files = {}, config = {}) {
  const built = await buildSite({ "src/tea.ts": TEA, "guide/a.md": page, ...files }, config);
  const { tree } = (await built.site.render("/guide/a"))!;
  const code = all(tree, "<code>").map(({ children }) => children.join(""));
  return { tree, code, html: built.main("/guide/a"), messages: built.faults.map((f) => `${f.line}: ${f.message}`) };
}

Deno.test("snippet shows a file, ranges of its lines, or a region without its markers and margin", async () => {
  const cases = {
    "": TEA.trimEnd(),
    'lines="5"': "return 1;",
    "lines=9": "}",
    'lines="-1"': "class Pot {",
    'lines="8-"': "  // #endregion pour\n}",
    'lines="1,9"': "class Pot {\n}",
    'region="pour"': "pour() {\n  return 1;\n}",
    'region="inner"': "return 1;",
  };
  const { code, messages, html } = await show(
    Object.keys(cases).map((options) => `{% snippet path="src/tea.ts" ${options} /%}`).join("\n\n"),
  );
  assertEquals([code, messages], [Object.values(cases), []]);
  assertStringIncludes(html, 'data-language="ts"');
});

Deno.test("snippet knows the region markers of other tools", async () => {
  const marks = [
    ["# region a", "# endregion"],
    ["//region a", "//endregion"],
    ["<!-- #region a -->", "<!-- #endregion a -->"],
    ["/* #region a */", "/* #endregion */"],
    ["#pragma region a", "#pragma endregion"],
    ["-- #region a", "-- #endregion"],
    ["// ANCHOR: a", "// ANCHOR_END: a"],
    ["# --8<-- [start:a]", "# --8<-- [end:a]"],
    ["// tag::a[]", "// end::a[]"],
  ];
  const files = marks.map((
    [start, end],
    at,
  ) => [`${at}.txt`, `before\r\n${start}\r\n# region is kept\r\n${end}\r\nafter\r\n`]);
  const page = files.map(([path]) => `{% snippet path="${path}" region="a" /%}`).join("\n\n");
  const { code, messages } = await show(page, Object.fromEntries(files));
  assertEquals([code, messages], [marks.map(() => "# region is kept"), []]);
});

Deno.test("snippet reports a file, a range or a region that has gone", async () => {
  const cases = {
    'path="src/pot.ts"': 'The file "src/pot.ts" does not exist.',
    'path="src/tea.ts" lines="8-12"': 'The range 8-12 goes past the end of "src/tea.ts", whose last line is 9.',
    'path="src/tea.ts" lines="10-"': 'The range 10- goes past the end of "src/tea.ts", whose last line is 9.',
    'path="src/tea.ts" lines="5-2"': '"5-2" is not a range of lines.',
    'path="src/tea.ts" region="pours"': '"src/tea.ts" has no region "pours".',
    'path="open.ts" region="a"': 'The region "a" in "open.ts" never ends.',
    'path="src/tea.ts" lines="3-5" highlight="1"': 'highlight="1" names lines that are not shown.',
    'path="blob.bin"': 'The file "blob.bin" is not text.',
    'path="/src/tea.ts"': 'The file "/src/tea.ts" is outside the project.',
    'path="src/../../x"': 'The file "src/../../x" is outside the project.',
    'path=".env"': 'The file ".env" is hidden.',
    'path="lib:tea.ts"': 'There is no file root "lib".',
    'path="code:../open.ts"': 'The file "code:../open.ts" is outside its file root.',
  };
  const files = { "open.ts": "// #region a\n1", "blob.bin": new Uint8Array([1, 0, 2]), ".env": "KEY=1" };
  const page = Object.keys(cases).map((options) => `{% snippet ${options} /%}`).join("\n");
  const { messages } = await show(page, files, { fileRoots: { code: "src" } });
  assertEquals(messages, Object.values(cases).map((message, at) => `${at + 1}: ${message}`));
});

Deno.test("snippet takes $file.path, a file beside the page and a file root, and runs no tag in them", async () => {
  const page = [
    "{% snippet path=$file.path lines=1 /%}",
    '{% snippet path="./b.txt" /%}',
    '{% snippet path="code:tea.ts" lines=1 /%}',
  ];
  const { code, messages } = await show(page.join("\n"), { "guide/b.txt": "{% $x %}<b>" }, {
    fileRoots: { code: "./src/" },
  });
  assertEquals([code, messages], [[page[0], "{% $x %}<b>", "class Pot {"], []]);
});

Deno.test("snippet marks lines by their numbers in the file", async () => {
  const { html } = await show('{% snippet path="src/tea.ts" region="pour" lang="text" highlight="5" /%}');
  assertEquals(/<mark[^>]*>(.*?)<\/mark>/.exec(html)![1].replace(/<.*?>/g, ""), "  return 1;");
});

Deno.test("snippets are the tabs of a codegroup and the sides of a diff", async () => {
  const both = '{% snippet path="old.py" /%}\n{% snippet path="new.py" lines="1-2" /%}';
  const files = { "old.py": "a = 1\nb = 2\n", "new.py": "a = 1\nb = 3\nc = 4\n" };
  const group = await show(rune("codegroup", both), files);
  assertEquals([group.code, group.messages], [["a = 1\nb = 2", "a = 1\nb = 3"], []]);
  assertEquals([texts(group.tree, "tab"), all(group.tree, "<figcaption>")], [["old.py", "new.py:1-2"], []]);
  const moved = await show(
    rune("diff", '{% snippet path="old.py" lines=2 /%}\n{% snippet path="new.py" lines=3 /%}'),
    files,
  );
  assertEquals(texts(moved.tree, "header"), ["old.py → new.py"]);
  assertEquals(moved.html.match(/(?<=data-number=")\d/g), ["2", "3"]);
  const diff = await show(rune("diff", both), files);
  assertEquals([texts(diff.tree, "code"), diff.messages], [["a = 1\n-b = 2\n+b = 3"], []]);
});
