import { KINDS, TYPES } from "../model/kinds.ts";

/** The guide that `init` puts in a plan folder. `flag` is what commands need to find that folder. */
export function instructions(flag: string): string {
  const rows = TYPES.map((type) => {
    const { folder, prefix, statuses } = KINDS[type];
    return `| ${type} | \`${folder}/\` | ${prefix ? `${prefix}-001` : "a name, such as v1.0"} | ${
      statuses.join(", ")
    } |`;
  });
  return `# Working with this plan

Each file here holds one item: a Markdoc tag with the item's attributes, around ordinary Markdown. You may write the prose
by hand. Leave ids, statuses and checkboxes to \`refrakt plan\`, which is safe when several people or agents work at
once, in one folder or in several git worktrees.

| Type | Folder | Id | Statuses |
|---|---|---|---|
${rows.join("\n")}

## Doing a piece of work

1. Take the next item: \`refrakt plan next --claim YOUR_NAME${flag}\`. Without \`--claim\` it only looks.
2. Read it, and the specs and decisions that it names: \`refrakt plan show WORK-001${flag}\`.
3. Tick each criterion when it is met: \`refrakt plan update WORK-001 --check "part of its text"${flag}\`. Record
   progress with \`--note "…"\`. If you must stop, give the item back: \`refrakt plan release WORK-001${flag}\`.
4. Finish: \`refrakt plan update WORK-001 --status done --resolve "What changed, and why."${flag}\`.
5. Run \`refrakt plan validate${flag}\`, and commit the plan together with the code.

## Adding an item

First see whether it exists, with \`refrakt plan search "some words"${flag}\`. Then run
\`refrakt plan create work --title "…" --body "…" --criterion "…" --depends-on WORK-001 --source SPEC-001${flag}\`.
Never choose an id yourself.
When the item says enough for someone to start, set its status to \`ready\` (a bug's to \`confirmed\`).

\`\`\`markdoc
{% work id="WORK-002" status="ready" priority="high" complexity="simple" milestone="v1.0" source="SPEC-001" %}

# Export a report as CSV

## Acceptance Criteria
- [ ] Commas and quotes in a cell survive

## Dependencies
- {% ref "WORK-001" /%} builds the report

{% /work %}
\`\`\`

Ids under Dependencies hold an item back. Put those that are just worth reading under References.

## Also

- \`refrakt plan status\` sums up, \`list\` filters, \`history\` shows what changed, and \`serve\` opens a dashboard.
- Set work that is no longer wanted to \`cancelled\`, and do not delete it. \`archive\` moves settled items aside.
- In a fresh clone, run \`refrakt plan init${flag}\` once. It tells git how to merge these files.
- If a merge leaves two items with one id, run \`refrakt plan migrate ids\`.
- Every command takes \`--help\` and \`--format json\`.
- If \`refrakt\` is not installed and \`deno.json\` has a task of that name, run \`deno task refrakt\` in its place.
- Keep Markdown formatters out of this folder: they move closing tags into lists.
`;
}
