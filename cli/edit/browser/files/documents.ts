import { diff } from "@codemirror/merge";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Session, Stored } from "../../protocol.ts";
import { Refusal, type Server } from "../shell/server.ts";
import { createQueue, Signal } from "../shell/timing.ts";
import { Document } from "./document.ts";
import { UnsavedStore } from "./unsaved-store.ts";

/** The files that have been opened, and the view that shows one of them. */
export class Documents {
  current?: Document;
  readonly view: EditorView = new EditorView();
  /** Another file is shown, or none. */
  readonly opened = new Signal();
  readonly edited = new Signal();
  readonly cursorMoved = new Signal();
  /** A file has become saved or unsaved, or has come into a conflict or out of one. */
  readonly statusChanged = new Signal();
  readonly #all = new Map<string, Document>();
  readonly #server: Server;
  readonly #store: UnsavedStore;
  readonly #extensions: (file?: string) => Extension;
  /** A look at the disk must not come between a save and its answer. */
  readonly #inTurn = createQueue();

  constructor(server: Server, session: Session, extensions: (file?: string) => Extension) {
    this.#server = server;
    this.#store = new UnsavedStore(server, session);
    this.#extensions = extensions;
    server.events.changed.listen(() => this.compareAll());
    server.connected.listen((isConnected) => isConnected && this.compareAll());
  }

  get(file: string): Document | undefined {
    return this.#all.get(file);
  }

  get unsaved(): Document[] {
    return [...this.#all.values()].filter(({ isUnsaved }) => isUnsaved);
  }

  /** Takes up the text that was unsaved when the page was last open. */
  async recover(): Promise<void> {
    for (const [file, { text, version }] of this.#store.recover()) this.#add(file, text!, { version });
    await this.compareAll();
  }

  open(file: string): Promise<void> {
    return this.#inTurn(async () => {
      const known = this.#all.get(file);
      if (known) await this.#compare(known);
      const stored = known ? undefined : await this.#server.ask("read", { file });
      const opened = stored ? this.#add(file, stored.text, stored) : this.#all.get(file);
      if (!opened) throw new Refusal({ code: "FILE_NOT_FOUND", message: `${file} is not there any more.` });
      if (opened !== this.current) this.#show(opened);
    });
  }

  /** Forgets a file, and any unsaved text of it. */
  close(document: Document): void {
    this.#all.delete(document.file);
    this.#store.drop(document.file);
    if (document === this.current) this.#show(undefined);
    this.statusChanged.send();
  }

  /** Gives false if the disk has another version, which is then the document's conflict. */
  save(document: Document, asUtf8?: boolean): Promise<boolean> {
    return this.#inTurn(async () => {
      const { file, text, base: { version } } = document;
      const result = await this.#server.ask("save", { file, text, version, asUtf8 });
      if (result === "conflict") await this.#compare(document);
      else this.rebase(document, { text, ...result });
      return !document.conflict;
    });
  }

  /** Counts a document as edited from some version, which ends its conflict. */
  rebase(document: Document, base: Partial<Stored>): void {
    Object.assign(document, { base, conflict: undefined });
    this.#store.keep(document);
    this.statusChanged.send();
  }

  /** Changes only what differs, so that the cursor stays where it is. It can be undone. */
  setText(document: Document, text: string): void {
    const changes = diff(document.text, text, { timeout: 200 })
      .map(({ fromA, toA, fromB, toB }) => ({ from: fromA, to: toA, insert: text.slice(fromB, toB) }));
    if (document === this.current) return this.view.dispatch({ changes, userEvent: "replace" });
    document.state = document.state.update({ changes }).state;
    this.#store.keep(document);
    this.statusChanged.send();
  }

  /** Looks at the disk for the open file and the unsaved ones. Any other is looked at when it is opened. */
  compareAll(): Promise<void> {
    return this.#inTurn(async () => {
      for (const each of this.#all.values()) if (each === this.current || each.isUnsaved) await this.#compare(each);
    });
  }

  async #compare(document: Document): Promise<void> {
    const read = await this.#server.ask("read", { file: document.file }).then((disk) => ({ disk }), (error) => {
      if (error.code !== "OFFLINE") return { disk: undefined };
    });
    if (!read) return;
    const { disk } = read;
    // A file whose line ends alone have changed is in no conflict.
    const hasKnownText = disk && [document.text, document.base.text].includes(disk.text);
    if (disk?.version === document.base.version || hasKnownText) {
      if (document.conflict || disk?.text !== document.base.text || disk?.version !== document.base.version) {
        this.rebase(document, disk ?? {});
      }
    } else if (document.isUnsaved) {
      document.conflict = { disk };
      this.statusChanged.send();
    } else if (disk) {
      document.base = disk;
      this.setText(document, disk.text);
      this.statusChanged.send();
    } else this.close(document);
  }

  #add(file: string, text: string, base: Partial<Stored>): Document {
    const listener = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
      const wasUnsaved = added.isUnsaved;
      added.state = state;
      if (docChanged) {
        this.#store.keep(added);
        this.edited.send();
      }
      if (docChanged || selectionSet) this.cursorMoved.send();
      if (added.isUnsaved !== wasUnsaved) this.statusChanged.send();
    });
    const state = EditorState.create({ doc: text, extensions: [this.#extensions(file), listener] });
    const added = new Document(file, state, base);
    this.#all.set(file, added);
    return added;
  }

  #show(document: Document | undefined): void {
    this.current = document;
    this.view.setState(document?.state ?? EditorState.create({ extensions: this.#extensions() }));
    if (document) {
      this.view.scrollDOM.scrollTop = 0;
      this.view.dispatch({ effects: EditorView.scrollIntoView(document.state.selection.main.head, { y: "center" }) });
    }
    this.opened.send();
  }
}
