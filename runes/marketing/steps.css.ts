import { numberDisc } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-steps__list { padding: 0; list-style: none; }
.rf-steps__list > .rf-step { position: relative; margin: 0; padding-block: 0.0625rem 1.75rem; padding-inline-start: 2.75rem; }
.rf-steps__list > .rf-step:last-child { padding-block-end: 0; }
.rf-steps__list > .rf-step::before { ${numberDisc("list-item")} inset-block-start: 0; }
.rf-steps__list > .rf-step:not(:last-child)::after { content: ""; position: absolute; inset-block: 2.125rem 0.375rem; inset-inline-start: calc(0.875rem - 0.5px); border-inline-start: 1px solid var(--rf-color-border); }
.rf-step__title { margin: 0; color: var(--rf-color-heading); font-size: 1.0625rem; font-weight: 650; letter-spacing: -0.01em; line-height: 1.625rem; }
.rf-step__title + * { margin-block-start: 0.75rem; }
.rf-step__title + p { margin-block-start: 0.375rem; }
.rf-step > p + .rf-code { margin-block-start: var(--rf-spacing-md); }
`;
