import { PILL, pillTone } from "../../kit/mod.ts";

export const css: string = /* css */ `
.rf-api:has(> * > .rf-api-operation) { margin-block-start: 0; border: 0; }
.rf-api:has(> * > .rf-api-operation) > .rf-api__header { padding: 0; border: 0; background: none; }
.rf-api__body:has(> .rf-api-operation) { padding: 1.25rem 0 0; container-type: inline-size; }
.rf-api-operation { display: grid; grid-template-columns: minmax(0, 1fr); }
.rf-api-operation__samples { display: flex; flex-direction: column; gap: var(--rf-spacing-md); margin-block-start: var(--rf-spacing-lg); }
.rf-api-operation__intro:empty + .rf-api-operation__samples { margin-block-start: 0; }
.rf-api-operation__sample { color: var(--rf-color-text); }
.rf-api-operation__sample pre { max-height: 22rem; overflow: auto; font-size: 0.78125rem; scrollbar-width: thin; }
/* The title, the tabs and the copy button share one bar. */
@media screen and (scripting: enabled) {
  .rf-api-operation__sample .rf-codegroup { display: grid; grid-template-columns: auto minmax(0, 1fr); }
  .rf-api-operation__sample .rf-codegroup__topbar { padding-inline-end: 0; line-height: 1.85; }
  .rf-api-operation__sample .rf-tab-set { display: contents; }
  .rf-api-operation__sample .rf-tab-set > [role="tablist"] { justify-content: safe end; gap: 0.75rem; padding-inline: 0.75rem 3rem; }
  .rf-api-operation__sample .rf-tab-set > [role="tablist"] > button { font-size: var(--rf-font-size-xs); }
  .rf-api-operation__sample .rf-copy { inset: -2.3125rem auto auto; inset-inline-end: 0.5rem; width: 2rem; height: 2rem; border: 0; opacity: 1; }
  .rf-api-operation__sample .rf-codegroup__panels { grid-column: 1 / -1; }
}
@container (min-width: 50rem) {
  .rf-api-operation { grid-template: auto 1fr / minmax(0, 1.08fr) minmax(0, 1fr); column-gap: clamp(2rem, 4cqi, 3.5rem); }
  .rf-api-operation__samples {
    position: sticky;
    top: calc(var(--rf-header-height) + 1rem);
    grid-area: 1 / 2 / -1;
    align-self: start;
    margin: 0;
  }
  .rf-api-operation__sample pre { max-height: calc((100dvh - var(--rf-header-height) - 9rem) / 2); }
  .rf-api-operation__sample:only-child pre { max-height: calc(100dvh - var(--rf-header-height) - 5rem); }
  .rf-api-operation__intro:empty ~ * > .rf-api-operation__section:first-child { margin-block-start: 0; }
}

.rf-api-operation__intro :is(h2, h3) { font-size: var(--rf-font-size-lg); }
.rf-api-operation__section, .rf-api-operation__section:first-child { margin-block-start: 2.25rem; font-size: var(--rf-font-size-sm); line-height: 1.6; }
.rf-api-operation__section h3 { margin-block: 1.25rem 0.25rem; font-size: inherit; }
.rf-api-operation__title { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 0.75rem; padding-block-end: 0.625rem; border-block-end: 1px solid var(--rf-color-border); }
.rf-api-operation__title > * { margin: 0; }
.rf-api-operation__title > h2 { font-size: var(--rf-font-size-lg); }
.rf-api-operation__title > .rf-api-operation__type { margin-inline-start: auto; }

.rf-api-operation__fields { margin: 0; padding: 0; list-style: none; }
.rf-api-operation__fields > li { margin: 0; padding-block: 0.875rem; }
.rf-api-operation__section > .rf-api-operation__fields > li:last-child { padding-block-end: 0; }
.rf-api-operation__fields > li + li { border-block-start: 1px solid var(--rf-color-border); }
.rf-api-operation__fields > li > * { margin-block: 0.375rem 0; }
.rf-api-operation__fields > li > :first-child { margin: 0; }
.rf-api-operation__head { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 0.5rem; }
.rf-api-operation__name { padding: 0; background: none; color: var(--rf-color-heading); font-size: var(--rf-font-size-xs); font-weight: 700; overflow-wrap: anywhere; }
.rf-api-operation__type, .rf-api-operation__facts, .rf-api-operation__same { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-api-operation__type:first-child { color: var(--rf-color-heading); font-weight: 600; }
.rf-api-operation__required { color: var(--rf-color-warning); font-size: 0.75rem; font-weight: 550; }
.rf-api-operation__reply .rf-api-operation__required { color: var(--rf-color-muted); }
.rf-api-operation__deprecated { color: var(--rf-color-danger); font-size: 0.75rem; font-weight: 550; }
.rf-api-operation__facts { display: flex; flex-wrap: wrap; gap: 0 1rem; line-height: 1.9; }
.rf-api-operation__facts > * { min-width: 0; overflow-wrap: anywhere; }
.rf-api-operation__facts code { color: var(--rf-color-text); font-size: 0.75rem; }
.rf-api-operation__schema > p { margin-block: 0.75rem 0; }
.rf-api-operation :target { background: var(--rf-color-primary-bg); }

.rf-api-operation summary { display: flex; align-items: center; gap: 0.375rem; list-style: none; }
.rf-api-operation summary::-webkit-details-marker { display: none; }
.rf-api-operation summary > .rf-glyph { color: var(--rf-color-muted); }
.rf-api-operation summary > .rf-glyph:dir(rtl) { rotate: 180deg; }
.rf-api-operation [open] > summary > .rf-glyph { rotate: 90deg; }
.rf-api-operation .rf-api-operation__fold { width: fit-content; margin-block: 0.625rem 0; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-api-operation__fold > summary { padding-block: 0.1875rem; padding-inline: 0.5rem 0.75rem; border-radius: inherit; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 500; }
.rf-api-operation__fold > summary:hover { color: var(--rf-color-heading); }
.rf-api-operation .rf-api-operation__fold[open] { width: auto; border-radius: var(--rf-radius-md); }
.rf-api-operation__fold > :not(summary) { margin: 0; border-block-start: 1px solid var(--rf-color-border); }
.rf-api-operation__fold > p, .rf-api-operation__fold > ul > li { padding: 0.75rem clamp(0.5rem, 2vw, 0.875rem); }

.rf-api-operation__reply { margin: 0; border-block-end: 1px solid var(--rf-color-border); }
p.rf-api-operation__reply, .rf-api-operation__reply > summary { display: flex; align-items: center; gap: 0.625rem; padding-block: 0.75rem; }
.rf-api-operation__reply > summary > .rf-glyph { margin-inline-start: auto; }
.rf-api-operation__reply > p { margin-block: 0 0.5rem; }
.rf-api-operation__reply[open] { padding-block-end: 0.5rem; }
.rf-api-operation__status { ${PILL} flex: none; border-radius: var(--rf-radius-sm); font-family: var(--rf-font-mono); font-weight: 700; }
.rf-api-operation__status[data-class="2"] { ${pillTone("success")} }
.rf-api-operation__status[data-class="3"] { ${pillTone("info")} }
.rf-api-operation__status[data-class="4"] { ${pillTone("warning")} }
.rf-api-operation__status[data-class="5"] { ${pillTone("danger")} }
@media print { .rf-api-operation__sample pre { max-height: none; } }
`;
