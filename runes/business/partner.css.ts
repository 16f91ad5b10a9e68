export const css: string = /* css */ `
.rf-partner > :is(h2, h3, h4) { color: var(--rf-color-muted); font-size: var(--rf-font-size-sm); letter-spacing: 0; }
.rf-partner__logos {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(min(8rem, 100%), (100% + 0.75rem) / var(--partner-columns) - 0.76rem), 1fr));
  gap: 0.75rem;
  margin-block: 0;
  padding: 0;
  list-style: none;
}
/* Most logos are drawn for a light page, so the tile is light. The dark scheme inverts it whole, keeping its hues. */
.rf-partner__logo { display: grid; place-items: center; min-height: 5rem; margin: 0; padding: var(--rf-spacing-md); border-radius: var(--rf-radius-md); background: var(--rf-color-surface); color: var(--rf-color-heading); color-scheme: light; filter: invert(calc(var(--rf-dark, 0) * 0.88)) hue-rotate(calc(var(--rf-dark, 0) * 180deg)); font-weight: 600; text-align: center; }
.rf-partner__logo img { max-height: 2.75rem; object-fit: contain; transition: filter 0.2s, opacity 0.2s; }
.rf-partner--grayscale .rf-partner__logo:not(:hover, :focus-within) img { filter: grayscale(1); opacity: 0.8; }
.rf-partner__marquee > [aria-hidden], .rf-partner__pause { display: none; }
@media screen and (prefers-reduced-motion: no-preference) {
  .rf-partner__marquee { --partner-drift: -100%; display: flex; overflow: hidden; mask-image: linear-gradient(to right, transparent, #000 6%, #000 94%, transparent); }
  .rf-partner__marquee:dir(rtl) { --partner-drift: 100%; }
  .rf-partner__marquee > .rf-partner__logos { display: flex; flex: none; min-width: 100%; padding-inline-end: 0.75rem; animation: rf-partner-drift calc(var(--partner-count) * 5s) linear infinite; }
  .rf-partner__marquee .rf-partner__logo { flex: 1 0 auto; width: 10rem; }
  .rf-partner__marquee:hover > *, .rf-partner:has(.rf-partner__pause :checked) .rf-partner__logos { animation-play-state: paused; }
  .rf-partner__marquee:has(:focus-visible) { mask-image: none; }
  .rf-partner__marquee:has(:focus-visible) > * { animation: none; }
  .rf-partner__pause { display: flex; align-items: center; justify-content: end; gap: var(--rf-spacing-xs); margin-block-start: var(--rf-spacing-sm); color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
}
@keyframes rf-partner-drift { to { translate: var(--partner-drift); } }
`;
