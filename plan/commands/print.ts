import type { Held } from "../actions/next.ts";
import type { Item } from "../model/item.ts";
import type { Claim } from "../store/claims.ts";

type Line = string | false | null | undefined | 0;

/** Joins lines, leaving out absent ones. Control characters from a file must not drive the terminal. */
export function lines(...parts: (Line | Line[])[]): string {
  return parts.flat().filter((part) => typeof part === "string").join("\n").replace(/(?![\t\n])\p{Cc}/gu, "\uFFFD");
}

/** A titled list after a blank line, or nothing if it is empty. */
export function section(title: string, rows: string[]): string[] {
  return rows.length ? ["", title, ...rows.map((row) => `  ${row}`)] : [];
}

export function checklist(criteria: Item["criteria"]): string[] {
  const done = criteria.filter(({ checked }) => checked).length;
  return section(
    `Criteria (${done}/${criteria.length})`,
    criteria.map(({ text, checked }) => `[${checked ? "x" : " "}] ${text}`),
  );
}

export function heldRow({ id, title, blockedBy }: Held): string {
  return `${id}  ${title}${blockedBy.length ? `  (waits for ${blockedBy.join(", ")})` : ""}`;
}

export function claimNote({ assignee = "someone", status, worktree }: Claim): string {
  return `${status}, by ${assignee} in ${worktree}`;
}

/** Rows with their columns lined up. */
export function columns(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd());
}
