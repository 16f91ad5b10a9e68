export const css: string = /* css */ `
.rf-nav { font-size: var(--rf-font-size-sm); line-height: 1.4; }
.rf-nav__group + .rf-nav__group { margin-block-start: var(--nav-gap, var(--rf-spacing-md)); }
.rf-nav__group:has(> details:not([open])) { margin-block-end: -0.75rem; }
.rf-nav__group, .rf-nav__item { position: relative; }
.rf-nav__list, .rf-nav__item, .rf-nav__fold { margin: 0; }
.rf-nav__list { padding: 0; list-style: none; }
.rf-nav--ordered .rf-nav__list { padding-inline-start: 2em; list-style: decimal; }
.rf-nav__item .rf-nav__list { margin-block: 0.125rem; margin-inline-start: 0.625rem; padding-inline-start: 0.375rem; border-inline-start: 1px solid var(--rf-color-border); }
.rf-nav__link, .rf-nav__title, .rf-nav__label, .rf-nav__trigger, .rf-nav__item > span:only-of-type {
  display: block;
  margin: 0;
  padding: 0.375rem 0.625rem;
  border-radius: var(--rf-radius-sm);
  color: var(--rf-color-muted);
  text-decoration: none;
}
.rf-nav__title { color: var(--rf-color-heading); font-weight: 600; }
.rf-nav__title > .rf-nav__link { margin: -0.375rem -0.625rem; color: inherit; }
.rf-nav :is(.rf-nav__link, summary, button):hover { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-nav__link[data-active] { color: var(--rf-color-heading); }
.rf-nav .rf-nav__link[aria-current] { background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-weight: 550; }
.rf-nav__link > .rf-glyph:first-child { margin-inline-end: var(--rf-spacing-sm); color: var(--rf-color-primary); }
.rf-nav__badge { margin-inline-start: 0.125rem; padding: 0.0625rem 0.4rem; border: 1px solid color-mix(in oklab, currentColor 35%, transparent); border-radius: var(--rf-radius-full); color: var(--rf-color-primary); font-size: 0.6875rem; font-weight: 600; vertical-align: 0.0625rem; white-space: nowrap; }
.rf-nav__description { margin: -0.25rem 0 0; padding: 0 0.625rem 0.5rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 400; }
.rf-nav__description a { position: relative; }
.rf-nav .rf-nav__item:has(> .rf-nav__description:last-child) {
  border-radius: var(--rf-radius-sm);
  &:hover { background: var(--rf-color-surface-hover); }
  & > .rf-nav__link { background: none; font-weight: 550; }
  & > .rf-nav__link:not([aria-current]) { color: var(--rf-color-heading); }
  & > .rf-nav__link::after { content: ""; position: absolute; inset: 0; }
}

.rf-nav__fold > summary, .rf-nav__trigger { display: flex; align-items: center; gap: var(--rf-spacing-sm); }
.rf-nav__fold > summary::-webkit-details-marker { display: none; }
.rf-nav__fold > summary::after, .rf-nav__trigger::after { content: ""; flex: none; width: 0.4rem; height: 0.4rem; margin-inline: auto 0.1875rem; border: solid var(--rf-color-muted); border-width: 0 1.5px 1.5px 0; rotate: 45deg; translate: 0 -1px; }
.rf-nav__fold:not([open]) > summary::after { rotate: -45deg; translate: none; }
.rf-nav__fold:not([open]) > summary:dir(rtl)::after { rotate: 135deg; }
.rf-nav__toggle { position: absolute; inset-block-start: 0; inset-inline-end: 0; width: 2rem; height: 2rem; padding-inline-end: 0.625rem; border-radius: var(--rf-radius-sm); }
.rf-nav :has(+ details > .rf-nav__toggle) { margin-inline-end: 2rem; }

:is(.rf-nav--menubar, .rf-nav--strip), :is(.rf-nav--menubar, .rf-nav--strip) > .rf-nav__group > .rf-nav__list { display: flex; flex-wrap: var(--nav-wrap, wrap); align-items: center; gap: 0.125rem; }
:is(.rf-nav--menubar, .rf-nav--strip, .rf-nav--columns) > .rf-nav__group { margin: 0; }
.rf-nav:is(.rf-nav--menubar, .rf-nav--strip, .rf-nav--columns) .rf-nav__link[aria-current]:not(:hover) { background: none; }
.rf-nav--strip > .rf-nav__group { display: contents; }
.rf-nav__trigger { border: 0; background: none; }
.rf-nav__trigger:has(+ * :is([aria-current], [data-active])), .rf-nav__trigger:has(+ :popover-open) { color: var(--rf-color-heading); }
.rf-nav__panel {
  --nav-wrap: wrap;
  inset-block: 3.5rem auto;
  width: max-content;
  min-width: 12rem;
  max-width: min(44rem, 100vw - 1rem);
  max-height: 80dvh;
  padding: var(--rf-spacing-sm);
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-lg);
  background: var(--rf-color-surface-raised);
  box-shadow: var(--rf-shadow-lg);
  color: inherit;
  white-space: normal;
  @supports (position-area: block-end) { inset: 0; margin: 0.5rem 0; position-area: block-end span-inline-end; position-try-fallbacks: flip-inline, block-end, block-start; }
}
.rf-nav__panel > * { margin-block: 0; }
.rf-nav__panel > .rf-nav--columns { grid-auto-flow: column; grid-auto-columns: minmax(0, auto); grid-template-columns: none; gap: var(--rf-spacing-xs); }
.rf-nav__panel .rf-nav__item { max-width: 19rem; }
.rf-nav__intro { margin: 0; padding: 0.375rem 0.625rem; border: 0; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
blockquote.rf-nav__intro { margin-block-end: var(--rf-spacing-sm); padding: 0.75rem; border-radius: var(--rf-radius-md); background: var(--rf-color-surface); }
.rf-nav__footer { margin-block: var(--rf-spacing-sm) 0; padding-block-start: var(--rf-spacing-sm); border-block-start: 1px solid var(--rf-color-border); }

.rf-nav--columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(9rem, 100%), 1fr)); gap: var(--rf-spacing-lg) var(--rf-spacing-md); }
nav.rf-nav--columns { margin-inline: -0.625rem; }

.rf-nav--cards {
  --nav-gap: var(--rf-spacing-lg);
  & .rf-nav__title { padding-inline: 0; font-size: var(--rf-font-size-md); }
  & > * > .rf-nav__list { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr)); gap: var(--rf-spacing-md); }
  & > * > * > .rf-nav__item { padding: 0.5rem 0.375rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md) !important; }
  & > * > * > .rf-nav__item:hover { border-color: var(--rf-color-primary); background: none !important; }
  & > * > * > * > .rf-nav__link { background: none !important; color: var(--rf-color-heading); font-size: 0.9375rem; font-weight: 550; }
  & > * > * > * > .rf-nav__link:only-child::after { content: ""; position: absolute; inset: 0; }
  & .rf-nav__description { margin: 0; font-size: inherit; line-height: 1.5; }
}
`;
