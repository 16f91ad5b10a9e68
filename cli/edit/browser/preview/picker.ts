import { undo } from "@codemirror/commands";
import type { Editor } from "../editor.ts";
import { changeBetween } from "../files/document.ts";
import type { FromFrame } from "../frame/messages.ts";
import { el, fill, icon, tool } from "../shell/dom.ts";
import { dragWith } from "./dragging.ts";
import { siblingsOf, withBlockMoved } from "./moving.ts";
import { blockAt, type Preview } from "./preview.ts";
import { createTextBox } from "./text-box.ts";

const NAMES: Record<string, string> = { item: "list item", fence: "code", blockquote: "quotation", hr: "line" };
const KEYS = "Up and Down choose a block, and with Alt they move it. Left chooses the block around it. " +
  "Enter edits it, and Escape goes back to the source.";

/** The outline around the block that is picked in the preview, with the means to edit and move it. */
export class Picker {
  readonly layer: HTMLElement = el("div", { class: "layer" });
  readonly #editor: Editor;
  readonly #preview: Preview;
  readonly #outline: HTMLElement;
  readonly #name = el("span");
  readonly #handle = el("span", { class: "handle", title: "Drag to move" }, icon("grip-vertical"), this.#name);
  readonly #said = el("span", { class: "unseen", role: "status" });
  readonly #movers = [
    tool("arrow-up", "Move up", () => this.#moveBy(-1), "Alt+↑"),
    tool("arrow-down", "Move down", () => this.#moveBy(1), "Alt+↓"),
  ];
  /** Indexes change with the text, so the block is remembered by its first line and its name. */
  #picked?: { line: number; name: string; index: number };
  #visible: number[] = [];
  #placed?: Extract<FromFrame, { kind: "placed" }>;
  /** What to do once the frame has said where the picked block is. */
  #whenPlaced?: () => void;
  #box?: HTMLTextAreaElement;
  #isChanging = false;

  constructor(editor: Editor, preview: Preview) {
    this.#editor = editor;
    this.#preview = preview;
    const around = tool("arrow-up-left", "Choose the block around it", () => this.#pickParent(), "←");
    const edit = tool("pencil", "Edit here", () => this.edit(), "Enter");
    this.#outline = el(
      "div",
      { class: "outline", role: "group", tabindex: 0, hidden: true, "aria-description": KEYS },
      el("div", { class: "block-tools" }, this.#handle, this.#movers, around, edit),
    );
    this.#outline.onkeydown = (event) => this.#press(event);
    this.#outline.onwheel = ({ deltaY }) => preview.tell({ kind: "scrollBy", pixels: deltaY });
    this.layer.append(this.#outline, this.#said);
    dragWith(this.#handle, {
      layer: this.layer,
      boxes: () => this.#siblings().map((index) => this.#placed?.boxes[index]),
      scrollBy: (pixels) => preview.tell({ kind: "scrollBy", pixels }),
      drop: (gap) => {
        const from = this.#siblings().indexOf(this.#picked!.index);
        this.#moveBy((gap > from ? gap - 1 : gap) - from);
      },
    });
    editor.documents.opened.listen(() => this.clear());
    editor.documents.edited.listen(() => this.#isChanging || document.activeElement === this.#box || this.clear());
    preview.proposalChanged.listen(() => this.clear());
    preview.heard.listen((message) => {
      if (message.kind === "shown") this.#findAgain(message.blocks);
      if (message.kind === "placed") this.#place(message);
    });
  }

  /** Picks a block. `then` runs once its outline is drawn. */
  pick(index: number | undefined, then?: () => void): void {
    const block = this.#preview.shown?.blocks[index ?? -1];
    if (!block) return;
    const siblings = siblingsOf(this.#preview.shown!.blocks, index!);
    this.#picked = { line: block.start, name: block.name, index: index! };
    this.#whenPlaced = then ?? this.#whenPlaced;
    this.#preview.tell({ kind: "watch", blocks: [index!, ...siblings] });
  }

  /** Picks the block that the source's cursor is in or after, and gives it the keyboard. */
  pickAtCursor(): void {
    const { doc, selection } = this.#editor.documents.view.state;
    const line = doc.lineAt(selection.main.head).number - 1;
    const blocks = this.#preview.isCurrent ? this.#preview.shown!.blocks : [];
    const inside = blockAt(blocks, line, (index) => this.#visible.includes(index));
    const near = this.#visible.findLast((index) => blocks[index]?.start <= line) ?? this.#visible[0];
    this.pick(inside < 0 ? near : inside, () => this.#outline.focus({ preventScroll: true }));
  }

  clear(): void {
    this.#picked = this.#whenPlaced = undefined;
    this.#closeBox();
    this.#outline.hidden = true;
    this.#preview.tell({ kind: "watch", blocks: [] });
  }

  /** Opens the picked block for typing, with the cursor after some of its characters or at its end. */
  edit(cursor?: number): void {
    if (!this.#picked || !this.#placed || this.#box || !this.#preview.isCurrent) return;
    const block = this.#preview.shown!.blocks[this.#picked.index];
    this.#box = createTextBox(this.#editor.documents.view, block, { ...this.#placed, cursor }, () => this.#closeBox());
    this.#outline.appendChild(this.#box).focus({ preventScroll: true });
  }

  #closeBox(): void {
    const box = this.#box;
    this.#box = undefined;
    if (box && document.activeElement === box) this.#outline.focus({ preventScroll: true });
    box?.remove();
  }

  #siblings(): number[] {
    return this.#picked && this.#preview.isCurrent ? siblingsOf(this.#preview.shown!.blocks, this.#picked.index) : [];
  }

  #findAgain(visible: number[]): void {
    this.#visible = visible.toSorted((a, b) => a - b);
    if (!this.#picked || !this.#preview.isCurrent) return;
    const { line, name } = this.#picked;
    const index = this.#preview.shown!.blocks.findIndex((block) => block.start === line && block.name === name);
    if (index >= 0) this.pick(index);
    else if (!this.#box) this.clear();
  }

  #place(placed: Extract<FromFrame, { kind: "placed" }>): void {
    const box = this.#picked && placed.boxes[this.#picked.index];
    if (!box || placed.block !== this.#picked!.index || !this.#preview.isCurrent) return;
    this.#placed = placed;
    this.#describe();
    for (const side of ["left", "top", "width", "height"] as const) this.#outline.style[side] = `${box[side]}px`;
    this.#outline.style.setProperty("--top", `${box.top}px`);
    this.#outline.hidden = false;
    const then = this.#whenPlaced;
    this.#whenPlaced = undefined;
    then?.();
  }

  #describe(): void {
    const { index, name } = this.#picked!;
    const siblings = this.#siblings();
    this.#handle.classList.toggle("fixed", siblings.length < 2);
    this.#name.textContent = NAMES[name] ?? name;
    this.#outline.ariaLabel = `Picked ${this.#name.textContent}`;
    this.#movers[0].ariaDisabled = String(siblings[0] === index);
    this.#movers[1].ariaDisabled = String(siblings.at(-1) === index);
  }

  #choose(index: number | undefined): void {
    if (index === undefined || index < 0 || !this.#preview.isCurrent) return;
    const { view } = this.#editor.documents;
    const anchor = view.state.doc.line(this.#preview.shown!.blocks[index].start + 1).from;
    view.dispatch({ selection: { anchor } });
    this.pick(index, () => fill(this.#said, `${this.#handle.textContent}: ${this.#placed!.text.slice(0, 80)}`));
  }

  #pickParent(): void {
    const { line, index } = this.#picked!;
    this.#choose(blockAt(this.#preview.shown!.blocks, line, (each) => each < index && this.#visible.includes(each)));
  }

  #moveBy(steps: number): void {
    const siblings = this.#siblings();
    const from = siblings.indexOf(this.#picked?.index ?? -1);
    if (from < 0 || !steps || siblings[from + steps] === undefined) return;
    const { text, blocks } = this.#preview.shown!;
    const moved = withBlockMoved(text, siblings.map((index) => blocks[index]), from, from + steps);
    const anchor = moved.text.split("\n", moved.line).reduce((length, line) => length + line.length + 1, 0);
    this.#picked!.line = moved.line;
    this.#isChanging = true;
    this.#editor.documents.view.dispatch({ changes: changeBetween(text, moved.text), selection: { anchor } });
    this.#isChanging = false;
    fill(this.#said, `Moved to place ${from + steps + 1} of ${siblings.length}.`);
  }

  #press(event: KeyboardEvent): void {
    const { view } = this.#editor.documents;
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (step && event.altKey) this.#moveBy(step);
    else if (step) this.#choose(this.#visible[this.#visible.indexOf(this.#picked!.index) + step]);
    else if (event.key === "ArrowLeft") this.#pickParent();
    else if (event.key === "Enter" && event.target === this.#outline) this.edit();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) {
      view.focus();
      undo(view);
    } else if (event.key === "Escape") {
      view.focus();
      this.clear();
    } else return;
    event.preventDefault();
  }
}
