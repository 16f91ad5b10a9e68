import { assert, assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { scopedPermissions } from "../../cli/permissions.ts";
import { CLI, exec, folderWith, ROOT } from "../support/process.ts";
import { failure, idsOf, item, projectWith, runPlan, workItems } from "../plan/support.ts";

const READY: [string] = ['status="ready"'];

/** Runs the command with the permissions that an install gives it. */
function scoped(cwd: string, args: string[], env = {}) {
  return exec(Deno.execPath(), ["run", ...scopedPermissions(ROOT), ...CLI.slice(2), ...args], { cwd, env });
}

Deno.test("a claim holds in other worktrees until it is released or its worktree is gone", async () => {
  using project = projectWith(workItems(READY, READY));
  using outside = folderWith();
  const tree = outside.path("tree");
  await project.commit("Start");
  await project.git("worktree", "add", "-q", "--detach", tree);
  const ready = async () => idsOf((await project.plan("next", "--count", "9")).json.items);

  await runPlan(tree, "claim", "WORK-001", "--as", "one");
  await runPlan(tree, "claim", "WORK-001", "--as", "one");
  assertEquals((await failure(runPlan(tree, "claim", "WORK-001", "--as", "two"))).kind, ["ALREADY_CLAIMED", 1]);
  assertStringIncludes((await failure(project.plan("claim", "WORK-001", "--as", "one"))).said, tree);
  assertEquals((await failure(project.plan("release", "WORK-001"))).kind, ["ALREADY_CLAIMED", 1]);
  assertMatch((await project.plan("status")).text, /one +WORK-001.*in-progress in .*tree/);
  assertEquals(await ready(), ["WORK-002"]);
  await runPlan(tree, "release", "WORK-001");
  assertEquals(outside.read("tree/plan/work/WORK-001.md"), project.read("plan/work/WORK-001.md"));

  await runPlan(tree, "update", "WORK-002", "--status", "done");
  assertEquals(await ready(), ["WORK-001"]);
  await project.plan("release", "WORK-002", "--force");
  assertEquals(await ready(), ["WORK-001", "WORK-002"]);

  await runPlan(tree, "next", "--claim", "one");
  Deno.removeSync(tree, { recursive: true });
  assertEquals(await ready(), ["WORK-001", "WORK-002"]);
  await project.git("worktree", "prune");
  await project.git("worktree", "add", "-q", "--detach", tree);
  assertEquals(await ready(), ["WORK-001", "WORK-002"]);
  await project.git("gc", "-q", "--prune=now");
  await project.git("fsck");
});

Deno.test("worktrees that may not read each other still get different items and ids, even with LD_ set", async () => {
  using project = projectWith({ ...workItems(READY, READY), "src/a.ts": "" });
  using other = folderWith();
  await project.commit("Start");
  await project.git("worktree", "add", "-q", "--detach", other.root);
  const env = { LD_LIBRARY_PATH: "/opt/lib", DYLD_LIBRARY_PATH: "/opt/lib" };
  const inBoth = (...args: string[]) =>
    Promise.all(
      [project, other].map(async ({ root }) =>
        JSON.parse((await scoped(root, ["plan", ...args, "--json"], env)).stdout)
      ),
    );
  assertEquals((await inBoth("next", "--claim", "me")).map(({ items }) => items[0].id).sort(), [
    "WORK-001",
    "WORK-002",
  ]);
  assertEquals(idsOf(await inBoth("create", "bug", "--title", "x")).sort(), ["BUG-001", "BUG-002"]);

  const below = await scoped(project.path("src"), ["plan", "create", "work", "--title", "x"]);
  assertEquals(below.code, 2);
  assertStringIncludes(below.said, `Run the command in ${project.root}`);
});

Deno.test("inside a repository, git that cannot run is named and fails nothing", async () => {
  using project = projectWith({
    ...workItems(READY),
    "refrakt.config.json": '{ "site": { "contentDir": "docs", "lastUpdated": true } }',
    "docs/index.md": "# Home",
    "docs/other.md": "# Other",
  });
  await project.commit("Start");
  const run = async (...args: string[]) => {
    const { code, said } = await exec(Deno.execPath(), [...CLI, ...args], {
      cwd: project.root,
      env: { PATH: "/none" },
    });
    assertEquals(code, 0, said);
    return said;
  };
  assertMatch(await run("plan", "create", "work", "--title", "x"), /Cannot run git.*a new id/);
  assertMatch(await run("plan", "next", "--claim", "me"), /Cannot run git.*claims/);
  assertEquals((await run("check", "--strict")).match(/note: Cannot run git/g)?.length, 1);
});

Deno.test("the id of a deleted item is not given out again", async () => {
  using project = projectWith({ ...workItems([""], [""]), "plan/bugs.md": item("bug", 'id="BUG-007"') });
  await project.commit("Start");
  Deno.removeSync(project.path("plan/work/WORK-002.md"));
  project.write({ "plan/bugs.md": "None left." });
  await project.commit("Drop");
  assertEquals((await project.plan("next-id", "bug")).json.nextId, "BUG-008");
  const { json } = await project.plan("create", "work", "--title", "x");
  Deno.removeSync(json.path);
  assertEquals([json.id, (await project.plan("next-id", "work")).json.nextId], ["WORK-003", "WORK-004"]);
});

Deno.test("git merges different attributes of an item, and no command touches a real conflict", async () => {
  using project = projectWith(
    workItems(['status="ready" tags="a, b"', "- [ ] One\n- [ ] Two"], READY, ['status="ready"', "## Deps\n- WORK-002"]),
  );
  await project.commit("Start");
  await project.plan("init", "--minimal");
  assertEquals(project.read(".gitignore"), ".refrakt/\nplan-site/\n");
  await project.commit("Set up");
  await project.git("switch", "-qc", "side");
  await project.plan("update", "WORK-001", "--status", "review", "--check", "One", "--add-tag", "c");
  await project.plan("update", "WORK-002", "--status", "done");
  await project.commit("Side");
  await project.git("switch", "-q", "main");
  await project.plan("update", "WORK-001", "--priority", "high", "--check", "Two", "--remove-tag", "a");
  await project.plan("update", "WORK-002", "--status", "draft");
  await project.commit("Main");
  await assertRejects(() => project.git("merge", "side"), Error, "Both branches changed WORK-002 status");
  assertEquals(
    project.read("plan/work/WORK-001.md"),
    item("work", 'id="WORK-001" status="review" tags="b, c" priority="high"', "- [x] One\n- [x] Two", "Task 1"),
  );

  const conflicted = project.read("plan/work/WORK-002.md");
  assertMatch(conflicted, /^<{7} ours\n.*draft.*\n={7}\n.*done/);
  const { issues } = (await project.plan("validate")).json;
  assertEquals(issues.filter(({ severity }) => severity === "error").map(({ type }) => type), ["merge-conflict"]);
  assertEquals((await project.plan("next", "--claim", "me")).json.items, []);
  for (const args of [["update", "--title", "x"], ["claim", "--as", "me", "--force"], ["release"], ["archive"]]) {
    assertEquals((await failure(project.plan(args[0], "WORK-002", ...args.slice(1)))).kind, ["MERGE_CONFLICT", 1]);
  }
  await project.plan("migrate", "ids", "--apply");
  await project.plan("archive");
  assertEquals(project.read("plan/work/WORK-002.md"), conflicted);

  using clone = folderWith();
  await project.git("clone", "-q", project.root, clone.root);
  assert((await clone.refrakt("plan", "status")).stderr.includes('"refrakt plan init"'));
  assertEquals((await runPlan(clone.root, "init", "--minimal")).json.updated, [".git/config"]);
});
