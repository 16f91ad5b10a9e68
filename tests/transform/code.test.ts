import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { render } from "../../mod.ts";
import { readFlags } from "../../transform/parse/fence-flags.ts";
import { all, fence, texts } from "../support/runes.ts";
import { renderClean } from "../support/site.ts";

Deno.test("a fence's flags are read, and only a file's name is its title", () => {
  const cases = {
    "js:line-numbers": { linenumbers: true },
    "js:line-numbers=7 {2}": { linenumbers: true, start: "7", highlight: "2" },
    "ts:no-line-numbers": {},
    "js:v-pre": {},
    "js:src/app.js": { title: "src/app.js" },
    "js:line-numbers:app.js": { title: "app.js", linenumbers: true },
    "docker:Dockerfile": { title: "Dockerfile" },
    "js [1-2|4]": { highlight: "1-2,4" },
    "js{1,3} twoslash [app/[id].js]": { highlight: "1,3", title: "app/[id].js" },
    'js data-title="No" subtitle="No"': {},
    'js title="a [b] {2}"': { title: "a [b] {2}" },
    "rust,ignore,no_run": {},
    'py linenums="3" hl_lines="1 3-4"': { linenumbers: true, start: "3", highlight: "1 3-4" },
    "js showLineNumbers{5}": { linenumbers: true, start: "5" },
    'js ins={2} del={1} "a b" /c/ mark="d"': { ins: "2", del: "1", mark: ["a b", "c", "d"] },
    "sh frame=terminal": { frame: "terminal" },
    "[.env]": { title: ".env" },
  };
  for (const [info, flags] of Object.entries(cases)) assertEquals(readFlags(info).flags, flags, info);
});

Deno.test("lines are numbered and marked as their file counts them", async () => {
  const { html, tree, css } = await renderClean(
    fence("a\nb\nc", 'text {% source="src/a.ts" lines="99-101" linenumbers=true highlight="100" %}'),
  );
  assertEquals(html.match(/<\w+ [^>]*data-line="\d+"/g), [
    '<span class="rf-code__line" data-line="99"',
    '<mark class="rf-code__line rf-code__line--highlighted" data-line="100"',
    '<span class="rf-code__line" data-line="101"',
  ]);
  assertEquals(texts(tree, "<figcaption>"), ["src/a.ts:99-101"]);
  assertStringIncludes(css, "--code-digits");
  assert(!(await renderClean(fence("a", "js {1}"))).css.includes("--code-digits"));
});

Deno.test("a removed line is shown, and left out of the copy", async () => {
  const { html, tree } = await renderClean(fence("old\nnew\nsame", "text del={1} ins={2}"));
  assertMatch(html, /<del[^>]*>old<\/del>\n<ins[^>]*>new<\/ins>/);
  assertEquals(all(tree, "<pre>")[0].attributes["data-copy"], "new\nsame");
});

Deno.test("a marked word may span tokens and hold markup", async () => {
  const code = 'if (a < b) go("<x>");';
  const { html, text } = await renderClean(fence(code, `js "b) go" '<x>'`));
  const marked = html.match(/<mark.*?<\/mark>/g)!;
  assertEquals(marked.map((mark) => mark.replace(/<[^>]*>/g, "")), ["b) go", "&lt;x&gt;"]);
  for (const mark of marked) assertEquals(mark.split("<span").length, mark.split("</span").length);
  assertEquals(text, code);
});

Deno.test("a terminal's copy holds its commands alone", async () => {
  const cases = [
    ["console", "$ ls\nit's here\n$ pwd", "ls\npwd"],
    ["sh", "# Build it\n$ make \\\n  all\ndone", "make \\\n  all"],
    ["console", "$ cat <<EOF\n$ 5\nEOF\n$ 5", "cat <<EOF\n$ 5\nEOF\n5"],
    ["console", "$ echo 'a\n> b'\na\nb", "echo 'a\nb'"],
    ["console", "(venv) me@box:~/src$ pip list\n> output", "pip list"],
    ["console", "# apt update\nDone", "apt update"],
    ["powershell", "PS C:\\> dir C:\\\nMode", "dir C:\\"],
    ["python frame=terminal", ">>> if a:\n...   b\n1", "if a:\n  b"],
    ["console", "ls", undefined],
  ];
  for (const [info, code, copy] of cases) {
    const { tree, html, text } = await renderClean(fence(code!, info));
    assertEquals(all(tree, "<pre>")[0].attributes["data-copy"], copy, code);
    assertStringIncludes(html, "rf-code--terminal");
    assertEquals(text, code!.replace(/\s+/g, " "));
  }
  for (const source of [fence("$HOME/bin/run", "sh"), fence("$ a", "js"), fence("$ a", "console frame=none")]) {
    assert(!(await renderClean(source)).html.includes("terminal"), source);
  }
});

Deno.test("marks that miss are reported", async () => {
  const { diagnostics } = await render(fence("a", 'js {4} "b"'));
  assertEquals(diagnostics.map(({ message }) => message), [
    '"highlight" names the lines 4, but this code has the lines 1-1.',
    'This code has no "b" to mark.',
  ]);
});
