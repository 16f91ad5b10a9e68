import { PILL, pillTone } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-api { border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-api__header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.375rem 0.75rem;
  padding: 0.75rem clamp(1rem, 4vw, 1.5rem);
  border-radius: calc(var(--rf-radius-lg) - 1px);
  background: var(--rf-color-surface);
}
.rf-api__header:not(:last-child) { border-block-end: 1px solid var(--rf-color-border); border-end-start-radius: 0; border-end-end-radius: 0; }
.rf-api__method { ${PILL} border: 1px solid color-mix(in oklab, currentColor 30%, transparent); border-radius: var(--rf-radius-sm); font-family: var(--rf-font-mono); font-weight: 700; }
.rf-api--get .rf-api__method { ${pillTone("success")} }
.rf-api--post .rf-api__method { ${pillTone("info")} }
:is(.rf-api--put, .rf-api--patch) .rf-api__method { ${pillTone("warning")} }
.rf-api--delete .rf-api__method { ${pillTone("danger")} }
.rf-api__path { margin-inline-end: auto; padding: 0; background: none; color: var(--rf-color-heading); font-weight: 550; overflow-wrap: anywhere; direction: ltr; }
.rf-api__path > var { color: var(--rf-color-primary); font-style: normal; }
.rf-api__auth { position: relative; display: flex; align-items: center; gap: 0.375rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-api__body { padding: 1.25rem clamp(1rem, 4vw, 1.5rem) 1.5rem; }
.rf-api__body > :is(h1, h2, h3):first-child { font-size: var(--rf-font-size-xl); }
.rf-api__body > :is(h3, h4):not(:first-child) { font-size: var(--rf-font-size-md); }
.rf-api__parameters td:first-child, .rf-api__type { font-family: var(--rf-font-mono); font-size: var(--rf-font-size-xs); line-height: 1.7; white-space: nowrap; }
.rf-api__parameters td:first-child { color: var(--rf-color-heading); font-weight: 600; }
.rf-api__type { color: var(--rf-color-muted); white-space: normal; }
/* On a phone the last column, which is the description, gets a line of its own. */
@media (width < 40rem) {
  .rf-api__parameters:has(th:nth-child(3)) {
    & tr { position: relative; display: flex; flex-wrap: wrap; padding-block: 0.5rem; border-block-end: 1px solid var(--rf-color-border); }
    & :is(th, td) { flex: 1 1 0; padding: 0.125rem 0; padding-inline-end: 0.5rem; border: 0; }
    & :is(th, td):first-child { flex-grow: 1.5; }
    & td:last-child { flex-basis: 100%; }
    & th:last-child { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
  }
}
.rf-api__required { ${PILL} ${pillTone("warning")} }
.rf-api__note { border-color: var(--rf-color-info-border); font-size: var(--rf-font-size-sm); }
`;
