import { CommandError } from "@refrakt/transform/command";
import type { Model, Question } from "./model.ts";

/** On the low side, so that an estimate of tokens is on the high side. In bytes, it holds for Chinese too. */
const BYTES_PER_TOKEN = 3;
/** Room for a page and its repair, for which a shorter reference is worth having. */
const AMPLE_ROOM = 6000;
/** With less room than this, no page would be finished. */
const LEAST_ROOM = 500;

/** About how many tokens a question takes, and rather more than fewer. */
export function tokensIn({ system, messages }: Pick<Question, "system" | "messages">): number {
  return Math.ceil(new TextEncoder().encode(JSON.stringify([system, messages])).length / BYTES_PER_TOKEN);
}

/** How many tokens a reply may have in a context of some size. Throws if the question leaves too few. */
export function roomForReply(question: Question, model: string, size: number): number {
  const tokens = tokensIn(question);
  if (size - tokens >= Math.min(question.maxTokens, LEAST_ROOM)) return Math.min(question.maxTokens, size - tokens);
  throw new CommandError(
    "CONTEXT_TOO_SMALL",
    `${model} holds ${size} tokens, which leaves no room for a reply to this request of about ${tokens}.`,
    { hint: 'Choose a model with a larger context with --model, or list fewer "packages" in the config.' },
  );
}

/** The question with the first of some system prompts, the fullest first, that leaves the model room to reply. */
export async function fitQuestion(model: Model, systems: string[], rest: Omit<Question, "system">): Promise<Question> {
  const size = await model.contextSize?.() ?? Infinity;
  const fits = (system: string): boolean =>
    tokensIn({ system, ...rest }) + Math.min(rest.maxTokens, AMPLE_ROOM) <= size;
  return { system: systems.find(fits) ?? systems.at(-1)!, ...rest };
}
