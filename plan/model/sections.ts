/** The headings that mean something, by their usual name, with the other names they go by. */
const ALIASES: Record<string, string[]> = {
  "Acceptance Criteria": ["Criteria", "AC", "Done When"],
  "Dependencies": [
    "Deps",
    "Dependency",
    "Depends On",
    "Depends Upon",
    "Blocked By",
    "Blocked On",
    "Blocker",
    "Blockers",
    "Prerequisite",
    "Prerequisites",
    "Pre-requisites",
    "Prereqs",
    "Requires",
    "Waiting For",
    "Waiting On",
    "Waits For",
  ],
  "Blocks": ["Unblocks", "Dependents", "Needed By", "Required By"],
  "Approach": ["Technical Notes", "Implementation Notes", "How"],
  "References": ["Refs", "Related"],
  "Edge Cases": ["Exceptions", "Corner Cases"],
  "Verification": ["Test Cases", "Tests"],
  "Notes": [],
  "Resolution": [],
  "Steps to Reproduce": ["Reproduction", "Steps", "Repro"],
  "Expected": ["Expected Behaviour", "Expected Behavior"],
  "Actual": ["Actual Behaviour", "Actual Behavior"],
  "Environment": ["Env"],
  "Context": ["Background"],
  "Options Considered": ["Options", "Alternatives"],
  "Decision": [],
  "Rationale": ["Reasoning"],
  "Consequences": ["Impact", "Trade-offs"],
};

const NAMES = new Map(
  Object.entries(ALIASES).flatMap(([name, aliases]) => [name, ...aliases].map((alias) => [alias.toLowerCase(), name])),
);

/** Some known sections, in the shape that a content model takes. */
export function knownSections(...names: string[]): Record<string, { alias: string[] }> {
  return Object.fromEntries(names.map((name) => [name, { alias: ALIASES[name] }]));
}

/** The usual name of the section under a heading, if it is a known one. */
export function sectionName(heading: string): string | undefined {
  // A number, an emoji or emphasis around the words does not count.
  const key = heading.slice(0, 200).replace(/[*_]/g, "").replace(/\s+/g, " ").toLowerCase()
    .replace(/^(?::\w+:|[^a-z\u00c0-\u1fff\u3040-\ud7ff])+|[^\w)\u00c0-\u1fff\u3040-\ud7ff]+$/g, "");
  // Missing a dependency does harm, so those headings may say more: `Dependencies (hard)`, `Blockers & risks`.
  const first = NAMES.get(key.split(/ ?[(:,/&—–]| - | and /, 1)[0]);
  return NAMES.get(key) ?? (first === "Dependencies" ? first : undefined);
}
