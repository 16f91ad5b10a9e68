import { PILL, pillTone } from "../kit/mod.ts";

export const css: string = /* css */ `
.rf-changelog__project { margin-block-end: var(--rf-spacing-sm); color: var(--rf-color-primary); font-size: var(--rf-font-size-sm); font-weight: 600; }
.rf-changelog__releases { container-type: inline-size; }
`;

export const releaseCss: string = /* css */ `
.rf-changelog-release { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.75rem var(--rf-spacing-xl); margin: 0; padding-block: 1.75rem; border-block-start: 1px solid var(--rf-color-border); }
.rf-changelog-release:last-child { padding-block-end: 0; }
.rf-changelog-release__header { position: relative; align-self: start; margin: 0; padding: 0; border: 0; font-size: var(--rf-font-size-xl); }
.rf-changelog-release__version { font-variant-numeric: tabular-nums; }
.rf-changelog-release__date { display: block; margin-block-start: var(--rf-spacing-xs); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); font-weight: 400; letter-spacing: 0; }
.rf-changelog-release__body > :is(h2, h3, h4) { margin-block-end: 0; font-size: var(--rf-font-size-md); }
.rf-changelog-release__body > :is(h2, h3, h4) + * { margin-block-start: var(--rf-spacing-sm); }
.rf-changelog-release__body > ul { padding-inline-start: 1.25em; }
.rf-changelog-release__body > ul:first-child > :first-child { margin-block-start: 0; }
.rf-changelog-release__body > [data-change] { ${PILL} display: block; width: fit-content; font-weight: 600; letter-spacing: 0; }
.rf-changelog-release__body > [data-change="added"] { ${pillTone("success")} }
.rf-changelog-release__body > [data-change="changed"] { ${pillTone("info")} }
.rf-changelog-release__body > [data-change="fixed"] { ${pillTone("primary")} }
.rf-changelog-release__body > [data-change="deprecated"] { ${pillTone("warning")} }
.rf-changelog-release__body > :is([data-change="removed"], [data-change="security"]) { ${pillTone("danger")} }
@container (min-width: 36rem) {
  .rf-changelog-release { grid-template-columns: 8.5rem minmax(0, 1fr); }
  .rf-changelog-release__header { position: sticky; inset-block-start: calc(var(--rf-header-height) + 1.5rem); }
}
`;
