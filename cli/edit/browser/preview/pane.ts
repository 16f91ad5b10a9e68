import type { Editor } from "../editor.ts";
import type { FromFrame } from "../frame/messages.ts";
import { toast } from "../shell/dialogs.ts";
import { el, tool, withArrowKeys } from "../shell/dom.ts";
import { Picker } from "./picker.ts";
import type { Preview } from "./preview.ts";
import { syncScrolling } from "./scroll-sync.ts";

/** The width that the page is laid out at. With none, it is the pane's. */
const WIDTHS = [
  { icon: "move-horizontal", label: "Fit the pane", width: 0 },
  { icon: "smartphone", label: "Phone width", width: 390 },
  { icon: "monitor", label: "Desktop width", width: 1280 },
];
const SCHEMES = [{ icon: "sun", label: "Light", scheme: "light" }, { icon: "moon", label: "Dark", scheme: "dark" }];

const DOUBLE_CLICK_MS = 800;

/** Buttons of which one is pressed. */
function choice<Option extends { icon: string; label: string }>(
  options: Option[],
  first: number,
  choose: (option: Option) => void,
): HTMLElement {
  const press = (chosen: number): void => {
    buttons.forEach((each, index) => each.ariaPressed = String(index === chosen));
    choose(options[chosen]);
  };
  const buttons = options.map(({ icon, label }, index) => tool(icon, label, () => press(index)));
  press(first);
  return el("span", { class: "choice" }, buttons);
}

export interface PreviewPane {
  element: HTMLElement;
  pickAtCursor(): void;
  showSource(): void;
}

/** The preview with its toolbar, at the width and in the scheme that are chosen there. */
export function createPreviewPane(editor: Editor, preview: Preview): PreviewPane {
  const { documents } = editor;
  const picker = new Picker(editor, preview);
  const scrollSource = syncScrolling(documents.view, preview);
  const screen = el("div", { class: "screen" }, preview.frame, picker.layer, preview.notice);
  const stage = el("div", { class: "stage" }, screen);
  const title = el("h2", {}, "Preview");
  let width = 0;
  let scheme = "";
  let focusedAt = -Infinity;

  function fit(): void {
    stage.classList.toggle("narrow", width > 0 && width < stage.clientWidth);
    screen.style.setProperty("--scale", String(width ? Math.min(stage.clientWidth / width, 1) : 1));
    screen.style.width = width ? `${width}px` : "100%";
  }
  new ResizeObserver(fit).observe(stage);

  /** Puts the source's cursor after the words that were clicked on. */
  function goToSource({ block: index, before, top, twice, selects }: Extract<FromFrame, { kind: "clicked" }>): void {
    const block = preview.isCurrent ? preview.shown!.blocks[index ?? -1] : undefined;
    if (!block) return picker.clear();
    const { view } = documents;
    const { from } = view.state.doc.line(block.start + 1);
    const source = view.state.sliceDoc(from, view.state.doc.line(block.end).to).replaceAll("\n", " ");
    const tails = [24, 12, 6, 3].map((length) => before.replaceAll("\n", " ").slice(-length));
    const ends = tails.map((tail) => [source.indexOf(tail, before.length - tail.length), tail.length]);
    const [at, length] = ends.find(([at]) => at >= 0) ?? [0, 0];
    view.dispatch({ selection: { anchor: from + at + length } });
    const height = Number(screen.style.getPropertyValue("--scale")) * top - 12;
    scrollSource(from + at + length, Math.max(Math.min(height, view.scrollDOM.clientHeight - 60), 0));
    if (twice) return picker.pick(index, () => picker.edit(before.length));
    picker.pick(index);
    if (!selects) view.focus();
  }

  preview.heard.listen((message) => {
    if (message.kind === "ready") preview.tell({ kind: "scheme", scheme });
    // A real click or key gives the frame the focus first, though the first click of two may have moved it on.
    if (document.activeElement === preview.frame) focusedAt = performance.now();
    if (performance.now() - focusedAt > DOUBLE_CLICK_MS) return;
    if (message.kind === "clicked") goToSource(message);
    if (message.kind === "wantsToSave" && documents.current?.isUnsaved) {
      showSource();
      toast("Not saved yet, since the preview may not save. Press the keys again.");
    }
  });
  function name(): void {
    const isProposal = preview.proposal !== undefined && preview.proposal.file === documents.current?.file;
    title.textContent = isProposal ? "The assistant's proposal" : "Preview";
    element.classList.toggle("proposed", isProposal);
  }
  for (const signal of [preview.proposalChanged, documents.opened]) signal.listen(name);

  const pickAtCursor = (): void => picker.pickAtCursor();
  const widener = tool("maximize-2", "Hide the source", () => setWide(widener.ariaPressed !== "true"));
  function setWide(isWide: boolean): void {
    widener.ariaPressed = String(element.classList.toggle("wide", isWide));
  }
  function showSource(): void {
    setWide(false);
    documents.view.focus();
  }
  const tools = el(
    "div",
    { class: "tools", role: "toolbar", "aria-label": "Preview" },
    tool("mouse-pointer-click", "Edit in the preview", pickAtCursor, "Alt+Shift+P"),
    choice(WIDTHS, 0, (option) => {
      width = option.width;
      fit();
    }),
    choice(SCHEMES, Number(matchMedia("(prefers-color-scheme: dark)").matches), (option) => {
      // A frame takes its system's scheme from this, so a theme without a switch of its own follows too.
      screen.style.colorScheme = scheme = option.scheme;
      preview.tell({ kind: "scheme", scheme });
    }),
    widener,
  );
  const bar = el("div", { class: "bar" }, title, withArrowKeys(tools));
  const element = el("section", { class: "preview", "aria-label": "Preview" }, bar, stage);
  setWide(false);
  return { element, pickAtCursor, showSource };
}
