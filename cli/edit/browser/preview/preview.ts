import type { Block } from "../../protocol.ts";
import type { Editor } from "../editor.ts";
import type { FromFrame, ToFrame } from "../frame/messages.ts";
import { el, fill } from "../shell/dom.ts";
import { afterPause, oneAtATime, Signal } from "../shell/timing.ts";

/** A rendering of a file's text. */
interface Shown {
  text: string;
  href: string;
  html: string;
  blocks: Block[];
}

/** The index of the innermost block that has a line, among those that pass a test. It is -1 if there is none. */
export function blockAt(blocks: Block[], line: number, test = (_index: number): boolean => true): number {
  return blocks.findLastIndex(({ start, end }, index) => start <= line && line < end && test(index));
}

/** The frame that shows the open file's page, and follows its text. */
export class Preview {
  readonly frame: HTMLIFrameElement = el("iframe", {
    title: "Preview of the page",
    // It has an origin of its own, and may not take the editor's window elsewhere.
    sandbox: "allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox",
    allow: "clipboard-write; fullscreen",
  });
  /** Says why there is no page. */
  readonly notice: HTMLElement = el("p", { class: "empty", hidden: true });
  readonly heard = new Signal<FromFrame>();
  /** The assistant's text has come into the preview, or left it. */
  readonly proposalChanged = new Signal();
  shown?: Shown;
  proposal?: { file: string; text: string };
  readonly #editor: Editor;
  /** The address that the frame was last sent to, and whether it has arrived there. */
  #loaded = { href: "", isReady: false, html: "" };
  #isThorough = false;
  readonly #render = oneAtATime(() => this.#renderNow());
  readonly #catchUpSoon = afterPause(600, () => this.#catchUp());

  constructor(editor: Editor) {
    this.#editor = editor;
    const { documents, server, previewOrigin } = editor;
    documents.opened.listen(() => this.#catchUp());
    documents.edited.listen(() => {
      this.#render();
      this.#catchUpSoon();
    });
    server.connected.listen((isConnected) => isConnected && this.#catchUp());
    server.events.changed.listen(({ restyled }) => {
      if (restyled) this.#loaded.href = "";
      this.#catchUp();
    });
    addEventListener("message", ({ source, origin, data }) => {
      if (source === this.frame.contentWindow && origin === previewOrigin && data) this.#hear(data);
    });
  }

  /** Whether the frame shows the text that is being edited, so that its blocks lead to the right lines. */
  get isCurrent(): boolean {
    return this.shown !== undefined && this.shown.text === this.#editor.documents.current?.text;
  }

  tell(message: ToFrame): void {
    if (this.#loaded.isReady) this.frame.contentWindow?.postMessage(message, this.#editor.previewOrigin);
  }

  /** Shows a text that is not in the source, or with none goes back to that. */
  propose(proposal?: { file: string; text: string }): void {
    this.proposal = proposal;
    this.proposalChanged.send();
    this.#render();
    this.#catchUpSoon();
  }

  #catchUp(): void {
    this.#isThorough = true;
    this.#render();
  }

  async #renderNow(): Promise<void> {
    const { documents, server, listing } = this.#editor;
    const { current } = documents;
    if (!current) return this.#say("");
    const { file } = current;
    const text = this.proposal?.file === file ? this.proposal.text : current.text;
    const isThorough = this.#isThorough;
    this.#isThorough = false;
    const texts = new Set([...documents.unsaved, current]).values().map((each) => [each.file, each.text]);
    const unsaved = isThorough ? Object.fromEntries(texts) : undefined;
    const rendered = await server.ask("render", { file, text, near: this.#loaded.href, unsaved });
    // Titles and draft marks follow unsaved text too.
    if (isThorough) listing.load();
    if (current !== documents.current) return;
    if ("notice" in rendered) return this.#say(rendered.notice);
    const before = this.shown;
    this.shown = { ...rendered, text };
    this.frame.hidden = false;
    this.notice.hidden = true;
    if (rendered.href !== this.#loaded.href) this.#load(rendered.href);
    else if (rendered.html !== this.#loaded.html || text !== before?.text) this.#send(before?.text);
  }

  #say(notice: string): void {
    this.shown = undefined;
    this.frame.hidden = true;
    this.notice.hidden = false;
    fill(this.notice, notice);
  }

  #load(href: string): void {
    this.#loaded = { href, isReady: false, html: "" };
    // Setting `src` would add a step to the editor's history.
    this.frame.contentWindow!.location.replace(this.#editor.previewOrigin + href);
  }

  /** Brings what has changed since an earlier text into view. */
  #send(earlier?: string): void {
    if (!this.shown || !this.#loaded.isReady) return;
    const { html, blocks, text } = this.shown;
    let at = 0;
    while (earlier !== undefined && at < text.length && text[at] === earlier[at]) at++;
    const hasChanged = earlier !== undefined && earlier !== text;
    const reveal = hasChanged ? blockAt(blocks, text.slice(0, at).split("\n").length - 1) : undefined;
    this.#loaded.html = html;
    this.tell({ kind: "show", html, blocks, lines: text.split("\n").length, reveal });
  }

  async #hear(message: FromFrame): Promise<void> {
    const { server, documents } = this.#editor;
    if (message.kind === "stale" && this.shown) {
      // The page is loaded from the server, which must have the text first.
      this.#loaded.href = "";
      this.#catchUp();
    } else if (message.kind === "ready") {
      const isExpected = new URL(this.#loaded.href, location.href).pathname === message.path;
      // A page that was still on its way when another file was opened must not open its own again.
      if (!isExpected && document.activeElement !== this.frame) return;
      const href = String(message.path);
      this.#loaded = { href: isExpected ? this.#loaded.href : href, isReady: true, html: "" };
      if (isExpected) this.#send();
      else {
        // A link was followed.
        this.shown = undefined;
        const file = await server.ask("fileAt", { href });
        if (file === documents.current?.file) this.#catchUp();
        else if (file) await documents.open(file);
      }
    }
    this.heard.send(message);
  }
}
