import { commands, type Uri, type WebviewView, type WebviewViewProvider, window } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

/** How long the cursor must rest before the panel follows it. */
const REST_MS = 150;

const HEAD = `<!DOCTYPE html><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>pre { overflow: auto; padding: 8px; background: var(--vscode-textCodeBlock-background); } pre code { background: none; }</style>`;

/** A panel with the reference and the markup of the rune at the cursor. */
export class Inspector implements WebviewViewProvider {
  readonly #clientFor: (uri: Uri) => LanguageClient | undefined;
  #view?: WebviewView;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(clientFor: (uri: Uri) => LanguageClient | undefined) {
    this.#clientFor = clientFor;
  }

  resolveWebviewView(view: WebviewView): void {
    this.#view = view;
    view.onDidChangeVisibility(() => this.update());
    view.onDidDispose(() => this.#view = undefined);
    this.update();
  }

  update(): void {
    clearTimeout(this.#timer);
    if (!this.#view?.visible) return;
    const timer = this.#timer = setTimeout(async () => {
      const body = await this.#body().catch((error: Error) => `<p>${escaped(error.message)}</p>`);
      if (this.#view && timer === this.#timer) this.#view.webview.html = HEAD + body;
    }, REST_MS);
  }

  async #body(): Promise<string> {
    const { document, selection } = window.activeTextEditor ?? {};
    const client = document?.languageId === "markdown" ? this.#clientFor(document.uri) : undefined;
    const found = await client?.sendRequest<{ reference: string; html?: string } | null>(
      "refrakt/inspect",
      client.code2ProtocolConverter.asTextDocumentPositionParams(document!, selection!.active),
    );
    if (!found) return "<p>Put the cursor in a rune to see its reference and its markup.</p>";
    const reference = await commands.executeCommand<string>("markdown.api.render", found.reference);
    const markup = found.html
      ? `<pre><code>${escaped(found.html)}</code></pre>`
      : "<p>It makes no element on any page.</p>";
    return `${reference}<h3>Markup</h3>${markup}`;
  }
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
