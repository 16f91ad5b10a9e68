export const css: string = /* css */ `
.rf-tool--search > :last-child { display: none; }
@media (scripting: none) { .rf-tool--search { display: none; } }
@media (min-width: 40rem) {
  .rf-tool--search { gap: var(--rf-spacing-sm); width: 14rem; margin-inline-end: var(--rf-spacing-sm); padding-inline: 0.75rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); background: var(--rf-color-surface); font-size: var(--rf-font-size-sm); }
  .rf-tool--search > :last-child { display: block; margin-inline-end: auto; }
  .rf-tool--search::after { content: attr(data-keys); font-size: 0.75rem; }
}
.rf-search {
  width: min(40rem, 100vw - 1.5rem);
  max-width: none;
  max-height: min(42rem, 86dvh);
  margin-block-start: clamp(0.75rem, 8vw - 1.5rem, 10vh);
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-lg);
  background: var(--rf-color-surface-raised);
  box-shadow: var(--rf-shadow-lg);
  color: inherit;
}
.rf-search[open] { display: flex; flex-direction: column; }
.rf-search::backdrop { background: #0a0c1280; backdrop-filter: blur(3px); }
.rf-search__field { display: flex; align-items: center; padding-inline-end: 0.625rem; }
.rf-search input { flex: 1; min-width: 0; padding: 0.875rem 1.25rem; border: 0; outline: 0; background: none; color: var(--rf-color-heading); font-size: 1.0625rem; }
.rf-search input::placeholder { color: var(--rf-color-muted); }
.rf-search > p { margin: 0; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-search > p:not(:empty) { padding: 0.625rem 1.25rem; border-block-start: 1px solid var(--rf-color-border); }
.rf-search__results:not(:empty) { padding: 0 0.5rem 0.5rem; overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin; }
.rf-search a { display: block; padding: 0.625rem 0.75rem; border-radius: var(--rf-radius-md); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); line-height: 1.5; text-decoration: none; cursor: pointer; }
.rf-search a[aria-selected="true"] { background: light-dark(var(--rf-color-primary-bg), var(--rf-color-surface-active)); }
.rf-search a > * { display: block; }
.rf-search strong { color: var(--rf-color-heading); font-size: 0.9375rem; }
.rf-search mark { background: none; color: var(--rf-color-primary); font-weight: 600; }
.rf-search .rf-search__section { margin-inline-start: var(--rf-spacing-md); padding-block: 0.375rem; }
.rf-search__section strong { font-size: inherit; font-weight: 550; }
mark.rf-found { border-radius: 2px; background: var(--rf-color-warning-border); color: var(--rf-color-heading); }
.rf-search .rf-search__more { color: var(--rf-color-primary); font-weight: 550; text-align: center; }
`;
