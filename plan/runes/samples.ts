const ITEMS = [
  ["work", 'id="WORK-021" status="done" priority="high" milestone="v2.0"', "Give each shelf a label", "03-02"],
  ["work", 'id="WORK-022" status="in-progress" priority="high" milestone="v2.0"', "Scan a tool to lend it", "03-11"],
  ["work", 'id="WORK-023" status="ready" complexity="simple" milestone="v2.0"', "Print a receipt", "03-09"],
  ["bug", 'id="BUG-021" status="confirmed" severity="critical"', "The scanner reads a code twice", "03-12"],
  ["decision", 'id="ADR-021" status="accepted" date="2026-02-20"', "Use QR codes, not barcodes", "02-20"],
  ["decision", 'id="ADR-022" status="proposed" date="2026-03-10"', "Let borrowers return after hours", "03-10"],
];

/** A small plan, for the examples of the runes that list one. */
export const SAMPLE_PLAN: Record<string, string> = {
  "sample-plan.md": `# A sample plan\n\n${
    ITEMS.map(([type, attributes, title, day]) =>
      `{% ${type} ${attributes} tags="lending" created="2026-02-16" modified="2026-${day}" %}\n## ${title}\n{% /${type} %}`
    ).join("\n\n")
  }`,
};
