import { CAPTION, PILL, pillTone } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-plot__type-badge { ${pillTone("primary")} }
.rf-plot > :is(h3, h4, h5):not(.rf-plot__name), .rf-plot__track { margin-block: 1.5rem 0; ${CAPTION} }
.rf-plot__beats { margin-block: 1.25rem 0; padding: 0; list-style: none; }
.rf-plot__tracks { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr)); gap: var(--rf-spacing-lg); margin-block-start: 1.25rem; }
.rf-plot__tracks .rf-plot__track { margin: 0; }
.rf-plot__tracks .rf-plot__beats { margin-block-start: 0.625rem; }
.rf-plot__progress { display: flex; align-items: center; gap: 0.75rem; margin-block-start: 1.5rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-plot__progress > progress { flex: 1; width: auto; height: 0.375rem; overflow: hidden; border: 0; border-radius: var(--rf-radius-full); background: var(--rf-color-surface-active); appearance: none; }
.rf-plot__progress > ::-webkit-progress-bar { background: none; }
.rf-plot__progress > ::-webkit-progress-value { background: var(--rf-color-success); }
.rf-plot__progress > ::-moz-progress-bar { background: var(--rf-color-success); }
`;

export const beatCss: string = /* css */ `
.rf-beat { position: relative; margin: 0; padding-inline-start: 2rem; }
li.rf-beat:not(:last-child) { padding-block-end: var(--rf-spacing-md); }
li.rf-beat:not(:last-child)::before {
  content: "";
  position: absolute;
  inset-block: 1.625rem -0.0625rem;
  inset-inline-start: 0.5625rem;
  border-inline-start: 2px solid var(--rf-color-border);
}
.rf-plot--branching li.rf-beat::before { border-inline-start-style: dashed; }
.rf-plot--web li.rf-beat::before { display: none; }
.rf-beat__mark { position: absolute; inset-block-start: 0.2rem; inset-inline-start: 0; width: 1.25rem; height: 1.25rem; color: var(--rf-color-border-strong); }
.rf-beat--complete > .rf-beat__mark { color: var(--rf-color-success); }
.rf-beat--active > .rf-beat__mark { color: var(--rf-color-primary); }
.rf-beat__label { margin-inline-end: 0.25rem; color: var(--rf-color-heading); font-weight: 600; }
.rf-beat:target .rf-beat__label { color: var(--rf-color-primary); }
.rf-beat--abandoned .rf-beat__label { color: var(--rf-color-muted); text-decoration: line-through; }
.rf-beat__status, .rf-beat__track { ${PILL} }
.rf-beat--active .rf-beat__status { ${pillTone("primary")} }
/* The mark says these two, so the word is only for those who cannot see it. */
:is(.rf-beat--complete, .rf-beat--planned) .rf-beat__status { position: absolute; width: 1px; height: 1px; padding: 0; overflow: hidden; clip-path: inset(50%); }
.rf-beat__description { color: var(--rf-color-muted); font-size: 0.9375rem; }
.rf-beat__follows { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
`;
