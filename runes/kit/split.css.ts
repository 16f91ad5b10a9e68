const sideBySide = (collapse: string): string => /* css */ `
.rf-split > [data-split^="split"][data-collapse="${collapse}"] {
  grid-template-columns: var(--split-columns, minmax(0, 1fr) minmax(0, 1fr));
}
.rf-split > [data-split="split"][data-collapse="${collapse}"] > :last-child { order: 0; }
.rf-split > [data-split="split-reverse"][data-collapse="${collapse}"] > :last-child { order: -1; }`;

/** A function, so that a bundle with no rune that splits can leave it out. */
export const css = (): string => /* css */ `
.rf-split { container-type: inline-size; }
.rf-split > * { --split-columns: initial; display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--rf-spacing-xl); align-items: start; }
.rf-split > [data-valign="center"] { align-items: center; }
.rf-split > [data-valign="bottom"] { align-items: end; }
.rf-split > [data-valign="stretch"] { align-items: stretch; }
.rf-split > [data-gap="none"] { gap: 0; }
.rf-split > [data-gap="tight"] { gap: var(--rf-spacing-md); }
.rf-split > [data-gap="loose"] { gap: clamp(var(--rf-spacing-xl), 8cqi, var(--rf-spacing-2xl)) var(--rf-spacing-2xl); }
.rf-split > :is([data-media-position="top"], [data-media-position="start"]) > :last-child { order: -1; }
.rf-split > * > [data-name="media"] > p > img { display: block; width: 100%; border-radius: var(--rf-radius-md); }
.rf-split > [data-valign="stretch"] > [data-name="media"] :is(p:only-child, p > img:only-child) { height: 100%; object-fit: cover; }
${sideBySide("never")}
@container (min-width: 32rem) { ${sideBySide("sm")} }
@container (min-width: 42rem) { ${sideBySide("md")} }
@container (min-width: 56rem) { ${sideBySide("lg")} }

.rf-split > [data-media-position="cover"] {
  position: relative;
  isolation: isolate;
  min-height: 20rem;
  border-radius: var(--rf-radius-md);
  overflow: clip;
  color-scheme: dark;
  background: var(--rf-color-bg);
  color: var(--rf-color-heading);
  --rf-color-muted: var(--rf-color-heading);
}
/* The veil is part of the text, so that it is as dark behind the last line as the first, however much there is. */
.rf-split > [data-media-position="cover"] > [data-name="content"] {
  align-self: var(--split-block, end);
  padding: clamp(1.125rem, 4cqi, 2.5rem);
  background: #000a;
  box-shadow: 0 0 4rem 4rem #000a;
  text-align: var(--split-inline, inherit);
}
.rf-split > [data-media-position="cover"] > [data-name="media"] { position: absolute; inset: 0; z-index: -1; }
.rf-split > [data-media-position="cover"] > [data-name="media"] :is(p, a, img, video, iframe, [data-rune], [data-name="scene"]) {
  display: block;
  width: 100%;
  height: 100% !important;
  max-height: none;
  margin: 0;
  border: 0;
  border-radius: 0;
  object-fit: cover;
}
`;
