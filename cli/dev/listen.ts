import { CommandError } from "@refrakt/transform/command";

/** Where to serve, and how to tell the user. */
export interface ListenOptions {
  port?: number;
  open?: boolean;
  notify(message: string): void;
}

const DEFAULT_PORT = 3000;

/** Serves on loopback until the process is stopped. `home` is the path to announce. */
export async function listen(
  handle: (request: Request) => Promise<Response>,
  home: string,
  options: ListenOptions,
): Promise<void> {
  const guarded = (request: Request): Promise<Response> | Response => {
    // Another site can point its own name at this machine, and would then be allowed to read the answers.
    if (!/^(127\.0\.0\.1|\[::1\]|(.+\.)?localhost)$/.test(new URL(request.url).hostname)) {
      return new Response("Open this site as localhost.", { status: 403 });
    }
    if (request.method === "GET" || request.method === "HEAD") return handle(request);
    return new Response("Only GET and HEAD work here.", { status: 405, headers: { allow: "GET, HEAD" } });
  };
  const server = startServer(guarded, options.port ?? DEFAULT_PORT, options.port === undefined ? 20 : 0);
  const url = `http://localhost:${server.addr.port}${home}`;
  options.notify(`Serving at ${url}`);
  if (options.open) openBrowser(url, options);
  await server.finished;
}

/** Listens on loopback, and tries as many of the following ports as `retries` says. */
export function startServer(handler: Deno.ServeHandler, port: number, retries: number): Deno.HttpServer<Deno.NetAddr> {
  const onError = (error: unknown): Response => new Response((error as Error).message, { status: 500 });
  try {
    return Deno.serve({ hostname: "127.0.0.1", port, onListen() {}, onError }, handler);
  } catch (error) {
    if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    if (retries) return startServer(handler, port + 1, retries - 1);
    throw new CommandError("PORT_IN_USE", `Port ${port} is in use.`, {
      hint: "Name another with --port, or stop what is using it.",
    });
  }
}

/** Opens an address in the user's browser, or says why it cannot. */
export function openBrowser(url: string, { notify }: ListenOptions): void {
  const command = Deno.build.os === "darwin" ? "open" : Deno.build.os === "windows" ? "explorer" : "xdg-open";
  try {
    new Deno.Command(command, { args: [url], stdout: "null", stderr: "null" }).spawn().unref();
  } catch (error) {
    const flag = error instanceof Deno.errors.NotCapable ? `, or give Deno the flag --allow-run=${command}` : "";
    notify(`Could not run ${command} to open a browser. Open ${url} yourself${flag}.`);
  }
}

/** A request's path within a site at a base path, with no slash at the start; or the redirect that a static host gives. */
export function pathInSite(request: Request, basePath: string): string | Response {
  let path: string;
  try {
    path = decodeURIComponent(new URL(request.url).pathname);
  } catch {
    return new Response("This address is not valid.", { status: 400 });
  }
  if (path.startsWith(`${basePath}/`)) return path.slice(basePath.length + 1);
  if (path === "/" || path === basePath) return redirect(encodeURI(`${basePath}/`));
  return new Response(`The site is under ${basePath}/.`, { status: 404 });
}

/** Sends the browser to the same address with a slash at its end. */
export function addSlash(request: Request): Response {
  const { pathname, search } = new URL(request.url);
  return redirect(`${pathname.replace(/^\/+/, "/")}/${search}`);
}

/** Sends the browser elsewhere, for this once. */
export function redirect(location: string): Response {
  return new Response(null, { status: 302, headers: { location } });
}
