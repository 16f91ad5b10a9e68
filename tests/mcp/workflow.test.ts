import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { folderWith } from "../support/process.ts";
import { projectWith } from "../plan/support.ts";
import { connect } from "./client.ts";

Deno.test("through MCP alone, agents in two worktrees carry a spec to a saved page", async () => {
  using project = projectWith({
    "refrakt.config.json": JSON.stringify({ site: { contentDir: "content", search: false } }),
    "content/index.md": "# Home\r\n\r\nWelcome.\r\n",
  });
  using tree = folderWith();
  await project.commit("Start");
  await using one = await connect(project.root, "current");
  // A token of this JSON is a little over four characters.
  assert(JSON.stringify((await one.client.listTools()).tools).length < 7000 * 4.25);

  await one.call("plan_init", { minimal: true, dir: "" });
  const spec = await one.call("plan_create", { type: "spec", title: "Seeds", body: "## Proposal\n\nLend seeds." });
  const work = async (title: string, more = {}) =>
    (await one.call("plan_create", {
      type: "work",
      title,
      status: "ready",
      source: spec.id,
      criterion: ["Works"],
      ...more,
    })).id;
  const parts = [await work("Store"), await work("List", { id: "", dependsOn: [""] })];
  const last = await work("Write it up", { dependsOn: parts, milestone: "v1" });
  await project.commit("Plan");
  await project.git("worktree", "add", "-q", "-b", "side", tree.root);
  // This one starts in a subfolder.
  await using two = await connect(tree.path("content"), "initialize");

  const claims = await Promise.all([one, two].map(({ call }, index) => call("plan_next", { claim: `agent-${index}` })));
  const [mine, theirs] = claims.map(({ items }) => items[0].id);
  assertEquals([mine, theirs].sort(), parts);
  assertEquals((await two.failure("plan_claim", { id: mine, as: "agent-1" })).code, "ALREADY_CLAIMED");
  assertStringIncludes((await two.failure("plan_claim", { id: last, as: "agent-1" })).text, "waits for");

  const noted = await one.call("plan_update", { id: mine, note: "Half way.", resolve: "", assignee: "", tags: [] });
  assertEquals(noted.changes.map(({ field }) => field), ["note"]);
  assertEquals((await one.call("plan_update", { id: last, unset: ["milestone"] })).attributes.milestone, undefined);
  assertEquals((await one.failure("plan_update", { id: mine, bodyFile: "-" })).code, "NOT_FOUND");
  const finish = { status: "done", check: "works", resolve: "It does." };
  assertEquals((await one.call("plan_update", { id: mine, ...finish })).warnings, []);
  await two.call("plan_update", { id: theirs, ...finish });
  assertEquals((await one.call("plan_next")).claimed.map(({ id, status }) => [id, status]), [[theirs, "done"]]);
  await project.git("-C", tree.root, "commit", "-qam", "Theirs");
  await project.commit("Mine");
  await project.git("merge", "-q", "side", "-m", "Merge");
  await one.call("plan_claim", { id: last, as: "agent-0" });

  const file = "content/seeds.md";
  assertEquals((await one.call("refrakt_search", { query: "lend" })).pages, []);
  const broken = await one.call("refrakt_save", { file, source: "# Seeds\n\n{% hint %}\nOpen" });
  assertEquals([broken.saved, broken.diagnostics[0].line], [false, 3]);
  assertEquals((await one.call("refrakt_save", { file, source: "---\nslug: /\n---\n# Twin" })).saved, false);
  const source = "# Seeds\n\n## Borrowing\n\nWe are lending seeds.\n";
  const { version } = await one.call("refrakt_save", { file, source, version: "" });
  assertEquals((await one.call("refrakt_search", { query: "lends" })).pages, [{
    file,
    href: "/seeds/",
    title: "Seeds",
    sections: [{ href: "/seeds/#borrowing", heading: "Borrowing", excerpt: "We are lending seeds." }],
  }]);

  project.write({ [file]: `${source}\nBy hand.\n` });
  for (const unseen of [{}, { version }]) {
    assertEquals((await one.failure("refrakt_save", { file, source, ...unseen })).code, "FILE_CHANGED");
  }
  assertStringIncludes(project.read(file), "By hand.");
  assertEquals((await one.failure("refrakt_save", { file: "AGENTS.md", source })).code, "INVALID_ARGUMENTS");
  const home = await one.call("refrakt_read", { file: "content/index.md" });
  const saves = await Promise.all(
    ["A", "B"].map((word) => one.attempt("refrakt_save", { ...home, source: `# Home\n\n${word}\n` })),
  );
  assertEquals(saves.filter(({ isError }) => isError).length, 1);
  assertMatch(project.read("content/index.md"), /^# Home\r\n\r\n[AB]\r\n$/);

  await one.call("plan_update", { id: [last], ...finish });
  assertEquals((await one.call("plan_show", { id: spec.id })).work.map(({ status }) => status), [
    "done",
    "done",
    "done",
  ]);
  assertEquals((await one.call("plan_validate")).issues, []);
  assertEquals([...one.faults, ...two.faults], []);
});
