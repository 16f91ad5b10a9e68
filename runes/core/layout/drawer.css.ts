const IN_PLACE =
  "position: static; display: block; width: auto; margin-block: var(--rf-spacing-lg); border-radius: var(--rf-radius-lg);";

export const css: string = /* css */ `
.rf-drawer { --drawer-size: 32rem; display: contents; }
.rf-drawer--sm { --drawer-size: 22rem; }
.rf-drawer--lg { --drawer-size: 48rem; }
.rf-drawer__panel { padding: 0; border: 1px solid var(--rf-color-border); background: var(--rf-color-surface-raised); color: var(--rf-color-text); text-align: start; }
.rf-drawer[data-in-place] > .rf-drawer__panel { ${IN_PLACE} }
@media print, (scripting: none) { .rf-drawer__panel { ${IN_PLACE} } }
.rf-drawer__panel[open] { display: flex; flex-direction: column; max-width: none; max-height: none; margin: 0; box-shadow: var(--rf-shadow-lg); animation: rf-drawer 0.2s ease-out; }
.rf-drawer__panel::backdrop { background: #0007; }
:is(.rf-drawer--right, .rf-drawer--left) > [open] { width: min(var(--drawer-size), 100% - 2rem); height: 100%; border-block: 0; }
:is(.rf-drawer--top, .rf-drawer--bottom) > [open] { width: 100%; max-height: min(var(--drawer-size), 100% - 3rem); border-inline: 0; }
.rf-drawer--right > [open] { --drawer-from: 100% 0; inset: 0 0 0 auto; }
.rf-drawer--left > [open] { --drawer-from: -100% 0; inset: 0 auto 0 0; }
.rf-drawer--top > [open] { --drawer-from: 0 -100%; inset: 0 0 auto; }
.rf-drawer--bottom > [open] { --drawer-from: 0 100%; inset: auto 0 0; }
@keyframes rf-drawer { from { translate: var(--drawer-from); } }
.rf-drawer__header { display: flex; align-items: center; gap: var(--rf-spacing-md); padding: var(--rf-spacing-md) 1.25rem 0; }
.rf-drawer__title { margin: 0; font-size: var(--rf-font-size-lg); }
.rf-drawer__close { display: none; flex: none; place-items: center; width: 2rem; height: 2rem; margin-inline-start: auto; padding: 0; border: 0; border-radius: var(--rf-radius-sm); background: none; }
[open] > * > .rf-drawer__close { display: grid; }
.rf-drawer__close:hover { background: var(--rf-color-surface-hover); }
.rf-drawer__body { flex: auto; padding: var(--rf-spacing-md) 1.25rem; overflow-y: auto; overscroll-behavior: contain; outline-offset: -2px; }
.rf-drawer__footer { padding: 0.75rem 1.25rem; border-block-start: 1px solid var(--rf-color-border); color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); }
`;
