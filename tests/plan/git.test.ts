import { assertEquals, assertStringIncludes } from "@std/assert";
import { folderWith } from "../support/process.ts";
import { failure, idsOf, item, projectWith, runPlan, workItems } from "./support.ts";

Deno.test("history tells what each commit did, through a rename", async () => {
  using project = projectWith({
    "plan/work/old näme.md": item("work", 'id="WORK-001" status="ready"', "- [ ] Works"),
    "plan/SPEC-001.md": item("spec", 'id="SPEC-001"'),
  });
  assertEquals((await failure(project.plan("history"))).kind, ["NO_GIT", 2]);
  await project.commit("Start");
  await project.git("remote", "add", "origin", "https://user:secret@github.com/example/app.git");
  await project.plan("update", "WORK-001", "--check", "Works");
  await project.commit("Tick");
  await project.plan("migrate", "filenames", "--apply", "--git");
  assertStringIncludes(await project.git("status", "--short"), "R ");
  await project.commit("Rename");
  await project.plan("update", "WORK-001", "--title", "Better");
  await project.commit("Reword");
  await project.plan("update", "WORK-001", "--status", "done", "--resolve", "Yes");
  await project.commit("Finish");

  const history = async (...args: string[]) =>
    (await project.plan("history", ...args)).json.events.map(({ message, kind }: Record<string, string>) =>
      `${message} ${kind}`
    );
  assertEquals(await history("WORK-001"), ["Finish attributes", "Reword content", "Tick criteria", "Start created"]);
  assertEquals(await history(), ["Finish attributes", "Tick criteria", "Start created", "Start created"]);
  assertEquals(await history("--all", "--limit", "2"), ["Finish attributes", "Reword content"]);
  assertEquals(await history("--since", "2026-03-02"), ["Finish attributes", "Tick criteria"]);
  assertEquals(await history("--status", "done", "--author", "test"), ["Finish attributes"]);
  assertEquals(await history("--type", "spec,bug"), ["Start created"]);
  assertEquals(await history("--author", "nobody"), []);
  assertEquals((await failure(project.plan("history", "WORK-002"))).kind, ["NOT_FOUND", 2]);
  assertEquals((await failure(project.plan("history", "--since", "lately"))).kind, ["INVALID_ARGUMENTS", 2]);

  const { json: { events: [last] }, text } = await project.plan("history", "WORK-001");
  assertEquals(last.url, `https://github.com/example/app/commit/${last.hash}`);
  for (const words of ["status: ready → done", "Resolution recorded", "☑ Works"]) assertStringIncludes(text, words);

  using shallow = folderWith();
  await project.git("clone", "-q", "--depth", "2", `file://${project.root}`, shallow.root);
  assertEquals(idsOf((await runPlan(shallow.root, "history", "--all")).json.events), ["WORK-001"]);
});

Deno.test("new ids avoid those on other branches and in other worktrees", async () => {
  using project = projectWith(workItems([""]));
  await project.commit("Start");
  await project.git("switch", "-qc", "side");
  project.write({ "plan/work/no-id-in-name.md": item("work", 'id="WORK-005"', '```\n{% work id="WORK-900" %}\n```') });
  await project.commit("Side");
  await project.git("switch", "-q", "main");
  assertEquals((await project.plan("next-id", "work")).json.nextId, "WORK-006");

  using other = folderWith();
  await project.git("worktree", "add", "-q", "-b", "other", other.root);
  const made = await Promise.all(
    [project, other, project, other].map(({ root }) => runPlan(root, "create", "work", "--title", "x")),
  );
  assertEquals(made.map(({ json }) => json.id).sort(), ["WORK-006", "WORK-007", "WORK-008", "WORK-009"]);
});

Deno.test("migrate ids renumbers what a merge brought, and follows the references it can decide", async () => {
  using project = projectWith(workItems([""]));
  await project.commit("Start");
  await project.git("switch", "-qc", "side");
  project.write({ "plan/SPEC-001-a.md": item("spec", 'id="SPEC-001"', "SPEC-001 says so.", "Theirs") });
  await project.commit("Their spec");
  project.write({
    "plan/WORK-002.md": item("work", 'id="WORK-002" source="SPEC-001"', '{% ref "SPEC-001" /%}, not SPEC-0011'),
  });
  await project.commit("Their work");
  await project.git("switch", "-q", "main");
  const ours = item("work", 'id="WORK-003" source="SPEC-001"');
  project.write({ "plan/SPEC-001-z.md": item("spec", 'id="SPEC-001"', "", "Ours"), "plan/WORK-003.md": ours });
  await project.commit("Our spec");
  await project.git("merge", "-q", "side", "-m", "Merge");
  project.write({ "plan/notes.md": "Which SPEC-001?\n\n[SPEC-001](SPEC-001-a.md)\n" });
  await project.commit("Notes");

  const { json } = await project.plan("migrate", "ids", "--apply");
  assertEquals(json.renumbered, [{ file: "SPEC-001-a.md", from: "SPEC-001", to: "SPEC-002" }]);
  assertEquals(project.read("plan/SPEC-002-a.md"), item("spec", 'id="SPEC-002"', "SPEC-002 says so.", "Theirs"));
  assertEquals(
    project.read("plan/WORK-002.md"),
    item("work", 'id="WORK-002" source="SPEC-002"', '{% ref "SPEC-002" /%}, not SPEC-0011'),
  );
  assertEquals(project.read("plan/WORK-003.md"), ours);
  assertEquals(project.read("plan/notes.md"), "Which SPEC-001?\n\n[SPEC-002](SPEC-002-a.md)\n");
  assertEquals(json.undecided, [{
    file: "notes.md",
    line: 1,
    id: "SPEC-001",
    candidates: ["SPEC-001", "SPEC-002"],
    text: "Which SPEC-001?",
  }]);
  assertEquals((await project.plan("validate")).json.counts.errors, 0);

  await project.commit("Renumber");
  const { events } = (await project.plan("history", "SPEC-002")).json;
  assertEquals(events.map(({ message }: { message: string }) => message), ["Renumber", "Their spec"]);
});

Deno.test("plan-history shows a site's commits, but not those of its drafts", async () => {
  using project = projectWith({
    ...workItems(['status="ready"']),
    "plan/index.md": '# Feed\n\n{% plan-history /%}\n\n{% plan-history id="WORK-001" limit=1 /%}',
    "plan/days.md": "# Days\n\n{% plan-history git=false /%}",
    "plan/secret.md": `---\ndraft: true\n---\n${item("work", 'id="WORK-099"')}`,
  });
  await project.commit("Start");
  await project.plan("update", "WORK-001", "--status", "done");
  await project.commit("Finish <it>");
  const { code, said } = await project.refrakt("build", "plan", "--out", "out", "--strict", "--no-search");
  assertEquals(code, 0, said);
  const html = project.read("out/index.html");
  assertEquals(
    [/<del[^>]*>ready</g, /Finish &lt;it/g, />Start</g, /WORK-099/g].map((part) => html.match(part)?.length),
    [2, 2, 1, undefined],
  );
  const days = project.read("out/days/index.html");
  assertEquals([/>Created/.test(days), /Finish|__hash/.test(/<main[^]*<\/main>/.exec(days)![0])], [true, false]);
});
