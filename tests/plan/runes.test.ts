import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, renderClean } from "../support/site.ts";
import { item } from "./support.ts";

const PLAN = {
  "SPEC-001.md": item("spec", 'id="SPEC-001" status="accepted"', "", "The spec"),
  "v1.md": item("milestone", 'name="v1" status="active"'),
  "WORK-001.md": item(
    "work",
    'id="WORK-001" status="done" priority="low" milestone="v1" source="SPEC-001" tags="a, b" modified="2026-03-01"',
  ),
  "rest.md": [
    item(
      "task",
      'id="WORK-002" status="ready" priority="high" milestone="v1" source="SPEC-001" tags="b" modified="2026-03-09"',
      "## Deps\n- WORK-001, not `WORK-001 x`",
    ),
    item("bug", 'id="BUG-001" status="confirmed" severity="critical" assignee="web team"', "Seen in WORK-001."),
    item("adr", 'id="ADR-001" status="superseded" date="2026-01-05"'),
    item("adr", 'id="ADR-002" status="accepted" date="2026-02-01" supersedes="ADR-001"'),
  ].join("\n"),
};
const idsIn = (text: string) => text.match(/[A-Z]{3,4}-\d+/g) ?? [];

Deno.test("an item shows its ties to the others, and is an entity", async () => {
  const { text, main, faults, site } = await buildSite(PLAN);
  assertEquals(faults, []);
  assertMatch(text("/WORK-001"), /Needed by 1WORK-002.*Referenced by 1BUG-001/);
  assertMatch(text("/SPEC-001"), /Work 21 of 2 doneWORK-002.*WORK-001/);
  assertStringIncludes(text("/v1"), "1 of 2 done");
  assertMatch(text("/rest"), /Depends on 1WORK-001.*Superseded by 1ADR-002/);
  assertMatch(main("/rest"), /<a href="\/WORK-001\/"[^>]*>WORK-001<\/a>, not <code>WORK-001 x/);
  assertMatch(main("/WORK-001"), /href="\/v1\/".*href="\/rest\/#WORK-002"/s);
  assertEquals(site.index.getById("spec", "SPEC-001")?.data.title, "The spec");
});

Deno.test("an item keeps all its content, whatever its headings", async () => {
  for (
    const body of ["Lead\n\n# Late\n\nMore", "## Title\n\nLead\n\n### Deep\n\nMore", "## AC\n\n- [ ] Lead\n\n# More"]
  ) {
    const { text } = await renderClean(`{% work id="WORK-1" %}\n${body}\n{% /work %}`);
    assertEquals(text.match(/Lead|More/g), ["Lead", "More"]);
  }
});

Deno.test("the lists filter, sort and group", async () => {
  const cases: Record<string, string[]> = {
    "backlog": ["BUG-001", "WORK-002", "WORK-001"],
    'backlog filter="status:ready status:done tags:b" sort="id"': ["WORK-001", "WORK-002"],
    'backlog filter="assignee:\\"web team\\""': ["BUG-001"],
    'backlog show="work" group="tags"': ["WORK-001", "WORK-002", "WORK-001"],
    'backlog show="spec,decision" sort="date"': ["ADR-002", "ADR-001", "SPEC-001"],
    'backlog filter="status:review"': [],
    "decision-log": ["ADR-002", "ADR-001"],
    'decision-log sort="id"': ["ADR-001", "ADR-002"],
    'decision-log filter="date:2026-01"': ["ADR-001"],
    "plan-activity": ["WORK-002", "WORK-001"],
    "plan-activity limit=1": ["WORK-002"],
    'plan-activity filter="tags:a"': ["WORK-001"],
    'plan-history since="3d"': ["WORK-002"],
    'plan-history type="spec"': [],
    'plan-history group="entity"': ["WORK-002", "WORK-001"],
  };
  const pages = Object.keys(cases).map((tag, index) => [`list${index}.md`, `# List\n\n{% ${tag} /%}`]);
  const { main, text, faults } = await buildSite({
    ...PLAN,
    ...Object.fromEntries(pages),
    "sum.md": '{% plan-progress show="work,bug" /%}',
  });
  assertEquals(faults, []);
  Object.entries(cases).forEach(([tag, ids], index) => assertEquals(idsIn(text(`/list${index}`)), ids, tag));
  assertMatch(text("/sum"), /Work 21 done 1 ready Bugs 11 confirmed$/);
  assertStringIncludes(main("/list5"), "No items match.");
});

Deno.test("a mistake in a list's attributes is a warning on its line", async () => {
  const page =
    '{% backlog filter="staus:ready" /%}\n\n{% plan-progress show="epic" /%}\n\n{% plan-history id="WORK-9" since="x" /%}';
  const { faults } = await buildSite({ ...PLAN, "index.md": page });
  assertEquals(faults.map(({ line, level }) => `${line} ${level}`), [
    "1 warning",
    "3 warning",
    "5 warning",
    "5 warning",
  ]);
  assertEquals(faults[0].hint, 'Did you mean "status"?');
});
