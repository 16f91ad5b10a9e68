import type { Part } from "@refrakt/transform";
import { copyPagePart } from "./copy-page.behavior.ts";
import { copyPart } from "./copy.behavior.ts";
import { outlinePart } from "./outline.behavior.ts";
import { prefetchPart } from "./prefetch.behavior.ts";
import { sidebarPart } from "./sidebar.behavior.ts";

/** Applies the colour scheme that the reader chose earlier. */
export function restoreScheme(): void {
  try {
    const scheme = localStorage.getItem("rf-color-scheme");
    const { dataset } = document.documentElement;
    if (scheme && dataset.scheme !== "locked") dataset.colorScheme = scheme;
  } catch { /* no storage */ }
}

function enliven(main: HTMLElement): void {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const toggle = document.querySelector(".rf-tool--scheme");
  const isDark = () => root.dataset.colorScheme ? root.dataset.colorScheme === "dark" : system.matches;
  const showScheme = () => toggle?.setAttribute("aria-pressed", String(isDark()));
  toggle?.addEventListener("click", () => {
    // Choosing the system's own scheme goes back to following the system, unless the page would not.
    const scheme = isDark() !== system.matches && !root.dataset.scheme ? "" : isDark() ? "light" : "dark";
    if (scheme) root.dataset.colorScheme = scheme;
    else delete root.dataset.colorScheme;
    showScheme();
    try {
      localStorage.setItem("rf-color-scheme", scheme);
    } catch { /* The choice then lasts for this page. */ }
  });
  system.addEventListener("change", showScheme);
  showScheme();

  // Runes use headings as labels too. Only those in the outline are sections.
  const outlined = Array.from(document.querySelectorAll("#rf-outline a"), (link) => link.getAttribute("href"));
  for (const heading of main.querySelectorAll(":is(h1, h2, h3, h4, h5, h6)[id]")) {
    const href = `#${encodeURIComponent(heading.id)}`;
    if (heading.closest("[data-rune]") && !outlined.includes(href)) continue;
    if (heading.closest("a, summary, .rf-sr-only") || heading === main.querySelector("h1")) continue;
    const link = document.createElement("a");
    link.className = "rf-anchor";
    link.href = href;
    link.ariaLabel = main.dataset.headingLink!;
    heading.append(link);
  }

  for (const panel of document.querySelectorAll<HTMLElement>("#rf-menu, #rf-outline")) {
    const close = () => panel.matches(":popover-open") && panel.hidePopover();
    panel.addEventListener("click", ({ target }) => (target as Element).closest("a") && close());
    // Tabbing on would otherwise move through the page while the panel still covers it.
    main.addEventListener("focusin", close);
    matchMedia("(min-width: 60rem)").addEventListener("change", close);
  }
}

/** The colour scheme button, links to headings and the menus, in one file with the frame's other small behaviors. */
export const framePart: Part = {
  name: "frame",
  selector: "#rf-main",
  includes: [sidebarPart, outlinePart, copyPart, copyPagePart, prefetchPart],
  behavior: enliven,
};
