import type { CommandContext } from "@refrakt/transform/command";
import { findPlan, pathFrom } from "../store/folder.ts";
import { readPlan } from "../store/read.ts";
import { findIssues, type Issue } from "./issues.ts";
import { checkMergeDriver } from "./merge-driver.ts";

export interface ValidateInput {
  dir?: string;
  strict?: boolean;
}

export interface Validation {
  /** The plan folder, from the current one. */
  dir: string;
  scanned: number;
  issues: Issue[];
  counts: { errors: number; warnings: number; info: number };
  exitCode: number;
}

/** Checks a plan. Errors fail it, and so do warnings when it is strict. */
export async function validatePlan({ dir, strict }: ValidateInput, context: CommandContext): Promise<Validation> {
  const plan = await readPlan(await findPlan(dir, context), context);
  await checkMergeDriver(plan.folder, context);
  const issues = findIssues(plan);
  const count = (level: Issue["severity"]): number => issues.filter(({ severity }) => severity === level).length;
  const counts = { errors: count("error"), warnings: count("warning"), info: count("info") };
  const exitCode = counts.errors || (strict && counts.warnings) ? 1 : 0;
  return { dir: pathFrom(context.cwd, plan.folder), scanned: plan.items.length, issues, counts, exitCode };
}
