/** Markdown's own elements. Selectors here stay weak, and runes' styles sit in a later layer. */
export const css: string = /* css */ `
*, ::before, ::after { box-sizing: border-box; }
html { color-scheme: light dark; scroll-padding-top: calc(var(--rf-header-height) + 1.5rem); text-size-adjust: 100%; }
body {
  margin: 0;
  background: var(--rf-color-bg);
  color: var(--rf-color-text);
  font: var(--rf-font-size-md) / 1.7 var(--rf-font-sans);
  overflow-wrap: break-word;
  -webkit-font-smoothing: antialiased;
}
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--rf-color-primary); outline-offset: 2px; }
button, input, select, textarea { color: inherit; font: inherit; accent-color: var(--rf-color-primary); }
button, summary { cursor: pointer; }
img, video, svg, iframe { max-width: 100%; }
img, video { height: auto; vertical-align: middle; }

h1, h2, h3, h4, h5, h6 { margin: 2em 0 0.6em; color: var(--rf-color-heading); font-family: var(--rf-font-heading, inherit); font-weight: 650; line-height: 1.25; text-wrap: balance; }
h1 { margin-block: 1.2em 0.5em; font-size: clamp(1.875rem, 5vw, var(--rf-font-size-3xl)); font-weight: 700; letter-spacing: -0.028em; line-height: 1.15; }
h2 { font-size: var(--rf-font-size-2xl); letter-spacing: -0.018em; }
h3 { font-size: 1.1875rem; letter-spacing: -0.01em; }
h4, h5, h6 { font-size: var(--rf-font-size-md); }
p, ul, ol, dl { margin-block: 1em; }
:where(section, div, figure, article, aside, nav, details, form, blockquote):where([data-rune]), .rf-code, .rf-table, figure, blockquote, details {
  margin: var(--rf-spacing-lg) 0;
}
:where(.rf-prose, div, section, article, aside, figure, figcaption, blockquote, details, li, td, dd) > :first-child { margin-block-start: 0; }
:where(.rf-prose, div, section, article, aside, figure, figcaption, blockquote, details, li, td, dd) > :last-child { margin-block-end: 0; }
ul, ol { padding-inline-start: 1.5em; }
li, li > ul, li > ol { margin-block: 0.3em; }
li::marker { color: var(--rf-color-muted); }
dt, strong, b { color: var(--rf-color-heading); font-weight: 600; }
a :is(strong, b, code) { color: inherit; }
hr { margin-block: 2.5rem; border: 0; border-block-start: 1px solid var(--rf-color-border); }
blockquote { padding-inline-start: 1.125rem; border-inline-start: 3px solid var(--rf-color-border); color: var(--rf-color-muted); }
figcaption { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
mark { border-radius: 3px; background: var(--rf-color-warning-border); color: var(--rf-color-heading); }
sup, sub { line-height: 0; }
a {
  color: var(--rf-color-primary);
  text-decoration: underline 1px color-mix(in oklab, currentColor 40%, transparent);
  text-underline-offset: 0.2em;
}
a:hover { text-decoration-color: currentColor; }
[data-align="center"]:not([data-rune]) { text-align: center; }
[data-align="right"]:not([data-rune]) { text-align: right; }
img[data-align="center"] { display: block; margin-inline: auto; }
img[data-align="left"] { float: left; margin-right: 1em; }
img[data-align="right"] { float: right; margin-left: 1em; }
:root, [data-color-scheme="light"] { --light-only: initial; --dark-only: none; }
@media screen and (prefers-color-scheme: dark) { :root:not([data-color-scheme]) { --light-only: none; --dark-only: initial; } }
@media screen { [data-color-scheme="dark"] { --light-only: none; --dark-only: initial; } }
[data-scheme-only="light"] { display: var(--light-only); }
[data-scheme-only="dark"] { display: var(--dark-only); }

code, kbd, samp, pre { font-family: var(--rf-font-mono); font-size: 0.875em; }
:not(pre) > code { padding: 0.12em 0.35em; border-radius: 5px; background: color-mix(in oklab, var(--rf-color-muted) 11%, transparent); }
:not(pre) > code, kbd, samp { unicode-bidi: isolate; }
:is(code, kbd, samp):not([dir]) { direction: ltr; }
kbd { padding: 0.1em 0.4em; border: 1px solid var(--rf-color-border); border-block-end-width: 2px; border-radius: 5px; }
.rf-code {
  position: relative;
  min-width: 0;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-code-bg);
  color: var(--rf-color-text);
}
.rf-code__title { padding: 0.5rem 1rem; border-block-end: 1px solid var(--rf-color-border); font-size: var(--rf-font-size-xs); font-weight: 500; }
pre { margin: 0; padding: 0.875rem 1rem; overflow-x: auto; border-radius: inherit; font-size: var(--rf-font-size-xs); line-height: 1.7; tab-size: 2; direction: ltr; text-align: start; }
pre > code { display: block; width: fit-content; min-width: 100%; font-size: inherit; }
.rf-code__line--highlighted {
  display: inline-block;
  width: calc(100% + 2rem);
  margin-inline: -1rem;
  padding-inline: 1rem;
  border-radius: 0;
  background: color-mix(in oklab, var(--rf-color-primary) 9%, transparent);
  box-shadow: inset 2px 0 var(--rf-color-primary);
  color: inherit;
}
${
  ["comment", "keyword", "string", "constant", "function", "type", "tag", "property"].map((kind) =>
    `.tk-${kind} { color: var(--rf-syntax-${kind}); }`
  ).join("\n")
}
.tk-inserted { color: var(--rf-color-success); }
.tk-deleted { color: var(--rf-color-danger); }

.rf-table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: var(--rf-font-size-sm); line-height: 1.55; }
th, td { padding: 0.625rem 0.75rem; border-block-end: 1px solid var(--rf-color-border); text-align: start; vertical-align: top; }
:is(th, td):first-child { padding-inline-start: 0; }
th { color: var(--rf-color-heading); font-weight: 600; }

.rf-task { list-style: none; }
.rf-task input { margin-inline: -1.4em 0.25em; vertical-align: -0.1em; }
.rf-embedded { margin-block: var(--rf-spacing-lg); padding-inline-start: 1.125rem; border-inline-start: 3px solid var(--rf-color-primary); }
h1.rf-sr-only + * { margin-block-start: 0; }
.rf-footnotes { margin-block-start: 3rem; padding-block-start: 1rem; border-block-start: 1px solid var(--rf-color-border); font-size: var(--rf-font-size-sm); }
.rf-glyph { display: inline-flex; flex: none; width: 1.125em; height: 1.125em; vertical-align: -0.18em; }
.rf-glyph > svg { width: 100%; height: 100%; }
.rf-sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

.rf-button {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  gap: var(--rf-spacing-sm);
  padding: 0.5625rem 1.125rem;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface-raised);
  box-shadow: var(--rf-shadow-sm);
  color: var(--rf-color-heading);
  font-size: 0.9375rem;
  font-weight: 550;
  line-height: 1.45;
  text-decoration: none;
}
.rf-button:hover { background: var(--rf-color-surface-hover); }
.rf-button--primary { border-color: transparent; background: var(--rf-color-brand, var(--rf-color-primary)); color: var(--rf-color-on-brand, var(--rf-color-on-primary)); }
.rf-button--primary:hover { background: var(--rf-color-brand-hover, var(--rf-color-primary-hover)); }
.rf-button:disabled { opacity: 0.5; cursor: default; }

@media (prefers-reduced-motion: reduce) { *, ::before, ::after { animation: none !important; transition: none !important; } }
`;
