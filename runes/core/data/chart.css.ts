/** After the theme's own, in an order that keeps neighbours apart for colour-blind readers. */
const COLOURS = [
  "var(--rf-color-primary)",
  "light-dark(#0d9488, #3ccfbb)",
  "light-dark(#d97706, #f5b544)",
  "light-dark(#db2777, #f780b5)",
  "light-dark(#0284c7, #5cc3f7)",
  "light-dark(#5f9410, #a8d95a)",
  "light-dark(#9a3412, #e8845c)",
  "light-dark(#64748b, #9aa7ba)",
];

const slanted = (level: string): string => /* css */ `
.rf-chart__plot[data-level="${level}"] {
  padding-block-end: calc(var(--chart-label) * sin(-1 * var(--chart-angle, -45deg)) + 2.5em);
  padding-inline-start: max(var(--chart-axis) + 1em, var(--chart-label) * cos(var(--chart-angle, -45deg)) - 30cqi / var(--chart-labels));
}
.rf-chart__plot[data-level="${level}"] .rf-chart__labels text { text-anchor: end; transform-box: fill-box; transform-origin: 100% 50%; rotate: var(--chart-angle, -45deg); }`;

export const css: string = /* css */ `
${
  COLOURS.map((colour, at) =>
    `.rf-chart [data-series="${at + 1}"] { --chart-color: var(--rf-chart-${at + 1}, ${colour}); }`
  ).join("\n")
}
.rf-chart { padding: 1rem 1.125rem 0.75rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); print-color-adjust: exact; }
.rf-chart__title { margin-block-end: var(--rf-spacing-xs); color: var(--rf-color-heading); font-size: var(--rf-font-size-md); font-weight: 600; }
.rf-chart__container { container-type: inline-size; }
.rf-chart__name { font-size: var(--rf-font-size-sm); font-weight: 600; }
.rf-chart__legend { display: flex; flex-wrap: wrap; gap: 0 var(--rf-spacing-md); margin: 0; padding: 0; font-size: var(--rf-font-size-xs); }
.rf-chart__legend > li { display: flex; align-items: center; gap: 0.4375rem; margin: 0; }
.rf-chart__legend > li::before { content: ""; flex: none; width: 0.625rem; height: 0.625rem; border-radius: 3px; background: var(--chart-color); }
.rf-chart__plot { padding-block: 1.5em 2.5em; padding-inline: calc(var(--chart-axis) + 1em) 0.5em; overflow: auto hidden; font-size: 0.75rem; direction: ltr; }
.rf-chart__plot > svg { display: block; width: 100%; min-width: calc(var(--chart-labels) * 1.4em); height: clamp(11rem, 38cqi, 20rem); }
.rf-chart__plot svg { overflow: visible; }
.rf-chart__plot text { fill: var(--rf-color-muted); font-variant-numeric: tabular-nums; }
.rf-chart__grid { text-anchor: end; }
.rf-chart__grid line { stroke: var(--rf-color-border); shape-rendering: crispEdges; }
.rf-chart__grid [data-zero] { stroke: var(--rf-color-border-strong); }
.rf-chart__labels { text-anchor: middle; }
.rf-chart__series { fill: var(--chart-color); }
.rf-chart__series polyline { fill: none; stroke: var(--chart-color); stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.rf-chart__series polygon { opacity: 0.2; pointer-events: none; }
.rf-chart--stacked .rf-chart__series rect, .rf-chart__series circle[r="4"] { stroke: var(--rf-color-bg); }
.rf-chart__series > :is(rect, circle):hover, .rf-chart__pie path:hover { opacity: 0.75; }
${slanted("never")}
.rf-chart__plot[data-level="down"] { padding-block-end: calc(var(--chart-label) * sin(var(--chart-angle)) + 2.5em); padding-inline-end: calc(var(--chart-label) * cos(var(--chart-angle))); }
.rf-chart__plot[data-level="down"] .rf-chart__labels text { text-anchor: start; transform-box: fill-box; transform-origin: 0 50%; rotate: var(--chart-angle); }
@container (width < 28rem) { ${slanted("sm")} }
@container (width < 40rem) { ${slanted("md")} }
.rf-chart__pie { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: var(--rf-spacing-md) 3rem; padding-block: var(--rf-spacing-md); }
.rf-chart__pie > svg { width: 13rem; }
.rf-chart__pie path { fill: var(--chart-color); stroke: var(--rf-color-bg); stroke-width: 2; stroke-linejoin: round; }
.rf-chart__pie > .rf-chart__legend { display: grid; gap: var(--rf-spacing-xs); font-size: var(--rf-font-size-sm); }
.rf-chart__value { margin-inline-start: auto; padding-inline-start: var(--rf-spacing-lg); color: var(--rf-color-muted); font-variant-numeric: tabular-nums; white-space: nowrap; }
.rf-chart__data { margin: 0; }
.rf-chart__data > summary { display: flex; align-items: center; gap: 0.375rem; width: fit-content; min-height: 1.5rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 500; }
.rf-chart__data > summary::-webkit-details-marker { display: none; }
.rf-chart__data > summary:dir(rtl) > .rf-glyph { rotate: 180deg; }
.rf-chart__data[open] > summary > .rf-glyph { rotate: 90deg; }
.rf-chart__data > .rf-table { margin-block: var(--rf-spacing-xs); }
@media print { .rf-chart__data::details-content { content-visibility: visible; } }
`;
