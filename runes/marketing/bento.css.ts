const spread = (which: string): string => /* css */ `
.rf-bento__grid${which} { --tracks: var(--bento-columns); grid-auto-rows: minmax(var(--bento-row, auto), auto); }
.rf-bento__grid${which} > .rf-bento-cell { grid-row: span var(--cell-rows, 1); }
.rf-bento__grid${which} .rf-bento-cell__body { min-height: var(--cell-text); }`;

export const css: string = /* css */ `
.rf-bento { container: bento / inline-size; }
.rf-bento__grid { display: grid; grid-auto-flow: dense; grid-template-columns: repeat(var(--tracks), minmax(0, 1fr)); gap: var(--bento-gap, var(--rf-spacing-md)); --tracks: 1; }
.rf-bento__grid > .rf-bento-cell { grid-column: span min(var(--cell-span), var(--tracks)); margin: 0; }
@container bento (24rem <= width < 38rem) { .rf-bento__grid:not([data-collapse]) { --tracks: min(2, var(--bento-columns)); } }
${spread('[data-collapse="never"]')}
@container bento (min-width: 38rem) { ${spread(':is(:not([data-collapse]), [data-collapse="sm"])')} }
@container bento (min-width: 48rem) { ${spread('[data-collapse="md"]')} }
@container bento (min-width: 64rem) { ${spread('[data-collapse="lg"]')} }
`;

export const cellCss: string = /* css */ `
.rf-bento-cell { padding: clamp(1rem, 2.2cqi, 1.5rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); background: var(--rf-color-surface); color: var(--rf-color-muted); font-size: 0.9375rem; line-height: 1.55; }
.rf-bento-cell__title { margin: 0; color: var(--rf-color-heading); font-size: 1.125rem; font-weight: 650; line-height: 1.3; }
.rf-bento-cell__title + * { margin-block-start: 0.375rem; }
.rf-bento-cell--large:not(:has(> .rf-split)) > .rf-bento-cell__body { margin-block-start: auto; }
.rf-bento-cell img { border-radius: var(--rf-radius-sm); }
.rf-bento-cell--small .rf-bento-cell__title { font-size: var(--rf-font-size-md); }
.rf-bento-cell--large { background: linear-gradient(150deg, var(--rf-color-primary-bg), transparent 80%) var(--rf-color-surface); font-size: 1.0625rem; }
.rf-bento-cell--large .rf-bento-cell__title { font-size: clamp(1.375rem, 3cqi, 1.875rem); }
`;
