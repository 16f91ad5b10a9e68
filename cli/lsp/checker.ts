import type { Diagnostic as Fault, SiteIndex } from "@refrakt/transform";
import type { SitePage } from "@refrakt/transform/stages";
import { uniqueDiagnostics } from "@refrakt/transform/text";
import type { Diagnostic } from "vscode-languageserver";
import { type Dependencies, DependencyTracker, describe } from "../build/dependencies.ts";
import type { SiteView } from "../markup/site-view.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { diagnosticOf, spanOfFault } from "./faults.ts";
import type { Diagnosed } from "./protocol.ts";
import type { Session } from "./session.ts";

/** How long one step keeps the thread from a request. */
const SLICE_MS = 8;

/** The faults in one page, and what they depend on. */
interface Checked {
  faults: Fault[];
  definition: string;
  reads: Dependencies;
  asks: Dependencies;
}

/** Finds what `check` would, a little at a time: the page being edited first, and then every page that it could affect. */
export class Checker {
  readonly #session: Session;
  readonly #checked = new Map<string, Checked>();
  /** The open drafts, which are no part of the site. */
  #drafts: Fault[] = [];
  /** As JSON, by file. */
  readonly #published = new Map<string, string>();
  #trackers = new Map<SiteIndex, DependencyTracker<SiteIndex>>();
  #view?: SiteView;
  #queue: SitePage[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  async step(): Promise<Diagnosed> {
    const session = this.#session;
    // Against runes that failed to load, every page would seem to have faults.
    if (session.failure) return { changed: [], config: [], named: session.named, done: true };
    const edited = [...session.edited];
    session.edited.clear();
    const view = await session.view();
    if (view !== this.#view) await this.#begin(view, edited);
    else {
      const deadline = performance.now() + SLICE_MS;
      while (this.#queue.length && performance.now() < deadline) await this.#check(view, this.#queue.pop()!);
    }
    const byFile = Map.groupBy(this.#faults(view), ({ file }) => file);
    const changed: Diagnosed["changed"] = [];
    for (const file of new Set([...edited, ...byFile.keys(), ...this.#published.keys()])) {
      const faults = byFile.get(file) ?? [];
      const isSame = JSON.stringify(faults) === (this.#published.get(file) ?? "[]");
      if (file === CONFIG_FILE || (isSame && !edited.includes(file))) continue;
      this.#published.set(file, JSON.stringify(faults));
      changed.push([session.pathOf(file), await this.#located(view, file, faults)]);
    }
    return { changed, config: byFile.get(CONFIG_FILE) ?? [], named: session.named, done: !this.#queue.length };
  }

  /** The faults in a file as it is now. */
  async faultsIn(file: string): Promise<Fault[]> {
    const view = await this.#session.view();
    const [page] = view.pagesShowing(file);
    const own = page ? (await view.render(page)).diagnostics : [];
    const known = view === this.#view ? this.#faults(view) : [];
    return uniqueDiagnostics([...own, ...known]).filter((fault) => fault.file === file);
  }

  async #begin(view: SiteView, edited: string[]): Promise<void> {
    // Lets a request that came during the update go first.
    await new Promise((resolve) => setTimeout(resolve));
    this.#view = view;
    this.#trackers = new Map();
    const { pages } = view.site;
    const ids = new Set(pages.map(({ id }) => id));
    for (const id of this.#checked.keys()) if (!ids.has(id)) this.#checked.delete(id);
    const isOpen = ({ summary }: SitePage): number => Number(this.#session.texts.has(summary.source ?? summary.file));
    this.#queue = pages.toSorted((a, b) => isOpen(a) - isOpen(b));

    for (const file of edited) {
      const showing = view.pagesShowing(file).filter(({ id }) => ids.has(id));
      // A layout may show on every page. One of them speaks for it until the others have had their turn.
      for (const { id } of showing.slice(1)) {
        const checked = this.#checked.get(id);
        if (checked) {
          this.#checked.set(id, {
            ...checked,
            definition: "stale",
            faults: checked.faults.filter((fault) => fault.file !== file),
          });
        }
      }
      if (showing.length) await this.#check(view, pages.find(({ id }) => id === showing[0].id)!);
    }
    this.#drafts = [];
    for (const file of this.#session.texts.keys()) {
      const [page] = view.pagesOf(file);
      if (!page?.summary.frontmatter.draft) continue;
      const { diagnostics } = await view.render(page);
      this.#drafts.push(
        ...diagnostics.filter((fault) => fault.file === file && !fault.message.endsWith("is a draft.")),
      );
    }
  }

  async #check({ site, snapshot }: SiteView, page: SitePage): Promise<void> {
    if (!this.#trackers.has(page.index)) this.#trackers.set(page.index, new DependencyTracker(page.index));
    const tracker = this.#trackers.get(page.index)!;
    const definition = describe(page.generated);
    const old = this.#checked.get(page.id);
    if (
      old?.definition === definition && await snapshot.reads.areCurrent(old.reads) && await tracker.areCurrent(old.asks)
    ) {
      return;
    }
    // Compiling is half the cost of a keystroke, and the update has just done it.
    const compiled = snapshot.latest?.id === page.id ? snapshot.latest.compiled : undefined;
    if (compiled) snapshot.latest = undefined;
    const reads: Dependencies = { ...compiled && snapshot.records.get(page.id)!.reads };
    const asks: Dependencies = {};
    const options = { compiled, reader: snapshot.reads.track(reads), index: tracker.track(asks) };
    const { diagnostics } = await site.render(page, options);
    this.#checked.set(page.id, { faults: diagnostics, definition, reads, asks });
  }

  #faults({ snapshot: { faults, records } }: SiteView): Fault[] {
    return uniqueDiagnostics([
      ...this.#session.skipped,
      ...faults,
      ...[...records.values()].flatMap(({ diagnostics }) => diagnostics),
      ...[...this.#checked.values()].flatMap(({ faults }) => faults),
      ...this.#drafts,
    ]);
  }

  async #located(view: SiteView, file: string, faults: Fault[]): Promise<Diagnostic[]> {
    if (!faults.length) return [];
    const markup = await view.markup(file);
    return faults.map((fault) => diagnosticOf(fault, this.#session.rangeOf(markup, spanOfFault(fault, markup))));
  }
}
