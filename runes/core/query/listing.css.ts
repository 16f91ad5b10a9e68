import type { Part } from "@refrakt/transform";

/** The styles that `collection` and `relationships` share. */
export const listingPart: Part = {
  name: "listing",
  css: /* css */ `
.rf-listing:empty { display: none; }
.rf-listing > * + * { margin-block-start: var(--rf-spacing-lg); }
.rf-listing > [data-name="preamble"] + * { margin-block-start: var(--rf-spacing-md); }
.rf-listing > :is([data-name="preamble"], [data-name="empty"]) > :first-child, .rf-listing__item > :first-child { margin-block-start: 0; }
.rf-listing > :is([data-name="preamble"], [data-name="empty"]) > :last-child, .rf-listing__item > :last-child { margin-block-end: 0; }
.rf-listing > [data-name="empty"] { color: var(--rf-color-muted); }
.rf-listing > [data-group] > [data-name="group-title"] { margin-block: 0 var(--rf-spacing-sm); font-size: var(--rf-font-size-md); letter-spacing: 0; }
.rf-listing > [data-group] > .rf-table { margin-block: 0; }
.rf-listing__table { width: 100%; }
.rf-listing > [data-group] .rf-listing__table th:first-child { width: 30%; }

.rf-listing__rows { margin: 0; padding: 0; list-style: none; }
.rf-listing__rows > li { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.125rem 0.75rem; margin: 0; padding-block: 0.5rem; }
.rf-listing__rows > li + li { border-block-start: 1px solid var(--rf-color-border); }
.rf-listing__rows .rf-listing__title { flex: 1 1 12rem; }
.rf-listing__stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.75rem; }
.rf-listing__grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr)); gap: 0.75rem; }
.rf-listing__grid > .rf-listing__item { min-width: 0; overflow-wrap: anywhere; }
.rf-listing__grid > .rf-listing__item:has(> :only-child) { display: grid; }

.rf-listing__title { color: var(--rf-color-heading); font-weight: 500; text-decoration: none; overflow-wrap: anywhere; }
a.rf-listing__title { color: var(--rf-color-primary); }
a.rf-listing__title:hover { text-decoration: underline; }
.rf-listing__field { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-listing__fields { display: flex; flex-wrap: wrap; gap: 0.125rem 0.75rem; margin-block-start: auto; }
.rf-listing__card { position: relative; display: flex; flex-direction: column; gap: 0.375rem; padding: var(--rf-spacing-md); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); line-height: 1.45; break-inside: avoid; }
.rf-listing__card:has(> a:hover) { border-color: var(--rf-color-primary); }
.rf-listing__card > a::after { content: ""; position: absolute; inset: 0; }
.rf-listing__card > p { margin: 0; font-size: var(--rf-font-size-sm); }
`,
};
