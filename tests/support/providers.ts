// Loopback servers that answer as Anthropic's Messages API and the chat APIs of Ollama and OpenAI are documented to.

/** A reply's text, with how it ends and what to wait for after its first half; or a whole response. */
export type Reply = string | Response | {
  text: string;
  end?: "cut" | "close" | "reset" | "error";
  gate?: Promise<void>;
};

const event = (type: string, data = {}) => `event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`;
const line = (content: string, rest: object = { done: false }) =>
  `${JSON.stringify({ model: "m", message: { role: "assistant", content }, ...rest })}\n`;

const chunk = (delta: object, finish_reason: string | null = null) =>
  `data: ${JSON.stringify({ object: "chat.completion.chunk", choices: [{ index: 0, delta, finish_reason }] })}\r\n\r\n`;

const PROTOCOLS = {
  openai: {
    path: "/v1/chat/completions",
    type: "text/event-stream",
    start: `: waiting\n\n${chunk({ role: "assistant", content: null })}`,
    piece: (content: string) => chunk({ content }),
    stop: (cut: boolean) => `${chunk({}, cut ? "length" : "stop")}data: {"choices":[],"usage":{}}\n\ndata: [DONE]\n\n`,
    error: 'data: {"error":{"message":"Overloaded"}}\n\n',
  },
  anthropic: {
    path: "/v1/messages",
    type: "text/event-stream",
    start: event("message_start", { message: { id: "msg_1", role: "assistant", content: [], stop_reason: null } }) +
      event("content_block_start", { index: 0, content_block: { type: "text", text: "" } }) + event("ping"),
    piece: (text: string) => event("content_block_delta", { index: 0, delta: { type: "text_delta", text } }),
    stop: (cut: boolean) =>
      event("content_block_stop", { index: 0 }) +
      event("message_delta", { delta: { stop_reason: cut ? "max_tokens" : "end_turn" }, usage: { output_tokens: 1 } }) +
      event("message_stop"),
    error: event("error", { error: { type: "overloaded_error", message: "Overloaded" } }),
  },
  ollama: {
    path: "/api/chat",
    type: "application/x-ndjson",
    start: line(""),
    piece: (text: string) => line(text),
    stop: (cut: boolean) => line("", { done: true, done_reason: cut ? "length" : "stop" }),
    error: '{"error":"Overloaded"}\n',
  },
};

export type Provider = keyof typeof PROTOCOLS;

/** Serves replies in turn, and the last one from then on. `env` points every provider at it. */
export function serveModel(provider: Provider, ...replies: Reply[]) {
  const protocol = PROTOCOLS[provider];
  const requests: { headers: Headers; body }[] = [];

  async function* stream({ text, end, gate }: Exclude<Reply, string | Response>) {
    const encode = (part: string) => new TextEncoder().encode(part);
    const half = text.length >> 1;
    yield encode(protocol.start + protocol.piece(text.slice(0, half)));
    await gate;
    // The network may split anything, a character too.
    const rest = encode(protocol.piece(text.slice(half)));
    const split = Math.max(rest.findIndex((byte) => byte > 127) + 1, 9);
    for (const bytes of [rest.slice(0, split), rest.slice(split)]) {
      yield bytes;
      await new Promise((done) => setTimeout(done, 5));
    }
    if (end === "reset") throw new Error("The test breaks this connection.");
    if (end !== "close") yield encode(end === "error" ? protocol.error : protocol.stop(end === "cut"));
  }

  /** What the server says of itself, which a test may change. */
  const about = { contextSize: 131072, models: ["only-one"] };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    if (request.url.endsWith("/v1/models")) return Response.json({ data: about.models.map((id) => ({ id })) });
    if (request.url.endsWith("/api/show")) {
      const model_info = { "general.architecture": "llama", "llama.context_length": about.contextSize };
      return Response.json({ model_info });
    }
    if (request.method !== "POST" || new URL(request.url).pathname !== protocol.path) {
      return new Response("404 page not found", { status: 404 });
    }
    requests.push({ headers: new Headers(request.headers), body: await request.json() });
    const reply = replies[Math.min(requests.length, replies.length) - 1];
    if (reply instanceof Response) return reply.clone();
    const body = ReadableStream.from(stream(typeof reply === "string" ? { text: reply } : reply));
    return new Response(body, { headers: { "content-type": protocol.type } });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  const env = {
    ANTHROPIC_API_KEY: provider === "anthropic" ? "test-key" : "",
    ANTHROPIC_BASE_URL: `http://${host}`,
    OLLAMA_HOST: host,
    OPENAI_API_KEY: provider === "openai" ? "test-key" : "",
    OPENAI_BASE_URL: provider === "openai" ? `http://${host}/v1/` : "",
  };
  return { env, requests, about, [Symbol.asyncDispose]: () => server.shutdown() };
}

/** A failure, in the provider's shape. */
export function failure(provider: Provider, status: number, type: string, headers = {}) {
  const body = provider === "ollama" ? { error: type } : { type: "error", error: { type, message: type } };
  return Response.json(body, { status, headers });
}
