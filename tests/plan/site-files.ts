// A small plan beside a site that lists it.
const item = (type, attributes, body) =>
  `{% ${type} ${attributes} modified="2026-01-02" created="2026-01-01" %}\n${body}\n{% /${type} %}`;
export const PLAN = {
  "../plan/s.md": item("spec", 'id="SPEC-1" status="accepted"', "# Loans"),
  "../plan/m.md": item("milestone", 'name="v1.0"', "# First"),
  "../plan/a.md": item(
    "work",
    'id="WORK-1" status="done" source="SPEC-1" milestone="v1.0"',
    "# Lend\n\n- [x] A\n\nSee [it](s.md).",
  ),
  "../plan/b.md": item(
    "work",
    'id="WORK-2" status="ready" priority="high" milestone="v1.0"',
    "# Return\n\n- [ ] B\n\n## Dependencies\n- WORK-1",
  ),
  "../plan/c.md": item("work", 'id="WORK-3" status="blocked" priority="low"', "# Alone\n\nProse."),
};
export const CONTENT = {
  "index.md": '# Plan\n\n{% backlog filter="status:ready" /%}',
  "count.md": '{% aggregate type="work" group="status" /%}',
  "_partials/item.md":
    "{% expand $item.id /%}\n\n{% progress value=$item.data.progressDone max=$item.data.progressTotal /%}\n\n{% relationships /%}\n\n{% plan-history id=$item.id /%}",
};
export const entityRoutes = [{ type: "work,spec,milestone", url: "/{type}/{id}/", "render-template": "item.md" }];
export const CONFIG = { planDir: "../plan", entityRoutes };
export const onDisk = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.startsWith("../") ? path.slice(3) : `content/${path}`, text]),
  );
