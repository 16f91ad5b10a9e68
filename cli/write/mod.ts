import { type CommandContext, CommandError } from "@refrakt/transform/command";
import type { Diagnostic } from "@refrakt/transform/text";
import { join } from "@std/path";
import { shownPath } from "../disk/paths.ts";
import { loadCatalog } from "../reference/mod.ts";
import { draftPages } from "./drafting.ts";
import { fitQuestion } from "./fit.ts";
import { systemPrompt } from "./prompt.ts";
import { chooseModel, type ModelChoice } from "./provider.ts";
import { referencesFor } from "./reference.ts";
import { surroundingsOf } from "./surroundings.ts";
import { chooseTarget, save, type TargetChoice } from "./target.ts";

export interface WriteInput extends ModelChoice, TargetChoice {
  prompt: string[];
  site?: string;
  maxTokens: number;
  repairs: number;
  format?: string;
}

export interface WriteResult {
  /** False if faults remain. */
  ok: boolean;
  provider: string;
  model: string;
  /** How many repairs were asked for. */
  repairs: number;
  written: string[];
  /** The page, if it went into no file. */
  text?: string;
  diagnostics: Diagnostic[];
}

/** Has a model write pages. `show` gets each reply as it arrives. */
export async function writePages(
  input: WriteInput,
  context: CommandContext,
  show: (text: string) => void,
): Promise<WriteResult> {
  const { cwd, notify } = context;
  const { site, maxTokens } = input;
  const content = input.prompt.join(" ").trim();
  if (!content) {
    throw new CommandError("INVALID_ARGUMENTS", "The prompt is empty.", {
      hint: 'Say what to write, as in: refrakt write "A page of questions about shipping"',
    });
  }
  const target = await chooseTarget(input, context);
  const model = await chooseModel(input, context.env);
  const surroundings = await surroundingsOf(target, { site }, context);
  const systems = referencesFor(content, await loadCatalog({ site }, context))
    .map((reference) => systemPrompt(reference, target, surroundings.pages));
  const question = await fitQuestion(model, systems, { messages: [{ role: "user", content }], maxTokens });
  if (question.system !== systems[0]) notify(`${model.name} has a small context, so it gets a shorter rune reference.`);

  notify(`Asking ${model.name} (${model.provider}).`);
  const { files, refused, faults, repairs } = await draftPages(
    question,
    { model, target, surroundings, repairs: input.repairs, show, notify },
  );

  const about = { provider: model.provider, model: model.name, repairs };
  const { folder } = target;
  if (!folder) return { ok: !faults.length, ...about, written: [], text: files.get(target.file!), diagnostics: faults };
  const shown = (name: string): string => shownPath(join(folder, name), cwd);
  const diagnostics = faults.map((fault) =>
    refused.includes(fault)
      ? { ...fault, hint: "It was not written. Its text is in the reply above." }
      : { ...fault, file: shown(fault.file) }
  );
  const written: string[] = [];
  for (const [name, text] of files) {
    const file = shown(name);
    if (await save(join(folder, name), text, target)) written.push(file);
    else diagnostics.push({ id: "file-refused", level: "error", file, line: 1, message: "This file exists now." });
  }
  return { ok: !diagnostics.length, ...about, written, diagnostics };
}
