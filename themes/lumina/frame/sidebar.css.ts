/** The sidebar: a drawer, except in the docs layout on a wide screen. */
export const css: string = /* css */ `
.rf-sidebar {
  inset-block: var(--rf-header-height) 0;
  inset-inline: auto 0;
  width: min(21rem, 88vw);
  height: auto;
  margin: 0;
  padding: var(--rf-spacing-md) 0.875rem var(--rf-spacing-xl);
  overflow-y: auto;
  overscroll-behavior: contain;
  border: 0;
  border-inline-start: 1px solid var(--rf-color-border);
  background: var(--rf-color-bg);
  color: inherit;
  font-size: var(--rf-font-size-sm);
  scrollbar-color: var(--rf-color-surface-active) transparent;
  scrollbar-width: thin;
}
.rf-sidebar::backdrop { top: var(--rf-header-height); background: #0a0c1266; }
.rf-sidebar > * { margin-block: 0 var(--rf-spacing-lg); }
.rf-sidebar > :is(p, h2, h3, h4) { margin-block: var(--rf-spacing-md) var(--rf-spacing-xs); padding-inline: 0.625rem; font-size: inherit; }
.rf-sidebar > .rf-links:not(:last-child) { margin-block-end: var(--rf-spacing-md); padding-block-end: var(--rf-spacing-md); border-block-end: 1px solid var(--rf-color-border); }
.rf-sidebar .rf-links, .rf-sidebar .rf-links :is(p, ul, ol, nav, div) { flex-wrap: wrap; }
.rf-sidebar--links .rf-links, .rf-sidebar--links .rf-links :is(p, ul, ol, nav, div) { flex-direction: column; align-items: stretch; font-size: var(--rf-font-size-md); }
.rf-sidebar > .rf-social { flex-wrap: wrap; padding-block-start: var(--rf-spacing-md); border-block-start: 1px solid var(--rf-color-border); }
.rf-sidebar .rf-nav--menubar { flex: 1; }
.rf-sidebar :is(.rf-nav--menubar, .rf-nav--menubar > * > ul, .rf-nav--columns) { display: block !important; }
.rf-sidebar .rf-links details { margin: 0; }
.rf-sidebar .rf-links details > :not(summary) { margin-block: 0; margin-inline: 0.75rem 0; }

.rf-tree { line-height: 1.4; }
.rf-tree :is(ul, li, details) { margin: 0; padding: 0; list-style: none; }
.rf-tree li { position: relative; }
.rf-tree__badge { margin-inline-start: 0.125rem; padding: 0.0625rem 0.4rem; border: 1px solid color-mix(in oklab, currentColor 35%, transparent); border-radius: var(--rf-radius-full); color: var(--rf-color-primary); font-size: 0.6875rem; font-weight: 600; vertical-align: 0.0625rem; white-space: nowrap; }
.rf-tree ul ul { margin-block: 0.125rem 0.5rem; margin-inline-start: 0.625rem; padding-inline-start: 0.375rem; border-inline-start: 1px solid var(--rf-color-border); }
.rf-tree :is(a, summary) { position: relative; display: block; padding: 0.375rem 0.625rem; border-radius: var(--rf-radius-sm); color: var(--rf-color-muted); text-decoration: none; }
.rf-tree :is(summary, .rf-fold, a:has(+ details)) { padding-inline-end: 2rem; }
.rf-tree :is(summary, a:has(+ details)) { color: var(--rf-color-heading); font-weight: 600; }
.rf-tree :is(a, summary):hover { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-tree a[aria-current] { background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-weight: 550; }
.rf-tree a:has(+ details) { margin-inline-end: 2rem; padding-inline-end: 0; }
.rf-tree a + details > summary { position: absolute; inset-block-start: 0; inset-inline-end: 0; width: 2rem; height: 2rem; padding: 0; }
.rf-tree summary::-webkit-details-marker { display: none; }
.rf-tree :is(summary, .rf-fold)::after {
  content: "";
  position: absolute;
  inset-block-start: 0.75rem;
  inset-inline-end: 0.8125rem;
  width: 0.4rem;
  height: 0.4rem;
  border: solid var(--rf-color-muted);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
.rf-tree :is(summary, .rf-fold):dir(rtl)::after { rotate: 135deg; }
.rf-tree li > details[open] > summary:first-child::after { rotate: 45deg; }

@media (min-width: 60rem) {
  .rf-sidebar > :is(.rf-links, .rf-social) { display: none; }
  .rf-layout--docs .rf-sidebar {
    position: sticky;
    inset: var(--rf-header-height) auto auto;
    display: block;
    flex: none;
    width: var(--rf-width-sidebar);
    height: calc(100dvh - var(--rf-header-height));
    padding-block-start: 1.625rem;
    border-inline: 0;
    border-inline-end: 1px solid var(--rf-color-border);
  }
  .rf-layout--docs .rf-sidebar--links { display: none; }
}
`;
