import { CommandError } from "@refrakt/transform/command";
import { roomForReply, tokensIn } from "./fit.ts";
import { linesOf, parsed } from "./lines.ts";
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

/** One line of a reply from `/api/chat`. */
interface Chunk {
  message?: { content?: string };
  done?: boolean;
  done_reason?: string;
  error?: string;
}

/** Ollama loads a model again whenever the size of its context changes, so the size goes up in large steps. */
const CONTEXT_STEP = 16384;

/** A model that an Ollama server runs. Ollama would cut the front off a prompt that is too long, so none is sent. */
export function ollamaModel(name: string, address: string): Model {
  let size: Promise<number | undefined> | undefined;
  const contextSize = (): Promise<number | undefined> => size ??= askContextSize(name, address);

  async function* ask(question: Question): AsyncIterable<string> {
    const most = await contextSize() ?? Infinity;
    const room = roomForReply(question, name, most);
    const steps = Math.ceil((tokensIn(question) + room) / CONTEXT_STEP);
    const response = await post(address, "chat", {
      model: name,
      messages: [{ role: "system", content: question.system }, ...question.messages],
      stream: true,
      // Should the estimate be too low, an Ollama that knows these fails instead of cutting.
      truncate: false,
      shift: false,
      // The default context can be as small as 4,096 tokens, whatever the model could hold.
      options: { num_ctx: Math.min(steps * CONTEXT_STEP, most), num_predict: room },
    }, question.signal);
    if (!response.ok) throw await explain(response, name);
    for await (const line of linesOf(response, "Ollama")) {
      const chunk = parsed<Chunk>(line);
      if (!chunk && line.startsWith("{")) break;
      if (!chunk) {
        throw providerError("PROVIDER_FAILED", `${address} did not answer as Ollama does.`, "Check OLLAMA_HOST.");
      }
      if (chunk.error) throw providerError("PROVIDER_FAILED", `Ollama failed: ${chunk.error}`);
      if (chunk.message?.content) yield chunk.message.content;
      if (chunk.done_reason === "length") throw room < question.maxTokens ? contextFull() : cutOff(room);
      if (chunk.done) return;
    }
    throw dropped("Ollama");
  }
  return { provider: "ollama", name, ask, contextSize };
}

/** A proxy may not pass this request on, and then the size is not known. */
async function askContextSize(model: string, address: string): Promise<number | undefined> {
  const text = await (await post(address, "show", { model })).text().catch(() => "");
  const info = parsed<{ model_info?: Record<string, unknown> }>(text)?.model_info ?? {};
  const own = info[`${info["general.architecture"]}.context_length`];
  return Number(own ?? Object.entries(info).find(([key]) => key.endsWith(".context_length"))?.[1]) || undefined;
}

async function post(address: string, path: string, body: object, signal?: AbortSignal): Promise<Response> {
  try {
    const headers = { "content-type": "application/json" };
    return await fetch(`${address}/api/${path}`, { method: "POST", headers, body: JSON.stringify(body), signal });
  } catch (error) {
    rethrowRefusal(error);
    throw providerError(
      "PROVIDER_UNREACHABLE",
      `Cannot reach Ollama at ${new URL(address).origin}.`,
      'Start it with "ollama serve", or set OLLAMA_HOST. To use Claude, set ANTHROPIC_API_KEY. For a service that ' +
        "speaks OpenAI's protocol, add --provider openai.",
    );
  }
}

async function explain(response: Response, model: string): Promise<CommandError> {
  const reason = parsed<Chunk>(await response.text().catch(() => ""))?.error;
  if (response.status === 429) return rateLimited("Ollama", response.headers);
  if (response.status === 404 && reason) {
    return new CommandError("MODEL_NOT_FOUND", `Ollama has no model "${model}".`, {
      hint: `Run "ollama pull ${model}", or name another with --model.`,
    });
  }
  return providerError("PROVIDER_FAILED", `Ollama failed: ${reason ?? `the server answered ${response.status}.`}`);
}
