import { assert, assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { CLI, exec, folderWith } from "../support/process.ts";
import { connect } from "./client.ts";

const json = JSON.stringify;
const names = (list: { name: string }[]) => list.map(({ name }) => name);
const badge = (word: string) => `export default { description: "Says ${word}.", render: "mark" };`;

Deno.test("an agent detects, reads, checks and plans, with calls in parallel", async () => {
  using project = folderWith({
    "refrakt.config.json": json({ site: { contentDir: "content" } }),
    "content/index.md": "# Home\n\n[Gone](/gone)\n",
    "content/guide.md": '# Guide\n\n{% partial file="note.md" /%}\n',
    "content/_partials/note.md": "{% hnit %}\nA\n{% /hnit %}\n",
  });
  await using server = await connect(project.root, "current");
  const { client, call, failure, read } = server;

  const { tools } = await client.listTools();
  for (const { name, inputSchema, annotations } of tools) {
    assertMatch(name, /^\w{1,64}$/);
    assert(inputSchema.type === "object" && !inputSchema.anyOf && "readOnlyHint" in annotations!, name);
  }
  const tool = (name: string) => tools.find((each) => each.name === name);
  assertEquals(tool("plan_next_id")!.title, "plan.next-id");
  assertEquals([tool("plan_serve"), tool("plan_build")], [undefined, undefined]);
  assertEquals([tool("plan_status")!.annotations!.readOnlyHint, tool("plan_update")!.annotations!.destructiveHint], [
    true,
    true,
  ]);

  const [detected, hint, prose, site, file, partial, text, rendered, inspected, listed] = await Promise.all([
    call("refrakt.detect"),
    call("refrakt_reference", { rune: "callout" }),
    call("refrakt_reference", { rune: "hint", format: "markdown" }),
    call("refrakt_check"),
    call("refrakt_check", { file: "content/index.md", strict: true }),
    call("refrakt_check", { file: "content/_partials/note.md" }),
    call("refrakt_check", { source: "[Fine](/guide)\n\n{% hint %}\nOpen" }),
    call("refrakt_render", { source: "# Hi\n\n{% hint %}\nThere\n{% /hint %}" }),
    call("refrakt_inspect", { rune: "hint", attributes: { type: "warning" } }),
    call("refrakt_inspect_list"),
  ]);
  assertEquals([detected.plan, detected.site.sites, detected.plugins[0].namespace], [null, ["default"], "plan"]);
  assertEquals(hint.name, "hint");
  assertMatch(prose.text, /^### hint/);
  const places = ({ diagnostics }: { diagnostics: Record<string, unknown>[] }) =>
    diagnostics.filter(({ level }) => level !== "note").map(({ file, line }) => `${file}:${line}`);
  assertEquals([site.ok, places(site)], [true, ["content/_partials/note.md:1", "content/index.md:3"]]);
  assertEquals([file.ok, places(file)], [false, ["content/index.md:3"]]);
  assertEquals(places(partial), ["content/_partials/note.md:1"]);
  assertEquals([text.ok, places(text)], [false, ["untitled.md:3"]]);
  assert(rendered.title === "Hi" && rendered.html.includes("rf-hint"));
  assert(inspected.classes.includes("rf-hint--warning"));
  assert(!listed.paging && names(listed.runes).includes("recipe"));

  assertEquals((await failure("plan_next")).code, "PLAN_DIR_MISSING");
  assertEquals(names((await client.listResources()).resources), ["detect", "reference", "contracts"]);
  Deno.mkdirSync(project.path("plan"));
  const created = await Promise.all(
    ["A", "B", "C"].map((title) => call("plan_create", { type: "work", title, status: "ready" })),
  );
  assertEquals(created.map(({ id }) => id).sort(), ["WORK-001", "WORK-002", "WORK-003"]);
  assertStringIncludes(project.read(created[0].path.replace(project.root, "")), "# A");
  assertStringIncludes(json(await call("plan.next")), "WORK-001");
  assert((await call("plan_update", { id: "WORK-001", status: "in-progress", assignee: null })).path);
  assertEquals((await call("plan_validate")).counts.errors, 0);

  assertEquals(JSON.parse(await read("refrakt://plan/index")).entities[0].status, "in-progress");
  assertEquals(JSON.parse(await read("refrakt://plan/status")).counts.work.total, 3);
  assertStringIncludes(await read("refrakt://plan/work/WORK-001"), 'status="in-progress"');
  assertStringIncludes(await read("refrakt://rune/hint?type=check"), "rf-hint--check");
  assertEquals(names((await client.listResourceTemplates()).resourceTemplates), ["rune", "plan-item"]);
  const missing = await assertRejects(() => read("refrakt://plan/work/WORK-999"));
  assertEquals((missing as { data: { errorCode: string } }).data.errorCode, "NOT_FOUND");

  const first = await call("refrakt_reference");
  assert(first.runes.length > 5);
  const others = Array.from(
    { length: first.paging.pages - 1 },
    (_, index) => call("refrakt_reference", { page: index + 2 }),
  );
  const pages = [first, ...await Promise.all(others)];
  assert(pages.every((page) => json(page).length < 41_000));
  assertEquals(names(pages.flatMap((page) => page.runes ?? [])), names(listed.runes));
  assertEquals(server.faults, []);
});

Deno.test("a client that begins with initialize sees changed config, runes and plugins in its next call", async () => {
  const sites = { docs: { runes: { local: { badge: "./badge.ts" } } }, blog: {} };
  using project = folderWith({
    "refrakt.config.json": json({ sites }),
    "badge.ts": 'export { default } from "./inner.ts";',
    "inner.ts": badge("one"),
  });
  await using server = await connect(project.root, "initialize");
  const { call, failure } = server;
  const unnamed = await failure("refrakt_reference", { rune: "hint" });
  assertEquals([unnamed.code, unnamed.hint], ["SITE_REQUIRED", 'Pass "site" as one of: docs, blog.']);

  const describe = async () => (await call("refrakt_reference", { rune: "badge", site: "docs" })).description;
  assertEquals(await describe(), "Says one.");
  project.write({ "inner.ts": badge("two") });
  assertEquals(await describe(), "Says two.");

  project.write({ "refrakt.config.json": "{ broken" });
  assertEquals((await failure("refrakt_detect")).code, "CONFIG_INVALID");
  project.write({
    "refrakt.config.json": json({ plugins: ["./old.ts", "./missing.ts"] }),
    "old.ts": `import process from "node:process";
      console.log("loading");
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      const command = (name, handler, more) => ({ name, description: name, handler, ...more });
      export default { namespace: "old", commands: [
        command("echo", async (args) => { process.stdout.write("["); await pause(20); console.log(JSON.stringify(args) + "]"); }),
        command("quit", () => { console.error("No luck."); process.exit(3); }),
        command("soft", () => { Deno.exitCode = 2; }),
        command("stray", () => void setTimeout(() => { throw new Error("late"); })),
        command("spin", () => { while (true); }),
        command("direct", () => {}, { mcpHandler: (input) => (console.table([1]), { got: input }) }),
      ] };`,
  });
  assertStringIncludes((await call("refrakt_detect")).warnings[0], "./missing.ts");
  assertEquals(
    await Promise.all([call("old_echo", { dryRun: true, tag: ["a", "b"] }), call("old.echo", { _: "x", n: 1 })]),
    [
      { result: [["--dry-run", "--tag", "a", "--tag", "b"]] },
      { result: [["x", "--n", "1"]] },
    ],
  );
  assertMatch((await failure("old_quit")).text, /^No luck\.\n.*code 3/);
  assertEquals((await failure("old_soft")).code, "CLI_INVOCATION_FAILED");
  await call("old_stray");
  await assertRejects(() => server.client.callTool({ name: "old_spin" }, { timeout: 300 }));
  assertEquals(await call("old_direct", { a: 1 }), { got: { a: 1 } });
  assertEquals((await failure("plan_next")).code, "UNKNOWN_TOOL");
  assertEquals(server.faults, []);
});

Deno.test("arguments reach the project and its worktrees, and nothing else", async () => {
  using top = folderWith({ "main/plan/keep.txt": "", "main/index.md": "# Home", "other/secret.md": "# Secret" });
  const git = (...args: string[]) =>
    exec("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: top.path("main") });
  for (const step of ["init -q", "add .", "commit -qm Start", "worktree add -q ../tree"]) await git(...step.split(" "));
  Deno.symlinkSync(top.path("other"), top.path("main/link"));
  Deno.symlinkSync(top.path("other/new"), top.path("main/dangling"));
  await using server = await connect(top.path("main"), "current");

  const refused: [string, object][] = [
    ["refrakt_render", { file: "../other/secret.md" }],
    ["refrakt_render", { file: "link/secret.md" }],
    ["refrakt_check", { dir: top.path("other") }],
    ["plan_create", { type: "work", title: "A", dir: "../other" }],
    ["plan_init", { dir: "dangling" }],
  ];
  for (const [name, input] of refused) assertEquals((await server.failure(name, input)).code, "PATH_OUTSIDE_PROJECT");
  assertEquals(names([...Deno.readDirSync(top.path("other"))]), ["secret.md"]);
  assertStringIncludes(
    (await server.call("plan_create", { type: "work", title: "A", dir: "../tree/plan" })).path,
    "tree/plan/",
  );
});

Deno.test("stdout is only the protocol, bad lines are survived, and calls are answered after stdin ends", async () => {
  using project = folderWith({
    "refrakt.config.json": json({ plugins: ["./loud.ts"] }),
    "loud.ts": `import process from "node:process";
      const shout = () => { console.log("a"); console.dir({}); process.stdout.write("b"); Deno.stdout.writeSync(new Uint8Array([99])); };
      shout();
      export const namespace = "loud";
      export const commands = [{ name: "go", description: "", handler() {}, mcpHandler: () => (shout(), { ok: true }) }];`,
  });
  const request = (id: number, method: string, params: object) => json({ jsonrpc: "2.0", id, method, params });
  const lines = [
    request(1, "initialize", {
      protocolVersion: "2024-11-05",
      capabilities: {},
      clientInfo: { name: "t", version: "1" },
    }),
    "not json",
    json({ jsonrpc: "2.0", id: 9 }),
    request(2, "tools/call", { name: "loud_go", arguments: "text" }),
    request(3, "tools/call", { name: "refrakt_inspect", arguments: { rune: 5, sight: "x".repeat(11_000_000) } }),
    request(4, "tools/call", { name: "loud_go" }),
  ];
  const stdio = { stdin: "piped", stdout: "piped", stderr: "null" } as const;
  const child = new Deno.Command(Deno.execPath(), { args: [...CLI, "mcp"], cwd: project.root, ...stdio }).spawn();
  const [{ code, stdout }] = await Promise.all([
    child.output(),
    new Blob([lines.join("\n"), "\n"]).stream().pipeTo(child.stdin),
  ]);
  const answers = new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line));
  const answer = (id: number) => answers.find((each) => each.id === id);
  assertEquals([code, answer(1).result.protocolVersion], [0, "2024-11-05"]);
  assert(answer(2).error);
  assertEquals(answer(3).result._meta.errorCode, "INVALID_ARGUMENTS");
  assertEquals(answer(4).result.structuredContent, { ok: true });
});
