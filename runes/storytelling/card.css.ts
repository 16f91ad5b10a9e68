import { CAPTION, CARD, PILL } from "../kit/mod.ts";

export const css: string = /* css */ `
[data-story="card"] { ${CARD} }
[data-story="card"]:target { border-color: var(--rf-color-primary); }
[data-story="card"] > [data-name="badge"] { display: flex; flex-wrap: wrap; gap: 0.375rem; margin-block-end: 0.75rem; }
[data-story="card"] > [data-name="badge"] > * { ${PILL} }
[data-story="card"] > [data-name="badge"] > ::first-letter { text-transform: uppercase; }
[data-story="name"] { margin: 0; font-size: var(--rf-font-size-2xl); letter-spacing: -0.018em; }
[data-story="name"] + p { margin-block-start: var(--rf-spacing-sm); }
[data-story="byline"] { margin-block-start: 0.125rem; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
[data-story="scene"] img { display: block; width: 100%; border-radius: var(--rf-radius-md); }
[data-name="content"] > [data-story="scene"] { margin-block: var(--rf-spacing-md); }
[data-name="content"] > [data-story="scene"] img { max-height: 20rem; object-fit: cover; }
[data-story="sections"] { margin-block-start: 1.25rem; }
[data-story="section"] { margin: 1.25rem 0 0; padding-block-start: 1.25rem; border-block-start: 1px solid var(--rf-color-border); }
[data-story="sections"] > :first-child { margin-block-start: 0; }
[data-story="section"] > :first-child { margin: 0; ${CAPTION} }
[data-story="section"] > :nth-child(2) { margin-block-start: var(--rf-spacing-sm); }
[data-story="section"] > :is(h3, h4, h5, h6):not(:first-child) { font-size: var(--rf-font-size-md); }
[data-story="tags"] { display: flex; flex-wrap: wrap; gap: 0 0.75rem; margin-block: 1.25rem 0; padding: 0; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); list-style: none; }
[data-story="tags"] > li { margin: 0; }
[data-story="tags"] > li::before { content: "#" / ""; margin-inline-end: 0.125em; color: var(--rf-color-primary); }

[data-story="bonds"] { margin-block-end: 0; padding: 0; list-style: none; }
[data-story="bonds"] > li { display: flex; flex-wrap: wrap; align-items: center; gap: 0 var(--rf-spacing-sm); font-weight: 550; }
[data-story="tie"] { ${PILL} }
[data-story="tie"] > .rf-glyph { margin-inline-end: 0.3em; }
[data-story="tie"] > .rf-glyph:dir(rtl) { scale: -1 1; }
`;
