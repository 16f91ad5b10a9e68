import { counted, type Diagnostic, uniqueDiagnostics } from "@refrakt/transform/text";
import { explainFailure } from "../failures.ts";
import { type Model, providerError, type Question } from "./model.ts";
import { repairPrompt } from "./prompt.ts";
import { filesIn, pageIn } from "./reply.ts";
import type { Surroundings } from "./surroundings.ts";
import { refusalOf, type Target } from "./target.ts";

/** What a model wrote, and what is wrong with it. */
export interface Draft {
  /** The files that may be written, from the target's folder. */
  files: Map<string, string>;
  /** An error for each file that may not. */
  refused: Diagnostic[];
  /** Those errors, and the faults in the files. */
  faults: Diagnostic[];
}

interface Job {
  model: Model;
  target: Target;
  surroundings: Surroundings;
  repairs: number;
  /** For a reply that is not simply the target's page: what it holds, and the page in it if there is one. */
  shape?: { wanted: string; pageIn(reply: string): string | undefined };
  show(text: string): void;
  notify(message: string): void;
}

/** Asks for pages, and sends their faults back a bounded number of times. Gives the soundest draft. */
export async function draftPages(question: Question, job: Job): Promise<Draft & { repairs: number }> {
  const messages = [...question.messages];
  let reply = await replyTo(question, job);
  let latest = await review(reply, job);
  let best = latest;
  let repairs = 0;
  while (latest.faults.length && repairs < job.repairs) {
    job.notify(`Found ${counted(latest.faults.length, "problem")}. Asking for repair ${++repairs} of ${job.repairs}.`);
    messages.push(
      { role: "assistant", content: reply },
      { role: "user", content: repairPrompt(latest.faults, job.target, job.shape?.wanted) },
    );
    try {
      reply = await replyTo({ ...question, messages }, job);
    } catch (error) {
      if (question.signal?.aborted) throw error;
      job.notify(`warning: The repair failed, so an earlier draft stands. ${explainFailure(error).message}`);
      break;
    }
    latest = await review(reply, job, latest);
    if (!isWorse(latest, best)) best = latest;
  }
  return { ...best, repairs };
}

async function replyTo(question: Question, { model, show }: Job): Promise<string> {
  let reply = "";
  try {
    for await (const piece of model.ask(question)) {
      reply += piece;
      show(piece);
    }
  } finally {
    if (reply && !reply.endsWith("\n")) show("\n");
  }
  if (!reply.trim()) throw providerError("REPLY_EMPTY", "The model's reply was empty.", "Try again.");
  return reply.trim();
}

async function review(reply: string, { target, surroundings, shape }: Job, before?: Draft): Promise<Draft> {
  const files = new Map(before?.files);
  const fallback = files.size === 1 ? [...files.keys()][0] : "index.md";
  const page = (shape?.pageIn ?? pageIn)(reply);
  const sent = target.file ? new Map(page === undefined ? [] : [[target.file, page]]) : filesIn(reply, fallback);
  // A refused file stays a fault until it comes back under a new name.
  const refused = [...sent.keys()].every((name) => files.has(name)) ? [...before?.refused ?? []] : [];
  for (const [file, text] of sent) {
    const message = refusalOf(file, target, [...files.keys()]);
    if (message) refused.push({ id: "file-refused", level: "error", file, line: 1, message });
    // A model can answer a list of faults with an apology, which has none. That must not replace the page.
    else if (text.startsWith("---\n") || !files.get(file)?.startsWith("---\n")) files.set(file, text);
  }

  const found = await surroundings.check(files);
  for (const [file, text] of files) {
    if (!text.trim()) found.push({ id: "page-empty", level: "warning", file, line: 1, message: "This page is empty." });
  }
  return { files, refused, faults: uniqueDiagnostics([...refused, ...found.filter(({ level }) => level !== "note")]) };
}

function isWorse(draft: Draft, other: Draft): boolean {
  const errors = ({ faults }: Draft): number => faults.filter(({ level }) => level === "error").length;
  return (errors(draft) - errors(other) || draft.faults.length - other.faults.length) > 0;
}
