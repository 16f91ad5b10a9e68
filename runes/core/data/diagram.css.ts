const SERIES = ["primary", "success", "warning", "danger", "info", "muted"];

/** The `--_` names are those that beautiful-mermaid paints with. */
export const css: string = /* css */ `
.rf-diagram__container {
  --bg: var(--rf-color-bg);
  --fg: var(--rf-color-heading);
  --_text: var(--rf-color-heading);
  --_text-sec: var(--rf-color-muted);
  --_text-muted: var(--rf-color-muted);
  --_text-faint: var(--rf-color-muted);
  --_line: var(--rf-color-border-strong);
  --_arrow: var(--rf-color-border-strong);
  --_node-fill: var(--rf-color-primary-bg);
  --_node-stroke: color-mix(in oklab, var(--rf-color-primary) 55%, var(--rf-color-bg));
  --_group-fill: var(--rf-color-bg);
  --_group-hdr: var(--rf-color-surface);
  --_inner-stroke: var(--rf-color-border);
  --_key-badge: var(--rf-color-surface-active);
  padding: var(--rf-spacing-md);
  overflow-x: auto;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
}
.rf-diagram__container :is(svg, img, pre) { display: block; height: auto; margin-inline: auto; direction: ltr; }
/* On a phone the whole drawing shows. A tap gives it the focus, and with that the size at which it can be read. */
@media (width < 40rem) {
  .rf-diagram__container:not(:focus) { position: relative; padding: var(--rf-spacing-sm); }
  .rf-diagram__container:not(:focus):has(svg)::after {
    content: "";
    position: absolute;
    inset: auto 0.375rem 0.375rem auto;
    width: 1rem;
    height: 1rem;
    background: var(--rf-color-muted);
    mask: url('data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="none" stroke="black" stroke-width="1.3"><circle cx="7" cy="7" r="5.5"/><path d="m11 11 4 4M4.5 7h5M7 4.5v5"/></svg>');
  }
  .rf-diagram__container:not(:focus) svg { min-width: 0 !important; cursor: zoom-in; }
}
.rf-diagram__container pre { width: max-content; padding: 0; line-height: 1.25; tab-size: 8; }
.rf-diagram__container [data-part~="mono"] { font-family: var(--rf-font-mono); }
.rf-diagram--plantuml > .rf-diagram__container { color-scheme: light; background: var(--rf-color-bg); }
.rf-diagram__heading { margin-block: 0 var(--rf-spacing-sm); color: var(--rf-color-heading); font-weight: 600; text-align: center; }
.rf-diagram__source { margin-block: 0; }
.rf-diagram__title { margin-block-start: var(--rf-spacing-sm); text-align: center; }
.rf-diagram [data-part*="xychart-color"] { color: var(--rf-color-text); }
${
  SERIES.map((name, at) => `.rf-diagram [data-part~="xychart-color-${at}"] { color: var(--rf-color-${name}); }`).join(
    "\n",
  )
}
.rf-diagram :is([data-part~="xychart-bar"], [data-part~="xychart-dot"]) { fill: currentColor; }
.rf-diagram [data-part~="xychart-bar"] { fill-opacity: 0.45; }
.rf-diagram :is([data-part~="xychart-line"], line[data-part*="xychart-color"]) { fill: none; stroke: currentColor; stroke-width: 2.5; }
.rf-diagram [data-part~="xychart-line-shadow"] { display: none; }
.rf-diagram [data-part~="xychart-grid"] { fill: var(--_inner-stroke); }
.rf-diagram text[data-part^="xychart"] { fill: var(--rf-color-text); }
`;
