/** The header, and the small buttons that it shares with code blocks. */
export const css: string = /* css */ `
.rf-skip { position: fixed; z-index: 100; inset-block-start: 0.5rem; inset-inline-start: 0.5rem; }
.rf-skip:not(:focus) { translate: 0 -200%; }
.rf-header {
  position: sticky;
  top: 0;
  z-index: 50;
  display: flex;
  align-items: center;
  gap: var(--rf-spacing-xs);
  height: var(--rf-header-height);
  padding-inline: var(--page-edge) calc(var(--page-edge) - 0.5rem);
  border-block-end: 1px solid var(--rf-color-border);
  background: var(--rf-color-bg);
}
.rf-brand { min-width: 0; margin-inline-end: auto; padding-inline-end: var(--rf-spacing-md); font-size: 1.0625rem; font-weight: 650; letter-spacing: -0.015em; white-space: nowrap; }
.rf-brand, .rf-brand a { display: flex; align-items: center; gap: var(--rf-spacing-sm); }
.rf-brand a { min-width: 0; overflow: hidden; color: var(--rf-color-heading); text-decoration: none; }
.rf-brand span { overflow: hidden; text-overflow: ellipsis; }
/* Until a logo has loaded it is taken to be square, so that the name beside it stays put. */
.rf-brand img { flex: none; width: auto; height: 1.625rem; aspect-ratio: auto 1; object-fit: contain; }
.rf-if-light { display: var(--rf-if-light, block); }
.rf-if-dark { display: var(--rf-if-dark, none); }
.rf-social { display: flex; flex: none; font-size: 1rem; }

.rf-links { font-size: var(--rf-font-size-sm); font-weight: 500; }
.rf-links, .rf-links :is(p, ul, ol, li, nav, div):not(.rf-nav--menubar *) { display: flex; align-items: center; gap: 0.125rem; margin: 0; padding: 0; }
.rf-links a:where(:not(.rf-nav--menubar *)) { display: flex; align-items: center; gap: 0.4em; min-height: 2.25rem; padding-inline: 0.625rem; border-radius: var(--rf-radius-sm); color: var(--rf-color-muted); text-decoration: none; }
.rf-links a:is(:hover, [aria-current]) { color: var(--rf-color-heading); }
.rf-links a:hover { background: var(--rf-color-surface-hover); }
.rf-links :is(svg, img):not(.rf-nav--menubar *) { width: auto; height: 1.125rem; }
.rf-header > .rf-links { --nav-wrap: nowrap; display: none; padding: var(--rf-spacing-xs); overflow-x: auto; scrollbar-width: thin; white-space: nowrap; }

.rf-tool { display: inline-flex; flex: none; align-items: center; justify-content: center; width: 2.25rem; height: 2.25rem; padding: 0; border: 0; border-radius: var(--rf-radius-sm); background: none; color: var(--rf-color-muted); }
.rf-tool:hover, .rf-layout:has(#rf-menu:popover-open) .rf-tool--menu { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-tool--menu { font-size: 1.1875rem; }
@media (scripting: none) { .rf-tool--scheme { display: none; } }
@media (width < 60rem) { .rf-header:has(.rf-tool--menu) > .rf-social { display: none; } }
@media (min-width: 60rem) {
  .rf-header > .rf-links { display: flex; }
  :is(.rf-layout--docs, .rf-layout:has(.rf-sidebar--links)) .rf-tool--menu { display: none; }
}
`;
