import { lumina } from "@refrakt/themes";
import { memorySource } from "@refrakt/transform";
import { createEngine, Pipeline } from "@refrakt/transform/stages";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { formatEdits } from "../../cli/fmt/format.ts";
import { applyEdits } from "../../cli/markup/edits.ts";
import { Markup } from "../../cli/markup/markup.ts";
import { render } from "../../mod.ts";
import { runCommand } from "../support/command.ts";
import { folderWith } from "../support/process.ts";
import { PACKAGES } from "../support/site.ts";

const { engine, reader } = new Pipeline(
  createEngine({ packages: PACKAGES, theme: lumina }),
  memorySource({ "a.md": "" }),
);
const format = async (text: string) => applyEdits(text, await formatEdits(new Markup("a.md", text, engine), reader));

const TIDIED = [
  ['{%hint   type="a  b"%}\nSome   prose  \n{%/hint%}', '{% hint type="a  b" %}\nSome   prose  \n{% /hint %}'],
  ['{%partial file="x" variables={a:1,b:[ 1,2 ]}/%}', '{% partial file="x" variables={a: 1, b: [1, 2]} /%}'],
  ["# A {%#top%}\n\n{%$page.url%}", "# A {% #top %}\n\n{% $page.url %}"],
  ['{%hint  \n  type="note"\n%}\nx\n{% /hint %}', '{% hint\n  type="note"\n%}\nx\n{% /hint %}'],
  ["{% steps %}\n1. One\n   {% /steps %}", "{% steps %}\n1. One\n{% /steps %}"],
  ["a|bb|c\n:-|:-:|-:\n日本|x \\| y|1", "| a    |   bb   |   c |\n| :--- | :----: | --: |\n| 日本 | x \\| y |   1 |"],
  ["> |a|\n> |-|\n> |b|\n\nEnd", "> | a   |\n> | --- |\n> | b   |\n\nEnd"],
  [`|a|b|\n|-|-|\n|${"x".repeat(120)}|c|`, `| a | b |\n| --- | --- |\n| ${"x".repeat(120)} | c |`],
];
const KEPT = [
  "```\n{%hint%}\n|a|\n|-|\n```\n\n    {%hint%}\n\n`{%hint%}` <!-- {%hint%} -->",
  '---\ntitle: "{%hint%}"\n---\n',
  "{%raw%} is another language's, and {%hint type=note%} is broken.",
  "{% preview source=true %}\n{%hint%}\nx\n{%/hint%}\n{% /preview %}",
  "|a|b|\n|-|-|\n|1|`x||y`|",
];

Deno.test("fmt tidies tags and tables", async () => {
  for (const [written, tidy] of TIDIED) assertEquals(await format(written), tidy);
});

Deno.test("fmt leaves code, text that looks like a tag, and source that a rune shows", async () => {
  for (const written of KEPT) assertEquals(await format(written), written);
});

Deno.test("fmt never changes what a page renders, and a second run changes nothing", async () => {
  const space = fc.constantFrom("", " ", "  ", "\t", "\n");
  const margin = fc.constantFrom("", "", "", "  ", "    ", "> ", "- ", "1. ");
  const inside = fc.constantFrom(
    ..."hint /hint tabs /tabs if\0true /if else/ math /math table /table nope /nope $page.url #id .wide /preview".split(
      " ",
    ),
    'hint\0type="note"',
    'icon\0name="x"\0/',
    "preview\0source=true",
  );
  const tag = fc.tuple(space, inside, space).map(([a, words, b]) => `{%${a}${words.replaceAll("\0", a || " ")}${b}%}`);
  const text = fc.constantFrom(
    "a",
    "b  c",
    "é日",
    "`x|y`",
    "\\|",
    "*i*",
    "`",
    "",
    "# H",
    "---",
    "```",
    "\\",
    "<!--",
    "-->",
  );
  const row = fc.array(fc.oneof(text, tag), { minLength: 2, maxLength: 3 }).map((cells) => cells.join("|"));
  const table = fc.tuple(row, fc.constantFrom("-|-", "|:-|-:|", "-|:-:|-"), row).map((rows) => rows.join("\n"));
  const whole = fc.constantFrom(...TIDIED.map(([written]) => written), ...KEPT);
  const line = fc.tuple(margin, fc.oneof(tag, tag, text, row, table, whole), fc.constantFrom("\n", "\n\n", " "));
  const page = fc.array(line, { minLength: 2, maxLength: 8 }).map((lines) => lines.flat().join(""));
  const rendered = async (source: string) =>
    (await render(source, { packages: PACKAGES, highlighter: undefined })).html;
  let changed = 0;
  await fc.assert(
    fc.asyncProperty(page, async (source) => {
      const tidy = await format(source);
      if (tidy === source) return;
      changed++;
      assertEquals(await rendered(tidy), await rendered(source));
      assertEquals(await format(tidy), tidy);
    }),
    { seed: 21, numRuns: 120 },
  );
  assert(changed > 40, `Only ${changed} pages were changed.`);
});

Deno.test("refrakt fmt keeps encodings and line ends, and --check writes nothing", async () => {
  const utf16 = (text: string) =>
    new Uint8Array(Uint16Array.from(`\uFEFF${text}`, (unit) => unit.charCodeAt(0)).buffer);
  const latin = (text: string) => Uint8Array.from(text, (unit) => unit.charCodeAt(0));
  const utf8 = (text: string) => new TextEncoder().encode(`\uFEFF${text}`);
  const files = (text: string) => ({ "a.md": utf16(text), "b/b.md": latin(text), "c.md": utf8(text) });
  using project = folderWith({ ...files("{%hint%}\r\nCafé\n{%/hint%}\r\n"), "tidy.md": "# Tidy" });
  const checked = await runCommand(project.root, "fmt", "--check");
  assertEquals([checked.code, checked.data.changed], [1, ["a.md", "b/b.md", "c.md"]]);
  assertEquals((await runCommand(project.root, "fmt", "b")).data, { files: 1, changed: ["b/b.md"] });
  assertEquals((await runCommand(project.root, "fmt")).data.changed, ["a.md", "c.md"]);
  for (const [file, bytes] of Object.entries(files("{% hint %}\r\nCafé\n{% /hint %}\r\n"))) {
    assertEquals(Deno.readFileSync(project.path(file)), bytes);
  }
  assertEquals((await runCommand(project.root, "fmt", "--check")).code, 0);
  assertEquals((await runCommand(project.root, "fmt", "nope.md")).code, 2);
});
