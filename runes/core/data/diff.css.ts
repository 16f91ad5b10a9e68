export const css: string = /* css */ `
.rf-diff__frame {
  container-type: inline-size;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  overflow: clip;
  color-scheme: var(--rf-code-scheme);
  color: var(--rf-color-text);
  background: var(--rf-color-code-bg);
}
.rf-diff__header {
  margin: 0;
  padding: 0.5rem 1rem;
  border-block-end: 1px solid var(--rf-color-border);
  color: var(--rf-color-muted);
  font-size: var(--rf-font-size-xs);
  font-weight: 500;
}
.rf-diff__code { padding: 0.625rem 0; border-radius: 0; outline-offset: -2px; }
.rf-diff__line { display: block; min-height: 1lh; padding-inline-end: 1rem; text-decoration: none; }
.rf-diff__line[data-type="add"], .rf-diff__line ins { --diff-color: var(--rf-color-success); --diff-sign: "+"; background: var(--rf-color-success-bg); }
.rf-diff__line[data-type="remove"], .rf-diff__line del { --diff-color: var(--rf-color-danger); --diff-sign: "−"; background: var(--rf-color-danger-bg); }
.rf-diff__line[data-type="edit"] { --diff-sign: "±"; }
.rf-diff__line:is(ins, del) { background: color-mix(in oklab, var(--diff-color) 9%, var(--rf-color-bg)); box-shadow: inset 2px 0 var(--diff-color); }
.rf-diff__line[data-type="empty"] { background: repeating-linear-gradient(-45deg, var(--rf-color-border) 0 1px, transparent 0 6px); }
.rf-diff__code .rf-diff__line :is(mark, ins, del) { border-radius: 3px; background: oklch(from var(--diff-color) 0.7 0.19 h / 0.32); }
.rf-diff__line :is(mark, ins, del), .rf-diff__line :is(mark, ins, del) * { color: var(--rf-color-heading) !important; }
.rf-diff__gutter { color: var(--rf-color-muted); user-select: none; }
.rf-diff__gutter > ::before { content: attr(data-number); display: inline-block; width: 4ch; text-align: end; }
.rf-diff__gutter::after { content: var(--diff-sign, " "); display: inline-block; width: 3ch; color: var(--diff-color); text-align: center; }
.rf-diff__split { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1px; background: var(--rf-color-border); }
.rf-diff__panel { background: var(--rf-color-code-bg); }
@container (width >= 34rem) { .rf-diff__split { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
@container (width < 34rem) { .rf-diff__line[data-type="empty"] { display: none; } }
`;
