import { CARD, PILL, pillTone } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-exercise { ${CARD} }
.rf-exercise__header { display: flex; flex-wrap: wrap; align-items: center; gap: var(--rf-spacing-sm); margin-block-end: 0.75rem; }
.rf-exercise__label { display: flex; align-items: center; gap: var(--rf-spacing-sm); margin-inline-end: auto; color: var(--rf-color-primary); font-weight: 600; }
.rf-exercise__difficulty, .rf-exercise__points { ${PILL} }
.rf-exercise--easy .rf-exercise__difficulty { ${pillTone("success")} }
.rf-exercise--medium .rf-exercise__difficulty { ${pillTone("warning")} }
.rf-exercise--hard .rf-exercise__difficulty { ${pillTone("danger")} }
.rf-exercise :is(h1, h2, h3) { font-size: var(--rf-font-size-lg); }
.rf-exercise__response { display: grid; gap: var(--rf-spacing-xs); margin-block-start: var(--rf-spacing-md); }
.rf-exercise__response > span { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-exercise__response > textarea {
  width: 100%;
  min-height: 5rem;
  padding: 0.5rem 0.75rem;
  border: 1px solid var(--rf-color-border-strong);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-bg);
  resize: vertical;
  field-sizing: content;
}
.rf-exercise--code textarea { background: var(--rf-color-code-bg); font-family: var(--rf-font-mono); font-size: var(--rf-font-size-sm); }
.rf-exercise__hints { margin-block: var(--rf-spacing-md) 0; padding: 0; list-style: none; }
.rf-exercise__hints > li { margin: 0; }
.rf-exercise__hint, .rf-exercise__solution { margin: var(--rf-spacing-sm) 0 0; padding: 0; border: 0; border-radius: var(--rf-radius-md); background: var(--rf-color-surface); }
:not(.rf-exercise__hints) + .rf-exercise__solution { margin-block-start: var(--rf-spacing-md); }
:is(.rf-exercise__hint, .rf-exercise__solution) > summary {
  display: flex;
  align-items: center;
  gap: var(--rf-spacing-sm);
  margin: 0;
  padding: 0.5rem 0.875rem;
  border-radius: inherit;
  color: var(--rf-color-heading);
  font-size: var(--rf-font-size-sm);
  font-weight: 550;
  list-style: none;
}
:is(.rf-exercise__hint, .rf-exercise__solution) > summary::-webkit-details-marker { display: none; }
:is(.rf-exercise__hint, .rf-exercise__solution) > summary:hover { color: var(--rf-color-primary); }
:is(.rf-exercise__hint, .rf-exercise__solution) > summary::after {
  content: "";
  width: 0.4375rem;
  height: 0.4375rem;
  margin-inline-start: auto;
  border: solid var(--rf-color-muted);
  border-width: 0 2px 2px 0;
  rotate: 45deg;
}
:is(.rf-exercise__hint, .rf-exercise__solution)[open] > summary::after { rotate: 225deg; }
.rf-exercise__revealed { padding: 0 0.875rem 0.75rem; font-size: 0.9375rem; }
@media screen { .rf-exercise__hints > li:has(> :not([open])) ~ li { display: none; } }
@media print { .rf-exercise details::details-content { content-visibility: visible; } }
`;
