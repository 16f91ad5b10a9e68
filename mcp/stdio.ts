import type { Buffer } from "node:buffer";
import process from "node:process";
import { PassThrough, Writable } from "node:stream";
import { guardOutput } from "./output.ts";
import { describeFailure, failureResult } from "./results.ts";
import type { Service } from "./service.ts";

/** How a server introduces itself. */
export interface ServerInfo {
  /** The server's name. */
  name: string;
  /** Its release. */
  version: string;
  /** Advice for the model on using the tools. */
  instructions?: string;
}

/** How long calls that are under way may take once the client has closed its end. */
const GRACE_MILLISECONDS = 30_000;

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Serves over stdio until the client closes it, to clients of the current protocol revision and of those that begin
 * with `initialize`. From the start, all else that this thread prints goes to stderr.
 */
export async function serveStdio(service: Service, { instructions, ...info }: ServerInfo): Promise<void> {
  const send = Deno.stdout.write.bind(Deno.stdout);
  const stdout = new Writable({
    write(chunk: Buffer, _encoding, done) {
      const sendAll = async (): Promise<void> => {
        for (let sent = 0; sent < chunk.length;) sent += await send(chunk.subarray(sent));
      };
      sendAll().then(() => done(), done);
    },
  });
  guardOutput();
  const [{ McpServer, ProtocolError, ProtocolErrorCode }, stdio] = await Promise.all([
    import("@modelcontextprotocol/server"),
    import("@modelcontextprotocol/server/stdio"),
  ]);

  let pending = 0;
  const tracked = <T>(work: Promise<T>): Promise<T> => {
    pending++;
    return work.finally(() => pending--);
  };

  function createServer(): InstanceType<typeof McpServer> {
    const outer = new McpServer(info, { instructions });
    // The lists change with the project, so they are answered each time instead of being registered.
    const { server } = outer;
    server.registerCapabilities({ tools: {}, resources: {} });
    server.setRequestHandler("tools/list", async () => ({ tools: await tracked(service.listTools()) as [] }));
    server.setRequestHandler("tools/call", async ({ params }, { mcpReq }) => {
      const result = await tracked(service.callTool(params.name, params.arguments ?? {}, mcpReq.signal)).catch(
        failureResult,
      );
      return server.projectCallToolResult(result, undefined);
    });
    server.setRequestHandler("resources/list", async () => (
      { resources: (await tracked(service.listResources())).filter(({ uri }) => !uri.includes("{")) }
    ));
    server.setRequestHandler("resources/templates/list", async () => {
      const templates = (await tracked(service.listResources())).filter(({ uri }) => uri.includes("{"));
      return { resourceTemplates: templates.map(({ uri, ...about }) => ({ uriTemplate: uri, ...about })) };
    });
    server.setRequestHandler("resources/read", async ({ params: { uri } }) => {
      try {
        return { contents: [await tracked(service.readResource(uri))] };
      } catch (error) {
        const { message, errorCode, hint } = describeFailure(error, "RESOURCE_FAILED");
        const code = errorCode === "RESOURCE_FAILED"
          ? ProtocolErrorCode.InternalError
          : ProtocolErrorCode.InvalidParams;
        throw new ProtocolError(code, `Failed to read resource: ${message} (${uri}) ${hint}`, { uri, errorCode, hint });
      }
    });
    return outer;
  }

  // The SDK drops unanswered calls when its input ends, and closes on a long line. So it gets a stream that ends later.
  const input = new PassThrough();
  const transport = new stdio.StdioServerTransport(input, stdout, { maxBufferSize: Infinity });
  const handle = stdio.serveStdio(createServer, { transport, onerror: ({ message }) => console.error(message) });
  process.stdin.pipe(input, { end: false });
  await new Promise((resolve) => process.stdin.once("end", resolve).once("error", resolve));
  const deadline = Date.now() + GRACE_MILLISECONDS;
  for (let quiet = 0; quiet < 3 && Date.now() < deadline; await pause(10)) {
    quiet = pending || stdout.writableLength ? 0 : quiet + 1;
  }
  await handle.close();
}
