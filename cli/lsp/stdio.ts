import { guardOutput } from "@refrakt/mcp";
import { Buffer } from "node:buffer";
import { startLanguageServer } from "./server.ts";

/** Serves one editor over stdio, and gives the exit code. All else that the process prints goes to stderr. */
export async function serveStdio(cwd: string): Promise<number> {
  const write = Deno.stdout.write.bind(Deno.stdout);
  const { exit } = Deno;
  guardOutput();
  let writing = Promise.resolve();
  const send = (message: object): void => {
    const body = JSON.stringify(message);
    const bytes = Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    writing = writing.then(async () => {
      for (let sent = 0; sent < bytes.length;) sent += await write(bytes.subarray(sent));
    }).catch(server.stop);
  };
  const server = startLanguageServer({ cwd, send });

  async function read(): Promise<void> {
    for await (const body of framesOf(Deno.stdin.readable)) {
      try {
        server.receive(JSON.parse(body));
      } catch {
        send({ jsonrpc: "2.0", id: null, error: { code: -32700, message: "The message is not a JSON object." } });
      }
    }
    // What has been read may yet ask for a clean exit.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  read().finally(server.stop);
  const code = await server.stopped;
  await writing;
  Reflect.defineProperty(Deno, "exit", { value: exit });
  return code;
}

/** The body of each message in a stream. The library's own reader comes only with its entry for Node. */
export async function* framesOf(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let pending = Buffer.alloc(0);
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    for (let blank; (blank = pending.indexOf("\r\n\r\n")) >= 0;) {
      const length = Number(/content-length: *(\d+)/i.exec(pending.toString("latin1", 0, blank))?.[1] ?? 0);
      const end = blank + 4 + length;
      if (pending.length < end) break;
      yield pending.toString("utf8", blank + 4, end);
      pending = pending.subarray(end);
    }
  }
}
