import { CLI } from "./process.ts";

/** Waits until something gives a truthy value, and fails after a long while. */
export async function eventually<T>(probe: () => T | Promise<T>, what = String(probe)) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await new Promise((done) => setTimeout(done, 25))) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Starts a `refrakt` command that serves, on a free port: `await using server = await startServer(root, "dev")`. */
export function startServer(cwd: string, ...args: string[]) {
  return startServing(Deno.execPath(), [...CLI, ...args], { cwd });
}

/** The same, for a `refrakt` that is run some other way. */
export async function startServing(program: string, args: string[], { cwd, env }: Deno.CommandOptions) {
  const options = { cwd, env: { NO_COLOR: "1", ...env }, stdout: "null", stderr: "piped" } as const;
  const child = new Deno.Command(program, { args: [...args, "--port", "0"], ...options }).spawn();
  let said = "";
  let ended = false;
  const reading = (async () => {
    for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) said += text;
    ended = true;
  })();
  const [, port] = await eventually(() => {
    if (ended) throw new Error(said);
    return /(?:Serving|Editing) at http:\/\/localhost:(\d+)/.exec(said);
  });
  const origin = `http://127.0.0.1:${port}`;
  return {
    origin,
    port,
    said: () => said,
    async get(path: string, init?: RequestInit) {
      const response = await fetch(origin + path, { redirect: "manual", ...init });
      return { status: response.status, headers: response.headers, text: await response.text() };
    },
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([child.status, reading]);
    },
  };
}
