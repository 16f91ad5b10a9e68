import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { suggestImport } from "../../cli/import/suggest.ts";
import { runCommand } from "../support/command.ts";
import { folderWith, readTree } from "../support/process.ts";
import { imported, SVG } from "./support.ts";

const SITE = { "old/mkdocs.yml": "site_name: Kettle\n", "old/docs/index.md": "# Kettle\n\n<script>count()</script>\n" };

Deno.test("import writes a project with init's tasks, says what it did, and leaves the source alone", async () => {
  using folder = folderWith(SITE);
  const dry = await runCommand(folder.root, "import", "old", "--out", "new", "--dry-run");
  assertStringIncludes(dry.said, "Would import 1 page from MkDocs");
  assert(!existsSync(folder.path("new")));

  const { said, data } = await runCommand(folder.root, "import", "old", "--out", "new");
  const written = readTree(folder.path("new"));
  assertEquals([data.files, dry.data.files], [Object.keys(written).sort(), Object.keys(written).sort()]);
  assertEquals(Object.keys(JSON.parse(written["deno.json"]).tasks).slice(0, 3), ["refrakt", "dev", "build"]);
  for (const text of [said, written["import-report.txt"]]) assertStringIncludes(text, "old/docs/index.md:3");
  assertEquals(readTree(folder.path("old"), folder.root), SITE);
});

Deno.test("import explains what it cannot do, and writes nothing", async () => {
  using folder = folderWith({
    ...SITE,
    "full/keep.txt": "mine",
    "broken/mkdocs.yml": "site_name: A\nnav: [\n",
    "toml/book.toml": "[book]\ntitle = \n",
    "empty/mkdocs.yml": "site_name: A\n",
  });
  for (
    const [args, code, message] of [
      ["old --out full", 2, "full is not empty"],
      ["old --out full/keep.txt", 2, "is a file"],
      ["nowhere --out new", 2, "does not exist"],
      ["full --out new", 2, "has no site that can be imported"],
      ["old --from mdbook --out new", 2, "book.toml for mdBook"],
      [". --out new", 2, "holds several sites"],
      ["broken --out new", 2, "mkdocs.yml:3: error"],
      ["toml --out new", 2, "book.toml:2: error"],
      ["empty --out new", 1, "has no pages"],
    ] as const
  ) {
    const result = await runCommand(folder.root, "import", ...args.split(" "));
    assertStringIncludes(result.said, message);
    assertEquals([result.code, existsSync(folder.path("new"))], [code, false]);
  }
  assertEquals(readTree(folder.path("full")), { "keep.txt": "mine" });
});

const BOOK = {
  "book/book.toml": "",
  "book/src/SUMMARY.md": "- [A](a.md)\n",
  "book/src/a.md":
    "# A\n\n```sh\n{{#include ../../tools/.run.sh}}\n```\n\n![](../../art/a.svg) [Notes](../../notes.txt)\n",
  "tools/.run.sh": "run\n",
  "art/a.svg": SVG,
  "notes.txt": "Not for readers.\n",
};

Deno.test("import reads anywhere in a repository, but publishes only pictures from outside the content", async () => {
  const { project, notes } = await imported({ ...BOOK, ".git/HEAD": "" }, { dir: "book", builds: false });
  assertEquals([project["snippets/tools/run.sh"], project["public/assets/a.svg"], notes], ["run\n", SVG, []]);
  assert(!Object.values(project).includes("Not for readers.\n"));
});

Deno.test("without a repository, import reads only the project's folders", async () => {
  const { project, notes } = await imported(BOOK, { dir: "book", builds: false });
  assertEquals(notes, ["book/src/a.md:4 include"]);
  assertEquals(Object.keys(project).filter((path) => /^(snippets|public)/.test(path)), []);
});

Deno.test("import follows no link out of the project, and no include in a circle", async () => {
  using folder = folderWith({ ...SITE, "elsewhere.md": "# Elsewhere", "old/docs/a.md": '--8<-- "docs/a.md"\n' });
  Deno.symlinkSync(folder.path("elsewhere.md"), folder.path("old/docs/linked.md"));
  Deno.symlinkSync(folder.path("old/docs"), folder.path("old/docs/again"));
  const { data } = await runCommand(folder.root, "import", "old", "--dry-run");
  assertEquals(data.files.filter((path) => path.endsWith(".md") && path.startsWith("content")), [
    "content/_layout.md",
    "content/a.md",
    "content/index.md",
  ]);
  assertEquals(data.diagnostics.map(({ id }) => id), ["import-include", "import-html", "import-file"]);
});

Deno.test("a site that was published below a path is built for there by its task", async () => {
  const { project, config, notes } = await imported({
    "mkdocs.yml": "site_name: A\nsite_url: https://example.com/kettle/\n",
    "docs/index.md": "[B](/kettle/b/)\n",
    "docs/b.md": "# B\n",
  }, { builds: false });
  assertStringIncludes(JSON.parse(project["deno.json"]).tasks.build, "build --base-url https://example.com/kettle/");
  assertEquals([config.baseUrl, project["content/index.md"], notes], [undefined, "[B](./b.md)\n", [
    "mkdocs.yml:2 setting",
  ]]);
});

Deno.test("import reads files as editors save them", async () => {
  const { project, config } = await imported({
    "mkdocs.yml": "\uFEFFsite_name: Café\r\n",
    "docs/index.md": new Uint8Array([...new TextEncoder().encode("!!! note\r\n\tCaf"), 0xe9, 13, 10]),
    "docs/twice.md": "---\ntitle: A\ntitle: B\n---\nText\n",
  }, { builds: false });
  assertEquals([config.siteName, project["content/index.md"]], ["Café", "{% hint %}\r\nCafé\r\n{% /hint %}\r\n"]);
  assertEquals(project["content/twice.md"], "---\ntitle: B\n---\n\nText\n");
});

Deno.test("build and dev point to import in another tool's project", () => {
  using folder = folderWith({ ...SITE, "plain/a.md": "# A" });
  const said: string[] = [];
  for (const dir of ["old", "old/docs", "plain", "nowhere"]) {
    suggestImport(dir, {
      cwd: folder.root,
      notify: (text) => said.push(text),
    });
  }
  assertEquals(said.map((text) => /MkDocs.*refrakt import old --out/s.test(text)), [true, true]);
});
