export const css: string = /* css */ `
.rf-feature { padding-block: clamp(1rem, 3.5cqi, 3rem); }
.rf-feature__preamble { max-width: 42rem; }
.rf-feature__preamble:not(:last-child) { margin-block-end: clamp(1.5rem, 4cqi, 2.5rem); }
.rf-feature__headline { font-size: clamp(1.625rem, 4.5cqi, 2.25rem); letter-spacing: -0.028em; line-height: 1.15; }
.rf-feature__blurb { margin-block-start: 0.875rem; font-size: 1.0625rem; line-height: 1.6; }
.rf-feature--center .rf-feature__preamble { margin-inline: auto; text-align: center; }
.rf-feature--right .rf-feature__preamble { margin-inline-start: auto; text-align: end; }
.rf-feature__definitions { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, max(12.5rem, 30%)), 1fr)); gap: var(--rf-spacing-md); }
.rf-feature__definitions[data-even] { grid-template-columns: repeat(auto-fit, minmax(min(100%, max(14rem, 40%)), 1fr)); }
.rf-feature__definitions[data-layout="list"] { grid-template-columns: minmax(0, 1fr); gap: 1.25rem; }
.rf-feature__definitions[data-layout="list"] > * { padding: 0; border: 0; background: none; }
.rf-feature__media { min-width: 0; }
`;

export const definitionCss: string = /* css */ `
.rf-definition { min-width: 0; padding: 1.375rem; border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); background: var(--rf-color-surface); }
dl > .rf-definition { margin: 0; }
.rf-definition__name { line-height: 1.4; }
.rf-definition__icon { display: grid; place-items: center; width: 2.5rem; height: 2.5rem; margin-block-end: 0.875rem; border-radius: var(--rf-radius-md); background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-size: 1.125rem; }
.rf-definition__icon img { max-height: 100%; border-radius: inherit; }
.rf-definition__description { margin: 0.375rem 0 0; color: var(--rf-color-muted); font-size: 0.9375rem; line-height: 1.6; }
.rf-definition__description:empty { margin: 0; }
.rf-definition__description code { color: var(--rf-color-text); }
`;
