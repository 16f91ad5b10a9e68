export const css: string = /* css */ `
.rf-hint {
  --hint-color: var(--rf-color-info);
  --hint-bg: var(--rf-color-info-bg);
  --hint-border: var(--rf-color-info-border);
  padding: 0.875rem 1.125rem;
  border: 1px solid var(--hint-border);
  border-radius: var(--rf-radius-md);
  background: var(--hint-bg);
}
.rf-hint--check {
  --hint-color: var(--rf-color-success);
  --hint-bg: var(--rf-color-success-bg);
  --hint-border: var(--rf-color-success-border);
}
.rf-hint--warning {
  --hint-color: var(--rf-color-warning);
  --hint-bg: var(--rf-color-warning-bg);
  --hint-border: var(--rf-color-warning-border);
}
.rf-hint--caution {
  --hint-color: var(--rf-color-danger);
  --hint-bg: var(--rf-color-danger-bg);
  --hint-border: var(--rf-color-danger-border);
}
.rf-hint--tinted {
  --hint-color: var(--rf-color-heading);
  --hint-bg: var(--rf-color-bg);
  --hint-border: var(--rf-color-border);
}
.rf-hint--tinted .rf-hint__icon { color: var(--rf-color-primary); }
.rf-hint--in-hero, .rf-hint--in-feature { padding: 0.625rem 0.875rem; text-align: start; }
.rf-hint__header {
  display: flex;
  align-items: center;
  gap: var(--rf-spacing-sm);
  margin-block-end: var(--rf-spacing-xs);
  color: var(--hint-color);
  font-size: var(--rf-font-size-sm);
  font-weight: 600;
}
.rf-hint__icon { display: flex; flex: none; width: 1.0625rem; }
.rf-hint__title:not(:has(code, kbd))::first-letter { text-transform: uppercase; }
.rf-hint__title :is(a, strong) { color: inherit; }
.rf-hint__body { font-size: 0.9375em; }
.rf-hint__header:has(+ :empty), details.rf-hint:not([open]) > .rf-hint__header { margin-block-end: 0; }
summary.rf-hint__header::-webkit-details-marker { display: none; }
summary.rf-hint__header::after { content: ""; flex: none; width: 0.4375rem; height: 0.4375rem; margin-inline: auto 0.25rem; border: solid; border-width: 0 2px 2px 0; rotate: 45deg; }
[open] > summary.rf-hint__header::after { rotate: 225deg; }
`;
