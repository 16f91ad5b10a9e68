import type { Match } from "./query.ts";

/** Shows results in the search box as the reader types. Its source is shipped, so it is self-contained. */
export function showResults(
  dialog: HTMLDialogElement,
  search: (query: string) => Promise<Match[]>,
  excerpt: (text: string, terms: string[], length: number) => string[],
  mark: (terms: string[]) => void,
): void {
  const PAGES_AT_ONCE = 5;
  const words = dialog.dataset as Record<string, string>;
  const { lang = "en", ...forms } = JSON.parse(words.forms ?? "{}");
  const counted = (count: number): string =>
    (forms[new Intl.PluralRules(lang).select(count)] ?? words.count).replace("{count}", count.toLocaleString(lang));
  const input = dialog.querySelector("input")!;
  const status = dialog.querySelector("p")!;
  const make = <Name extends keyof HTMLElementTagNameMap>(
    name: Name,
    properties: object,
    ...content: (Node | string)[]
  ) => {
    const element = document.createElement(name);
    element.append(...content);
    return Object.assign(element, properties);
  };
  const list = make("div", { id: "rf-results", className: "rf-search__results", ariaLabel: input.ariaLabel });
  const more = make("a", { className: "rf-search__more", role: "option" }, words.more);
  Object.assign(list, { role: "listbox", hidden: true, tabIndex: 0 });
  dialog.append(list);

  let selected = 0;
  let shown = 0;
  let latest = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let updating = Promise.resolve();

  function select(index: number): void {
    selected = index;
    [...list.children].forEach((option, at) => {
      option.id = `rf-result-${at}`;
      option.ariaSelected = String(at === index);
    });
    list.hidden = !list.children.length;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  async function optionsFor({ terms, passages }: Match): Promise<HTMLElement[]> {
    const marked = (text: string) =>
      excerpt(text, terms, 150).map((piece, index) => index % 2 ? make("mark", {}, piece) : piece);
    return (await passages()).map(([href, title, heading, text], index) => {
      const name = index ? heading : heading ? `${title} › ${heading}` : title;
      const properties = { href, role: "option", tabIndex: -1, className: index ? "rf-search__section" : "" };
      const link = make("a", properties, make("strong", {}, ...marked(name)), " ", make("span", {}, ...marked(text)));
      link.addEventListener("click", () => {
        if (link.pathname === location.pathname) mark(terms);
        else withStorage(() => sessionStorage["rf-found"] = JSON.stringify([link.pathname, terms]));
      });
      return link;
    });
  }

  /** A reader may have turned storage off. */
  function withStorage<Result>(use: () => Result): Result | undefined {
    try {
      return use();
    } catch {
      return undefined;
    }
  }

  function recentPages(): HTMLElement[] {
    const pages: string[][] = withStorage(() => JSON.parse(localStorage[`rf-recent:${words.index}`])) ?? [];
    return pages.filter(([href]) => href !== location.pathname).map(([href, title]) =>
      make("a", { href, role: "option", tabIndex: -1 }, make("strong", {}, title))
    );
  }

  /** Shows the results from a place in their order on. An answer is dropped if a later question has been asked. */
  async function update(from: number): Promise<void> {
    const turn = ++latest;
    const query = input.value.trim();
    let matches: Match[] = [];
    let options: HTMLElement[] = [];
    let message = "";
    try {
      matches = await search(query);
      if (turn !== latest) return;
      options = (await Promise.all(matches.slice(from, from + PAGES_AT_ONCE).map(optionsFor))).flat();
      if (matches.length) message = counted(matches.length);
      else if (query) message = words.empty.replace("{query}", () => query);
      else {
        options = recentPages();
        if (options.length) message = words.recent;
      }
    } catch {
      matches = [];
      message = words.failed;
    }
    if (turn !== latest) return;
    more.remove();
    if (!from) list.replaceChildren();
    const first = list.children.length;
    shown = from + PAGES_AT_ONCE;
    list.append(...options, ...matches.length > shown ? [more] : []);
    status.textContent = message;
    select(first);
    options[0]?.scrollIntoView({ block: "nearest" });
  }

  function start(): void {
    clearTimeout(timer);
    timer = undefined;
    updating = update(0);
  }

  input.addEventListener("input", () => {
    // Recent pages are no answer to a query, so they go at once.
    if (status.textContent === words.recent) {
      status.textContent = "";
      list.replaceChildren();
      select(0);
    }
    latest++;
    clearTimeout(timer);
    timer = setTimeout(start, 160);
  });
  more.addEventListener("click", () => {
    input.focus();
    updating = update(shown);
  });
  list.addEventListener("pointermove", ({ target }) => {
    const option = (target as Element).closest("a");
    if (option) select([...list.children].indexOf(option));
  });
  dialog.addEventListener("keydown", async (event) => {
    // While an input method is composing a word, the arrows and Enter are its own.
    if (event.isComposing || (event.target as Element).closest("button")) return;
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    const count = list.children.length;
    if (step && count) {
      event.preventDefault();
      select((selected + step + count) % count);
      list.children[selected].scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter") {
      if (timer) start();
      await updating;
      (list.children[selected] as HTMLElement | undefined)?.click();
    }
  });
  start();
}
