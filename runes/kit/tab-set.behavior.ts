/**
 * Switches tabs by pointer and arrow keys, and opens the tab that holds the target of a link. A choice also switches
 * the other tabs that have the same label, and is remembered.
 */
export function switchTabs(root: HTMLElement): void {
  const tabs = [...root.querySelectorAll<HTMLElement>(":scope > [role=tablist] > [role=tab]")];
  const panels = [...root.querySelectorAll<HTMLElement>(":scope > * > [role=tabpanel]")];
  const labels = tabs.map((tab) => root.hasAttribute("data-alone") ? "" : tab.textContent);
  const select = (chosen: number): void =>
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      panels[index].toggleAttribute("data-inactive", index !== chosen);
    });
  const choose = (chosen: number): void => {
    const label = labels[chosen];
    const { top } = root.getBoundingClientRect();
    if (label) dispatchEvent(new CustomEvent("refrakt:tab", { detail: label }));
    select(chosen);
    // Panels above may have changed height, and the tab should stay under the pointer.
    scrollBy(0, root.getBoundingClientRect().top - top);
    try {
      localStorage.setItem(`rf-tab:${label}`, String(Date.now()));
    } catch { /* The choice then lasts for this page. */ }
  };
  addEventListener("refrakt:tab", (event) => {
    const same = labels.indexOf((event as CustomEvent).detail);
    if (same >= 0) select(same);
  });

  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => choose(index));
    tab.addEventListener("keydown", (event) => {
      const step = root.matches(":dir(rtl)") ? -1 : 1;
      const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      const chosen = (next + tabs.length) % tabs.length;
      choose(chosen);
      tabs[chosen].focus();
    });
  });

  const followLink = (): void => {
    const target = document.querySelector(":target");
    const chosen = panels.findIndex((panel) => panel.contains(target));
    if (chosen < 0) return;
    select(chosen);
    (target!.checkVisibility() ? target! : root).scrollIntoView();
  };
  addEventListener("hashchange", followLink);
  addEventListener("load", followLink);
  followLink();
}

/** Opens the tab whose label the reader chose most recently, on any page. */
export function restoreTab(root: HTMLElement): void {
  if (root.hasAttribute("data-alone")) return;
  const tabs = [...root.querySelectorAll<HTMLElement>(":scope > [role=tablist] > [role=tab]")];
  const times = tabs.map((tab) => Number(tab.textContent && localStorage.getItem(`rf-tab:${tab.textContent}`)));
  const chosen = times.indexOf(Math.max(...times));
  root.querySelectorAll(":scope > * > [role=tabpanel]").forEach((panel, index) => {
    tabs[index].ariaSelected = String(index === chosen);
    tabs[index].tabIndex = index === chosen ? 0 : -1;
    panel.toggleAttribute("data-inactive", index !== chosen);
  });
}
