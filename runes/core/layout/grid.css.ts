import { gapRules } from "../common/gaps.ts";

const spread = (collapse: string): string => /* css */ `
.rf-grid--columns[data-collapse="${collapse}"] > .rf-grid__cells { display: grid; align-items: var(--grid-valign); }
.rf-grid--masonry[data-collapse="${collapse}"] > .rf-grid__cells { display: block; }
.rf-grid--masonry[data-collapse="${collapse}"] > * > :not(:last-child) { margin-block-end: var(--gap); }`;

/** Cells stack until the grid itself is wide enough, so it also works within a column. */
export const css: string = /* css */ `
${gapRules(".rf-grid", "var(--rf-spacing-lg)")}
.rf-grid {
  --grid-ratio: initial;
  --grid-rows: none;
  --grid-flow: row;
  --grid-min: 250px;
  --grid-aspect: auto;
  --grid-valign: stretch;
  --span: 1;
  --span-rows: 1;
  container-type: inline-size;
}
.rf-grid[data-valign="top"] { --grid-valign: start; }
.rf-grid[data-valign="center"] { --grid-valign: center; }
.rf-grid[data-valign="bottom"] { --grid-valign: end; }
.rf-grid[data-valign="baseline"] { --grid-valign: baseline; }
.rf-grid__cells {
  display: flex;
  flex-direction: column;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: var(--grid-flow);
  grid-template-columns: var(--grid-ratio, repeat(var(--grid-columns), minmax(0, 1fr)));
  grid-template-rows: var(--grid-rows);
  gap: var(--gap);
}
.rf-grid[data-stack="reverse"] > .rf-grid__cells { flex-direction: column-reverse; }
.rf-grid--masonry > .rf-grid__cells { columns: var(--grid-columns); }
.rf-grid--auto > .rf-grid__cells {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--grid-min), 100%), 1fr));
  align-items: var(--grid-valign);
}
.rf-grid__cell { min-width: 0; aspect-ratio: var(--grid-aspect); break-inside: avoid; }
.rf-grid--columns > * > .rf-grid__cell { grid-area: span var(--span-rows) / span var(--span); }
.rf-grid__cell > :is([data-rune], .rf-code):only-child { min-height: 100%; }
.rf-grid__cell > p > img:only-child { border-radius: var(--rf-radius-md); }
.rf-grid[data-aspect] > * > * > p > img:only-child { width: 100%; aspect-ratio: var(--grid-aspect); object-fit: cover; }
${spread("never")}
@container (min-width: 30rem) {
  ${spread("sm")}
  .rf-grid--auto > * > .rf-grid__cell { grid-area: span var(--span-rows) / span var(--span); }
}
@container (min-width: 37rem) { ${spread("md")} }
@container (min-width: 44rem) { ${spread("lg")} }
`;
