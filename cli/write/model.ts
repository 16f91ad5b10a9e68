import { CommandError } from "@refrakt/transform/command";

/** One turn of a conversation. */
export interface Message {
  role: "user" | "assistant";
  content: string;
}

/** What a model is asked. */
export interface Question {
  system: string;
  messages: Message[];
  maxTokens: number;
  signal?: AbortSignal;
}

/** A language model. */
export interface Model {
  provider: string;
  name: string;
  /** The reply, piece by piece. It throws a `CommandError` unless the reply is whole. */
  ask(question: Question): AsyncIterable<string>;
  /** How many tokens it holds, from a provider that would cut a longer prompt without saying so. */
  contextSize?(): Promise<number | undefined>;
}

/** A failure on the provider's side. */
export function providerError(errorCode: string, message: string, hint?: string): CommandError {
  return new CommandError(errorCode, message, { hint, exitCode: 1 });
}

export function cutOff(maxTokens: number): CommandError {
  return providerError(
    "REPLY_CUT_OFF",
    `The reply was cut off at its limit of ${maxTokens} tokens.`,
    "Ask for less at once, or raise --max-tokens.",
  );
}

export function contextFull(): CommandError {
  const hint = "Ask for less at once, or choose a larger model with --model.";
  return providerError("REPLY_CUT_OFF", "The reply was cut off, since the model can hold no more.", hint);
}

export function dropped(provider: string): CommandError {
  return providerError(
    "CONNECTION_LOST",
    `The connection to ${provider} dropped before the reply ended.`,
    "Try again.",
  );
}

export function rateLimited(provider: string, headers: Headers | undefined): CommandError {
  const seconds = Number(headers?.get("retry-after"));
  const hint = seconds > 0 ? `Try again in ${Math.ceil(seconds)} s.` : "Wait a little, and try again.";
  return providerError("RATE_LIMITED", `You have reached ${provider}'s rate limit.`, hint);
}

/** Throws Deno's refusal of a permission, if that is what lies behind an error. */
export function rethrowRefusal(error: unknown): void {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof Deno.errors.NotCapable) throw cause;
  }
}
