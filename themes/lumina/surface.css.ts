/** The theme's colour for each of a tint's tokens. */
const TINTED = {
  bg: "background",
  surface: "surface",
  text: "primary",
  heading: "primary",
  muted: "secondary",
  primary: "accent",
  border: "border",
};

const AMOUNTS = {
  flush: "0",
  tight: "var(--rf-spacing-sm)",
  default: "var(--rf-spacing-lg)",
  loose: "var(--rf-spacing-2xl)",
  breathe: "6rem",
};

const each = (table: Record<string, string>, rule: (key: string, value: string) => string): string =>
  Object.entries(table).map(([key, value]) => rule(key, value)).join("\n");

/** The universal attributes. What an author set on one rune wins over that rune's own styles. */
export const css: string = /* css */ `
&, :root { ${each(TINTED, (name) => `--rf-page-${name}: var(--rf-color-${name});`)} }
[data-tint] {
  ${
  each(TINTED, (name, token) =>
    `--rf-color-${name}: light-dark(var(--tint-${token}, var(--rf-page-${name})), var(--tint-dark-${token}, var(--rf-page-${name})));`)
}
  --rf-color-primary-bg: color-mix(in oklab, var(--rf-color-primary) 10%, var(--rf-color-bg));
}
[data-tint][style*="accent"] { --rf-color-brand: initial; --rf-color-brand-hover: initial; --rf-color-on-brand: initial; }
[data-tint], [data-rune][data-color-scheme] { background-color: var(--rf-color-bg); color: var(--rf-color-text); }
[data-tint]:where(:not(body)), [data-rune][data-color-scheme], [data-bg] { padding: var(--rf-spacing-lg); border-radius: var(--rf-radius-md); }
.rf-code { color-scheme: var(--rf-code-scheme); }
[data-scheme="locked"] .rf-tool--scheme { display: none !important; }
${each(AMOUNTS, (name, amount) => `[data-spacing="${name}"] { margin-block: ${amount} !important; }`)}
${each(AMOUNTS, (name, amount) => `[data-inset="${name}"] { padding-inline: min(${amount}, 8vw) !important; }`)}

[data-width="compact"] { max-width: 26rem; margin-inline: auto !important; }
[data-width="narrow"] { max-width: 36rem; margin-inline: auto !important; }
.rf-prose > :is([data-width="wide"], [data-width="full"]) {
  --breakout: 100%;
  width: var(--breakout);
  margin-inline: calc((100% - var(--breakout)) / 2);
  /* Only a little wider than the text would look like a mistake. */
  @container (min-width: 58rem) { --breakout: max(100%, min(var(--rf-width-wide), 100cqi - 2 * var(--rf-gutter))); }
}
/* Beside a sidebar, a section with headings keeps the edge that every other page has. */
.rf-layout--docs .rf-prose > section[data-width]:has(h1, h2) { --breakout: 100%; }
/* On a landing page, wide sections keep the edges of the full ones at every width. */
.rf-layout--default .rf-prose > [data-width="full"] ~ section[data-width="wide"] { --breakout: min(var(--rf-width-wide), 100cqi - 2 * var(--rf-gutter)); }
.rf-layout--default .rf-prose > [data-width="full"] {
  --breakout: 100cqi;
  padding-inline: max(var(--rf-gutter), (100cqi - var(--rf-width-wide)) / 2);
  border-radius: 0;
}
`;
