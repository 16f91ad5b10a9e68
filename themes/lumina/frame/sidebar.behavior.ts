import type { Part } from "@refrakt/transform";

/** Leaves the sidebar as it was on the last page, but with the current page's link in view. */
function keepSidebar(menu: HTMLElement): void {
  if (!menu.nextSibling || menu.ontoggle) return;
  const groups = menu.querySelectorAll<HTMLDetailsElement>("[data-fold]");
  const link = [...menu.querySelectorAll("[aria-current]:not(.rf-links *)")].at(-1);
  menu.ontoggle = () => {
    const offset = link ? link.getBoundingClientRect().top - menu.getBoundingClientRect().top : 0;
    if (offset < 0 || offset > menu.clientHeight - 64) menu.scrollTop += offset - menu.clientHeight / 2;
  };
  try {
    const kept = JSON.parse(sessionStorage.getItem("rf-sidebar") ?? "{}");
    for (const group of groups) {
      group.open = group.contains(link ?? null) || (kept[group.dataset.fold!] ?? group.open);
    }
    menu.scrollTop = kept.top;
    addEventListener("pagehide", () => {
      for (const group of groups) kept[group.dataset.fold!] = group.open;
      sessionStorage.setItem("rf-sidebar", JSON.stringify({ ...kept, top: menu.scrollTop }));
    });
  } finally {
    menu.dispatchEvent(new Event("toggle"));
  }
}

/** Keeps the sidebar's open groups and its scroll position from page to page. */
export const sidebarPart: Part = { name: "sidebar", selector: "#rf-menu", beforePaint: keepSidebar };
