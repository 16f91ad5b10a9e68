/** For what a colour cannot switch, such as a picture or a filter. */
const DARK = "--rf-dark: 1; --rf-if-light: none; --rf-if-dark: block;";

/** Each colour holds both schemes, so `color-scheme` alone switches any part of a page. */
export const css: string = /* css */ `
:root {
  --rf-color-bg: light-dark(#fff, #0f1117);
  --rf-color-surface: light-dark(#f6f7f9, #171a22);
  --rf-color-surface-raised: light-dark(#fff, #1b1f29);
  --rf-color-surface-hover: light-dark(#eff1f5, #20242f);
  --rf-color-surface-active: light-dark(#e5e8ee, #292e3b);
  --rf-color-border: light-dark(#e3e6ec, #292e3b);
  --rf-color-border-strong: light-dark(#868d9d, #6b7385);
  --rf-color-text: light-dark(#303545, #c8cdd9);
  --rf-color-heading: light-dark(#12151f, #f3f5f9);
  --rf-color-muted: light-dark(#596174, #9ba3b5);

  --rf-color-primary: light-dark(#4f46d8, #a5a6ff);
  --rf-color-primary-hover: color-mix(in oklab, var(--rf-color-primary) 82%, var(--rf-color-heading));
  --rf-color-primary-bg: light-dark(
    color-mix(in oklab, var(--rf-color-primary) 9%, var(--rf-color-bg)),
    color-mix(in oklab, var(--rf-color-primary) 16%, var(--rf-color-bg))
  );
  --rf-color-on-primary: light-dark(#fff, #12151f);

  --rf-color-info: light-dark(#1a5bc4, #8ab8ff);
  --rf-color-info-bg: light-dark(#f1f6ff, #121d31);
  --rf-color-info-border: light-dark(#cfe0fb, #223a62);
  --rf-color-success: light-dark(#13703f, #6fd79c);
  --rf-color-success-bg: light-dark(#effaf3, #10221b);
  --rf-color-success-border: light-dark(#bfe6cd, #1d4631);
  --rf-color-warning: light-dark(#8a5300, #f2c063);
  --rf-color-warning-bg: light-dark(#fff9eb, #251e10);
  --rf-color-warning-border: light-dark(#f2dca6, #52401a);
  --rf-color-danger: light-dark(#b8232f, #ff9a9f);
  --rf-color-danger-bg: light-dark(#fff4f4, #2a1519);
  --rf-color-danger-border: light-dark(#f8cdd0, #5b262d);

  --rf-color-code-bg: light-dark(#f8f9fb, #151821);
  --rf-syntax-comment: light-dark(#636b7d, #939bad);
  --rf-syntax-keyword: light-dark(#8a2fc4, #d2a6ff);
  --rf-syntax-string: light-dark(#0f6f45, #8fdcab);
  --rf-syntax-constant: light-dark(#a84400, #ffb27d);
  --rf-syntax-function: light-dark(#2453cc, #8ab8ff);
  --rf-syntax-type: light-dark(#076b7f, #72d5e6);
  --rf-syntax-tag: light-dark(#b5235b, #ff96b8);
  --rf-syntax-property: light-dark(#5a43c7, #b9b4ff);

  --rf-font-sans: Inter, "Inter Variable", ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  --rf-font-serif: Charter, "Iowan Old Style", Georgia, ui-serif, serif;
  --rf-font-mono: ui-monospace, "SF Mono", "Cascadia Code", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --rf-font-size-xs: 0.8125rem;
  --rf-font-size-sm: 0.875rem;
  --rf-font-size-md: 1rem;
  --rf-font-size-lg: 1.125rem;
  --rf-font-size-xl: 1.25rem;
  --rf-font-size-2xl: 1.5rem;
  --rf-font-size-3xl: 2.25rem;

  --rf-spacing-xs: 0.25rem;
  --rf-spacing-sm: 0.5rem;
  --rf-spacing-md: 1rem;
  --rf-spacing-lg: 1.5rem;
  --rf-spacing-xl: 2rem;
  --rf-spacing-2xl: 4rem;

  --rf-radius-sm: 6px;
  --rf-radius-md: 10px;
  --rf-radius-lg: 14px;
  --rf-radius-full: 999px;
  --rf-shadow-sm: 0 1px 2px light-dark(#12151f12, #0006);
  --rf-shadow-md: 0 4px 14px -2px light-dark(#12151f1a, #0008);
  --rf-shadow-lg: 0 20px 48px -12px light-dark(#12151f38, #000b);

  --rf-width-content: 46rem;
  --rf-width-wide: 70rem;
  --rf-width-post: 42rem;
  --rf-width-page: 92rem;
  --rf-width-sidebar: 17rem;
  --rf-width-outline: 15rem;
  --rf-gutter: clamp(1rem, 4vw, 2.5rem);
  --rf-header-height: 3.75rem;
}
[data-color-scheme="light"] { color-scheme: light; --rf-dark: 0; --rf-if-light: block; --rf-if-dark: none; }
[data-color-scheme="dark"] { color-scheme: dark; ${DARK} }
@media screen and (prefers-color-scheme: dark) { :root:not([data-color-scheme="light"]) { ${DARK} } }
`;
