import { toFileUrl } from "@std/path";
import { openChannel } from "../../cli/lsp/connection.ts";
import { applyChange } from "../../cli/lsp/positions.ts";
import { framesOf } from "../../cli/lsp/stdio.ts";
import { scopedPermissions } from "../../cli/permissions.ts";
import { CLI, ROOT } from "../support/process.ts";

/** The command line of the server as it is installed: with the scoped permissions. */
export const SERVER = [Deno.execPath(), "run", ...scopedPermissions(ROOT), ...CLI.slice(2), "lsp"];

const CAPABILITIES = {
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
};

/** A text with the protocol's edits made. */
export function edited(text: string, edits, encoding = "utf-16") {
  const order = (edit) => edit.range.start.line * 1e6 + edit.range.start.character;
  return edits.toSorted((a, b) => order(b) - order(a))
    .reduce((result, { range, newText }) => applyChange(result, { range, text: newText }, encoding), text);
}

/** Starts `refrakt lsp` in a folder, and talks to it with the protocol's own library. */
export async function connect(root: string, capabilities = {}) {
  const [program, ...args] = SERVER;
  const child = new Deno.Command(program, { args, cwd: root, stdin: "piped", stdout: "piped", stderr: "piped" })
    .spawn();
  const input = child.stdin.getWriter();
  const stderr = new Response(child.stderr).text();
  const { connection, receive } = openChannel((message) => {
    const body = new TextEncoder().encode(JSON.stringify(message));
    input.write(new TextEncoder().encode(`Content-Length: ${body.length}\r\n\r\n`)).catch(() => {});
    input.write(body).catch(() => {});
  }, () => {});
  const reading = (async () => {
    for await (const body of framesOf(child.stdout)) receive(JSON.parse(body));
  })();

  const uri = (file: string) => toFileUrl(`${root}/${file}`).href;
  const diagnostics = new Map();
  const opened = new Set();
  let version = 0;
  let wake = () => {};
  connection.onNotification("textDocument/publishDiagnostics", (published) => {
    diagnostics.set(decodeURI(published.uri.slice(uri("").length)), published.diagnostics);
    wake();
  });
  connection.listen();
  const died = child.status.then(async () => Promise.reject(new Error(`The server ended: ${await stderr}`)));
  died.catch(() => {});
  const request = (method: string, params?) =>
    Promise.race([params ? connection.sendRequest(method, params) : connection.sendRequest(method), died]);
  const notify = (method: string, params) => connection.sendNotification(method, params);
  const initialized = await request("initialize", {
    processId: null,
    rootUri: uri(""),
    capabilities: { ...CAPABILITIES, ...capabilities },
  });
  notify("initialized", {});

  /** Gives a file an unsaved text, and the position of the `‸` in it. */
  function type(file: string, marked: string) {
    const text = marked.replace("‸", "");
    const textDocument = { uri: uri(file), version: ++version };
    if (opened.has(file)) notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "markdown", text } });
    opened.add(file);
    const lines = marked.split("‸")[0].split("\n");
    return { textDocument, position: { line: lines.length - 1, character: lines.at(-1)!.length } };
  }

  return {
    ...initialized,
    uri,
    request,
    notify,
    type,
    diagnostics,
    stderr,
    /** Types a text, and makes a request at its `‸`. */
    at: (method: string, file: string, marked: string, more = {}) =>
      request(method.includes("/") ? method : `textDocument/${method}`, { ...type(file, marked), ...more }),
    close(file: string) {
      opened.delete(file);
      notify("textDocument/didClose", { textDocument: { uri: uri(file) } });
    },
    /** Waits until a file's diagnostics pass a test, and gives them. */
    async until(file: string, test: (found) => unknown) {
      const deadline = Date.now() + 90_000;
      while (!diagnostics.has(file) || !test(diagnostics.get(file))) {
        if (Date.now() > deadline) throw new Error(`${file} still has ${JSON.stringify(diagnostics.get(file))}`);
        const { promise, resolve } = Promise.withResolvers<void>();
        const timer = setTimeout(wake = resolve, 1000);
        await Promise.race([promise, died]).finally(() => clearTimeout(timer));
      }
      return diagnostics.get(file);
    },
    async [Symbol.asyncDispose]() {
      await request("shutdown");
      connection.sendNotification("exit");
      const [{ code }] = await Promise.all([child.status, reading, stderr]);
      await input.close().catch(() => {});
      if (code !== 0) throw new Error(`The server ended with code ${code}: ${await stderr}`);
    },
  };
}
