import type { Part } from "@refrakt/transform";

function prefetchOnHover(layout: HTMLElement): void {
  const asked = new Set([location.pathname]);
  let timer: ReturnType<typeof setTimeout>;
  const consider = ({ target }: Event) => {
    clearTimeout(timer);
    const { origin, pathname: path } = (target as Element).closest("a") ?? {};
    // Only a page's address ends in a slash. The pause skips the links that a pointer merely crosses.
    if (origin !== location.origin || !path?.endsWith("/") || asked.has(path)) return;
    timer = setTimeout(() => {
      asked.add(path);
      const link = Object.assign(document.createElement("link"), { rel: "prefetch", href: path });
      if (link.relList.supports("prefetch")) document.head.append(link);
      else fetch(path).catch(() => {});
    }, 65);
  };
  if ((navigator as { connection?: { saveData: boolean } }).connection?.saveData) return;
  for (const type of ["pointerover", "focusin"]) layout.addEventListener(type, consider);
}

/** Fetches a page while the reader is still deciding to open it. */
export const prefetchPart: Part = { name: "prefetch", selector: "[data-prefetch]", behavior: prefetchOnHover };
