import type { Part } from "@refrakt/transform";

const MARKS = ["data-elevation", "data-prominence", "data-reading", "data-initial", "data-gradient"];

/** `elevation`, `prominence`, `reading`, `dropcap` and text on a gradient. What an author set on one rune wins over that rune's styles. */
export const emphasisPart: Part = {
  name: "emphasis",
  neededBy: ({ attributes }) => MARKS.some((name) => name in attributes),
  css: /* css */ `
[data-elevation]:not([data-elevation="flush"]) { padding: 1.25rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
[data-elevation="flush"] { border-color: transparent !important; box-shadow: none !important; }
[data-elevation="flush"]:not([data-tint], [data-bg], [data-color-scheme]) { background: none !important; }
[data-elevation="flush"]:not([data-tint], [data-bg], [data-color-scheme], [data-inset], .rf-layout--default .rf-prose > [data-width="full"]) { padding-inline: 0 !important; }
[data-elevation="sunken"] { background-color: var(--rf-color-surface-hover) !important; box-shadow: inset var(--rf-shadow-sm) !important; }
[data-elevation="flat"] { box-shadow: none !important; }
[data-elevation="raised"] { box-shadow: var(--rf-shadow-sm), var(--rf-shadow-md) !important; }
[data-elevation="floating"] { box-shadow: var(--rf-shadow-lg) !important; }
[data-elevation="overlay"] { box-shadow: var(--rf-shadow-md), var(--rf-shadow-lg), var(--rf-shadow-lg) !important; }
:is([data-elevation="raised"], [data-elevation="floating"], [data-elevation="overlay"]):not([data-tint]) { background-color: var(--rf-color-surface-raised) !important; }

[data-gradient] { --rf-color-muted: var(--rf-color-text); }
@scope ([data-gradient="strong"]) to (div[data-rune], section[data-rune], figure, .rf-code, .rf-button) {
  :is(h1, h2, h3, h4, h5, h6, p, li, a, strong) { color: var(--rf-color-bg) !important; }
}

[data-prominence="quiet"] { font-size: var(--rf-font-size-lg) !important; }
[data-prominence="prominent"] { font-size: clamp(1.875rem, 5cqi, 2.625rem) !important; letter-spacing: -0.028em !important; line-height: 1.15 !important; }
[data-prominence="display"] { font-size: clamp(2.25rem, 7cqi, 3.75rem) !important; letter-spacing: -0.035em !important; line-height: 1.06 !important; }

[data-reading="fine"] { color: var(--rf-color-muted); }
[data-reading="fine"] :is(p, li, dd):not([data-name="eyebrow"]) { font-size: var(--rf-font-size-sm) !important; }
[data-reading="ui"] :is(p, li, dd) { line-height: 1.5 !important; }
[data-reading="prose"] :is(p, li, dd):not([data-name="eyebrow"]) { max-width: 68ch; font-size: 1.0625rem !important; line-height: 1.75 !important; }
[data-initial]::first-letter { margin-inline-end: 0.6rem; color: var(--rf-color-primary); font-family: var(--rf-font-serif); font-weight: 600; initial-letter: 3; }
[data-initial] { display: flow-root; }
@supports not (initial-letter: 3) { [data-initial]::first-letter { float: inline-start; margin-block-start: 0.1em; font-size: 4.6em; line-height: 0.85; } }
`,
};
