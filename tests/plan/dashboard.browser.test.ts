import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { stagesOverTime } from "../../plan/dashboard/series.ts";
import { clusters, type Edge, layOut, withoutShortcuts } from "../../plan/dashboard/views/layers.ts";
import { readDocument } from "../../plan/text/document.ts";
import { findPages } from "../../themes/lumina/search/find.ts";
import { browserTest, openUrl, overflow, serveFiles, violations } from "../support/browser.ts";
import { readTree } from "../support/process.ts";
import { visibleText } from "../support/site.ts";
import { failure, item, projectWith, workItems } from "./support.ts";

const PLAN = {
  ...workItems(
    ['status="ready" milestone="v1" source="SPEC-001" tags="ui"', "## Acceptance Criteria\n- [ ] Works"],
    ['status="ready" milestone="v1" priority="high"', "## Deps\n- WORK-001"],
    ['status="in-progress" tags="ui"', "## Deps\n- WORK-002\n- WORK-003"],
  ),
  "plan/specs/SPEC-001.md": item("spec", 'id="SPEC-001" status="accepted"', "", "The [odd] | {% spec"),
  "plan/decisions/ADR-001.md": item("decision", 'id="ADR-001" date="2026-03-01"'),
  "plan/milestones/v1.md": item("milestone", 'name="v1" status="active" target="2026-06-01"'),
};

Deno.test("every broken file gets a page, with its text and its errors", async () => {
  const broken: Record<string, string> = {
    unclosed: '{% work id="WORK-011" status="someday" %}\n# Open\n\nKept\n```\ncode',
    stray: item("work", 'id="WORK-012"', "{% /hint %}\n\n{% tabs %}\n\nKept"),
    syntax: item("work", "id='WORK-013'", "{% hint type=note %}\nKept {% 1 + %}\n{% /hint %}"),
    partial: item("work", 'id="WORK-014"', '{% partial file="absent.md" /%}\n\nKept'),
    deep: item("work", 'id="WORK-015"', `${"> ".repeat(400)}Kept`),
    twin: `---\ndraft: true\nslug: /board\n: [\n---\n${item("work", 'id="WORK-001"', "Kept")}`,
    nameless: item("work", "", "Kept"),
  };
  using project = projectWith({
    ...PLAN,
    ...Object.fromEntries(Object.entries(broken).map(([name, text]) => [`plan/${name}.md`, text])),
    "plan/board.md": "# My own board\n\n![A sketch](sketch.png)",
    "plan/archive/old.md": item("decision", 'id="ADR-002" date="2026-04-01"', "", "Put away"),
    "plan/SPEC-012.md": item("spec", 'id="SPEC-012"', "Work, work and more work on WORK-012.", "Work"),
    "plan/sketch.png": "picture",
    "elsewhere/SPEC-002.md": item("spec", 'id="SPEC-002"'),
    "extra.css": ".extra { color: red; }",
  });
  const { json } = await project.plan(
    "build",
    "--specs",
    "elsewhere",
    "--css",
    "extra.css",
    "--theme",
    "minimal",
    "--base-url",
    "/p/",
  );
  assert(json.ok, JSON.stringify(json.diagnostics));
  const text = (url: string) => visibleText(/<main[^]*<\/main>/.exec(project.read(`plan-site/${url}/index.html`))![0]);
  for (const name of Object.keys(broken)) assertStringIncludes(text(name), "Kept", name);
  assertMatch(text("unclosed"), /This file has errors.*is never closed.*WORK-011 someday/);
  assertEquals(text("board").match(/WORK-01\d/g), ["WORK-011", "WORK-012", "WORK-013", "WORK-014", "WORK-015"]);
  assertStringIncludes(text("board-2"), "My own board");
  assertStringIncludes(text("problems"), "duplicate ID");
  assertMatch(text("specs"), /With open work 1SPEC-001.*0 of 1 done.*With no work yet 2SPEC-002/);

  const site = readTree(project.path("plan-site"));
  assertMatch(text(""), /Recent decisions.*Put away.*ADR-001/);
  assertStringIncludes(site["old/index.html"], "url=/p/archive/old/");
  assertEquals((await findPages("WORK-012", 1, (path) => Promise.resolve(site[path]))).pages[0].href, "/p/stray/");
  assertEquals(site["sketch.png"], "picture");
  assertStringIncludes(site["index.html"], 'href="/p/board/"');
  for (const rule of [".extra", "grayscale"]) assert(Object.values(site).some((body) => body.includes(rule)), rule);
  assertEquals((await failure(project.plan("build", "--out", "."))).kind, ["INVALID_ARGUMENTS", 2]);
  assertEquals((await failure(project.plan("build", "--theme", "loud"))).kind, ["NOT_FOUND", 2]);
});

Deno.test("without commits, the chart comes from the days in the files", () => {
  const source = ["01", "03"].map((day) =>
    item("work", 'id="W-1" status="done"', `## Resolution\nCompleted: 2026-03-${day}`)
  ).join("");
  const { points } = stagesOverTime(readDocument("", source + item("bug", 'id="B-1" status="confirmed"')).items, []);
  assertEquals(points.map(({ day, counts }) => `${day} ${counts.join("")}`), [
    "2026-03-01 20001",
    "2026-03-02 20001",
    "2026-03-03 01002",
  ]);
});

Deno.test("the graph puts each node after those it waits for, and survives a loop", () => {
  const edges = ["ab", "xy", "cd", "bc", "ac", "yx"].map((pair) => [...pair] as unknown as Edge<string>);
  const [chain, loop] = clusters(edges);
  assertEquals([...layOut(chain)].map(([node, { column }]) => node + column), ["a0", "b1", "c2", "d3"]);
  assertEquals(withoutShortcuts(chain).map((edge) => edge.join("")), ["ab", "cd", "bc"]);
  assertEquals([layOut(loop).size, withoutShortcuts(loop).length], [2, 2]);
});

browserTest("the dashboard is accessible, charts the commits, and its board filters", async () => {
  using project = projectWith(PLAN);
  await project.commit("Start");
  await project.plan("update", "WORK-001", "--status", "done", "--check", "Works");
  await project.commit("Finish");
  assertEquals((await project.plan("build")).code, 0);
  await using server = serveFiles(new Map(Object.entries(readTree(project.path("plan-site")))));
  await using tab = await openUrl(server.origin, { viewport: { width: 360, height: 740 } });
  const { page } = tab;
  assertEquals(await page.locator(".rf-plan-chart tbody tr").allTextContents(), [
    "March 1, 202602100",
    "March 2, 202601101",
  ]);
  for (const [index, url] of ["", "specs/", "dependencies/", "activity/", "work/WORK-001/", "board/"].entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light" });
    await page.goto(`${server.origin}/${url}`);
    assertEquals([await violations(page), await overflow(page)], [[], 0], url);
  }

  const shown = () => page.locator(".rf-plan-card:visible .rf-plan-id").allTextContents();
  await page.getByRole("combobox", { name: "Tag" }).selectOption("ui");
  assertEquals(await shown(), ["WORK-003", "WORK-001"]);
  await page.getByLabel("Filter by id or title").pressSequentially("task 3");
  await page.reload();
  assertEquals([await shown(), await page.locator(".rf-plan-board__count").textContent()], [["WORK-003"], "1 of 3"]);
  await page.locator(".rf-plan-card:visible").click();
  await page.waitForURL(/WORK-003/);
});
