/** The files, the forms, the palette and the assistant. */
export const panelsCss: string = /* css */ `
.files { grid-area: files; display: flex; flex-direction: column; width: 216px; border-right: 1px solid var(--line); background: var(--side); }
.files .search { margin: 10px 10px 6px; }
.tree, .results { flex: 1; padding: 2px 8px 12px; overflow-y: auto; }
.results:not([hidden]) + .tree { display: none; }
.tree > div { display: flex; gap: 6px; align-items: center; height: 28px; padding: 0 8px 0 calc(var(--level) * 12px - 5px);
  border-radius: 6px; cursor: pointer; content-visibility: auto; contain-intrinsic-height: 28px; }
.tree > div:focus-visible { outline-offset: -2px; }
.tree > div:hover, .tree [aria-selected="true"], .results button:hover { background: var(--hover); }
.tree > div[aria-current] { background: var(--tint); color: var(--accent); font-weight: 550; }
.tree .icon { color: var(--muted); scale: .9; }
.tree [aria-current] .icon { color: inherit; }
.tree [aria-expanded="true"] .icon { rotate: 90deg; }
.files .name { display: block; flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.badge { padding: 0 6px; border: 1px solid var(--edge); border-radius: 9px; color: var(--muted); font-size: 10.5px; font-weight: 550; }
.faults { color: var(--warn); font-size: 11.5px; font-weight: 650; }
.results button { display: block; width: 100%; padding: 6px 8px; border-radius: 6px; text-align: start; }
.results .name { font-size: 12.5px; font-weight: 550; }
.results .help { padding: 8px; }
.excerpt, .card .help { display: -webkit-box; overflow: hidden; color: var(--muted); font-size: 12px; overflow-wrap: anywhere;
  -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
mark { border-radius: 2px; background: light-dark(#ffe9a8, #5a4512); color: var(--strong); }

.panel { grid-area: panel; display: flex; flex-direction: column; width: 292px; border-left: 1px solid var(--line); background: var(--side); }
.panel > [role="tabpanel"] { flex: 1; min-height: 0; overflow-y: auto; }
.tabs { gap: 2px; }
.tabs button { height: 28px; padding: 0 11px; border-radius: 6px; color: var(--muted); font-weight: 550; }
.tabs button:hover { color: var(--strong); }
.tabs [aria-selected="true"] { background: var(--hover); color: var(--strong); }
.panel .form { padding: 16px 14px; }
.panel .form h2 { display: flex; gap: 8px; align-items: center; color: var(--strong); font-size: 15px; }
.panel .form > .fault { margin: 6px 0 12px; }
.about { margin: 4px 0 16px; color: var(--muted); }
fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.field { display: grid; gap: 4px; font-weight: 550; }
.panel .field { margin-bottom: 14px; }
.switch { grid-template-columns: 1fr auto; align-items: center; }
.switch .help { grid-column: 1 / -1; }
.switch input { width: 32px; height: 18px; margin: 0; border-radius: 9px; appearance: none; cursor: pointer;
  background: radial-gradient(circle, var(--bg) 6.5px, transparent 7.5px) 0 / 18px 18px no-repeat light-dark(#868d9d, #6b7385);
  transition: background .12s; }
.switch input:checked { background-color: var(--accent); background-position: 100%; }
.switch input:focus-visible { outline-offset: 2px; }
@media (forced-colors: active) { .switch input { appearance: auto; } }
.panel details { border-top: 1px solid var(--line); }
.panel summary { padding: 11px 0; font-weight: 550; cursor: pointer; }
.setup code { padding: 7px 9px; border-radius: 7px; background: var(--hover); font: 11.5px/1.5 var(--mono); overflow-wrap: anywhere; }

dialog.palette { width: min(1080px, 100vw - 24px); height: 760px; padding-bottom: 0; }
.cards { display: grid; flex: 1; grid-template-columns: repeat(auto-fill, minmax(230px, 1fr)); grid-auto-rows: max-content; gap: 14px;
  margin: 0 -20px; padding: 4px 20px 20px; overflow-y: auto; scroll-padding: 8px; }
.card { padding-bottom: 11px; overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--side); cursor: pointer; }
.card:hover { border-color: var(--edge); }
.card[aria-selected="true"] { outline: 2px solid var(--accent); outline-offset: -1px; }
.picture { height: 148px; overflow: hidden; border-bottom: 1px solid var(--line); background: var(--bg); }
.picture iframe { display: block; width: 200%; height: 200%; border: 0; scale: .5; transform-origin: 0 0; }
.card .name { display: flex; gap: 8px; align-items: baseline; justify-content: space-between; padding: 9px 12px 2px; }
.card .name strong { color: var(--strong); font-weight: 600; }
.card .name span { color: var(--muted); font-size: 11px; }
.card .help { padding: 0 12px; }

.assistant { display: flex; flex-direction: column; }
.log { display: flex; flex: 1; flex-direction: column; gap: 12px; padding: 14px 12px; overflow-y: auto; }
.turn, .proposal { display: grid; flex: none; grid-template-columns: minmax(0, 1fr); gap: 8px; }
.turn > p, .turn.own { white-space: pre-wrap; overflow-wrap: anywhere; }
.turn > p:empty { display: none; }
.turn.own { align-self: flex-end; max-width: 90%; padding: 7px 11px; border-radius: 12px 12px 3px; background: var(--tint); color: var(--strong); }
.proposal ul { margin: 4px 0 0; padding-left: 18px; }
.asking { display: grid; gap: 8px; padding: 12px; border-top: 1px solid var(--line); }
.asking textarea { min-height: 56px; max-height: 200px; }
.asking .help { flex: 1; }
`;
