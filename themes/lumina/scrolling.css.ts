/** Tables and diagrams that are wider than the page scroll, with a shadow on the side that has more. */
export const css: string = /* css */ `
.rf-table [data-long] { min-width: 13rem; }
@media (width < 40rem) { .rf-table td:first-child > code:only-child { display: inline-block; width: max-content; max-width: 9.5rem; } }
@supports (animation-timeline: scroll()) {
  .rf-table, .rf-diagram__container {
    --more-right: inset -1.25rem 0 0.875rem -0.875rem light-dark(#12151f33, #c8cdd933);
    --more-left: inset 1.25rem 0 0.875rem -0.875rem light-dark(#12151f33, #c8cdd933);
    animation: rf-more linear both !important;
    animation-timeline: scroll(self inline) !important;
    &:dir(rtl) { animation-direction: reverse !important; }
  }
}
@keyframes rf-more {
  0% { box-shadow: var(--more-right), inset 0 0 transparent; }
  10%, 90% { box-shadow: var(--more-right), var(--more-left); }
  100% { box-shadow: inset 0 0 transparent, var(--more-left); }
}
`;
