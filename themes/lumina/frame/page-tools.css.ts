/** What stands above and below a page's content. */
export const css: string = /* css */ `
.rf-page-tools { grid-area: 2 / text; justify-self: end; }
.rf-copy-page { display: flex; align-items: center; gap: 0.375rem; min-height: 2rem; padding-inline: 0.5rem; margin-inline: var(--rf-spacing-sm) -0.5rem; border: 0; border-radius: var(--rf-radius-sm); background: none; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); white-space: nowrap; }
.rf-copy-page:hover { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-copy-page > :nth-child(2) { color: var(--rf-color-success); }
.rf-copy-page:has([role]:empty) > :nth-child(2), .rf-copy-page:not(:has([role]:empty)) > :first-child { display: none; }
@media (max-width: 30rem) { .rf-copy-page > :nth-child(3) { position: absolute; width: 1px; overflow: hidden; opacity: 0; } }
@media (scripting: none) { .rf-copy-page { display: none; } }

.rf-page-end { display: grid; grid-area: 4 / text; gap: var(--rf-spacing-lg); margin-block-start: 3.5rem; }
.rf-page-end > * { min-width: 0; margin: 0; }
.rf-page-facts, .rf-backlinks { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-page-facts { display: flex; flex-wrap: wrap; justify-content: space-between; gap: var(--rf-spacing-xs) var(--rf-spacing-lg); }
.rf-page-facts a { display: flex; align-items: center; gap: 0.375rem; color: inherit; text-decoration: none; }
.rf-page-facts a:hover { color: var(--rf-color-primary); }
.rf-page-end p { margin: 0; }
.rf-backlinks > p { color: var(--rf-color-heading); font-weight: 600; }
.rf-backlinks ul { display: flex; flex-wrap: wrap; gap: var(--rf-spacing-sm); margin: var(--rf-spacing-sm) 0 0; padding: 0; list-style: none; }
.rf-backlinks li { margin: 0; }
.rf-backlinks a { display: block; padding: 0.1875rem 0.625rem; border-radius: var(--rf-radius-sm); background: var(--rf-color-surface); color: var(--rf-color-text); text-decoration: none; }
.rf-backlinks a:hover { background: var(--rf-color-primary-bg); color: var(--rf-color-primary); }

.rf-pager, .rf-folder { display: grid; gap: var(--rf-spacing-md); }
.rf-pager { grid-template-columns: repeat(2, minmax(0, 1fr)); }
.rf-pager a, .rf-folder li { position: relative; margin: 0; padding: 0.75rem 1rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); font-size: 0.9375rem; line-height: 1.4; }
:is(.rf-pager, .rf-folder) a { color: var(--rf-color-heading); font-weight: 550; text-decoration: none; }
.rf-pager a:hover, .rf-folder li:hover { border-color: var(--rf-color-primary); color: var(--rf-color-primary); }
.rf-pager [rel="next"] { grid-column: 2; text-align: end; }
.rf-pager small { display: block; margin-block-end: 0.125rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); font-weight: 400; }
.rf-folder { grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr)); margin-block: var(--rf-spacing-lg); padding: 0; list-style: none; }
.rf-folder a::after { content: ""; position: absolute; inset: 0; }
.rf-folder p { margin: var(--rf-spacing-xs) 0 0; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); line-height: 1.5; }
`;
