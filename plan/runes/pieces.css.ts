export const css: string = /* css */ `
[data-stage="planned"] { --plan-ink: var(--rf-color-muted); --plan-fill: color-mix(in oklab, var(--rf-color-muted) 32%, var(--rf-color-bg)); }
[data-stage="ready"] { --plan-ink: var(--rf-color-info); --plan-fill: color-mix(in oklab, var(--plan-ink) 62%, var(--rf-color-bg)); }
[data-stage="active"] { --plan-ink: var(--rf-color-warning); --plan-fill: oklch(from var(--plan-ink) 0.78 calc(c * 1.25) calc(h + 8)); }
[data-stage="blocked"] { --plan-ink: var(--rf-color-danger); --plan-fill: oklch(from var(--plan-ink) 0.64 calc(c * 1.1) h); }
[data-stage="done"] { --plan-ink: var(--rf-color-success); --plan-fill: oklch(from var(--plan-ink) 0.66 calc(c * 1.15) h); }

.rf-plan-status {
  display: inline-flex;
  flex: none;
  align-items: baseline;
  gap: 0.4em;
  padding: 0.05rem 0.55rem;
  border-radius: var(--rf-radius-full);
  background: color-mix(in oklab, var(--plan-ink) 10%, var(--rf-color-bg));
  color: var(--plan-ink);
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 1.65;
  white-space: nowrap;
}
.rf-plan-status::before { content: ""; align-self: center; inline-size: 0.5em; block-size: 0.5em; border-radius: 50%; background: currentColor; }
.rf-plan-id { color: var(--rf-color-muted); font: 500 0.75rem / 1.6 var(--rf-font-mono); white-space: nowrap; }
.rf-plan-day { color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); white-space: nowrap; }
.rf-plan-link { color: var(--rf-color-heading); font-weight: 500; text-decoration: none; overflow-wrap: anywhere; }
a.rf-plan-link:hover { color: var(--rf-color-primary); text-decoration: underline; }

.rf-plan-rows { margin: 0; padding: 0; list-style: none; font-size: var(--rf-font-size-sm); line-height: 1.45; }
.rf-plan-rows > li {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0.125rem 0.75rem;
  margin: 0;
  padding-block: 0.5rem;
}
.rf-plan-rows > li + li { border-block-start: 1px solid var(--rf-color-border); }
.rf-plan-rows .rf-plan-id { min-inline-size: 8ch; }
.rf-plan-rows .rf-plan-link { flex: 1 1 12rem; }

.rf-plan-bar {
  display: flex;
  gap: 2px;
  block-size: 0.5rem;
  overflow: hidden;
  border-radius: var(--rf-radius-full);
  print-color-adjust: exact;
}
.rf-plan-bar:empty { background: var(--rf-color-surface-active); }
.rf-plan-bar > * { min-inline-size: 3px; background: var(--plan-fill); }
.rf-plan-meter {
  display: flex;
  align-items: center;
  gap: 0.75rem;
  color: var(--rf-color-muted);
  font-size: var(--rf-font-size-xs);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.rf-plan-meter > .rf-plan-bar { flex: 1 1 4rem; gap: 0; background: var(--rf-color-surface-active); }
.rf-plan-meter :is([data-stage="ready"], [data-stage="planned"]) { background: none; }

.rf-plan-cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 14rem), 1fr)); gap: 0.75rem; }
.rf-plan-card {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 0.375rem;
  padding: 0.75rem 0.875rem;
  border: 1px solid var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  background: var(--rf-color-surface-raised);
  font-size: var(--rf-font-size-sm);
  line-height: 1.4;
  break-inside: avoid;
}
.rf-plan-card:has(> a):hover { border-color: var(--rf-color-primary); }
.rf-plan-card > .rf-plan-link { text-decoration: none; }
.rf-plan-card > a.rf-plan-link::after { content: ""; position: absolute; inset: 0; }
.rf-plan-card__top { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: var(--rf-spacing-xs); }
.rf-plan-card__traits { display: flex; flex-wrap: wrap; gap: 0.125rem 0.625rem; margin-block-start: auto; color: var(--rf-color-muted); font-size: 0.75rem; }
.rf-plan-card__traits > :is([data-priority="critical"], [data-severity="critical"]) { color: var(--rf-color-danger); font-weight: 600; }
.rf-plan-card__traits > :is([data-priority="high"], [data-severity="major"]) { color: var(--rf-color-warning); font-weight: 600; }
.rf-plan-card__traits > [data-assignee]::before { content: "@"; }

.rf-plan-group { margin: 0 0 var(--rf-spacing-sm); color: var(--rf-color-heading); font-size: var(--rf-font-size-sm); font-weight: 600; letter-spacing: 0; }
.rf-plan-group > span { margin-inline-start: 0.25em; color: var(--rf-color-muted); font-weight: 400; }
.rf-plan-empty {
  margin: 0;
  padding: var(--rf-spacing-md);
  border: 1px dashed var(--rf-color-border);
  border-radius: var(--rf-radius-md);
  color: var(--rf-color-muted);
  font-size: var(--rf-font-size-sm);
  text-align: center;
}
`;
