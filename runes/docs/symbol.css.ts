import { CAPTION, CARD, PILL, pillTone } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-symbol { ${CARD} }
.rf-symbol__header { display: flex; flex-wrap: wrap; align-items: center; gap: 0.375rem; margin-block-end: 0.75rem; }
.rf-symbol__header > span { ${PILL} }
.rf-symbol__kind-badge { ${pillTone("primary")} }
.rf-symbol__deprecated-badge { ${pillTone("warning")} }
.rf-symbol__source-link { display: flex; align-items: center; gap: 0.375rem; margin-inline-start: auto; font-size: var(--rf-font-size-xs); font-weight: 550; text-decoration: none; }
.rf-symbol__source-link:hover { text-decoration: underline; }
.rf-symbol__headline { margin-block-end: 0; font-family: var(--rf-font-mono); font-size: var(--rf-font-size-xl); overflow-wrap: anywhere; }
.rf-symbol__headline + p { margin-block-start: var(--rf-spacing-sm); }
.rf-symbol--is-deprecated .rf-symbol__headline { text-decoration: line-through 1px; }
.rf-symbol-group { margin-block: 2rem 0; }
.rf-symbol-group > :is(h2, h3, h4, h5):first-child { margin-block-end: 0.625rem; ${CAPTION} }
.rf-symbol-member { margin: 0; padding-block: 1.125rem; border-block-start: 1px solid var(--rf-color-border); }
.rf-symbol-member:last-child { padding-block-end: 0; }
.rf-symbol-member > :is(h3, h4, h5, h6):first-child { font-family: var(--rf-font-mono); font-size: var(--rf-font-size-md); }
.rf-symbol-member > p { margin-block-start: var(--rf-spacing-sm); }

[data-symbol="signature"] { margin-block: var(--rf-spacing-md); }
[data-symbol="signature"]:last-child { margin-block-end: 0; }
[data-symbol="signature"] code { width: auto; white-space: pre-wrap; }
[data-symbol="parameters"] { padding: 0; font-size: 0.9375rem; list-style: none; }
[data-symbol="parameters"] > li { margin: 0; padding-block: 0.625rem; }
[data-symbol="parameters"] > li + li { border-block-start: 1px solid var(--rf-color-border); }
[data-symbol="parameters"] > li:first-child { padding-block-start: 0; }
[data-symbol="parameters"] > li:last-child { padding-block-end: 0; }
[data-symbol="parameters"] [data-symbol="parameters"] { margin-block-start: 0.625rem; padding: 0.625rem 0.875rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); }
[data-symbol="parameter"] { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 0.625rem; }
[data-symbol="parameter"] + p { margin-block-start: 0; }
[data-symbol="name"] { font-family: var(--rf-font-mono); font-size: var(--rf-font-size-sm); }
code[data-symbol="type"] { padding: 0; background: none; color: var(--rf-syntax-type); overflow-wrap: anywhere; }
[data-symbol="flag"] { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-style: normal; }
[data-symbol="annotation"] {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 0.75rem;
  margin-block-start: var(--rf-spacing-sm);
  padding: 0.5rem 0.875rem;
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface);
  font-size: 0.9375rem;
}
[data-symbol="annotation"] > :last-child { flex: 1 1 14rem; min-width: 0; }
[data-symbol="label"] { min-width: 4.5rem; ${CAPTION} }
[data-name="returns"] > [data-symbol="label"] { color: var(--rf-color-success); }
[data-name="throws"] > [data-symbol="label"] { color: var(--rf-color-danger); }
[data-name="deprecated"] > [data-symbol="label"] { color: var(--rf-color-warning); }
[data-symbol="annotation"][data-name="deprecated"] { background: var(--rf-color-warning-bg); }
[data-symbol="note"] { font-size: var(--rf-font-size-sm); }
`;
