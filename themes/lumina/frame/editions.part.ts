import type { Part } from "@refrakt/transform";

const css = /* css */ `
.rf-switcher { position: relative; flex: none; margin: 0; font-size: var(--rf-font-size-sm); }
.rf-switcher > summary {
  display: flex; align-items: center; gap: 0.375rem; height: 2.25rem; padding-inline: 0.5rem;
  border-radius: var(--rf-radius-sm); color: var(--rf-color-muted); font-weight: 500; list-style: none; white-space: nowrap;
}
.rf-switcher > summary::-webkit-details-marker { display: none; }
.rf-switcher > summary::after {
  content: ""; width: 0.375rem; height: 0.375rem; margin: -0.2rem 0.125rem 0; rotate: 45deg;
  border: solid currentColor; border-width: 0 1.5px 1.5px 0;
}
.rf-switcher > summary:hover, .rf-switcher[open] > summary { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-switcher .rf-glyph { font-size: 1.125rem; }
.rf-switcher > ul {
  position: absolute; inset-inline-end: 0; z-index: 10; min-width: 9rem; max-height: 70vh; overflow: auto; margin: 0.375rem 0 0; padding: 0.25rem;
  border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); background: var(--rf-color-surface-raised);
  box-shadow: var(--rf-shadow-md); list-style: none;
}
.rf-switcher li { margin: 0; }
.rf-switcher a { display: block; padding: 0.375rem 0.625rem; border-radius: var(--rf-radius-sm); color: var(--rf-color-text); text-decoration: none; white-space: nowrap; }
.rf-switcher a:hover { background: var(--rf-color-surface-hover); }
.rf-switcher a[aria-current] { color: var(--rf-color-primary); font-weight: 600; }
.rf-notice {
  max-width: var(--rf-width-content); margin: 0 auto 1.5rem; padding: 0.625rem 1rem; border: 1px solid var(--rf-color-info-border);
  border-radius: var(--rf-radius-md); background: var(--rf-color-info-bg); font-size: var(--rf-font-size-sm);
}
.rf-notice--version { border-color: var(--rf-color-warning-border); background: var(--rf-color-warning-bg); }
@media (width < 40rem) {
  .rf-switcher--language > summary > bdi, .rf-switcher--language > summary::after { display: none; }
}
@media print { .rf-switcher { display: none; } }
`;

/** A switcher works without this, which closes it on Escape and on a click elsewhere. */
function closeOnLeave(root: HTMLElement): void {
  document.addEventListener("click", ({ target }) => {
    if (!root.contains(target as Node)) root.removeAttribute("open");
  });
  root.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    root.removeAttribute("open");
    root.querySelector("summary")!.focus();
  });
}

/** The switchers and notices of a site with languages or versions. */
export const editionsPart: Part = { name: "editions", css, behavior: closeOnLeave, selector: ".rf-switcher" };
