const MARK = "data-rf-block";
/** Their children can be changed one by one. A behavior may hold on to anything inside other elements. */
const CONTAINERS = /^(body|main|article|section|div|aside|nav|header|footer|[ou]l|li|blockquote)$/;

/** All that a change of the body cannot bring: the page's styles and scripts, and the attributes of its root. */
function setupOf({ documentElement, body, head }: Document): string {
  const loaded = head.querySelectorAll(
    'style, link[rel="stylesheet"], script:not([type$="json"], [src*="/edit/frame/"])',
  );
  const attributes = [documentElement, body].flatMap(({ attributes }) => Array.from(attributes, ({ value }) => value));
  return JSON.stringify([attributes, Array.from(loaded, ({ outerHTML }) => outerHTML)]);
}

/**
 * The page in the frame. Behaviors change it, so each new version is compared with the last as the server sent it.
 * What is the same in both is left alone, and an open tab or a playing video stays as it is.
 */
export class LivePage {
  /** The element of each block, by its index. */
  elements = new Map<number, Element>();
  #sent: Element = document.body.cloneNode(true) as Element;
  #setup?: string;
  readonly #live = new WeakMap<Node, ChildNode>();
  #texts = new Map<number, Element>();

  constructor() {
    this.#pair(this.#sent, document.body);
  }

  /** A block's text, without what behaviors have added. */
  textOf(block: number): string {
    return this.#texts.get(block)?.textContent ?? "";
  }

  /** Gives false if the page must be loaded again instead. */
  show(html: string): boolean {
    const next = new DOMParser().parseFromString(html, "text/html");
    const needed = next.querySelectorAll('link[rel="stylesheet"], script[src]');
    const addressOf = (tag: Element): string | null => tag.getAttribute("href") ?? tag.getAttribute("src");
    const loaded = new Set(Array.from(document.querySelectorAll("link, script"), addressOf));
    const setup = setupOf(next);
    const isNew = this.#setup === undefined
      ? [...needed].some((tag) => !loaded.has(addressOf(tag)))
      : setup !== this.#setup;
    if (isNew) return false;
    this.#setup = setup;

    // A block's index changes with every block that is added before it, which must not count as a change.
    this.#texts = new Map();
    for (const element of next.querySelectorAll(`[${MARK}]`)) {
      const index = Number(element.getAttribute(MARK));
      if (!this.#texts.has(index)) this.#texts.set(index, element);
      element.removeAttribute(MARK);
    }
    this.#patchChildren(this.#sent, next.body, document.body);
    this.#sent = next.body;
    this.elements = new Map(Array.from(this.#texts, ([index, sent]) => [index, this.#live.get(sent) as Element]));
    document.dispatchEvent(new Event("refrakt:mount"));
    return true;
  }

  #patch(before: ChildNode, after: ChildNode): void {
    const live = this.#live.get(before)!;
    if (before.isEqualNode(after)) return this.#carry(before, after);
    const isContainer = before instanceof Element && CONTAINERS.test(before.localName) &&
      !before.hasAttribute("data-rune") && before.cloneNode().isEqualNode(after.cloneNode()) &&
      [...before.childNodes].every((child) => this.#live.get(child)?.parentNode === live as Node);
    if (isContainer) this.#patchChildren(before, after, live as Element);
    else live.replaceWith(this.#bring(after));
  }

  #patchChildren(before: Node, after: Node, live: Element): void {
    this.#live.set(after, live);
    const old = [...before.childNodes];
    const fresh = [...after.childNodes];
    let following: ChildNode | null = null;
    while (old.length && fresh.length && old.at(-1)!.isEqualNode(fresh.at(-1)!)) {
      following = this.#live.get(old.at(-1)!)!;
      this.#carry(old.pop()!, fresh.pop()!);
    }
    for (const [index, child] of fresh.entries()) {
      if (old[index]) this.#patch(old[index], child);
      else live.insertBefore(this.#bring(child), following?.parentNode === live ? following : null);
    }
    for (const child of old.slice(fresh.length)) this.#live.get(child)!.remove();
  }

  #bring(sent: ChildNode): ChildNode {
    const live = document.importNode(sent, true);
    this.#pair(sent, live);
    return live;
  }

  #pair(sent: Node, live: ChildNode): void {
    inStep(sent, live, (one, other) => this.#live.set(one, other as ChildNode));
  }

  #carry(before: Node, after: Node): void {
    inStep(before, after, (one, other) => this.#live.set(other, this.#live.get(one)!));
  }
}

/** Visits the nodes of two trees of the same shape, pair by pair. */
function inStep(one: Node, other: Node, visit: (one: Node, other: Node) => void): void {
  visit(one, other);
  for (let a = one.firstChild, b = other.firstChild; a && b; a = a.nextSibling) {
    inStep(a, b, visit);
    b = b.nextSibling;
  }
}
