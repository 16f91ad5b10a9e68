import { memorySource } from "@refrakt/transform";
import { createEngine, LinkedSite, Pipeline } from "@refrakt/transform/stages";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { DependencyTracker } from "../../cli/build/dependencies.ts";
import { commitsAbout, eventsOf } from "../../plan/text/versions.ts";
import { lumina } from "../../themes/mod.ts";
import { linksIn } from "../runes/core/markup.ts";
import { runCommand } from "../support/command.ts";
import { folderWith } from "../support/process.ts";
import { buildSite, PACKAGES } from "../support/site.ts";
import { CONFIG, CONTENT, onDisk, PLAN } from "./site-files.ts";

Deno.test("the items of the plan folder get pages, tied to one another", async () => {
  const built = await buildSite({ ...PLAN, ...CONTENT }, CONFIG);
  assertEquals(built.faults, []);
  assertEquals(linksIn(built.main("/work/WORK-1")), [
    "v1.0 → /milestone/v1.0/",
    "SPEC-1 → /spec/SPEC-1/",
    "it → /spec/SPEC-1/",
    "Return → /work/WORK-2/",
    "Loans → /spec/SPEC-1/",
  ]);
  assertMatch(built.text("/work/WORK-1"), /BlocksReturnImplementsLoans/);
  assertEquals(built.main("/work/WORK-1").match(/<h1/g)!.length, 1);
  assertStringIncludes(built.text("/milestone/v1.0"), "1/2");
  assertMatch(built.text("/count"), /1 Blocked1 Ready1 Done$/);
});

Deno.test("items with no page are listed by name, and a slip in one is only a warning", async () => {
  const built = await buildSite({
    ...PLAN,
    "../plan/d.md": '{% work id="WORK-4" %}\n# Open\n\nA {% hint %} is named.',
    "../plan/e.md": PLAN["../plan/c.md"],
    "index.md":
      '{% backlog layout="table" limit=1 /%}\n\n{% ref "SPEC-1" /%} {% ref "WORK-3" /%}\n\n{% expand "WORK-4" /%}\n\n{% plan-progress type="work" milestone="v1.0" value="status:done" /%}',
  }, { planDir: "../plan", xrefs: [{ match: "SPEC-\\d+", template: "https://plan.example/{id}" }] });
  assertEquals(
    new Set(built.diagnostics.map(({ level, file }) => `${level} ${file}`)),
    new Set(["warning ../plan/d.md", "note ../plan/e.md"]),
  );
  assertEquals(linksIn(built.main("/")), ["Loans → https://plan.example/SPEC-1"]);
  assertMatch(built.text("/"), /WORK-2workreadyReturnLoans AloneWORK-4 draftOpen.*Work 1 of 2/);
});

Deno.test("an edit to an item leaves the pages that do not show it current", async () => {
  const engine = createEngine({ packages: PACKAGES, theme: lumina, config: CONFIG });
  async function link(files) {
    const pipeline = new Pipeline(engine, memorySource({ ...PLAN, ...CONTENT, ...files }));
    return new LinkedSite(
      pipeline,
      await Promise.all(pipeline.ids.map(async (id) => (await pipeline.compile(id)).summary)),
    );
  }
  const before = await link({});
  const after = new DependencyTracker(
    (await link({ "../plan/c.md": PLAN["../plan/c.md"].replace("blocked", "draft") })).index,
  );
  const stale: string[] = [];
  for (const page of before.contentPages) {
    const asked = {};
    await before.render(page, { index: new DependencyTracker(before.index).track(asked) });
    if (!await after.areCurrent(asked)) stale.push(page.summary.url);
  }
  assertEquals(stale, ["/count", "/work/WORK-3"]);
});

Deno.test("a cached build follows a template and a plan file, and only a site with the plan runes lists the plan", async () => {
  const config = { plan: { dir: "plan" }, packages: ["@refrakt/plan"] };
  using project = folderWith({
    ...onDisk({
      ...PLAN,
      "../plan/budget.csv": "1",
      "_partials/row.md": "One {% $item.id %}",
      "index.md": '{% collection type="spec" item-template="row.md" /%}\n\n{% expand "WORK-3" /%}',
    }),
    "refrakt.config.json": JSON.stringify(config),
  });
  async function made(command, path, changes = {}) {
    for (const [name, text] of Object.entries<string>(changes)) Deno.writeTextFileSync(project.path(name), text);
    const { code, said } = await runCommand(project.root, command);
    assertEquals(code, 0, said);
    return Deno.readTextFileSync(project.path(path));
  }
  assertStringIncludes(await made("build", "dist/index.html"), "One SPEC-1");
  assertStringIncludes(
    await made("build", "dist/index.html", { "content/_partials/row.md": "Two {% $item.id %}" }),
    "Two SPEC-1",
  );
  assertStringIncludes(
    await made("build", "dist/index.html", { "plan/c.md": PLAN["../plan/c.md"].replace("Prose", "Verse") }),
    "Verse",
  );
  assert(!(await made("manifest", "content/refrakt.manifest.json")).includes("budget.csv"));
  const without = { "refrakt.config.json": JSON.stringify({ ...config, packages: [] }) };
  assert(!(await made("manifest", "content/refrakt.manifest.json", without)).includes("../plan"));
});

Deno.test("one item's history is read from its own files, through a new name and a new id", () => {
  const text = (id, status, title = "Lend") => `{% work id="${id}" status="${status}" %}\n# ${title}\n{% /work %}`;
  const commits = [
    [{ path: "WORK-7-lend.md", before: text("WORK-7", "ready"), after: text("WORK-7", "done") }],
    [{ path: "WORK-7-lend.md", after: text("WORK-7", "ready") }, { path: "old.md", before: text("WORK-2", "ready") }],
    [{ path: "WORK-3.md", before: text("WORK-3", "draft", "Other"), after: text("WORK-3", "done", "Other") }],
    [{ path: "old.md", after: text("WORK-2", "ready") }, {
      path: "WORK-3.md",
      after: text("WORK-3", "draft", "Other"),
    }],
  ].map((files, at) => ({ hash: String(at), date: "2026-01-01", author: "A", message: "M", files }));
  const own = commitsAbout("WORK-7", commits);
  assertEquals(own.map(({ files }) => files.length), [1, 2, 1]);
  assertEquals(eventsOf(own), eventsOf(commits).filter(({ id }) => id === "WORK-7"));
});
