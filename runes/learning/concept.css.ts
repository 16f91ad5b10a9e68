import { CAPTION, PILL } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-concept {
  padding: 1.125rem 1.25rem;
  border: 1px solid var(--rf-color-border);
  border-inline-start: 3px solid var(--rf-color-primary);
  border-radius: var(--rf-radius-md);
}
.rf-concept:target { background: var(--rf-color-primary-bg); }
.rf-concept--in-glossary { margin: 0 -0.75rem; padding: 0.625rem 0.75rem; border: 0; }
.rf-concept__header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 0.75rem; }
.rf-concept__term { color: var(--rf-color-heading); font-size: var(--rf-font-size-lg); font-style: normal; font-weight: 650; }
.rf-concept--in-glossary .rf-concept__term { font-size: var(--rf-font-size-md); }
.rf-concept__aliases { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-concept__category { ${PILL} }
.rf-concept__part { margin-block-start: var(--rf-spacing-md); }
.rf-concept__part > :first-child { margin: 0; ${CAPTION} }
.rf-concept__part > :nth-child(2) { margin-block-start: var(--rf-spacing-sm); }
.rf-concept__related > ul { display: flex; flex-wrap: wrap; gap: var(--rf-spacing-sm); padding: 0; list-style: none; }
.rf-concept__related > ul > li { margin: 0; ${PILL} font-size: var(--rf-font-size-sm); }
`;
