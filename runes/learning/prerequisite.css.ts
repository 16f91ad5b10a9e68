import { CAPTION } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-prerequisite {
  padding: 0.625rem 1rem;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface);
  font-size: 0.9375rem;
}
/* Those that follow each other join into one list. */
.rf-prerequisite:has(+ .rf-prerequisite) { margin-block-end: 0; border-end-start-radius: 0; border-end-end-radius: 0; }
.rf-prerequisite + .rf-prerequisite { margin-block-start: 0; border-block-start: 0; border-start-start-radius: 0; border-start-end-radius: 0; }
.rf-prerequisite__need { display: flex; flex-wrap: wrap; align-items: center; gap: 0 var(--rf-spacing-sm); color: var(--rf-color-muted); }
.rf-prerequisite--required .rf-glyph { color: var(--rf-color-primary); }
.rf-prerequisite__kind { min-width: 7.5em; font-size: var(--rf-font-size-sm); }
.rf-prerequisite__link { font-weight: 550; }
.rf-prerequisite__path {
  margin: 0.625rem -1rem -0.625rem;
  padding: 0.875rem 1rem;
  border-block-start: 1px solid var(--rf-color-border);
  border-radius: 0 0 var(--rf-radius-md) var(--rf-radius-md);
  background: var(--rf-color-bg);
}
.rf-prerequisite__path-title { ${CAPTION} }
.rf-prerequisite__stages { margin-block: var(--rf-spacing-sm) 0; padding: 0; list-style: none; }
.rf-prerequisite__stage { position: relative; display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0; padding-block: 0.25rem; padding-inline-start: 1.625rem; }
.rf-prerequisite__stage::before, .rf-prerequisite__stage::after { content: ""; position: absolute; }
.rf-prerequisite__stage:not(:last-child)::before { inset-block: 1.125rem -1.125rem; inset-inline-start: 0.4375rem; width: 2px; background: var(--rf-color-border); }
.rf-prerequisite__stage::after {
  inset-block-start: 0.75rem;
  inset-inline-start: 0.125rem;
  width: 0.75rem;
  height: 0.75rem;
  border: 2px solid var(--rf-color-border-strong);
  border-radius: var(--rf-radius-full);
  background: var(--rf-color-bg);
}
.rf-prerequisite__stage:has([aria-current])::after { border-color: var(--rf-color-primary); background: var(--rf-color-primary); }
.rf-prerequisite__lesson {
  padding: 0.0625rem 0.625rem;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-sm);
  color: var(--rf-color-text);
  font-size: var(--rf-font-size-sm);
  text-decoration: none;
}
a.rf-prerequisite__lesson:hover { border-color: var(--rf-color-primary); color: var(--rf-color-primary); }
.rf-prerequisite__lesson[aria-current] { border-color: transparent; background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-weight: 600; }
.rf-prerequisite__gap { padding-block: 2px; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
`;
