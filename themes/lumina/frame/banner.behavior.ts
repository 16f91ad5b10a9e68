import type { Part } from "@refrakt/transform";

/** It is all done before the first paint, so a dismissed banner never shows, and the page has no script to wait for. */
function dismissible(button: HTMLElement): void {
  const banner = button.parentElement!;
  const key = `rf-banner:${banner.textContent}`;
  button.onclick = () => {
    banner.hidden = true;
    document.querySelector<HTMLElement>(".rf-brand a")?.focus();
    try {
      localStorage.setItem(key, "1");
    } catch { /* It is then gone from this page only. */ }
  };
  banner.hidden = Boolean(localStorage.getItem(key));
}

/** The banner's styles, and its button. */
export const bannerPart: Part = {
  name: "banner",
  selector: ".rf-banner > button",
  beforePaint: dismissible,
  css: /* css */ `
.rf-banner {
  --rf-color-heading: currentColor;
  --rf-color-muted: currentColor;
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  padding-inline: var(--page-edge) calc(var(--page-edge) - 0.5rem);
  background: var(--rf-color-brand, var(--rf-color-primary));
  color: var(--rf-color-on-brand, var(--rf-color-on-primary));
  font-size: var(--rf-font-size-sm);
  line-height: 1.45;
}
.rf-banner > div { padding-block: 0.5rem; text-wrap: pretty; }
.rf-banner :is(a, .rf-tool:hover, code) { background: none; color: inherit; text-decoration-color: currentColor; }
.rf-banner :focus-visible { outline-color: currentColor; outline-offset: -2px; }
/* The menu hangs from a header that is at the top of the window. */
.rf-layout:has(#rf-menu:popover-open) > .rf-banner { display: none; }
@media (min-width: 40rem) { .rf-banner > div { padding-inline-start: 2.25rem; text-align: center; } }
@media (scripting: none) { .rf-banner > button { display: none; } }
@media print { .rf-banner { display: none; } }
`,
};
