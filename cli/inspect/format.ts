// What `refrakt inspect` prints. It loads nothing of the engine.
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import type { Coverage } from "./audit.ts";
import type { FixtureTest } from "./fixture-test.ts";
import type { Markup } from "./markup.ts";

/** A rune's sources, HTML and selectors. `typed` is the name that it was asked for by. */
export function formatMarkup(markup: Markup, typed = markup.rune): string {
  const variants = markup.variants ?? [markup];
  const selectors = variants.flatMap(({ classes, dataAttributes }) => [
    ...classes.map((name) => `.${name}`),
    ...Object.entries(dataAttributes).map(([name, value]) => `[${name}=${JSON.stringify(value)}]`),
  ]);
  return [
    `Rune: ${markup.qualifiedName}${typed === markup.qualifiedName ? "" : ` (resolved from '${typed}')`}`,
    ...variants.flatMap(({ attributes, source, html, diagnostics }) => {
      const set = Object.entries(attributes).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).join("");
      return [`── Input${set}\n${source}`, `── Output\n${html}`, ...diagnostics.map(formatDiagnostic)];
    }),
    ...selectors.length ? [`── Selectors\n${[...new Set(selectors)].sort().join("\n")}`] : [],
  ].join("\n\n");
}

function byPackage<Row extends { rune: string; package: string }>(
  rows: Row[],
  describe: (row: Row) => string,
): string[] {
  const width = Math.max(0, ...rows.map(({ rune }) => rune.length));
  return [...Map.groupBy(rows, (row) => row.package)].map(([name, own]) =>
    [`${name.toUpperCase()} RUNES`, ...own.map((row) => `  ${row.rune.padEnd(width)}  ${describe(row)}`)].join("\n")
  );
}

function coverageLine({ status, styled, unstyled, extendedBy }: Coverage): string {
  if (status === "no-markup") return "no element of its own";
  const count = `${styled.length}/${styled.length + unstyled.length} selectors`.padStart(15);
  if (status !== "partial") return `${count}  ${status === "complete" ? "✓ complete" : "✗ not started"}`;
  const origin = extendedBy.length ? ` (${extendedBy.join(", ")} extensions)` : "";
  return `${count}  ⚠ ${unstyled.length} unstyled${origin}: ${unstyled.join(" ")}`;
}

/** Each rune's coverage, and the totals. */
export function formatAudit(audit: Coverage[]): string {
  const count = (status: Coverage["status"]): number => audit.filter((row) => row.status === status).length;
  const total = audit.length - count("no-markup");
  const partly = count("partial") ? ` (${count("partial")} with classes that no rule uses)` : "";
  const summary = `Styled: ${total - count("not-started")} of ${counted(total, "rune")}${partly}.`;
  return [...byPackage(audit, coverageLine), summary].join("\n\n");
}

/** Each rune's failures, and the totals. */
export function formatTests(tests: FixtureTest[]): string {
  const line = ({ rendered, failures }: FixtureTest): string =>
    failures.length ? `✗ ${failures.join("\n      ")}` : `✓ ${counted(rendered, "sample")}`;
  const passed = tests.filter(({ failures }) => !failures.length).length;
  return [...byPackage(tests, line), `Passed: ${passed} of ${counted(tests.length, "rune")}.`].join("\n\n");
}
