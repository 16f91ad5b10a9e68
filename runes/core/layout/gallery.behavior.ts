/** Turns the carousel's pages, and opens pictures in the lightbox, where keys and swipes move between them. */
export function browseGallery(root: HTMLElement): void {
  const part = <Found extends HTMLElement>(path: string): Found | null => root.querySelector<Found>(`:scope > ${path}`);
  const forward = root.matches(":dir(rtl)") ? -1 : 1;
  const strip = part(".rf-gallery__items")!;

  const arrows = [...part(".rf-gallery__arrows")?.children ?? []];
  const markEnds = (): void => {
    const at = Math.abs(strip.scrollLeft);
    arrows[0].ariaDisabled = String(at < 2);
    arrows[1].ariaDisabled = String(at > strip.scrollWidth - strip.clientWidth - 2);
  };
  arrows.forEach((arrow, index) => {
    const way = index ? forward : -forward;
    arrow.addEventListener("click", () => strip.scrollBy({ left: way * strip.firstElementChild!.clientWidth }));
  });
  if (arrows.length) {
    strip.addEventListener("scroll", markEnds);
    new ResizeObserver(markEnds).observe(strip);
  }

  const dialog = part<HTMLDialogElement>("dialog");
  if (!dialog) return;
  const [close, stage, previous, next] = dialog.children;
  const links = [...strip.querySelectorAll<HTMLAnchorElement>(".rf-gallery__open")];
  let current = 0;
  const show = (index: number): void => {
    current = (index + links.length) % links.length;
    const link = links[current];
    const { alt, src, srcset } = link.querySelector("img")!;
    // The picture's smaller copies serve here too, unless the link leads to another.
    const copies = src === link.href ? { sizes: "100vw", srcset } : {};
    const text = [`${current + 1} / ${links.length}`, link.nextElementSibling?.textContent ?? alt];
    stage.replaceChildren(
      Object.assign(new Image(), copies, { src: link.href, alt, draggable: false }),
      Object.assign(document.createElement("p"), { textContent: text.filter(Boolean).join(" · ") }),
    );
  };
  links.forEach((link, index) =>
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      show(index);
      dialog.showModal();
    })
  );
  previous?.addEventListener("click", () => show(current - 1));
  next?.addEventListener("click", () => show(current + 1));
  close.addEventListener("click", () => dialog.close());
  dialog.addEventListener("click", ({ target }) => (target === dialog || target === stage) && dialog.close());
  dialog.addEventListener("close", () => links[current].focus());
  dialog.addEventListener("keydown", ({ key }) => {
    const step = { ArrowRight: forward, ArrowLeft: -forward }[key];
    if (step) show(current + step);
  });
  let touchedAt = 0;
  dialog.addEventListener("pointerdown", ({ clientX }) => touchedAt = clientX);
  dialog.addEventListener("pointerup", ({ clientX, pointerType }) => {
    const moved = touchedAt - clientX;
    if (pointerType === "touch" && Math.abs(moved) > 48) show(current + Math.sign(moved) * forward);
  });
}
