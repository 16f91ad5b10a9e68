import { CommandError } from "@refrakt/transform/command";
import { linesOf, parsed } from "./lines.ts";
import { cutOff, dropped, type Model, providerError, type Question, rateLimited, rethrowRefusal } from "./model.ts";

/** A service that speaks OpenAI's chat protocol. One on this machine may need no key. */
export interface Service {
  /** What `/chat/completions` is added to. */
  address: string;
  key?: string;
}

/** One event of a streamed reply, or the body of a failure. */
interface Chunk {
  choices?: { delta?: { content?: string | null; refusal?: string | null }; finish_reason?: string | null }[];
  error?: string | { message?: string; code?: string };
}

/** A model of such a service. Without a name, it is the service's only one. */
export async function openAiModel(service: Service, named?: string): Promise<Model> {
  const name = named ?? await onlyModel(service);
  const { host } = new URL(service.address);
  // OpenAI's newer models refuse `max_tokens`, and some other services pass over the newer name in silence.
  let limit = host === "api.openai.com" ? "max_completion_tokens" : "max_tokens";

  async function send(question: Question): Promise<Response> {
    const { system, messages, maxTokens, signal } = question;
    const all = [{ role: "system", content: system }, ...messages];
    const body = JSON.stringify({ model: name, messages: all, stream: true, [limit]: maxTokens });
    const response = await request(service, "chat/completions", { method: "POST", body, signal });
    if (response.ok) return response;
    const text = await response.text().catch(() => "");
    if (limit !== "max_tokens" || !text.includes("max_completion_tokens")) throw explain(service, response, text, name);
    limit = "max_completion_tokens";
    return send(question);
  }

  async function* ask(question: Question): AsyncIterable<string> {
    const response = await send(question);
    let reason: string | undefined;
    for await (const line of linesOf(response, host)) {
      if (/^(:|event:|id:|retry:)/.test(line)) continue;
      if (!"data:".startsWith(line.slice(0, 5))) throw notSpoken(service);
      const data = line.slice(5).trim();
      if (data === "[DONE]") reason ??= "stop";
      const chunk = parsed<Chunk>(data);
      if (chunk?.error) throw explain(service, response, data, name);
      const { delta, finish_reason } = chunk?.choices?.[0] ?? {};
      if (delta?.content) yield delta.content;
      reason ??= delta?.refusal ? "content_filter" : finish_reason || undefined;
    }
    if (!reason) throw dropped(host);
    if (reason === "length") throw cutOff(question.maxTokens);
    if (reason === "content_filter") throw providerError("REPLY_REFUSED", "The model declined to write this.");
  }
  return { provider: "openai", name, ask };
}

async function onlyModel(service: Service): Promise<string> {
  const response = await request(service, "models", { signal: AbortSignal.timeout(10_000) });
  const text = await response.text();
  if (response.status === 401) throw explain(service, response, text, "");
  const names = parsed<{ data?: { id: string }[] }>(text)?.data?.map(({ id }) => id) ?? [];
  if (names.length === 1) return names[0];
  const offered = names.length
    ? ` It has ${names.slice(0, 12).join(", ")}${names.length > 12 ? " and more" : ""}.`
    : "";
  throw new CommandError("MODEL_NOT_FOUND", `Say which model of ${new URL(service.address).host} to use.`, {
    hint: `Name it with --model, or in OPENAI_MODEL.${offered}`,
  });
}

async function request({ address, key }: Service, path: string, options: RequestInit): Promise<Response> {
  const headers = { "content-type": "application/json", ...key && { authorization: `Bearer ${key}` } };
  try {
    return await fetch(`${address}/${path}`, { ...options, headers });
  } catch (error) {
    rethrowRefusal(error);
    const hint = "Check your connection, and OPENAI_BASE_URL.";
    throw providerError("PROVIDER_UNREACHABLE", `Cannot reach ${new URL(address).origin}.`, hint);
  }
}

function notSpoken({ address }: Service): CommandError {
  const hint = "Check OPENAI_BASE_URL, which usually ends in /v1.";
  return providerError("PROVIDER_FAILED", `${new URL(address).host} did not answer in OpenAI's chat protocol.`, hint);
}

function explain(service: Service, { status, headers }: Response, body: string, model: string): CommandError {
  const { host } = new URL(service.address);
  const error = parsed<Chunk>(body)?.error;
  const { message, code } = typeof error === "string" ? { message: error, code: undefined } : error ?? {};
  if (status === 401) {
    return new CommandError("KEY_REFUSED", `${host} refused the API key.`, { hint: "Check OPENAI_API_KEY." });
  }
  if (status === 429 && code !== "insufficient_quota") return rateLimited(host, headers);
  if (status === 404 && !message) return notSpoken(service);
  if (status === 404 || code === "model_not_found") {
    return new CommandError("MODEL_NOT_FOUND", `${host} has no model "${model}".`, {
      hint: "Name another with --model.",
    });
  }
  // Some services repeat the request in their error, and the editor shows this message in a browser.
  const said = service.key ? message?.replaceAll(service.key, "…") : message;
  return providerError("PROVIDER_FAILED", `${host} failed: ${said ?? `the server answered ${status}.`}`);
}
