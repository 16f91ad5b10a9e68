/** Opens a drawer from a link to it or into it, from the page's address, and from its shortcut. */
export function openOnRequest(root: HTMLElement): void {
  const panel = root.querySelector("dialog")!;
  const keys = root.dataset.shortcut?.toLowerCase().split(/\+(?=.)/);
  const targetOf = ({ pathname, hash }: Location | HTMLAnchorElement): Element | undefined => {
    if (!hash || pathname.replace(/\/$/, "") !== location.pathname.replace(/\/$/, "")) return undefined;
    const named = ({ id }: Element) => hash === `#${id}` || hash === `#${encodeURIComponent(id)}`;
    return [root, ...root.querySelectorAll("[id]")].find(named);
  };
  const links = [...document.querySelectorAll<HTMLAnchorElement>("a[href*='#']")]
    .filter((link) => !root.contains(link) && targetOf(link));
  if (!links.length && !keys) return root.setAttribute("data-in-place", "");

  let pushed = false;
  const open = (target: Element) => {
    // A dialog cannot show from inside a closed tab.
    if (root.parentElement!.closest("[hidden], details:not([open]), dialog")) document.body.append(root);
    if (!panel.open) panel.showModal();
    if (target !== root) target.scrollIntoView();
  };
  const request = (target: Element) => {
    // An entry in the history lets the back button close it.
    if (!panel.open) history.pushState(history.state, "", `#${encodeURIComponent(target.id)}`);
    pushed ||= !panel.open;
    open(target);
  };
  const follow = () => {
    const target = targetOf(location);
    if (target) open(target);
    else panel.close();
  };

  for (const link of links) {
    link.ariaHasPopup = "dialog";
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      request(targetOf(link)!);
    });
  }
  panel.addEventListener("click", ({ target }) => {
    if (target === panel || panel.firstElementChild!.lastElementChild!.contains(target as Node)) panel.close();
  });
  panel.addEventListener("close", () => {
    if (targetOf(location) && pushed) history.back();
    else if (targetOf(location)) history.replaceState(history.state, "", location.pathname + location.search);
    pushed = false;
  });
  addEventListener("hashchange", follow);
  follow();

  if (!keys) return;
  const needs = (pattern: RegExp) => keys.slice(0, -1).some((key) => pattern.test(key));
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).closest?.("input, textarea, select, [contenteditable]");
    // Some keyboards need Shift for signs such as "?", so it counts only where it is asked for or changes a letter.
    const shiftFits = needs(/shift/) ? event.shiftKey : !event.shiftKey || !/^[a-z]/i.test(event.key);
    const pressed = [event.key, event.code?.replace(/^(Key|Digit)/, "").replace("Slash", "/").replace("Period", ".")];
    const keyFits = pressed.slice(0, needs(/shift|alt/) ? 2 : 1).some((key) => key?.toLowerCase() === keys.at(-1));
    if (isTyping || !root.isConnected || !keyFits || !shiftFits || event.altKey !== needs(/alt/)) return;
    if ((event.ctrlKey || event.metaKey) !== needs(/cmd|ctrl|meta|mod/)) return;
    event.preventDefault();
    request(root);
  });
}
