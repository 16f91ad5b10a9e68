import { fromFileUrl } from "@std/path";
import {
  type InitializeParams,
  LSPErrorCodes,
  type Message,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { explainFailure } from "../failures.ts";
import { VERSION } from "../version.ts";
import { openChannel } from "./connection.ts";
import { applyChange, chooseEncoding } from "./positions.ts";
import { Workspace } from "./workspace.ts";

/** A language server for one client. */
export interface LanguageServer {
  /** Takes one JSON-RPC message from the client. */
  receive(message: object): void;
  /** Ends its threads and its watchers, as when the client has gone. */
  stop(): void;
  /** Resolves with the exit code that the protocol asks for. */
  stopped: Promise<number>;
}

export interface ServerOptions {
  /** The workspace's folder, unless the client names one. */
  cwd: string;
  /** Serves only what is in `cwd`, whatever the client names. */
  confined?: boolean;
  /** Gives one JSON-RPC message to the client. */
  send(message: object): void;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...'% /="$.(#['], resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  linkedEditingRangeProvider: true,
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  workspace: { fileOperations: { willRename: { filters: [{ scheme: "file", pattern: { glob: "**" } }] } } },
};

/** The requests about one document, which the thread of its site answers. */
const DOCUMENT_REQUESTS = [
  ..."completion hover definition references documentSymbol foldingRange linkedEditingRange".split(" "),
  ..."codeAction prepareRename rename formatting".split(" "),
].map((name) => `textDocument/${name}`).concat("refrakt/inspect", "refrakt/reference");

/** Starts a server that knows nothing of how its messages travel. */
export function startLanguageServer({ cwd, confined = false, send }: ServerOptions): LanguageServer {
  const stopped = Promise.withResolvers<number>();
  let workspace: Workspace | undefined;
  let wasShutDown = false;
  const stop = (): void => {
    workspace?.stop();
    stopped.resolve(wasShutDown ? 0 : 1);
  };
  const { connection, receive } = openChannel(send, stop);

  function answer<Params>(method: string, handle: (params: Params, workspace: Workspace) => Promise<unknown>): void {
    connection.onRequest(method, async (params: Params) => {
      if (!workspace) return new ResponseError(-32002, "The server has not been initialized.");
      try {
        return await handle(params, workspace) ?? null;
      } catch (thrown) {
        const { message, hint } = explainFailure(thrown);
        return new ResponseError(LSPErrorCodes.RequestFailed, hint ? `${message} ${hint}` : message);
      }
    });
  }

  connection.onInitialize((params) => {
    const { general, textDocument, workspace: offered } = params.capabilities;
    const client = {
      encoding: chooseEncoding(general?.positionEncodings),
      snippets: textDocument?.completion?.completionItem?.snippetSupport ?? false,
      renamesFiles: offered?.workspaceEdit?.resourceOperations?.includes("rename") ?? false,
      suggestsAgain: params.initializationOptions?.suggestsAgain === true,
    };
    workspace = new Workspace({
      folders: confined ? [cwd] : foldersOf(params) ?? [cwd],
      confined,
      client,
      publish: (uri, diagnostics) => void connection.sendDiagnostics({ uri, diagnostics }),
      warn: (message) => void connection.sendNotification("window/showMessage", { type: 2, message }),
    });
    const capabilities = { ...CAPABILITIES, positionEncoding: client.encoding };
    return { capabilities, serverInfo: { name: "refrakt", version: VERSION } };
  });
  connection.onInitialized(() => workspace?.start());
  connection.onShutdown(() => void (wasShutDown = true));

  connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => workspace?.setText(uri, text));
  connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
    const before = workspace?.textOf(uri);
    if (before === undefined) return;
    const { encoding } = workspace!.options.client;
    workspace!.setText(uri, contentChanges.reduce((text, change) => applyChange(text, change, encoding), before));
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => workspace?.setText(uri, undefined));
  // The server watches the disk itself, which some network and container mounts do not allow.
  for (const method of ["textDocument/didSave", "workspace/didChangeWatchedFiles"]) {
    connection.onNotification(method, () => void workspace?.refresh());
  }

  for (const method of DOCUMENT_REQUESTS) {
    answer<{ textDocument: { uri: string } }>(
      method,
      (params, all) => all.ask(method, params.textDocument.uri, params),
    );
  }
  answer<{ data?: { uri?: string } }>(
    "completionItem/resolve",
    async (item, all) => item.data?.uri && await all.ask("completionItem/resolve", item.data.uri, item) || item,
  );
  answer("workspace/symbol", (params, all) => all.askEach("workspace/symbol", params));
  answer<{ files: { oldUri: string }[] }>(
    "workspace/willRenameFiles",
    (params, all) => all.ask("workspace/willRenameFiles", params.files[0]?.oldUri ?? "", params),
  );

  connection.listen();
  return { receive: (message) => receive(message as Message), stop, stopped: stopped.promise };
}

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] | undefined {
  const uris = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ""]).filter((uri) => uri.startsWith("file:"));
  return uris.length ? uris.map((uri) => fromFileUrl(uri)) : undefined;
}
