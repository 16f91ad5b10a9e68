import type { Part } from "@refrakt/transform";

/** Line numbers, added and removed lines, marked words and the terminal frame. */
export const codePart: Part = {
  name: "code",
  neededBy: ({ name, props }) => name === "code" && props !== undefined,
  css: /* css */ `
.rf-code__line {
  --signs: 0ch;
  --numbers: 0ch;
  position: relative;
  display: inline-block;
  width: calc(100% + 2rem);
  min-height: 1lh;
  margin-inline: -1rem;
  padding-inline: calc(1rem + var(--numbers) + var(--signs)) 1rem;
  text-decoration: none;
  vertical-align: top;
}
code:has(> ins, > del) > .rf-code__line { --signs: 2ch; }
.rf-code__line[data-line] { --numbers: calc(var(--code-digits) * 1ch + 2ch); }
.rf-code__line::before, .rf-code__line::after { position: absolute; top: 0; }
.rf-code__line[data-line]::before { content: attr(data-line) / ""; left: 1rem; width: calc(var(--code-digits) * 1ch); color: var(--rf-color-muted); text-align: end; white-space: pre; }
.rf-code ins { --mark: var(--rf-color-success); --sign: "+"; }
.rf-code del { --mark: var(--rf-color-danger); --sign: "−"; }
.rf-code mark { --mark: var(--rf-color-primary); }
.rf-code__line:is(ins, del) { background: color-mix(in oklab, var(--mark) 8%, transparent); box-shadow: inset 2px 0 var(--mark); }
.rf-code__line:is(ins, del)::after { content: var(--sign); left: calc(1rem + var(--numbers)); color: var(--mark); }
.rf-code__word { padding-block: 0.1em; border-radius: 3px; background: color-mix(in oklab, var(--mark) 9%, var(--rf-color-code-bg)); outline: 1px solid color-mix(in oklab, var(--mark) 55%, transparent); color: inherit; }
ins.rf-code__word { text-decoration: none; }

.rf-code--terminal > .rf-code__title {
  --dot: radial-gradient(circle, color-mix(in oklab, var(--rf-color-muted) 35%, transparent) 4.5px, transparent 5.5px);
  min-height: 2.375rem;
  padding-inline: 4.5rem;
  background: var(--dot) 0.875rem / 1rem 1rem no-repeat, var(--dot) 1.875rem / 1rem 1rem no-repeat, var(--dot) 2.875rem / 1rem 1rem no-repeat;
  text-align: center;
}
.rf-code__prompt { color: var(--rf-color-muted); user-select: none; }
.rf-code__output { color: var(--rf-color-muted); font-size: inherit; }
:is(.rf-actions, .rf-tab-set) .rf-code--terminal > .rf-code__title:empty { display: none; }
`,
};
