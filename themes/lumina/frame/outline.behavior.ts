import type { Part } from "@refrakt/transform";

function followScroll(panel: HTMLElement): void {
  const links = [...panel.querySelectorAll("a")];
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const root = document.documentElement;
  let current: HTMLElement | undefined;
  const reveal = () => panel.scrollTop = current!.offsetTop - panel.clientHeight / 2;
  const mark = () => {
    // The last sections never reach the top of the window, so at the end of the page any heading in view counts.
    const atEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2;
    const line = atEnd ? innerHeight : parseFloat(getComputedStyle(root).scrollPaddingTop) + innerHeight / 8;
    const tops = headings.map((heading) => heading?.offsetParent ? heading.getBoundingClientRect().top : Infinity);
    const chosen = links.findIndex(({ hash }) => hash === location.hash);
    const isChosenInView = tops[chosen] > 0 && tops[chosen] < line;
    const link = links[isChosenInView ? chosen : Math.max(0, tops.findLastIndex((top) => top < line))];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    current = link;
    link.setAttribute("aria-current", "location");
    (panel.previousSibling as HTMLElement).dataset.section = link.textContent;
    reveal();
  };
  panel.addEventListener("toggle", reveal);
  addEventListener("scroll", mark, { passive: true });
  addEventListener("hashchange", mark);
  mark();
}

/** Marks the outline's link to the section being read. */
export const outlinePart: Part = { name: "outline", selector: "#rf-outline", behavior: followScroll };
