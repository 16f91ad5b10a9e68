export const css: string = /* css */ `
.rf-hero { padding-block: clamp(2rem, 7cqi, 5.5rem); }
.rf-hero--center .rf-hero__content { text-align: center; }
.rf-hero--right .rf-hero__content { text-align: end; }
.rf-hero--center .rf-hero__actions { justify-content: center; }
.rf-hero--right .rf-hero__actions { justify-content: end; }
.rf-hero__preamble { max-width: 50rem; margin-block-end: var(--rf-spacing-xl); }
.rf-hero--center .rf-hero__preamble, .rf-hero--center .rf-hero__blurb { margin-inline: auto; }
.rf-hero--right .rf-hero__preamble, .rf-hero--right .rf-hero__blurb { margin-inline-start: auto; }
.rf-hero__eyebrow { margin-block-end: var(--rf-spacing-md); }
.rf-hero__headline { font-size: clamp(2.25rem, 6cqi, 3.75rem); font-weight: 700; letter-spacing: -0.035em; line-height: 1.06; }
.rf-hero__blurb { max-width: 40rem; margin-block-start: 1.25rem; font-size: clamp(1.0625rem, 2cqi, 1.25rem); line-height: 1.55; }
.rf-hero > .rf-split > [data-media-position="cover"] { --split-block: center; min-height: clamp(22rem, 45cqi, 34rem); }
.rf-hero:has(> .rf-split > [data-media-position="cover"]) { padding-block: 0; }
.rf-hero__media { min-width: 0; }
`;
