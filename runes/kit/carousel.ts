import { type Element, h, icon, type Part } from "@refrakt/transform";

/** The words of `carousel`, for a rune's `words`. */
export const CAROUSEL_WORDS: Record<"previous" | "next", string> = { previous: "Previous", next: "Next" };

/**
 * Sets a list's items in a row that scrolls, always or only where it is narrow. The rune must have a `slides` property
 * for `carouselPart` to load.
 */
export function carousel(track: Element, when: "always" | "narrow", words: Record<string, string>): Element {
  const button = (name: string, glyph: string): Element =>
    h("button", { type: "button", class: "rf-button", "aria-label": words[name] }, icon(glyph));
  track.attributes.tabindex = 0;
  const buttons = h(
    "div",
    { class: "rf-carousel__buttons" },
    button("previous", "chevron-left"),
    button("next", "chevron-right"),
  );
  return h("div", { class: "rf-carousel", "data-when": when }, track, buttons);
}

function slide(root: HTMLElement): void {
  const track = root.firstElementChild!;
  const buttons = [...root.lastElementChild!.children];
  const showEnds = () => {
    const position = Math.abs(track.scrollLeft);
    // A button that became disabled would lose the focus.
    buttons[0].ariaDisabled = String(position < 1);
    buttons[1].ariaDisabled = String(position > track.scrollWidth - track.clientWidth - 1);
  };
  buttons.forEach((button, index) =>
    button.addEventListener("click", () => {
      const direction = (index ? 1 : -1) * (track.matches(":dir(rtl)") ? -1 : 1);
      track.scrollBy({ left: direction * track.firstElementChild!.clientWidth });
    })
  );
  track.addEventListener("scroll", showEnds);
  new ResizeObserver(showEnds).observe(track);
}

const row = (root: string): string => /* css */ `
${root} > :first-child { display: flex !important; gap: var(--rf-spacing-md); overflow-x: auto; scroll-snap-type: x mandatory; scrollbar-width: thin; }
${root} > :first-child > * { flex: 0 0 min(80%, 17rem); scroll-snap-align: start; }
@media (scripting: enabled) { ${root} > .rf-carousel__buttons { display: flex; } }`;

/** The styles and the buttons of `carousel`. */
export const carouselPart: Part = {
  name: "carousel",
  neededBy: ({ props }) => Boolean(props?.slides),
  selector: ".rf-carousel",
  behavior: slide,
  // A getter, so that a bundle with no carousel can leave it out.
  get css() {
    return /* css */ `
.rf-carousel { container-type: inline-size; }
.rf-carousel__buttons { display: none; justify-content: end; gap: var(--rf-spacing-sm); margin-block-start: var(--rf-spacing-sm); }
.rf-carousel__buttons > * { width: 2.25rem; height: 2.25rem; padding: 0; border-radius: var(--rf-radius-full); }
.rf-carousel__buttons > :dir(rtl) { scale: -1 1; }
.rf-carousel__buttons > [aria-disabled="true"] { opacity: 0.4; cursor: default; }
@media (prefers-reduced-motion: no-preference) { .rf-carousel > :first-child { scroll-behavior: smooth; } }
@media screen {
  ${row('.rf-carousel[data-when="always"]')}
  @container (width < 32rem) { ${row(".rf-carousel")} }
}
`;
  },
};
