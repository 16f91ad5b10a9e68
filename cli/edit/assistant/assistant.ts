import { type CommandContext, CommandError } from "@refrakt/transform/command";
import type { Diagnostic } from "@refrakt/transform/text";
import { dirname } from "@std/path";
import { relativePath } from "../../disk/paths.ts";
import { explainFailure } from "../../failures.ts";
import { draftPages } from "../../write/drafting.ts";
import { fitQuestion } from "../../write/fit.ts";
import type { Model } from "../../write/model.ts";
import { chooseModel, type ModelChoice, providerIn } from "../../write/provider.ts";
import type { WatchedSite } from "../preview/watched-site.ts";
import type { Api, Reply, Session, Subject, Turn } from "../protocol.ts";
import { assistantPrompt, replyShape, withSubject } from "./prompt.ts";
import { readReply } from "./reply.ts";

const MAX_TOKENS = 16000;
const REPAIRS = 2;
/** How often a reply that is arriving is sent on, since each time the whole page goes with it. */
const SHOW_EVERY_MS = 50;

interface Listener {
  signal: AbortSignal;
  show(reply: Reply): void;
  notify(message: string): void;
}

/** Asks a model about a page, with the checks and repairs of `write`. It saves nothing. */
export class Assistant {
  readonly #choice: ModelChoice;
  readonly #env: CommandContext["env"];
  readonly #site: WatchedSite;

  constructor({ provider, model }: ModelChoice, { env }: CommandContext, site: WatchedSite) {
    this.#choice = { provider: provider ?? providerIn(env), model };
    this.#env = env;
    this.#site = site;
  }

  async status(): Promise<Session["assistant"]> {
    if (!this.#choice.provider) return {};
    try {
      return { model: (await this.#model()).name };
    } catch (thrown) {
      const { message, hint = "" } = explainFailure(thrown);
      return { problem: `${message} ${hint}`.trim() };
    }
  }

  async ask(subject: Subject, turns: Turn[], listener: Listener): Promise<ReturnType<Api["ask"]>> {
    const { file } = subject;
    const model = await this.#model();
    const request = turns.at(-1)!.content;
    const { references, files } = await this.#site.ask("briefing", `${request} ${subject.text.match(/\{% *[\w-]+/g)}`);
    const pages = files.map((other) => relativePath(dirname(`/${file}`), `/${other}`));
    const messages = turns.with(-1, { role: "user", content: withSubject(request, subject) });
    const systems = references.map((reference) => assistantPrompt(reference, pages));
    const question = await fitQuestion(model, systems, { messages, maxTokens: MAX_TOKENS, signal: listener.signal });

    // The faults that the page has already are not the model's to mend.
    const nameOf = ({ id, message }: Diagnostic): string => `${id} ${message}`;
    const known = new Set((await this.#site.ask("faults", subject)).map(nameOf));
    const check = async (drafts: Map<string, string>): Promise<Diagnostic[]> => {
      const faults = drafts.has(file) ? await this.#site.ask("faults", { file, text: drafts.get(file)! }) : [];
      return faults.filter((fault) => !known.has(nameOf(fault)));
    };

    let arrived = "";
    let remark: string | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const showNow = (): void => {
      timer = undefined;
      if (arrived) listener.show(readReply(arrived, subject));
    };
    try {
      const draft = await draftPages(question, {
        model,
        target: { file },
        surroundings: { pages, check },
        repairs: REPAIRS,
        shape: {
          wanted: replyShape(subject),
          pageIn(text) {
            const reply = readReply(text, subject);
            remark ??= reply.remark;
            return reply.page;
          },
        },
        show(piece) {
          arrived += piece;
          timer ??= setTimeout(showNow, SHOW_EVERY_MS);
        },
        notify(message) {
          arrived = "";
          listener.notify(message);
        },
      });
      const faults = draft.faults.map(({ line, message }) => `Line ${line}: ${message}`);
      return { remark: remark ?? "", page: draft.files.get(file), faults };
    } catch (error) {
      throw listener.signal.aborted ? new CommandError("STOPPED", "Stopped.") : error;
    } finally {
      clearTimeout(timer);
    }
  }

  #model(): Promise<Model> {
    if (!this.#choice.provider) throw new CommandError("NO_PROVIDER", "No model is set up.");
    return chooseModel(this.#choice, this.#env);
  }
}
