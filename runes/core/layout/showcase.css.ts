export const css: string = /* css */ `
.rf-showcase {
  --showcase-offset: 2rem;
  --showcase-aspect: auto;
  --showcase-place: center;
  --showcase-shadow: none;
  --bleed: calc(-1 * min(var(--showcase-offset), var(--rf-spacing-md)));
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
/* Outside any rune there is only text to cover, so there it keeps within its margins. */
[data-rune] .rf-showcase { --bleed: calc(-1 * var(--showcase-offset)); }
.rf-showcase__viewport { position: relative; aspect-ratio: var(--showcase-aspect); filter: var(--showcase-shadow); }
.rf-showcase__viewport > p img { display: block; width: 100%; border-radius: var(--rf-radius-md); }
.rf-showcase[data-aspect] > * { overflow: hidden; border-radius: var(--rf-radius-md); }
.rf-showcase[data-aspect] > * > p img { aspect-ratio: var(--showcase-aspect); object-fit: cover; object-position: var(--showcase-place); }

/* A filter follows the outline of what is inside, such as a phone's rounded corners. */
.rf-showcase[data-shadow="soft"] { --showcase-shadow: drop-shadow(0 4px 10px light-dark(#12151f26, #0009)); }
.rf-showcase[data-shadow="hard"] { --showcase-shadow: drop-shadow(6px 6px 0 light-dark(#12151f40, #ffffff26)); }
.rf-showcase[data-shadow="elevated"] {
  --showcase-shadow: drop-shadow(0 2px 3px light-dark(#12151f1f, #0008)) drop-shadow(0 16px 20px light-dark(#12151f33, #000a));
}

.rf-showcase[data-place]:not([data-aspect]) > * > p img { width: revert-layer; margin-inline: auto; }
.rf-showcase[data-place$="left"]:not([data-aspect]) > * > p img { margin-inline-start: 0; }
.rf-showcase[data-place$="right"]:not([data-aspect]) > * > p img { margin-inline-end: 0; }
.rf-showcase[data-place] { flex: 1; align-content: center; }
.rf-showcase[data-place^="top"] { align-content: start; }
.rf-showcase[data-place^="bottom"] { align-content: end; }

@media screen and (min-width: 48rem) {
  .rf-showcase:is([data-bleed^="top"], [data-bleed="both"]) > * { margin-block-start: var(--bleed); }
  .rf-showcase:is([data-bleed^="bottom"], [data-bleed="both"]) > * { margin-block-end: var(--bleed); }
  .rf-showcase[data-bleed$="end"] > * { margin-inline-end: max(var(--bleed), -1 * var(--rf-gutter)); }
  .rf-showcase--in-bento-cell[data-bleed$="end"] > * { margin-inline-end: var(--bleed); }
}
`;
