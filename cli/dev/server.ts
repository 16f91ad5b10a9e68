import type { Diagnostic, Source } from "@refrakt/transform";
import { encodePath, fileUrl, headersFor, parseCopyPath, respondWithStream } from "@refrakt/transform/stages";
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import { explainFailure } from "../failures.ts";
import { SOCKET_PATH, withClient } from "./client.ts";
import { addSlash, listen, type ListenOptions, pathInSite, redirect } from "./listen.ts";
import type { Answer, Update } from "./live-site.ts";
import { Watcher } from "./watch.ts";

/** A site that a live server shows. */
export interface Backend {
  /** Looks for changes and takes them in. Gives nothing if there were none. */
  refresh(): Promise<Update | undefined>;
  answer(path: string): Promise<Answer>;
  /** The site's files, as of the last refresh. */
  source(): Source;
  basePath(): string;
  /** The paths to watch, as of the last refresh. */
  watched(): string[];
  recursive: boolean;
}

/** Serves a site, and reloads the browser when it changes. Once it has started, no fault stops it. */
export async function serveLive(backend: Backend, options: ListenOptions): Promise<void> {
  const { notify } = options;
  const sockets = new Set<WebSocket>();
  const printed = new Set<string>();
  let version = crypto.randomUUID();
  let failure: string | undefined;

  const faultsIn = (diagnostics: Diagnostic[]): Diagnostic[] => diagnostics.filter(({ level }) => level !== "note");
  function print(diagnostics: Diagnostic[]): void {
    for (const text of faultsIn(diagnostics).map(formatDiagnostic)) {
      if (!printed.has(text)) notify(text);
      printed.add(text);
    }
  }

  async function refresh(): Promise<boolean> {
    const started = performance.now();
    const update = await backend.refresh();
    if (!update) return false;
    printed.clear();
    print(update.diagnostics);
    notify(
      `Compiled ${update.compiled} of ${counted(update.pages, "page")} in ${
        Math.round(performance.now() - started)
      } ms.`,
    );
    return true;
  }

  const watcher = new Watcher(async () => {
    const before = failure;
    let changed = false;
    try {
      changed = await refresh();
      failure = undefined;
    } catch (thrown) {
      const { message, hint } = explainFailure(thrown);
      failure = hint ? `${message}\n  hint: ${hint}` : message;
      if (failure !== before) notify(failure);
    }
    watcher.watch(backend.watched());
    if (!changed && failure === before) return;
    version = crypto.randomUUID();
    for (const socket of sockets) socket.send(version);
  }, backend);

  function connect(request: Request): Response {
    if (request.headers.get("upgrade")?.toLowerCase() !== "websocket") return new Response(null, { status: 426 });
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = () => {
      sockets.add(socket);
      socket.send(version);
    };
    socket.onclose = () => sockets.delete(socket);
    return response;
  }

  async function copy(request: Request, { file, status }: Extract<Answer, { kind: "copy" }>): Promise<Response> {
    const source = backend.source();
    const asked = status === 200 ? request : new Request(request.url);
    const response = (await respondWithStream(asked, await source.fetch(fileUrl(source, file)), file))!;
    return status === 200 ? response : new Response(response.body, { status, headers: response.headers });
  }

  async function handle(request: Request): Promise<Response> {
    if (new URL(request.url).pathname === SOCKET_PATH) return connect(request);
    await watcher.settled();
    const path = pathInSite(request, backend.basePath());
    if (typeof path !== "string") return path;
    const shown = version;
    const answering = backend.answer(path);
    // A browser has few connections, so pictures that are still being made would hold up the next page.
    const original = request.headers.get("accept")?.startsWith("image/") && parseCopyPath(path)?.original;
    if (original && !await endsSoon(answering)) return redirect(encodePath(`${backend.basePath()}/${original}`));
    const answer = await answering;
    if (answer.kind === "folder") return addSlash(request);
    if (answer.kind === "copy") return copy(request, answer);
    if (answer.kind === "made") return new Response(answer.body, { headers: headersFor(path) });
    watcher.watch(backend.watched());
    print(answer.diagnostics);
    const headers = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };
    return new Response(withClient(answer.html, shown, faultsIn(answer.diagnostics), failure), {
      status: answer.status,
      headers,
    });
  }

  await refresh();
  watcher.watch(backend.watched());
  await listen(handle, encodeURI(`${backend.basePath()}/`), options);
}

/** Whether some work ends in about the time that a cached picture takes. */
function endsSoon(work: Promise<unknown>): Promise<boolean> {
  const late = new Promise<boolean>((resolve) => setTimeout(resolve, 100, false));
  return Promise.race([work.then(() => true, () => true), late]);
}

/** The keys whose values differ between two tables, or that only one has. */
export function differences<T>(before: Map<string, T>, after: Map<string, T>): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((key) => before.get(key) !== after.get(key));
}
