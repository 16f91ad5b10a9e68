import { createContext } from "../../cli/context.ts";
import { startEditor } from "../../cli/edit/mod.ts";

/** Serves the editor from this process. It sees the variables in `env`, and none of the machine's. */
export async function serveEditor(root: string, env: Record<string, string> = {}, input = {}) {
  const context = { ...createContext(root, () => {}), env: (name: string) => env[name] };
  const { url, stop } = await startEditor({ port: 0, ...input }, context);
  const { origin, port, searchParams } = new URL(url);
  return { url, origin, port: Number(port), key: searchParams.get("key")!, stop, [Symbol.asyncDispose]: stop };
}

/** Talks to an editor as its page does. A failure is thrown with its `code`. */
export async function connectTo(url: string) {
  const { host, origin, search } = new URL(url);
  const socket = new WebSocket(`ws://${host}/socket${search}`, { headers: { origin } });
  const waiting = new Map();
  socket.onmessage = ({ data }) => {
    const { id, result, failure } = JSON.parse(data);
    if (failure) waiting.get(id).reject(Object.assign(new Error(failure.message), failure));
    else waiting.get(id)?.resolve(result);
  };
  await new Promise((onopen, onerror) => Object.assign(socket, { onopen, onerror }));
  return {
    ask(method: string, input?: object) {
      const id = waiting.size;
      waiting.set(id, Promise.withResolvers());
      socket.send(JSON.stringify({ id, method, input }));
      return waiting.get(id).promise;
    },
    [Symbol.dispose]: () => socket.close(),
  };
}
