import type { Part } from "@refrakt/transform";

/** What is on screen has made its entrance as the page loaded. The rest makes it again as it comes into view. */
function enterOnScroll(element: HTMLElement): void {
  if (element.getBoundingClientRect().top < innerHeight) return;
  // Nothing waits hidden, so print, find in page and a script that fails all show the whole page.
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    element.style.animationName = "none";
    element.getAnimations();
    element.style.animationName = "";
  }, { rootMargin: "24px" });
  observer.observe(element);
}

/** `reveal` and `stagger`. */
export const entrancePart: Part = {
  name: "entrance",
  neededBy: ({ attributes }) => "data-entrance" in attributes,
  selector: "[data-entrance]",
  behavior: enterOnScroll,
  css: /* css */ `
@media screen and (prefers-reduced-motion: no-preference) {
  [data-entrance] { animation: rf-fade 0.7s calc(min(var(--entrance-order, 0), 6) * 70ms) cubic-bezier(0.2, 0.6, 0.3, 1) backwards; }
  [data-entrance="slide"] { animation-name: rf-slide; }
  [data-entrance="scale"] { animation-name: rf-scale; }
  [data-entrance="blur"] { animation-name: rf-blur; }
}
@keyframes rf-fade { from { opacity: 0; } }
@keyframes rf-slide { from { opacity: 0; translate: 0 1.5rem; } }
@keyframes rf-scale { from { opacity: 0; scale: 0.95; } }
@keyframes rf-blur { from { opacity: 0; filter: blur(10px); } }
`,
};
