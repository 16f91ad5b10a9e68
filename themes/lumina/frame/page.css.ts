/** The columns of a page, and what stands around its content. */
export const css: string = /* css */ `
/* With a scroll bar on short pages too, the text stays in place from page to page. */
html:has(.rf-layout) { overflow-y: scroll; }
.rf-layout {
  --page-edge: max(min(var(--rf-gutter), 1.5rem), (100% - var(--rf-width-page)) / 2 + 1.5rem);
  display: flex;
  flex-direction: column;
  min-height: 100dvh;
}
/* With no sidebar, the header and the footer share their edges with the page's widest sections. */
.rf-layout:not(.rf-layout--docs) { --page-edge: max(var(--rf-gutter), (100% - var(--rf-width-wide)) / 2); }
/* These line up from their far end, so they would move if they were drawn before the parser had reached it. */
:is(.rf-banner, .rf-header, .rf-page-tools):last-child { visibility: hidden; }
.rf-columns { display: flex; flex: 1; }
.rf-layout--docs .rf-columns { width: min(100%, var(--rf-width-page)); margin-inline: auto; }

/* The content sits in the middle track. The main element spans the outer ones too, so that runes can break out. */
.rf-page {
  --page-tracks: [full-start] minmax(var(--rf-gutter), 1fr) [text-start] minmax(0, var(--rf-width-content)) [text-end] minmax(var(--rf-gutter), 1fr) [full-end];
  display: grid;
  flex: 1;
  grid-template: var(--outline-bar, 0) auto 1fr auto / var(--page-tracks);
  min-width: 0;
  padding-block: 1.5rem 4rem;
}
.rf-layout .rf-page.rf-page--wide { --rf-width-content: var(--rf-width-wide); grid-template-columns: var(--page-tracks); }
.rf-main { grid-area: 3 / full; min-width: 0; padding-block-start: var(--rf-spacing-md); container-type: inline-size; }
.rf-main > * { width: min(var(--rf-width-content), 100% - 2 * var(--rf-gutter)); margin-inline: auto; }
.rf-layout--docs .rf-page { grid-template-rows: var(--outline-bar, 0) 2rem 1fr auto; }
.rf-layout--default .rf-main { padding-block-start: var(--rf-spacing-lg); }
.rf-layout--default .rf-prose > section[data-width="wide"]:not(:first-child, h1 + *, h2 + *) { margin-block: clamp(2.5rem, 6cqi, 4.5rem); }
.rf-layout--default .rf-page:has(.rf-prose > [data-width="full"]:first-child) { margin-block-start: -3rem; }

.rf-crumbs { grid-area: 2 / text; align-self: center; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-crumbs:has(+ .rf-page-tools) { margin-inline-end: 2.5rem; @media (width > 30rem) { margin-inline-end: 12rem; } }
.rf-crumbs ol { display: flex; margin: 0; padding: 0; list-style: none; }
.rf-crumbs li { min-width: 2.5em; margin: 0; overflow: hidden; line-height: 2rem; text-overflow: ellipsis; white-space: nowrap; }
.rf-crumbs li:last-child { flex: 1 1 0; }
.rf-crumbs li + li::before { content: "/" / ""; margin-inline: var(--rf-spacing-sm); color: var(--rf-color-border-strong); }
.rf-crumbs a { color: inherit; text-decoration: none; outline-offset: -2px; }
.rf-crumbs a:hover { color: var(--rf-color-primary); }

.rf-aside { width: min(var(--rf-width-content), 100% - 2 * var(--rf-gutter)); margin: 0 auto 4rem; padding: var(--rf-spacing-lg); border-radius: var(--rf-radius-md); background: var(--rf-color-surface); }
.rf-footer { padding: var(--rf-spacing-xl) var(--page-edge); border-block-start: 1px solid var(--rf-color-border); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-footer:has(.rf-nav--columns) { padding-block-start: 3.5rem; > * + p:last-child { margin-block-start: 3rem; } }
.rf-footer > .rf-nav--strip { margin-inline: -0.625rem; }
.rf-footer > :first-child { margin-block-start: 0; }
.rf-footer > :last-child { margin-block-end: 0; }

.rf-layout--blog-article .rf-page { --rf-width-content: var(--rf-width-post); padding-block-start: clamp(1.5rem, 5vw, 3.5rem); }
.rf-layout--blog-article .rf-prose { font-size: 1.0625rem; }
.rf-layout--blog-article .rf-prose > h1:first-of-type { font-size: clamp(2rem, 6vw, 2.875rem); }
.rf-lead { color: var(--rf-color-muted); font-size: clamp(1.125rem, 3vw, var(--rf-font-size-xl)); line-height: 1.55; text-wrap: pretty; }
.rf-byline { display: flex; flex-wrap: wrap; align-items: center; gap: var(--rf-spacing-sm) var(--rf-spacing-md); margin-block: 1.5rem 2.25rem; padding-block-end: 1.5rem; border-block-end: 1px solid var(--rf-color-border); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
.rf-byline a { display: inline-block; color: inherit; line-height: 1.5rem; text-decoration: none; }
.rf-byline a:hover { color: var(--rf-color-primary); }
.rf-cover img { width: 100%; max-height: 28rem; border-radius: var(--rf-radius-md); object-fit: cover; }
.rf-byline ul { display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0; padding: 0; list-style: none; }
.rf-byline li { margin: 0; padding-inline: 0.625rem; border-radius: var(--rf-radius-full); background: var(--rf-color-surface-hover); font-size: var(--rf-font-size-xs); }

/* It takes no room and fits the gutter, so nothing moves or overflows when the script adds it. */
.rf-anchor { position: absolute; padding-inline-start: 0.3em; color: var(--rf-color-muted); font-size: min(1em, var(--rf-gutter)); font-weight: 400; line-height: 1lh; text-decoration: none; opacity: 0; }
.rf-anchor::before { content: "#"; }
:hover > .rf-anchor, .rf-anchor:focus-visible { opacity: 1; }
.rf-anchor:hover { color: var(--rf-color-primary); }
@media (hover: none) { .rf-anchor { opacity: 0.6; } }

.rf-copy { position: absolute; top: 0.5625rem; right: 0.5rem; width: 2rem; height: 2rem; background: var(--rf-color-code-bg); font-size: var(--rf-font-size-sm); }
.rf-code__title ~ .rf-copy { top: 0.1875rem; right: auto; inset-inline-end: 0.5rem; }
.rf-copy > :last-child, .rf-copy--done > :first-child { display: none; }
.rf-copy--done > :last-child { display: inline-flex; color: var(--rf-color-success); }
@media (hover: hover) and (width >= 40rem) { .rf-code:not(:hover, :focus-within) > pre:first-child ~ .rf-copy { opacity: 0; } }
/* Where it always shows, it sits on the block's border, clear of the first line. */
@media (hover: none), (width < 40rem) {
  pre:first-child ~ .rf-copy { top: -0.875rem; inset-inline: auto 0.5rem; width: 2.25rem; height: 1.75rem; border: 1px solid var(--rf-color-border); }
}
`;
