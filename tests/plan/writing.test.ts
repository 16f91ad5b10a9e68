import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readTree } from "../support/process.ts";
import { renderClean } from "../support/site.ts";
import { failure, item, projectWith, workItems } from "./support.ts";

const SOURCE = `<!-- keep me -->
{% work   owner="x"  status="ready"
   id="WORK-001" assignee="a" %}

# Café

## Acceptance Criteria  
* [ ] First thing
* [X] Second thing
\`\`\`
- [ ] First thing, in code
\`\`\`
{% /work %}`;

const latin = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string) => new Uint8Array(Uint16Array.from(text, (character) => character.charCodeAt(0)).buffer);
const SAVED_AS: Record<string, (text: string) => Uint8Array<ArrayBuffer>> = {
  "UTF-8": utf8,
  "CRLF with a byte-order mark": (text) => utf8(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "CR": (text) => utf8(text.replaceAll("\n", "\r")),
  "Windows-1252": latin,
  "UTF-16LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).map((_, index, bytes) => bytes[index ^ 1]),
  "damaged UTF-8": (text) => Uint8Array.from([...utf8("éé"), 0xe2, 0x82, 10, ...utf8(text)]),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  Deno.test(`an update changes only the bytes it must: ${name}`, async () => {
    using project = projectWith({ "plan/a.md": save(SOURCE) });
    Deno.chmodSync(project.path("plan/a.md"), 0o640);
    const changes = ["--status", "done", "--assignee", "", "--tags", "é", "--check", "first", "--uncheck", "second"];
    const { json } = await project.plan("update", "work-001", ...changes, "--resolve", "Completed: 2026-03-04\nFine.");
    const expected = SOURCE.replace('"ready"', '"done"').replace('assignee="a"', 'tags="é"').replace("[ ]", "[x]")
      .replace("[X]", "[ ]").replace("{% /work", "\n## Resolution\n\nCompleted: 2026-03-04\nFine.\n{% /work");
    assertEquals(Deno.readFileSync(project.path("plan/a.md")), save(expected));
    assertEquals([json.path, Deno.statSync(json.path).mode! & 0o777], [project.path("plan/a.md"), 0o640]);
  });
}

Deno.test("a refused update changes nothing, and says what would work", async () => {
  using project = projectWith({
    "plan/a.md": latin(SOURCE),
    "plan/b.md": item("bug", 'id="BUG-001"'),
    "plan/c.md": item("bug", 'id="BUG-001"'),
    "plan/d.md": item("spec", "id='SPEC-001'"),
  });
  const before = readTree(project.root);
  const cases: [string[], string, number, string][] = [
    [["WORK-001", "--status", "fixed"], "VALIDATION_ERROR", 1, "in-progress"],
    [["WORK-001", "--priority", "hihg"], "VALIDATION_ERROR", 1, '"high"'],
    [["WORK-001", "--severity", "minor"], "VALIDATION_ERROR", 1, "complexity"],
    [["WORK-001", "--created", "soon"], "VALIDATION_ERROR", 1, "YYYY-MM-DD"],
    [["WORK-001", "--status", "done", "--check", "thing"], "VALIDATION_ERROR", 1, "Second thing"],
    [["WORK-001", "--check", "in code"], "VALIDATION_ERROR", 1, "First thing"],
    [["WORK-001", "--check", "first", "--uncheck", "first"], "VALIDATION_ERROR", 1, "both"],
    [["WORK-001", "--assignee", "太郎"], "ENCODING", 1, "UTF-8"],
    [["WORK-001", "--resolve-file", "absent.md"], "NOT_FOUND", 2, "absent.md"],
    [["WORK-002", "--status", "done"], "NOT_FOUND", 2, "WORK-001"],
    [["BUG-001", "--status", "fixed"], "DUPLICATE_ID", 1, "b.md:1, c.md:1"],
    [["SPEC-001", "--status", "review"], "VALIDATION_ERROR", 1, "d.md:1"],
  ];
  for (const [args, errorCode, exitCode, words] of cases) {
    const { kind, said } = await failure(project.plan("update", ...args));
    assertEquals(kind, [errorCode, exitCode], said);
    assertStringIncludes(said, words);
  }
  assertEquals(readTree(project.root), before);
  await project.plan("update", "plan/c.md", "--status", "fixed");
  assertStringIncludes(project.read("plan/c.md"), 'id="BUG-001" status="fixed" %}');
});

Deno.test("awkward text stays text, in values, titles and resolutions", async () => {
  using project = projectWith();
  const title = '../"Quoted" {% /work %} <b> *a* `<c>`';
  const { json: { file } } = await project.plan(
    "create",
    "work",
    "--title",
    title,
    "--assignee",
    'a" status="done" %} \\',
  );
  await project.plan("update", "WORK-001", "--resolve", "First {% /work %}\n\n```js\nopen");
  const { json } = await project.plan("update", "WORK-001", "--resolve", "Second $& note");
  assertEquals(file, "work/WORK-001-quoted-work-b-a-c.md");
  assertEquals([json.title, json.attributes.status], [title.replaceAll("`", ""), "draft"]);
  const { text } = await renderClean(project.read(`plan/${file}`));
  assertStringIncludes(text, json.title);
  assertStringIncludes(text, 'a" status="done" %} \\');
  assertMatch(text, /Resolution ?Completed: [\d-]{10} ?First \{% \/work %\}.*open ?Second \$& note$/);
});

Deno.test("an update reaches one item of several in a file, through a link", async () => {
  const source = item("work", 'id="WORK-001"', "- [ ] Same") + item("work", 'id="WORK-002"', "- [ ] Same");
  using project = projectWith({ "real.md": source, "plan/keep.md": "" });
  Deno.symlinkSync("../real.md", project.path("plan/link.md"));
  await project.plan("update", "WORK-002", "--check", "Same", "--title", "New");
  assertEquals(
    project.read("real.md"),
    item("work", 'id="WORK-001"', "- [ ] Same") + item("work", 'id="WORK-002"', "- [x] Same", "New"),
  );
  assert(Deno.lstatSync(project.path("plan/link.md")).isSymlink);
});

Deno.test("create puts each type in its folder, and what it makes is valid", async () => {
  using project = projectWith({ "plan/spec/old.md": item("spec", 'id="SPEC-009"') });
  const create = async (...args: string[]) => (await project.plan("create", ...args)).json.file;
  assertEquals(await create("spec", "--title", "検索 API"), "spec/SPEC-010-検索-api.md");
  assertEquals(await create("bug", "--title", "?!", "--severity", "minor"), "work/BUG-001.md");
  assertEquals(await create("decision", "--title", "word ".repeat(99)), `decisions/ADR-001${"-word".repeat(10)}.md`);
  assertEquals(await create("milestone", "--title", "One", "--id", "v1.0"), "milestones/v1.0.md");
  assertEquals((await project.plan("validate")).json.counts.errors, 0);
  assertEquals((await failure(create("spec", "--title", "x", "--id", "spec-009"))).kind, ["VALIDATION_ERROR", 1]);
  for (
    const args of [["milestone", "--title", "x"], ["work", "--title", " "], ["work", "--title", "x", "--id", "../a"]]
  ) {
    assertEquals((await failure(create(...args))).kind, ["INVALID_ARGUMENTS", 2]);
  }
});

Deno.test("init adds only what is missing, and keeps deno.json's comments", async () => {
  using project = projectWith({
    "deno.jsonc":
      '{\n\t// why\n\t"tasks": {\n\t\t"plan:status": "mine" // ours\n\t},\n\t"fmt": { "exclude": ["x"] }\n}\n',
    "CLAUDE.md": "Rules\r\n",
    ".aider.conf.yml": "",
    ".cursor/rules/a.mdc": "",
  });
  const { json } = await project.plan("init");
  assertEquals(json.updated, ["CLAUDE.md", "deno.jsonc"]);
  assertEquals(json.created, [
    ...["specs/", "work/", "decisions/", "milestones/", "INSTRUCTIONS.md"].map((name) => `plan/${name}`),
    ".cursor/rules/plan.mdc",
    "CONVENTIONS.md",
    "plan/.gitattributes",
    ".gitignore",
  ]);
  assertMatch(project.read("CLAUDE.md"), /^Rules\r\n\r\n## Plan\r\n[^]*plan\/INSTRUCTIONS\.md/);
  for (
    const kept of [
      "\t// why\n",
      '"plan:status": "mine" // ours',
      '\t\t"plan:next": "deno task --quiet refrakt plan next"',
    ]
  ) {
    assertStringIncludes(project.read("deno.jsonc"), kept);
  }
  assertMatch(project.read("deno.jsonc"), /"exclude": \[\s*"plan",\s*"x"/);

  const before = readTree(project.root);
  assertStringIncludes((await project.plan("init")).text, "No changes made");
  assertEquals(readTree(project.root), before);
  assertEquals((await project.plan("validate", "--strict")).json.issues, []);
});

Deno.test("init follows --agent, --dir and --minimal, and leaves a broken deno.json alone", async () => {
  using project = projectWith();
  await project.plan("init", "--dir", "my notes");
  assertStringIncludes(project.read("AGENTS.md"), "my notes/INSTRUCTIONS.md");
  assertStringIncludes(JSON.parse(project.read("deno.json")).tasks["plan:next"], "--dir 'my notes'");
  project.write({ "deno.json": "{ broken" });
  assertEquals((await failure(project.plan("init"))).kind, ["CONFIG_INVALID", 2]);
  const { json } = await project.plan("init", "--minimal", "--agent", "copilot,cline", "--agent", "windsurf");
  assertEquals(json.created.slice(5, -1), [".github/copilot-instructions.md", ".clinerules", ".windsurfrules"]);
  assertEquals(project.read("deno.json"), "{ broken");
});

Deno.test("import maps front matter, drops nothing, and leaves its sources alone", async () => {
  using project = projectWith({
    ...workItems([""]),
    "old/a.md":
      "---\ntitle: Search\nstatus: To Do\nlabels: [api, ui]\nreviewer: the editor\n---\nSee [b](sub/b.md) and ![it](pic.png).\n\n{% /work %}",
    "old/sub/b.md": "---\nstatus: someday\n---\n# Second\n\n```\nopen",
    "old/c.md": item("bug", 'id="WORK-001" severity="minor" team="x"', "Text", "Third"),
    "old/d.md": "---\n: [\n---\nBody",
    "old/pic.png": "",
  });
  const before = readTree(project.root);
  const dry = await project.plan("import", "work", "old", "--dry-run");
  assertEquals(readTree(project.root), before);

  const { json } = await project.plan("import", "work", "old");
  assertEquals(json.items, dry.json.items);
  assertEquals(json.skipped, [{ source: "old/pic.png", reason: "it is not Markdown" }]);
  const first = project.read("plan/work/WORK-002-search.md");
  assertStringIncludes(first, '{% work id="WORK-002" status="ready" tags="api, ui" %}\n\n# Search');
  assertStringIncludes(first, "[b](WORK-004-second.md) and ![it](../../old/pic.png)");
  assertStringIncludes(first, "reviewer: the editor");
  assertStringIncludes(project.read("plan/work/WORK-003-d.md"), ": [");
  assertStringIncludes(project.read("plan/work/WORK-004-second.md"), "status: someday");
  assertStringIncludes(project.read("plan/work/BUG-001-third.md"), 'severity="minor" team="x"');
  assertEquals((await project.plan("validate")).json.counts.errors, 0);
  assertEquals((await project.plan("import", "work", "old")).json.items, []);
  assertEquals({ ...readTree(project.root), ...before }, readTree(project.root));
});

Deno.test("migrate filenames renames on request, and links follow", async () => {
  using project = projectWith({
    "plan/specs/search.md": item("spec", 'id="SPEC-001"'),
    "plan/work/WORK-009-form.md": item(
      "work",
      'id="WORK-002"',
      "[It](../specs/search.md#why), not `[it](../specs/search.md)`",
    ),
    "plan/work/x.md": item("work", 'id="WORK-003"'),
    "plan/work/WORK-003-x.md": "In the way",
  });
  const before = readTree(project.root);
  assertEquals((await project.plan("migrate", "filenames")).json.renamed.length, 2);
  assertEquals(readTree(project.root), before);
  const { json } = await project.plan("migrate", "filenames", "--apply");
  assertStringIncludes(
    project.read("plan/work/WORK-002-form.md"),
    "[It](../specs/SPEC-001-search.md#why), not `[it](../specs/search.md)`",
  );
  assertEquals([json.skipped[0].file, project.read("plan/work/WORK-003-x.md")], ["work/x.md", "In the way"]);
});
