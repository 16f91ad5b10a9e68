/** The editor's colours, its controls, and where its panes go. It looks the same whatever theme a site has. */
export const frameCss: string = /* css */ `
:root {
  color-scheme: light dark;
  --bg: light-dark(#fff, #0f1117);
  --side: light-dark(#f7f8fa, #151821);
  --raised: light-dark(#fff, #1b1f29);
  --hover: light-dark(#eceef3, #232836);
  --line: light-dark(#e3e6ec, #272c39);
  --edge: light-dark(#c3c8d4, #434a5c);
  --text: light-dark(#262b3a, #d3d7e2);
  --strong: light-dark(#12151f, #f3f5f9);
  --muted: light-dark(#596174, #9ba3b5);
  --accent: light-dark(#4f46d8, #a5a6ff);
  --on-accent: light-dark(#fff, #12151f);
  --tint: light-dark(#ecebfc, #262847);
  --good: light-dark(#13703f, #6fd79c);
  --good-bg: light-dark(#e6f7ec, #11291e);
  --warn: light-dark(#8a5300, #f2c063);
  --warn-bg: light-dark(#fff6e0, #2b2210);
  --bad: light-dark(#b8232f, #ff9a9f);
  --bad-bg: light-dark(#ffeeee, #33181d);
  --mono: ui-monospace, "SF Mono", "Cascadia Code", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --shadow: 0 1px 2px #0000001a, 0 12px 36px light-dark(#1a1f3326, #00000080);
  accent-color: var(--accent);
  scrollbar-color: var(--edge) transparent;
}
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
h1, h2, p { margin: 0; }
body {
  display: grid; grid-template: "top top top" auto "files main panel" minmax(0, 1fr) / auto minmax(0, 1fr) auto;
  height: 100dvh; margin: 0; overflow: hidden; background: var(--bg); color: var(--text);
  font: 13.5px/1.45 Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
}
main {
  grid-area: main; position: relative; display: grid;
  grid-template: "notices notices" auto "source preview" minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
}
.icon, .icon svg { display: block; flex: none; width: 16px; height: 16px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.help { color: var(--muted); font-size: 12px; font-weight: 400; }
.fault { color: var(--bad); overflow-wrap: anywhere; }
.fault:empty, .help:empty { display: none; }
.empty { display: grid; gap: 10px; place-content: center; justify-items: center; height: 100%; padding: 28px 20px;
  color: var(--muted); text-align: center; }
.empty > .icon, .empty > .icon svg { width: 26px; height: 26px; color: var(--accent); }
.empty > p { margin-bottom: 6px; }

button, input, select, textarea { color: inherit; font: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
.tool { display: grid; flex: none; place-items: center; width: 28px; height: 28px; border-radius: 6px; color: var(--muted); }
.tool:hover, .button:hover { background: var(--hover); color: var(--strong); }
.tool[aria-disabled="true"] { opacity: .4; cursor: default; }
.button { display: inline-flex; flex: none; gap: 6px; align-items: center; height: 30px; padding: 0 12px;
  border: 1px solid var(--edge); border-radius: 7px; background: var(--raised); color: var(--text); font-weight: 550; }
.button:focus-visible { outline-offset: 2px; }
.button.primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
.button.primary:hover { background: color-mix(in oklab, var(--accent) 85%, var(--strong)); }
.button.primary[aria-disabled="true"] { background: var(--hover); color: var(--muted); cursor: default; }
.button.quiet { border: 0; background: none; }
.actions { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; justify-content: flex-end; }
input:not([type="checkbox"]), select, textarea { width: 100%; min-height: 32px; padding: 5px 9px;
  border: 1px solid var(--edge); border-radius: 7px; background: var(--raised); font-weight: 400; }
textarea { display: block; resize: none; field-sizing: content; }
::placeholder { color: var(--muted); opacity: 1; }
.search { position: relative; }
.search .icon { position: absolute; inset: 0 auto 0 9px; margin: auto; color: var(--muted); }
.search input:not([type="checkbox"]) { padding-left: 32px; }

.top { grid-area: top; display: flex; gap: 10px; align-items: center; height: 48px; padding: 0 10px;
  border-bottom: 1px solid var(--line); background: var(--side); white-space: nowrap; }
.top h1 { overflow: hidden; color: var(--strong); font-size: 14px; font-weight: 650; text-overflow: ellipsis; }
.path { flex: 1; overflow: hidden; color: var(--muted); text-overflow: ellipsis; }
.path:not(:empty)::before { content: "/" / ""; margin-right: 10px; color: var(--edge); }
.state { display: flex; gap: 6px; align-items: center; margin-right: 4px; color: var(--muted); font-size: 12.5px; }
.state:not(:empty)::before, .dot { content: ""; flex: none; width: 7px; height: 7px; border-radius: 50%; background: var(--good); }
.state[data-state="Unsaved"]::before, .dot { background: light-dark(#d98a00, #f2c063); }
.state[data-state="Conflict"]::before { background: var(--bad); }
.bar { display: flex; flex: none; flex-wrap: wrap; align-items: center; min-height: 42px; padding: 4px 8px;
  border-bottom: 1px solid var(--line); }
.bar h2 { flex: 1; padding-left: 6px; color: var(--muted); font-size: 12.5px; font-weight: 600; }
.divider { width: 1px; height: 16px; margin: 0 4px; background: var(--line); }

.notices { grid-area: notices; }
.notice { display: flex; gap: 10px; align-items: center; min-height: 44px; padding: 6px 14px;
  border-bottom: 1px solid var(--line); background: var(--warn-bg); color: var(--warn); }
.notice span:not(.icon) { flex: 1; }
.toasts { position: absolute; z-index: 9; inset: auto 16px 40px; display: grid; gap: 8px; justify-items: center; pointer-events: none; }
.toast { display: flex; gap: 12px; align-items: center; max-width: 560px; padding: 7px 8px 7px 16px;
  border: 1px solid var(--edge); border-radius: 10px; background: var(--raised); box-shadow: var(--shadow); pointer-events: auto; }

dialog { width: min(440px, 100vw - 24px); max-width: none; max-height: calc(100dvh - 48px); padding: 20px;
  border: 1px solid var(--line); border-radius: 14px; background: var(--bg); box-shadow: var(--shadow); color: inherit; }
dialog[open], dialog form { display: flex; flex-direction: column; gap: 12px; }
dialog::backdrop { background: #0b0d1480; }
dialog h2 { padding-right: 32px; color: var(--strong); font-size: 16px; overflow-wrap: anywhere; }
dialog > .tool { position: absolute; top: 16px; right: 14px; }
dialog img { max-width: 100%; max-height: 50vh; margin: auto; border-radius: 8px; }
dialog .field + .help { margin-top: -7px; }
dialog.conflict { width: min(820px, 100vw - 24px); }
.tick { display: flex; gap: 6px; align-items: center; }

@media (max-width: 1000px) {
  main { grid-template: "notices" auto "source" minmax(0, 1fr) "preview" minmax(0, 1fr) / minmax(0, 1fr); }
}
@media (max-width: 700px) {
  body > .files, body > .panel { position: fixed; z-index: 8; top: 48px; bottom: 0; max-width: 100vw; box-shadow: var(--shadow); }
  body > .panel { right: 0; }
}
`;
