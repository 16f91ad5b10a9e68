import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import plugin from "@refrakt/plan/cli-plugin";
import { today } from "../../plan/actions/values.ts";
import { PLAN_IN_BRIEF } from "../../cli/plugins/discover.ts";
import { commandHelp } from "../../cli/shell/help.ts";
import { CLI, readTree } from "../support/process.ts";
import { renderClean } from "../support/site.ts";
import { failure, idsOf, item, projectWith, runPlan, workItems } from "./support.ts";

const words = (line: string) => line.split("|");

Deno.test("create writes a whole item, and repeated flags add up", async () => {
  using project = projectWith({ ...workItems([""], [""]), "more.md": "From a file.\n" });
  const { json } = await project.plan(
    "create",
    ...words("work|--title|Store|--body|Keep them dry.|--body-file|more.md|--tags|a|--tags|b|--pr|#4"),
    ...words("--criterion|One, two|--criterion|- [ ] {% /work %}|--depends-on|work-001,WORK-002|--note|## Begun\nWell"),
  );
  assertEquals(
    project.read(`plan/${json.file}`),
    `{% work id="WORK-003" status="draft" priority="medium" complexity="unknown" tags="a, b" pr="#4" %}

# Store

Keep them dry.

From a file.

## Acceptance Criteria

- [ ] One, two
- [ ] \\{% /work %}

## Dependencies

- {% ref "WORK-001" /%}
- {% ref "WORK-002" /%}

## Approach

## References

## Notes

- ${today()}: \\## Begun
  Well

{% /work %}
`,
  );
  const spec = await project.plan("create", ...words("spec|--title|Seeds|--body|# Seeds\n\nWhy.\n\n## Design\n\nHow."));
  const text = project.read(`plan/${spec.json.file}`);
  assertEquals(text, item("spec", 'id="SPEC-001" status="draft"', "Why.\n\n## Design\n\nHow.", "Seeds"));
  await renderClean(text);
  const refused = await failure(project.plan("create", ...words("work|--title|x|--depends-on|WORK-009")));
  assertEquals(refused.kind, ["NOT_FOUND", 2]);
});

Deno.test("what update adds it can remove, leaving the same bytes, with any line end", async () => {
  const body = "Old text.\n\n## AC\n* [x] First\n  wrapped\n\n## Deps\n- WORK-003\n\n## Notes\n\n- Earlier";
  for (const end of ["\n", "\r\n"]) {
    const source = item("work", 'id="WORK-001" tags="a"', body).replaceAll("\n", end);
    using project = projectWith({ ...workItems([""], [""], [""]), "plan/work/WORK-001.md": source });
    const update = (line: string) => project.plan("update", "WORK-001", ...words(line));
    await update("--criterion|It’s new|--depends-on|WORK-002|--note|Half\n\ndone|--add-tag|b|--assignee|me");
    await update("--section|Risks|--body|Mice.");
    await update("--body|New text.");
    const edited = project.read("plan/work/WORK-001.md").replaceAll(end, "\n");
    for (const part of ["New text.\n\n## AC", "wrapped\n* [ ] It’s new\n", "Mice.\n\n## Notes", 'tags="a, b"']) {
      assertStringIncludes(edited, part);
    }
    assert(!edited.includes("Completed"));
    assertEquals((await update("--criterion|it's new|--depends-on|WORK-002|--add-tag|a")).json.changes, []);
    await update("--remove-criterion|It's new|--remove-dependency|WORK-002|--remove-note|half|--remove-tag|b");
    await update("--remove-section|risks|--unset|assignee|--body|Old text.");
    assertEquals(project.read("plan/work/WORK-001.md"), source);
  }
});

Deno.test("a dependency leaves a line that it shares, and a loop is refused", async () => {
  using project = projectWith(workItems(["", 'Depends on: {% ref "WORK-002" /%} (the form), `WORK-003`'], [""], [""]));
  assertStringIncludes(
    (await failure(project.plan("update", "WORK-002", "--depends-on", "WORK-001"))).said,
    "WORK-002 → WORK-001 → WORK-002",
  );
  await project.plan("update", "WORK-001", "--remove-dependency", "WORK-002");
  assertStringIncludes(project.read("plan/work/WORK-001.md"), "\nDepends on: `WORK-003`\n");
});

Deno.test("update takes several ids, and changes all or none", async () => {
  const both = item("work", 'id="WORK-001"', "- [ ] Same") + item("work", 'id="WORK-002"', "- [ ] Same");
  using project = projectWith({ "plan/both.md": both, "plan/c.md": item("bug", 'id="BUG-001"') });
  await failure(project.plan("update", "WORK-001", "BUG-001", "--status", "done"));
  assertEquals(project.read("plan/both.md"), both);
  const { json } = await project.plan("update", "WORK-001", "WORK-002", "--status", "Ready", "--check", "same");
  assertEquals(idsOf(json.items), ["WORK-001", "WORK-002"]);
  assertEquals(project.read("plan/both.md"), both.replaceAll('" %}', '" status="ready" %}').replaceAll("[ ]", "[x]"));
});

Deno.test("a body comes from standard input", async () => {
  using project = projectWith(workItems([""]));
  const args = [...CLI, "plan", "update", "WORK-001", "--body", "-"];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: project.root, stdin: "piped", stdout: "null" }).spawn();
  await Promise.all([child.status, new Blob(["Piped in.\n"]).stream().pipeTo(child.stdin)]);
  assertEquals((await project.plan("show", "WORK-001")).json.body, "Piped in.");
});

Deno.test("list filters, show has the ties, and search ranks", async () => {
  using project = projectWith({
    ...workItems(
      ['status="ready" tags="ui" source="SPEC-001" priority="high"', "Keep the café’s packets dry."],
      ['status="ready" assignee="bot"', "## Deps\n- WORK-001"],
      ['status="done" tags="api"', "Dry, as WORK-002 says. WORK-002 again."],
    ),
    "plan/s.md": item("spec", 'id="SPEC-001"', "", "Dry storage"),
  });
  const ids = async (name: string, line: string) => idsOf((await project.plan(name, ...words(line))).json.items);
  assertEquals(await ids("list", "--status|ready|--status|done|--tag|UI,api"), ["WORK-001", "WORK-003"]);
  assertEquals(await ids("list", "--open|--limit|2"), ["SPEC-001", "WORK-001"]);
  for (const filter of ["--blocked", "--assignee|bot"]) assertEquals(await ids("list", filter), ["WORK-002"]);
  for (const filter of ["--source|SPEC-001", "--priority|high"]) assertEquals(await ids("list", filter), ["WORK-001"]);
  assertStringIncludes((await failure(project.plan("list", "--status", "redy"))).said, '"ready"');

  assertEquals(await ids("search", "dry"), ["SPEC-001", "WORK-001", "WORK-003"]);
  assertEquals(await ids("search", "work-002"), ["WORK-002", "WORK-003"]);
  assertEquals(await ids("search", '"dry packets"'), []);
  const [hit] = (await project.plan("search", "cafe's", "dry", "--type", "work")).json.items;
  assertEquals([hit.line, hit.excerpt], [5, "Keep the café’s packets dry."]);

  const show = async (id: string) => (await project.plan("show", id)).json;
  assertEquals(idsOf((await show("WORK-001")).dependents), ["WORK-002"]);
  assertEquals((await show("WORK-002")).blockedBy, ["WORK-001"]);
  assertEquals(idsOf((await show("SPEC-001")).work), ["WORK-001"]);
});

Deno.test("finishing with an open blocker or criterion draws a warning, and slips in a tag are named", async () => {
  using project = projectWith(
    workItems(['staus="ready"'], ['status="Ready" depends="WORK-001"', "- [ ] Open\n\n## Deps\n- WORK-001"]),
  );
  const before = (await project.plan("validate")).json;
  assertEquals(before.counts.errors, 0);
  const hints = before.issues.filter(({ type }) => type === "unknown-attribute").map(({ hint }) => hint).join(" ");
  assertMatch(hints, /"status".*--depends-on/);
  assertMatch((await project.plan("update", "WORK-002", "--status", "done")).text, /warning.*WORK-001.*\n.*1 criteria/);
  assertMatch((await project.plan("validate")).text, /depends on WORK-001[^]*not ticked/);
});

Deno.test("status shows every active milestone and who has what, and leaves out cancelled work", async () => {
  using project = projectWith({
    ...workItems(['status="review" milestone="v2" assignee="bot"'], ['status="cancelled" milestone="v2"']),
    "plan/m.md": item("milestone", 'name="v1" status="active"') + item("milestone", 'name="v2" status="active"'),
  });
  assertMatch((await project.plan("status")).text, /^v1 .*\nv2 .* 0\/1 done[^]*bot +WORK-001 +Task 1 +\(review\)/);
});

Deno.test("archive keeps ids and links, from inside the plan and out, and can be undone", async () => {
  using project = projectWith({
    ...workItems(
      ['status="done"', "[Next](./WORK-002.md#a), ![pic](../pic.png), [same](WORK-003.md)"],
      ['status="ready"', "## Deps\n- [WORK-001](WORK-001.md)"],
      ['status="cancelled"'],
    ),
    "plan/adr.md": item("decision", 'id="ADR-001" status="accepted"'),
    "README.md": "[It](plan/work/WORK-003.md)\n",
  });
  await project.commit("Start");
  assertEquals((await failure(project.plan("archive", "WORK-002"))).kind, ["VALIDATION_ERROR", 1]);
  const before = readTree(project.path("plan"));
  await project.plan("archive", "--dry-run");
  assertEquals(readTree(project.path("plan")), before);

  assertEquals(idsOf((await project.plan("archive")).json.moved), ["WORK-001", "WORK-003"]);
  assertStringIncludes(
    project.read("plan/archive/work/WORK-001.md"),
    "[Next](../../work/WORK-002.md#a), ![pic](../../pic.png), [same](WORK-003.md)",
  );
  assertStringIncludes(project.read("plan/work/WORK-002.md"), "(../archive/work/WORK-001.md)");
  assertEquals(project.read("README.md"), "[It](plan/archive/work/WORK-003.md)\n");
  assertEquals(idsOf((await project.plan("list")).json.items), ["WORK-002", "ADR-001"]);
  assertEquals(idsOf((await project.plan("next")).json.items), ["WORK-002"]);
  assertEquals((await project.plan("next-id", "work")).json.nextId, "WORK-004");

  await project.plan("archive", "--restore");
  assertEquals(project.read("plan/work/WORK-002.md"), before["work/WORK-002.md"]);
  assertEquals(project.read("README.md"), "[It](plan/work/WORK-003.md)\n");
});

Deno.test("every command finds the plan from a subfolder, past source code of the same name", async () => {
  using project = projectWith({ ...workItems([""]), "src/plan/mod.ts": "", "src/deep/a.ts": "" });
  for (const [folder, id] of [["src/deep", "WORK-002"], ["src", "WORK-003"], ["plan/work", "WORK-004"]]) {
    const { json } = await runPlan(project.path(folder), "create", "work", "--title", "x");
    assertEquals(json.path, project.path(`plan/work/${id}-x.md`));
  }
  await runPlan(project.path("src/deep"), "init");
  assertEquals(Object.keys(readTree(project.path("src"))).sort(), ["deep/a.ts", "plan/mod.ts"]);
});

Deno.test("import keeps dependencies, an ADR's status and date, and letters", async () => {
  const task = (fields: string, body = "") => `---\n${fields}\nstatus: To Do\n---\n${body}\n`;
  using project = projectWith({
    ...workItems([""]),
    "in/task-1 - Store.md": task("id: task-1\ntitle: Store"),
    "in/b.md": task("id: task-2\ntitle: List\ndependencies: [task-1, task-9]"),
    "in/c.md": task("id: WORK-001\ntitle: Print", "## Blocked by\n- task-2"),
    "in/d.md": task("title: Post\nblocks: task-1", "Depends on: WORK-001"),
    "later.md": task("title: Later\ndepends_on: [task-2]"),
    "adr/1.md": "# One\n\nDate: 2021-03-04\n\n## Status\n\nAccepted\n",
    "adr/2.md": "# Two\n\n* **Status:** superseded by [One](1.md)\n* **Date:** 5 May 2020\n",
    "adr/3.md": "# Three\n\n| Status | Rejected (2019-01-02) |\n|---|---|\n",
    "ru.md": Uint8Array.from([35, 32, 0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]),
    "pl.md": Uint8Array.from([35, 32, 66, 121, 0xb3, 111]),
  });
  const { json, text } = await project.plan("import", "work", "in");
  await project.plan("import", "work", "later.md");
  const idOf = Object.fromEntries(json.items.map(({ title, id }) => [title, id]));
  const waits = Object.fromEntries((await project.plan("list")).json.items.map((row) => [row.title, row.blockedBy]));
  assertEquals([waits.List, waits.Print, waits.Post, waits.Store, waits.Later], [
    [idOf.Store, "task-9"],
    [idOf.List],
    [idOf.Print],
    [idOf.Post],
    [idOf.List],
  ]);
  assertStringIncludes(text, "No item was found for task-9");
  assertEquals((await project.plan("import", "work", "in")).json.items, []);

  assertEquals((await project.plan("import", "decision", "adr")).json.items.map(({ attributes }) => attributes), [
    { status: "accepted", date: "2021-03-04" },
    { status: "superseded", date: "2020-05-05" },
    { status: "rejected", date: "2019-01-02" },
  ]);
  assertMatch((await project.plan("import", "spec", "ru.md", "pl.md")).text, /ru.md.*--encoding\n.*pl.md.*--encoding/);
  assertEquals((await project.plan("import", "spec", "ru.md", "--encoding", "cp1251")).json.items[0].title, "Привет");
});

Deno.test("help fits in 80 columns", () => {
  assertEquals(PLAN_IN_BRIEF.description, plugin.description);
  const lines = plugin.commands.flatMap((command) => commandHelp("refrakt plan", command).split("\n"));
  assertEquals(lines.filter(({ length }) => length > 80), []);
  assertStringIncludes(lines.join(" "), "wontfix");
});
