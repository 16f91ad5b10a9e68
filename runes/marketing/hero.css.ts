const UNPAINTED = ":not([data-tint], [data-bg], [data-color-scheme])";
/** A section whose spacing its author has left to us. */
const SECTION = `:is(section[data-width="wide"], .rf-feature${UNPAINTED}):not([data-spacing])`;

export const css: string = /* css */ `
.rf-hero { padding-block: clamp(2rem, 7cqi, 5.5rem); }
.rf-layout--docs .rf-prose > .rf-hero${UNPAINTED}:first-child { padding-block-start: 0; }
.rf-hero--center .rf-hero__content { text-align: center; }
.rf-hero--right .rf-hero__content { text-align: end; }
.rf-hero--center .rf-hero__actions { justify-content: center; }
.rf-hero--right .rf-hero__actions { justify-content: end; }
.rf-hero__preamble { max-width: 50rem; margin-block-end: var(--rf-spacing-xl); }
.rf-hero--center .rf-hero__preamble, .rf-hero--center .rf-hero__blurb { margin-inline: auto; }
.rf-hero--right .rf-hero__preamble, .rf-hero--right .rf-hero__blurb { margin-inline-start: auto; }
.rf-hero__eyebrow { margin-block-end: 1.25rem; }
.rf-hero__eyebrow > a:only-child { display: inline-block; padding: 0.25rem 0.875rem; border-radius: 1rem; background: var(--rf-color-primary-bg); font-size: var(--rf-font-size-xs); }
.rf-hero__eyebrow > a:only-child:not(:hover) { text-decoration: none; }
.rf-hero__headline { font-size: clamp(2.25rem, 6cqi, 4rem); font-weight: 650; letter-spacing: -0.035em; line-height: 1.06; }
.rf-hero__blurb { max-width: 40rem; margin-block-start: 1.25rem; font-size: clamp(1.0625rem, 2cqi, 1.25rem); line-height: 1.55; }
.rf-hero > .rf-split > [data-media-position="cover"] { --split-block: center; min-height: clamp(22rem, 45cqi, 34rem); }
.rf-hero:has(> .rf-split > [data-media-position="cover"]) { padding-block: 0; }
.rf-hero__media { min-width: 0; }
.rf-hero > * > [data-split="stacked"]:not([data-gap]) { gap: clamp(2rem, 5cqi, 4rem); }

/* The sections that follow a hero share one spacing and one size of headline, whichever runes they are. */
.rf-hero ~ ${SECTION} {
  margin-block: clamp(3.5rem, 9cqi, 8rem);
  &:last-child { margin-block-end: clamp(0rem, 9cqi - 4rem, 4rem); }
  &.rf-feature { padding-block: 0; }
  & > .rf-preamble:not(:last-child, .rf-cta__preamble) { margin-block-end: clamp(1.5rem, 4cqi, 2.5rem); }
  & :is(.rf-feature__headline, .rf-section__headline, .rf-cta__headline) { font-size: clamp(1.625rem, 4.5cqi, 2.25rem); }
}
.rf-hero${UNPAINTED}:has(+ ${SECTION}) { padding-block-end: 0; }
`;
