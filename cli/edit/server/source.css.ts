/** The source and the preview. CodeMirror's own rules have two classes, so these have at least as many. */
export const sourceCss: string = /* css */ `
.source { grid-area: source; }
.open { display: flex; flex-direction: column; height: 100%; }
.open > .bar .button { height: 28px; margin-left: auto; padding: 0 9px; }
.open > .bar .button .icon { color: var(--accent); }
.open > .bar .tool { width: 27px; }
.status { display: flex; align-items: center; justify-content: space-between; padding: 0 12px 0 2px;
  border-top: 1px solid var(--line); color: var(--muted); font-size: 12px; }
.status .button { height: 28px; color: var(--warn); font-weight: 400; }
.status .button[data-count="0"] { color: inherit; }
.status .icon { scale: .85; }

body .cm-editor.cm-editor { min-height: 0; outline: 0; }
.open .cm-editor { flex: 1; }
body .cm-editor .cm-scroller { font: 13px/1.7 var(--mono); }
.open .cm-editor .cm-content { padding: 14px 0 40vh; outline: 0; caret-color: var(--accent); }
.open .cm-editor .cm-line { padding: 0 16px 0 8px; }
body .cm-editor .cm-gutters { border: 0; background: var(--bg); color: light-dark(#6d7588, #7c8497); font-size: 11px; line-height: 22px; }
body .cm-editor .cm-gutter-lint { width: 16px; }
body .cm-editor .cm-lint-marker { width: 7px; height: 7px; margin: 5px 0 0 3px; border-radius: 50%; background: var(--warn); content: normal; }
body .cm-editor .cm-lint-marker-info { background: var(--edge); }
body .cm-editor .cm-lint-marker-error { background: var(--bad); }
body .cm-editor .cm-activeLine { background: none; }
body .cm-editor .code-line, body .cm-editor.cm-focused .cm-activeLine { background: light-dark(#5561860d, #ffffff09); }
::selection { background: light-dark(#4f46d833, #a5a6ff4d); }
.t-heading { color: var(--strong); font-weight: 700; }
.t-strong { font-weight: 700; }
.t-emphasis { font-style: italic; }
.t-struck { text-decoration: line-through; }
.t-link { color: light-dark(#2453cc, #8ab8ff); }
.t-code { color: light-dark(#076b7f, #72d5e6); }
.t-mark { color: var(--muted); }
.t-rune { color: var(--accent); font-weight: 700; }
.t-attribute { color: light-dark(#a84400, #ffb27d); }
.t-value { color: light-dark(#0f6f45, #8fdcab); }

body .cm-editor .cm-tooltip { border: 1px solid var(--edge); border-radius: 8px; background: var(--raised); box-shadow: var(--shadow); color: var(--text); }
body .cm-editor .cm-tooltip-hover, body .cm-editor .cm-completionInfo { max-width: 440px; max-height: 320px; overflow: auto; }
body .cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul { max-height: 17em; padding: 4px; font: 12.5px/1.5 var(--mono); }
body .cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul > li { padding: 4px 8px; border-radius: 5px; }
body .cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected] { background: var(--tint); color: var(--strong); }
body .cm-editor .cm-completionIcon { display: none; }
body .cm-editor .cm-completionDetail { color: var(--muted); font: 12px system-ui; }
body .cm-editor .cm-completionMatchedText { color: var(--accent); font-weight: 700; text-decoration: none; }
body .cm-editor .cm-lsp-documentation { padding: 4px 12px; }
.cm-lsp-documentation :is(p, ul, pre, table, h1, h2, h3, h4) { margin: 7px 0; font-size: 12.5px; white-space: pre-wrap; }
body .cm-editor .cm-diagnostic { padding: 6px 10px; }
body .cm-editor .cm-panels { border-color: var(--line); background: var(--side); color: var(--text); }
body .cm-editor .cm-panel.cm-panel-lint ul [aria-selected] { background: var(--tint); color: var(--strong); }
body .cm-editor .cm-panel [name="close"] { width: 24px; color: var(--muted); font-size: 16px; }
body .cm-editor .cm-textfield { width: 160px; min-height: 26px; border: 1px solid var(--edge); background: var(--raised); font-size: 12.5px; }
body .cm-editor .cm-button { border: 1px solid var(--edge); border-radius: 6px; background: var(--raised); font-size: 12px; }
body .cm-editor .cm-searchMatch { background: light-dark(#ffe9a8, #5a4512); }

.difference { display: flex; min-height: 0; max-height: 52vh; overflow: hidden; border: 1px solid var(--line); border-radius: 8px; background: var(--bg); }
.difference .cm-editor { flex: 1; min-width: 0; }
body .difference .cm-editor .cm-scroller { font-size: 11.5px; line-height: 1.6; }
body .difference .cm-editor :is(.cm-line, .cm-deletedLine) { position: relative; padding: 0 8px 0 20px; }
body .difference .cm-editor.cm-merge-b .cm-changedLine { background: var(--good-bg); }
body .difference .cm-editor .cm-deletedChunk { padding: 0; background: var(--bad-bg); }
body .difference .cm-editor.cm-merge-b .cm-changedText { background: light-dark(#bfebcf, #1c4a32); }
body .difference .cm-editor.cm-merge-b .cm-deletedChunk .cm-deletedText { background: light-dark(#fbcfd2, #5f2830); }
.difference :is(.cm-changedLine, .cm-deletedLine)::before { content: "+"; position: absolute; left: 6px; color: var(--good); }
.difference .cm-deletedLine::before { content: "−"; color: var(--bad); }
body .difference .cm-editor .cm-collapsedLines { padding: 3px 6px; background: var(--side); color: var(--muted); font: 11.5px/1.6 system-ui; }
body .difference .cm-editor .cm-collapsedLines::before, body .difference .cm-editor .cm-collapsedLines::after { content: none; }

.preview { grid-area: preview; display: flex; flex-direction: column; box-shadow: -1px 0 var(--line), 0 -1px var(--line); z-index: 1; }
main:has(.preview.wide) .source { display: none; }
.preview.wide { grid-area: source / source / preview / preview; }
.tools > [aria-pressed="true"] { background: var(--tint); color: var(--accent); }
.proposed > .bar { background: var(--tint); }
.proposed > .bar h2 { color: var(--accent); }
.tools { display: flex; gap: 8px; align-items: center; }
.choice { display: flex; padding: 2px; border-radius: 8px; background: var(--hover); }
.choice .tool { height: 24px; }
.choice [aria-pressed="true"] { background: light-dark(#fff, #3a4154); box-shadow: 0 1px 2px #0003; color: var(--strong); }
.stage { position: relative; flex: 1; overflow: clip; background: var(--side); }
.screen { position: absolute; height: calc(100% / var(--scale)); background: var(--bg); scale: var(--scale); transform-origin: 0 0; }
.narrow .screen { inset: 0; margin: auto; box-shadow: 0 0 0 1px var(--line), var(--shadow); }
.screen iframe { display: block; width: 100%; height: 100%; border: 0; }
.layer { position: absolute; inset: 0; overflow: clip; pointer-events: none; }
.outline { position: absolute; border-radius: 3px; outline: 1.5px solid color-mix(in oklab, var(--accent) 60%, transparent); outline-offset: 4px; }
.outline:focus-within { outline: 2px solid var(--accent); outline-offset: 4px; }
.block-tools { position: absolute; z-index: 1; right: -5px; top: max(-39px, 6px - var(--top)); display: flex; align-items: center; padding: 1px 2px;
  border: 1px solid var(--line); border-radius: 8px; background: var(--raised); box-shadow: var(--shadow); color: var(--text);
  scale: calc(1 / var(--scale)); transform-origin: 100% 100%; pointer-events: auto; }
.block-tools .tool { width: 26px; height: 26px; }
.handle { display: flex; gap: 2px; align-items: center; height: 26px; padding: 0 8px 0 4px; color: var(--accent); font-size: 12px; font-weight: 600;
  white-space: nowrap; cursor: grab; touch-action: none; user-select: none; }
.handle.fixed { padding-left: 8px; pointer-events: none; }
.handle.fixed .icon { display: none; }
.outline textarea { position: absolute; top: -4px; left: -4px; width: calc(100% + 8px); min-height: calc(100% + 8px); padding: 4px;
  border: 0; border-radius: 7px; outline: 0; background: var(--bg); color: var(--strong); pointer-events: auto; }
.outline textarea.markdown { font: 13px/1.7 var(--mono); box-shadow: var(--shadow); }
/* The frame would take the pointer from a drag. */
.layer:has(.drop-marker) { cursor: grabbing; pointer-events: auto; }
.drop-marker { position: absolute; height: 3px; border-radius: 2px; background: var(--accent); }
`;
