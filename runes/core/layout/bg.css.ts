/** The layer clips itself, and not its rune, so that a showcase can still bleed out. */
export const css: string = /* css */ `
[data-bg]:has(.rf-bg) { position: relative; isolation: isolate; }
/* Muted text has too little contrast to spare for a picture behind it. */
:has(> .rf-bg) > * { --rf-color-muted: var(--rf-color-text); }
:has(+ .rf-bg:last-child) { margin-block-end: 0; }
.rf-bg, .rf-bg__layer, .rf-bg__overlay { position: absolute; inset: 0; margin: 0; border-radius: inherit; pointer-events: none; }
.rf-bg__layer { z-index: -1; overflow: hidden; clip-path: inset(0); }
/* A blur fades at its edges, so those are pushed out of sight. */
.rf-bg__media {
  position: absolute;
  inset: calc(-2 * var(--bg-blur, 0px));
  width: calc(100% + 4 * var(--bg-blur, 0px));
  max-width: none;
  height: calc(100% + 4 * var(--bg-blur, 0px));
  object-fit: var(--bg-fit, cover);
  object-position: var(--bg-position, center);
  opacity: var(--bg-opacity, 1);
  filter: blur(var(--bg-blur, 0px));
}
@media screen and (prefers-reduced-motion: no-preference) {
  .rf-bg[data-fixed] > .rf-bg__layer { clip-path: border-box; }
  .rf-bg[data-fixed] .rf-bg__media { position: fixed; }
}
.rf-bg__scene, .rf-bg__scene > *, .rf-bg__scene iframe { height: 100% !important; margin: 0; }
@media (prefers-reduced-motion: reduce) { .rf-bg__scene { display: none; } }
.rf-bg__pause {
  position: absolute;
  inset-block-end: 0.75rem;
  inset-inline-end: 0.75rem;
  display: grid;
  place-items: center;
  width: 2rem;
  height: 2rem;
  padding: 0;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-full);
  background: var(--rf-color-surface-raised);
  font-size: var(--rf-font-size-xs);
  pointer-events: auto;
}
.rf-bg__pause[aria-pressed="true"] > :first-child, .rf-bg__pause[aria-pressed="false"] > :last-child { display: none; }
@media print { .rf-bg { display: none; } }
`;
