import type { Reply, Subject, Turn } from "../../protocol.ts";
import type { Editor } from "../editor.ts";
import type { Preview } from "../preview/preview.ts";
import { button, el, fill, icon } from "../shell/dom.ts";
import { Refusal } from "../shell/server.ts";
import { createProposal } from "./proposal.ts";
import { setupNotes } from "./setup.ts";

const IDEAS = ["Correct the spelling and grammar", "Make it shorter and clearer", "Use runes where they would help"];
/** Older turns are left out, so that a long conversation does not fill the model's context. */
const MOST_TURNS = 20;

/** A conversation with a model about the open page, or the selection in it. */
export function createAssistant(editor: Editor, preview: Preview): { element: HTMLElement; focus(): void } {
  const { server, documents, panel, session: { assistant } } = editor;
  if (!assistant.model) return { element: setupNotes(assistant.problem), focus: () => panel.show("Assistant") };

  const intro = el(
    "div",
    { class: "empty" },
    icon("sparkles"),
    el("p", {}, "Ask about this page, or select a part of it first. You see each change before it is made."),
    IDEAS.map((idea) => button(idea, () => ask(idea))),
  );
  const log = el("div", { class: "log", role: "log", "aria-label": "Conversation", tabindex: 0 }, intro);
  const input = el("textarea", { rows: 2, "aria-label": "Ask the assistant", placeholder: "What should change?" });
  const scope = el("span", { class: "help" });
  const send = el("button", { class: "button primary" }, "Send");
  const stop = button("Stop", () => server.ask("stopAsking"));
  stop.hidden = true;
  let turns: Turn[] = [];
  let pending: { file: string; before: string; after: string; settle(said: string): void } | undefined;
  let listener: { show(reply: Reply): void; notify(message: string): void } | undefined;
  server.events.replying.listen((reply) => listener?.show(reply));
  server.events.repairing.listen((message) => listener?.notify(message));

  function setBusy(isBusy: boolean): void {
    if (document.activeElement === (isBusy ? send : stop)) input.focus();
    send.hidden = isBusy;
    stop.hidden = !isBusy;
    log.ariaBusy = String(isBusy);
    log.scrollTop = log.scrollHeight;
  }

  function offer(into: HTMLElement, { file }: Subject, before: string, after: string, faults: string[]): void {
    const turn = turns.at(-1)!;
    const { element, settle } = createProposal(editor, { file, before, after, faults }, (wasAccepted) => {
      turn.content += wasAccepted ? " (The change was accepted.)" : " (The change was refused.)";
      pending = undefined;
      preview.propose();
      input.focus();
    });
    pending?.settle("Replaced by the next proposal.");
    pending = { file, before, after, settle };
    into.append(element);
  }

  async function ask(request: string): Promise<void> {
    const { current } = documents;
    if (!request || !current || listener) return;
    const { file, text: before } = current;
    const { from, to, empty } = current.state.selection.main;
    // "Shorter still" is about the proposal that is waiting.
    const subject: Subject = pending?.file === file && pending.before === before
      ? { file, text: pending.after }
      : { file, text: before, selection: empty ? undefined : { from, to } };
    const remark = el("p");
    const progress = el("p", { class: "help progress" }, "Thinking…");
    const answer = el("div", { class: "turn" }, remark, progress);
    intro.remove();
    log.append(el("p", { class: "turn own" }, request), answer);
    input.value = "";
    listener = {
      show({ remark: said, page }) {
        fill(remark, said);
        fill(progress, page === undefined ? "" : "Writing…");
        if (page !== undefined) preview.propose({ file, text: page });
        log.scrollTop = log.scrollHeight;
      },
      notify: (message) => fill(progress, message),
    };
    setBusy(true);
    try {
      const asked: Turn[] = [...turns.slice(-MOST_TURNS), { role: "user", content: request }];
      const { remark: said, page, faults } = await server.ask("ask", { ...subject, turns: asked });
      turns = [...asked, { role: "assistant", content: said || "I proposed a change." }];
      const changes = page !== undefined && page.trimEnd() !== before.trimEnd();
      fill(remark, said || (changes ? "" : "Nothing needs changing."));
      if (changes) offer(answer, subject, before, page, faults);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(remark, error.message);
      remark.className = error.code === "STOPPED" ? "help" : "fault";
      input.value ||= request;
    } finally {
      listener = undefined;
      progress.remove();
      preview.propose(pending && { file: pending.file, text: pending.after });
      setBusy(false);
    }
  }

  function describeScope(): void {
    const { doc, selection: { main } } = documents.view.state;
    const [first, last] = [main.from, main.to].map((at) => doc.lineAt(at).number);
    const lines = first === last ? `line ${first}` : `lines ${first} to ${last}`;
    fill(scope, `${main.empty ? "Whole page" : `Selection, ${lines}`} · ${assistant.model}`);
  }
  for (const signal of [documents.opened, documents.cursorMoved]) signal.listen(describeScope);
  // Whoever types wants to see their own text.
  documents.edited.listen(() => preview.proposal && !listener && preview.propose());

  const onsubmit = (event: Event): void => {
    event.preventDefault();
    ask(input.value.trim());
  };
  input.onkeydown = (event) => event.key === "Enter" && !event.shiftKey && !event.isComposing ? onsubmit(event) : true;
  const form = el("form", { class: "asking", onsubmit }, input, el("div", { class: "actions" }, scope, stop, send));
  return {
    element: el("div", { class: "assistant" }, log, form),
    focus() {
      panel.show("Assistant");
      input.focus();
    },
  };
}
