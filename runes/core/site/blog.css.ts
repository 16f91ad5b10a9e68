export const css: string = /* css */ `
.rf-blog__preamble > h1[data-name="headline"] { font-size: var(--rf-font-size-3xl); }
.rf-blog__post { position: relative; display: flex; flex-direction: column; gap: 0.375rem; min-width: 0; break-inside: avoid; }
.rf-blog__post > * { margin: 0; }
.rf-blog__title { font-size: var(--rf-font-size-xl); letter-spacing: -0.015em; text-wrap: pretty; }
.rf-blog__title > a { color: inherit; text-decoration: none; }
.rf-blog__title > a::before { content: ""; position: absolute; inset: 0; }
.rf-blog__title > a:hover { color: var(--rf-color-primary); }
.rf-blog__meta { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-blog__meta > * { display: inline-block; }
.rf-blog__meta > :not(:last-child)::after { content: "·" / ""; margin-inline: var(--rf-spacing-sm); }
.rf-blog__description { font-size: 0.9375rem; line-height: 1.6; }
.rf-blog__cover { width: 100%; aspect-ratio: 2 / 1; border-radius: var(--rf-radius-sm); object-fit: cover; }
.rf-blog__cover + .rf-blog__title { margin-block-start: var(--rf-spacing-sm); }
.rf-blog__tags { display: flex; flex-wrap: wrap; gap: 0.375rem; padding: var(--rf-spacing-xs) 0 0; list-style: none; }
.rf-blog__tags > li { margin: 0; padding-inline: 0.625rem; border-radius: var(--rf-radius-full); background: var(--rf-color-surface-hover); color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-blog__post :is(.rf-blog__tags, .rf-blog__meta) a { position: relative; color: inherit; text-decoration: none; }
.rf-blog__tags a { display: inline-block; min-height: 1.5rem; line-height: 1.5rem; }
.rf-blog__post :is(.rf-blog__tags, .rf-blog__meta) a:hover { color: var(--rf-color-primary); text-decoration: underline; }
.rf-blog__pager { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: var(--rf-spacing-xs); margin-block-start: var(--rf-spacing-lg); font-size: var(--rf-font-size-sm); }
.rf-blog__pager > * { min-width: 2.25rem; padding: 0.375rem 0.75rem; border-radius: var(--rf-radius-sm); color: var(--rf-color-muted); text-align: center; text-decoration: none; }
@media (max-width: 30rem) { .rf-blog__pager { gap: 0; } .rf-blog__pager > * { min-width: 1.75rem; padding-inline: 0.4375rem; } }
.rf-blog__pager > a:hover { background: var(--rf-color-surface-hover); color: var(--rf-color-heading); }
.rf-blog__pager > a[aria-current] { background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-weight: 600; }
.rf-blog__empty { color: var(--rf-color-muted); }

.rf-blog--list .rf-blog__post { padding-block: var(--rf-spacing-lg); border-block-start: 1px solid var(--rf-color-border); }
@media (min-width: 40rem) {
  .rf-blog--list .rf-blog__post:has(> .rf-blog__cover) { min-height: 10rem; padding-inline-end: 13rem; }
  .rf-blog--list .rf-blog__cover { position: absolute; inset-inline-end: 0; width: 11rem; height: 7rem; }
  .rf-blog--list .rf-blog__cover + .rf-blog__title { margin: 0; }
}

.rf-blog--grid > .rf-blog__content { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: var(--rf-spacing-md); }
.rf-blog--grid .rf-blog__post { padding: 1.25rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); }
.rf-blog--grid .rf-blog__post:hover { border-color: var(--rf-color-primary); }
.rf-blog--grid .rf-blog__title { font-size: var(--rf-font-size-lg); }
.rf-blog--grid .rf-blog__tags { margin-block-start: auto; }

.rf-blog--compact .rf-blog__post { flex-flow: row wrap; align-items: baseline; justify-content: space-between; gap: 0 var(--rf-spacing-md); padding-block: 0.625rem; border-block-end: 1px solid var(--rf-color-border); }
.rf-blog--compact .rf-blog__title { font-size: var(--rf-font-size-md); font-weight: 550; letter-spacing: 0; }
`;
