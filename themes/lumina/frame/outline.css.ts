/** The outline: a bar that stays under the header, except on a wide screen, where it has a column. */
export const css: string = /* css */ `
.rf-outline { position: sticky; top: var(--rf-header-height); z-index: 40; grid-area: 1 / full / -1; align-self: start; margin-block-start: -1.5rem; font-size: var(--rf-font-size-xs); line-height: 1.4; }
.rf-outline > button {
  display: flex;
  align-items: center;
  gap: var(--rf-spacing-sm);
  width: 100%;
  height: 2.75rem;
  padding: 0 max(var(--rf-gutter), (100% - var(--rf-width-content)) / 2);
  border: 0;
  border-block-end: 1px solid var(--rf-color-border);
  background: var(--rf-color-bg);
  color: var(--rf-color-heading);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -2px;
}
.rf-outline > button::after { content: attr(data-section) / ""; overflow: hidden; color: var(--rf-color-muted); font-weight: 400; text-overflow: ellipsis; }
.rf-outline > div {
  inset-block: calc(var(--rf-header-height) + 3rem) auto;
  width: min(var(--rf-width-content), 100vw - 2 * var(--rf-gutter));
  max-height: calc(100dvh - var(--rf-header-height) - 7rem);
  padding: var(--rf-spacing-md);
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface-raised);
  box-shadow: var(--rf-shadow-lg);
  scrollbar-color: var(--rf-color-surface-active) transparent;
  scrollbar-width: thin;
}
.rf-outline p { display: none; margin-block-end: 0.625rem; color: var(--rf-color-heading); font-weight: 600; }
.rf-outline :is(ul, li) { margin: 0; padding: 0; list-style: none; }
.rf-outline a { display: block; padding-block: 0.3125rem; padding-inline: 0.875rem 0; border-inline-start: 1px solid var(--rf-color-border); color: var(--rf-color-muted); text-decoration: none; outline-offset: -2px; }
.rf-outline .rf-sub a { padding-inline-start: 1.625rem; }
.rf-outline a:hover { color: var(--rf-color-heading); }
.rf-outline a[aria-current] { border-color: currentColor; color: var(--rf-color-primary); }
@media (width < 78rem) {
  html:has(.rf-outline) { scroll-padding-top: calc(var(--rf-header-height) + 4rem); }
  .rf-page:has(> .rf-outline) { --outline-bar: 2.25rem; }
  .rf-outline a { padding-block: 0.5rem; font-size: var(--rf-font-size-sm); }
  @supports (position-area: block-end) { .rf-outline > div { position-area: block-end center; inset: 0; margin: 0.25rem 0; } }
}
@media (width >= 78rem) {
  .rf-layout--docs .rf-page { grid-template-columns: var(--page-tracks) var(--rf-width-outline); }
  .rf-outline { top: calc(var(--rf-header-height) + 1.5rem); grid-column: full-end / -1; margin: 0; }
  .rf-outline > button { display: none; }
  .rf-outline p { display: block; }
  .rf-outline > div {
    position: relative;
    inset: auto;
    display: block;
    width: auto;
    padding: 0.4375rem 0;
    padding-inline-end: var(--rf-spacing-md);
    border: 0;
    border-radius: 0;
    background: none;
    box-shadow: none;
  }
}
`;
