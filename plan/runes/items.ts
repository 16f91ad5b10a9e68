import type { Rune } from "@refrakt/transform";
import { itemRune } from "./item.ts";

export const spec: Rune = itemRune("spec", {
  description: "A design document in a plan. It shows its status, and lists the work that comes from it.",
  sections: [],
  authoringHints: "Start with a title. The sections are free. Work items name it in their source attribute.",
  examples: [{
    source: `{% spec id="SPEC-001" status="accepted" version="1.1" tags="loans, email" %}
# Loan reminders

Borrowers hear from the library before a tool is due, and not only after.

## Rules

- One reminder goes out two days ahead.
- A renewal cancels it.
{% /spec %}`,
  }],
});

export const work: Rune = itemRune("work", {
  aliases: ["task"],
  description: "A task in a plan, with its acceptance criteria and the items that it depends on.",
  sections: [
    "Acceptance Criteria",
    "Dependencies",
    "Approach",
    "References",
    "Edge Cases",
    "Verification",
    "Resolution",
  ],
  authoringHints:
    "Write criteria as a task list. Only ids under Dependencies block it; put the others under References.",
  examples: [{
    source:
      `{% work id="WORK-002" status="in-progress" priority="high" complexity="simple" assignee="web team" tags="email" %}
# Send the reminder

## Acceptance Criteria
- [x] It names the tool and the day
- [ ] It links to the renewal page

## Dependencies
- WORK-001 stores the day that it needs
{% /work %}`,
    files: { "due-dates.md": '{% work id="WORK-001" status="done" %}\n# Store a due date with each loan\n{% /work %}' },
  }],
});

export const bug: Rune = itemRune("bug", {
  description: "A bug report: the steps to reproduce it, what should happen, and what happens instead.",
  sections: ["Steps to Reproduce", "Expected", "Actual", "Environment", "Dependencies", "Resolution"],
  examples: [{
    source: `{% bug id="BUG-001" status="confirmed" severity="major" %}
# A returned ladder still shows as out

## Steps to Reproduce
1. Lend the ladder.
2. Take it back on the same day.

## Expected
It can be borrowed again.

## Actual
It is out until midnight.
{% /bug %}`,
  }],
});

export const decision: Rune = itemRune("decision", {
  aliases: ["adr"],
  description: "A choice that was made, with the reasons and what follows from it.",
  sections: ["Context", "Options Considered", "Decision", "Rationale", "Consequences"],
  authoringHints: "To change an accepted decision, write a new one that names it in supersedes.",
  examples: [{
    source: `{% decision id="ADR-001" status="accepted" date="2026-02-09" %}
# Remind by email

## Context
Every borrower has given an address. Few have given a phone number.

## Decision
Reminders go by email only.

## Consequences
- There is no cost for each message.
{% /decision %}`,
  }],
});

export const milestone: Rune = itemRune("milestone", {
  description: "A release to aim for, with the progress of the work assigned to it.",
  sections: [],
  authoringHints: "Work items and bugs join it through their milestone attribute.",
  examples: [{
    source: `{% milestone name="v1.0" status="active" target="2026-05-01" %}
# Spring opening

- Borrowers can reserve a tool from home
- No loan runs out without a reminder
{% /milestone %}`,
    files: {
      "opening.md": `{% work id="WORK-011" status="done" milestone="v1.0" %}
# List the tools on the shelf
{% /work %}

{% work id="WORK-012" status="ready" milestone="v1.0" %}
# Reserve a tool
{% /work %}`,
    },
  }],
});
