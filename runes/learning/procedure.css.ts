import { numberDisc } from "../kit/mod.ts";

export const css: string = /* css */ `
[data-procedure="needs"] {
  padding-block: var(--rf-spacing-md);
  padding-inline: 2.25rem var(--rf-spacing-md);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface);
}
[data-procedure="needs"] > li::marker { color: var(--rf-color-primary); }
[data-procedure="steps"] { padding: 0; list-style: none; }
[data-procedure="steps"] > li { position: relative; margin-block: 0.75rem; padding-inline-start: 2.5rem; }
[data-procedure="steps"] > li::before { ${numberDisc("list-item", "1.625rem")} }
[data-procedure="tip"] { border-color: var(--rf-color-primary); }
`;

/** The card around a procedure, for the rune with this block name. */
export const frameCss = (block: string): string => /* css */ `
.rf-${block} { padding: clamp(1.125rem, 4vw, 2rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-${block}__meta { padding-block: 0.75rem; border-block: 1px solid var(--rf-color-border); }
.rf-${block}__meta:first-child { padding-block-start: 0; border-block-start: 0; }
.rf-${block}__content > :is(h2, h3, h4) { margin-block: 1.5em 0.5em; font-size: var(--rf-font-size-lg); }
`;
