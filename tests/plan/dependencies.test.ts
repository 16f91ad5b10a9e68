import { assert, assertEquals, assertMatch } from "@std/assert";
import { idsOf, item, projectWith, workItems } from "./support.ts";

const under = (...lines: string[]) => lines.map((line) => `## Dependencies\n${line}`);

/** What WORK-002 waits for with each body, and whether `validate` points at it. */
async function readEach(bodies: string[], id = "WORK-001") {
  using project = projectWith({ "plan/first.md": item("work", `id="${id}" status="in-progress"`) });
  const results = [];
  for (const body of bodies) {
    project.write({ "plan/second.md": item("work", 'id="WORK-002" status="ready"', body) });
    const { waiting } = (await project.plan("next")).json;
    const { issues } = (await project.plan("validate")).json;
    results.push({
      body,
      waits: waiting?.[0].blockedBy,
      isNamed: issues.some(({ type }) => type === "unclear-dependency"),
    });
  }
  return results;
}

Deno.test("an id with another hyphen blocks, and a bare one under an unknown heading is pointed at", async () => {
  const bodies = ["## Dependencies\n- WORK\u2011001", "## Abhängigkeiten\n- WORK-001", "## References\n- WORK-001"];
  assertEquals((await readEach(bodies)).map(({ waits, isNamed }) => [waits, isNamed]), [
    [["WORK-001"], false],
    [undefined, true],
    [undefined, false],
  ]);
});

Deno.test("a dependency blocks however it is written", async () => {
  const headings = ["Blockers", "Prerequisites", "Dependency", "3. Dependencies", "🔗 Dependencies", "Blockers ⚠️"];
  const bodies = [
    ...[...headings, "2.1 Blocked by:", "Dependencies (hard)", "Dependencies & risks"].map((name) =>
      `## ${name}\n- WORK-001`
    ),
    ...under(
      "- Nothing works until WORK-001 is merged",
      "- Nothing can start before WORK-001",
      "- None of this, sadly, can land before WORK-001",
      "None, except WORK-001.",
      "None but WORK-001",
      "None. But WORK-001 must land first.",
      "- WORK-001, because the form depends on it",
      "- WORK-001 blocks this",
      "- The store that enables caching: WORK-001",
      "- work-001",
    ),
    "Depends on: WORK-001",
    '**Blocked by:** {% ref "WORK-001" /%}',
    "- **Requires**: WORK-001",
    "This depends on WORK-001.",
    "**Dependencies**\n\n- WORK-001",
    "| Depends on | WORK-001 |",
  ];
  for (const { body, waits } of await readEach(bodies)) assertEquals(waits, ["WORK-001"], body);
  const custom = under("- login-form", "- Needs `login-form` too", "- Only after login-form ships");
  for (const { body, waits } of await readEach(custom, "login-form")) assertEquals(waits, ["login-form"], body);
  for (const { body, waits } of await readEach(["Depends on: auth"], "auth")) assertEquals(waits, ["auth"], body);
});

Deno.test("prose that points the other way does not block, and validate names what is unclear", async () => {
  const bodies = [
    ...under(
      "- WORK-001 depends on this",
      '- {% ref "WORK-001" /%} (the form) builds on this item',
      "- Gates the form (WORK-001).",
      "Pairs with WORK-001.",
      "Sequence before WORK-001.",
      "- Needed by WORK-001",
      "None blocking — see WORK-001",
      "Does not require WORK-001",
    ),
    "Depends on: nothing. The form comes later, in WORK-001.",
    "We cannot start until WORK-001 is in.",
    "## What we need\n- WORK-001",
  ];
  for (const { body, waits, isNamed } of await readEach(bodies)) assert(!waits && isNamed, body);
  for (const { body, waits, isNamed } of await readEach(["See WORK-001.", "```\nDepends on: WORK-001\n```"])) {
    assert(!waits && !isNamed, body);
  }
  for (const { body, isNamed } of await readEach(under("- no-such-id", "- WORK-001 to WORK-002"))) {
    assert(isNamed, body);
  }
});

Deno.test("an item can say what it blocks, even one that next only skims", async () => {
  for (const body of ["## Blocks\n- WORK-002", "Blocks: WORK-002", "## Dependencies\nNone\n### Unblocks\n- WORK-002"]) {
    using project = projectWith(workItems(['status="draft"', body], ['status="ready"']));
    assertEquals((await project.plan("next")).json.waiting[0].blockedBy, ["WORK-001"], body);
    assertEquals((await project.plan("validate")).json.counts.errors, 0);
  }
});

Deno.test("cancelled work frees its dependents, and superseded work hands them on", async () => {
  using project = projectWith({
    ...workItems(
      ['status="cancelled"'],
      ['status="ready"', "## Deps\n- WORK-001"],
      ['status="superseded"'],
      ['status="ready"', "## Deps\n- WORK-003"],
      ['status="draft" supersedes="WORK-003"'],
      ['status="ready"', "## Deps\n- ADR-001"],
    ),
    "plan/adr.md": item("decision", 'id="ADR-001" status="rejected"'),
  });
  assertEquals(idsOf((await project.plan("next", "--count", "9")).json.items), ["WORK-002"]);
  assertEquals((await project.plan("show", "WORK-004")).json.blockedBy, ["WORK-005"]);
  assertMatch(
    (await project.plan("validate")).text,
    /WORK-002.*cancelled[^]*Name WORK-005[^]*ADR-001, which is rejected/,
  );
});
