import Anthropic from "@anthropic-ai/sdk";
import { CommandError } from "@refrakt/transform/command";
import {
  contextFull,
  cutOff,
  dropped,
  type Model,
  providerError,
  type Question,
  rateLimited,
  rethrowRefusal,
} from "./model.ts";

/** A Claude model. The SDK retries a request twice after a rate limit or a server's fault. */
export function anthropicModel(name: string, apiKey: string, baseURL: string): Model {
  const client = new Anthropic({ apiKey, baseURL, authToken: null });

  async function* ask({ system, messages, maxTokens, signal }: Question): AsyncIterable<string> {
    let reason: Anthropic.StopReason | null = null;
    let began = false;
    try {
      const events = await client.messages.create({
        model: name,
        max_tokens: maxTokens,
        // The reference is long, and a repair sends it again.
        system: [{ type: "text", text: system, cache_control: { type: "ephemeral" } }],
        messages,
        stream: true,
      }, { signal });
      began = true;
      for await (const event of events) {
        if (event.type === "content_block_delta" && event.delta.type === "text_delta") yield event.delta.text;
        if (event.type === "message_delta") reason = event.delta.stop_reason;
      }
    } catch (error) {
      rethrowRefusal(error);
      throw began && error instanceof Anthropic.APIConnectionError
        ? dropped("Anthropic")
        : explain(error, name, baseURL);
    }
    if (!reason) throw dropped("Anthropic");
    if (reason === "max_tokens") throw cutOff(maxTokens);
    if (reason === "refusal") throw providerError("REPLY_REFUSED", "The model declined to write this.");
    if (reason === "model_context_window_exceeded") throw contextFull();
  }

  return { provider: "anthropic", name, ask };
}

function explain(error: unknown, model: string, baseURL: string): CommandError {
  if (error instanceof Anthropic.APIConnectionError) {
    const message = `Cannot reach Anthropic at ${new URL(baseURL).origin}.`;
    return providerError("PROVIDER_UNREACHABLE", message, "Check your connection.");
  }
  if (!(error instanceof Anthropic.APIError)) return dropped("Anthropic");
  const { type, message = error.message }: { type?: string; message?: string } = error.error?.error ?? {};
  if (error.status === 401) {
    return new CommandError("KEY_REFUSED", "Anthropic refused the API key.", { hint: "Check ANTHROPIC_API_KEY." });
  }
  if (error.status === 404) {
    return new CommandError("MODEL_NOT_FOUND", `Anthropic has no model "${model}".`, {
      hint: "Name another with --model.",
    });
  }
  if (error.status === 429 || type === "rate_limit_error") return rateLimited("Anthropic", error.headers);
  const passes = type === "overloaded_error" || (error.status ?? 500) >= 500;
  return providerError("PROVIDER_FAILED", `Anthropic failed: ${message}`, passes ? "Try again soon." : undefined);
}
