/** On paper: the content alone, dark on white, with nothing cut off by a scroll box. */
export const css: string = /* css */ `
@media print {
  :root, [data-color-scheme] { color-scheme: light !important; }
  .rf-skip, .rf-header, .rf-sidebar, .rf-crumbs, .rf-outline, .rf-pager, .rf-pagination, .rf-page-tools, .rf-page-facts > a, .rf-anchor, .rf-copy { display: none !important; }
  .rf-layout, .rf-columns, .rf-page { display: block; min-height: 0; margin: 0 !important; padding: 0; }
  .rf-main { --rf-gutter: 0px; --rf-width-content: 100cqi; padding: 0 !important; }
  body { font-size: 10.5pt; }
  h1, h2, h3, h4, h5, h6 { break-after: avoid; }
  img, tr, blockquote { break-inside: avoid; }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  pre, .rf-table { overflow: visible; }
  .rf-prose a[href^="http"]:not(.rf-button)::after { content: " (" attr(href) ")"; font-size: 0.8em; overflow-wrap: anywhere; }
  details::details-content { content-visibility: visible; }
}
`;
