export const css: string = /* css */ `
.rf-pricing__preamble { max-width: 42rem; margin: 0 auto var(--rf-spacing-xl); text-align: center; }
.rf-pricing__headline { font-size: clamp(1.625rem, 4.5cqi, 2.25rem); letter-spacing: -0.028em; }
.rf-pricing:first-child:not(:last-child) { margin-block-end: clamp(3rem, 7cqi, 6rem); }
h1.rf-pricing__headline { font-size: clamp(2rem, 5cqi, 3rem); }
.rf-pricing__tiers { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 12.5rem), 1fr)); gap: var(--rf-spacing-md); }
.rf-pricing__tiers > * { margin: 0; }
.rf-pricing__tiers:has(> :only-child) { max-width: 24rem; margin-inline: auto; }
.rf-pricing__tiers:has(> :nth-child(2):last-child) { max-width: var(--rf-width-content); margin-inline: auto; }
`;

export const tierCss: string = /* css */ `
.rf-tier { display: flex; flex-direction: column; gap: var(--rf-spacing-md); padding: clamp(1.125rem, 2.4cqi, 1.75rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); background: var(--rf-color-surface-raised); font-size: 0.9375rem; line-height: 1.5; break-inside: avoid; }
.rf-tier--featured { border-color: var(--rf-color-primary); box-shadow: 0 0 0 1px var(--rf-color-primary), var(--rf-shadow-md); }
.rf-tier > *, .rf-tier__header > * { margin: 0; }
.rf-tier__header { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: var(--rf-spacing-xs); }
.rf-tier__name { color: var(--rf-color-heading); font-size: var(--rf-font-size-md); font-weight: 600; letter-spacing: 0; line-height: 1.5; }
.rf-tier__badge { padding: 0.125rem 0.5rem; border-radius: var(--rf-radius-full); background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-size: 0.75rem; font-weight: 600; }
.rf-tier__price { margin-block-start: -0.5rem; padding-block-end: var(--rf-spacing-md); border-block-end: 1px solid var(--rf-color-border); color: var(--rf-color-heading); font-size: 2rem; font-weight: 700; letter-spacing: -0.03em; line-height: 1.2; }
.rf-tier__period { margin-inline-start: 0.15em; color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); font-weight: 400; letter-spacing: 0; }
.rf-tier > ul { display: grid; gap: var(--rf-spacing-sm); padding: 0; list-style: none; }
.rf-tier > ul > li { position: relative; margin: 0; padding-inline-start: 1.5rem; }
.rf-tier > ul > li:not(.rf-task)::before { content: ""; position: absolute; inset-block-start: 0.3em; inset-inline-start: 0.25rem; width: 0.375rem; height: 0.6875rem; border: solid var(--rf-color-primary); border-width: 0 2px 2px 0; rotate: 45deg; }
.rf-tier > ul > li:has(> s:only-child) { color: var(--rf-color-muted); }
.rf-tier > ul > li:has(> s:only-child)::before { width: 0.625rem; height: 0.5em; border-color: var(--rf-color-border-strong); border-right: 0; rotate: none; translate: -0.125rem; }
.rf-tier__action { margin-block-start: auto; padding-block-start: var(--rf-spacing-sm); }
.rf-tier > p > .rf-button { width: 100%; text-align: center; }
`;
