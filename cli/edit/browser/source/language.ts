import { setDiagnostics } from "@codemirror/lint";
import { LSPClient, LSPPlugin, type Transport } from "@codemirror/lsp-client";
import type { Extension, Text } from "@codemirror/state";
import type { Diagnostic, Position } from "vscode-languageserver";
import type { Inspection, SiteReference } from "../../../lsp/protocol.ts";
import type { Session } from "../../protocol.ts";
import type { Documents } from "../files/documents.ts";
import { Refusal, type Server } from "../shell/server.ts";
import { afterPause, Signal } from "../shell/timing.ts";

const SEVERITIES = ["error", "error", "warning", "info", "hint"] as const;

/** Where a position is in a text. One from an older text may lie beyond it. */
export function offsetOf(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

/** Hover text quotes pages and packages, so it keeps its formatting and nothing that acts or loads. */
function sanitizeHTML(html: string): string {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  for (const element of body.querySelectorAll("*")) {
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    if (!/^(p|[uo]l|li|pre|code|em|strong|h[1-6r]|br|span|t(able|head|body|[rhd]))$/.test(element.localName)) {
      element.replaceWith(...element.childNodes);
    }
  }
  return body.innerHTML;
}

/** The language server, as the editor uses it. */
export class Language {
  /** Some file has more or fewer faults. */
  readonly countsChanged = new Signal();
  readonly #client: LSPClient;
  readonly #documents: Documents;
  readonly #folder: string;
  /** By file. The server sends a file's only when they change, which may be before it is opened. */
  readonly #faults = new Map<string, Diagnostic[]>();
  #reference?: Promise<SiteReference>;

  constructor(server: Server, { folderUri }: Session, documents: Documents) {
    this.#documents = documents;
    this.#folder = folderUri;
    const announce = afterPause(100, () => this.countsChanged.send());
    this.#client = new LSPClient({
      rootUri: folderUri,
      timeout: 60_000,
      sanitizeHTML,
      notificationHandlers: {
        "textDocument/publishDiagnostics": (_, { uri, diagnostics }) => {
          const file = decodeURIComponent(uri).slice(decodeURIComponent(folderUri).length);
          const before = this.faultsIn(file);
          this.#faults.set(file, diagnostics);
          if (file === documents.current?.file) this.#showFaults();
          if (before !== this.faultsIn(file)) announce();
          return true;
        },
      },
    });

    const handlers = new Set<(message: string) => void>();
    const transport: Transport = {
      send: (message) => void server.ask("lsp", JSON.parse(message)),
      subscribe: (handler) => void handlers.add(handler),
      unsubscribe: (handler) => void handlers.delete(handler),
    };
    server.events.lsp.listen((message) => handlers.forEach((handler) => handler(JSON.stringify(message))));
    this.#client.connect(transport);
    server.connected.listen((isConnected) => isConnected ? this.#client.connect(transport) : this.#client.disconnect());
    server.events.changed.listen(({ restyled }) => restyled && (this.#reference = undefined));
    documents.edited.listen(afterPause(150, () => this.#client.connected && this.#client.sync()));
    documents.opened.listen(() => this.#showFaults());
  }

  extensionFor(file: string): Extension {
    return this.#client.plugin(this.#uriOf(file), "markdoc");
  }

  /** How many errors and warnings a file has. */
  faultsIn(file: string): number {
    return this.#faults.get(file)?.filter(({ severity = 1 }) => severity <= 2).length ?? 0;
  }

  /** The rune around a place in the open file. */
  inspect(offset: number): Promise<Inspection | null> {
    const { number, from } = this.#documents.view.state.doc.lineAt(offset);
    return this.#ask("refrakt/inspect", { position: { line: number - 1, character: offset - from }, html: false });
  }

  /** All that can be written in the site. */
  reference(): Promise<SiteReference> {
    return this.#reference ??= this.#ask<SiteReference>("refrakt/reference", {}).catch((error) => {
      this.#reference = undefined;
      throw error;
    });
  }

  async #ask<Result>(method: string, params: object): Promise<Result> {
    if (!this.#client.connected) throw new Refusal({ code: "OFFLINE", message: "The editor is not running." });
    this.#client.sync();
    const textDocument = { uri: this.#uriOf(this.#documents.current?.file ?? "index.md") };
    return await this.#client.request<object, Result>(method, { textDocument, ...params }).catch(({ message }) => {
      throw new Refusal({ code: "FAILED", message });
    });
  }

  #uriOf(file: string): string {
    return this.#folder + file.split("/").map(encodeURIComponent).join("/");
  }

  #showFaults(): void {
    const { view, current } = this.#documents;
    const plugin = LSPPlugin.get(view);
    if (!current || !plugin) return;
    const place = (position: Position): number => plugin.unsyncedChanges.mapPos(offsetOf(plugin.syncedDoc, position));
    const shown = (this.#faults.get(current.file) ?? []).map(({ range, severity = 1, message }) => (
      { from: place(range.start), to: place(range.end), severity: SEVERITIES[severity], message: String(message) }
    ));
    view.dispatch(setDiagnostics(view.state, shown));
  }
}
