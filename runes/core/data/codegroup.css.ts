export const css: string = /* css */ `
.rf-codegroup { min-width: 0; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); background: var(--rf-color-code-bg); }
.rf-codegroup[data-tint], .rf-codegroup[data-color-scheme] { padding: 0; }
.rf-codegroup:not([data-color-scheme]) { color-scheme: var(--rf-code-scheme); color: var(--rf-color-text); }
.rf-codegroup__topbar, .rf-codegroup__panel > .rf-tab-set__label {
  margin: 0;
  padding: 0.5rem 1rem;
  border-block-end: 1px solid var(--rf-color-border);
  font-size: var(--rf-font-size-xs);
  font-weight: 500;
}
.rf-codegroup__title { color: var(--rf-color-heading); }
.rf-codegroup__tabs { padding-inline: 0.875rem; }
.rf-codegroup__tab { font-size: var(--rf-font-size-xs); }
.rf-codegroup__panel { margin: 0; }
.rf-codegroup__panel > .rf-code { margin: 0; border: 0; background: none; color-scheme: inherit; }
.rf-codegroup__note { padding: 0.625rem 1rem; font-size: var(--rf-font-size-sm); }
.rf-code + .rf-codegroup__note { border-block-start: 1px solid var(--rf-color-border); }
.rf-codegroup--wrap pre { white-space: pre-wrap; overflow-wrap: anywhere; }
@media screen { .rf-codegroup--hide pre { overflow-x: hidden; } }
`;
