import { numberDisc } from "../../kit/mod.ts";

export const css: string = /* css */ `
.rf-reveal__steps { counter-reset: reveal; }
.rf-reveal__controls { display: none; }
@media screen and (scripting: enabled) {
  .rf-reveal__controls { display: flex; align-items: center; gap: var(--rf-spacing-md); margin-block-start: var(--rf-spacing-md); padding-inline-start: 2.5rem; }
  .rf-reveal__next, .rf-reveal__restart { padding: 0.375rem 0.875rem; font-size: var(--rf-font-size-sm); }
  .rf-reveal__progress { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); font-variant-numeric: tabular-nums; direction: ltr; }
  .rf-reveal__steps > * { transition: opacity 0.4s, translate 0.4s; }
  .rf-reveal:not(.rf-reveal--scroll) > * > [data-pending] { display: none; }
  .rf-reveal--scroll > * > [data-pending]:not(:focus-within) { opacity: 0; translate: 0 0.75rem; }
  @starting-style { .rf-reveal__steps > * + * { opacity: 0; translate: 0 0.75rem; } }
}
`;

export const stepCss: string = /* css */ `
.rf-reveal-step { position: relative; margin: 0; padding-inline-start: 2.5rem; outline: 0; counter-increment: reveal; }
.rf-reveal-step + .rf-reveal-step { margin-block-start: var(--rf-spacing-lg); }
.rf-reveal-step::before { ${numberDisc("reveal")} }
.rf-reveal-step:focus-visible::before { outline: 2px solid var(--rf-color-primary); outline-offset: 2px; }
.rf-reveal-step__title { margin: 0; color: var(--rf-color-heading); font-size: var(--rf-font-size-lg); font-weight: 600; line-height: 1.75rem; }
.rf-reveal-step__title + * { margin-block-start: var(--rf-spacing-xs); }
`;
