import type { Texts } from "./describe.ts";

/** What makes a site its owner's. */
export const BRANDING: Texts = {
  logo: {
    description:
      "The picture in the header, as a path in the site or a URL. Write an object to give each colour scheme its own.",
    examples: ["/logo.svg", { light: "/logo-light.svg", dark: "/logo-dark.svg" }, { src: "/name.svg", wordmark: true }],
  },
  "logo.src": { description: "The logo for both colour schemes." },
  "logo.light": { description: "The logo in light mode." },
  "logo.dark": { description: "The logo in dark mode." },
  "logo.wordmark": {
    description: "Says that the logo spells the site's name, so that the name is not written beside it.",
    default: false,
  },
  favicon: {
    description: "The icon in the browser's tab, as a path in the site or a URL. The default is the logo.",
    examples: ["/icon.svg"],
  },
  brandColor: {
    description:
      "Your colour, in hex digits. Links, buttons and highlights get shades of it that are readable in light and dark mode. The default is the theme's colour.",
    examples: ["#0f766e"],
  },
  fonts: {
    description:
      "Fonts that the site serves itself. Each is the name of an npm font package, or one or more font files relative to the config file.",
    examples: [
      { sans: "@fontsource-variable/inter", heading: "./fonts/Display.woff2" },
      { serif: "@fontsource/lora" },
      { mono: "@fontsource-variable/jetbrains-mono" },
    ],
  },
  "fonts.sans": { description: "The font of the text. The default is the theme's." },
  "fonts.heading": { description: "The font of headings. The default is the font of the text." },
  "fonts.serif": {
    description: "The font of quotations and other runes that use a serif. The default is the theme's.",
  },
  "fonts.mono": { description: "The font of code. The default is the theme's." },
  social: {
    description:
      "Links to you on other sites, which show as icons in the header. Each is a URL, or an object that also chooses the icon and the label.",
    default: [],
    examples: [
      ["https://discord.gg/example"],
      [{ href: "https://social.example/@tea", icon: "mastodon", label: "Our news" }],
    ],
  },
  "social[].href": { description: "The URL, or the path in the site, that the icon links to." },
  "social[].icon": {
    description: "The name of a brand, or of any other icon. The default is an icon that fits the URL.",
  },
  "social[].label": {
    description: "The link's name for screen readers. The default is the brand's name, or else the URL's host.",
  },
  head: {
    description: "Adds elements to the head of every page, such as an analytics script or a verification tag.",
    default: [],
    examples: [
      [{ tag: "script", attrs: { defer: true, src: "https://example.com/count.js" } }],
      [{ tag: "style", content: "h1 { letter-spacing: 0 }" }],
    ],
  },
  "head[].tag": { description: "The name of the element." },
  "head[].attrs": { description: "The element's attributes. A value of `true` writes the name alone.", default: {} },
  "head[].content": { description: "The text inside the element, such as the code of a script." },
};

/** Colours, styles and the theme. */
export const THEME: Texts = {
  colorScheme: {
    description:
      "The colour scheme that pages start in. With `auto` they follow the reader's system. Readers can still switch.",
    default: "auto",
    examples: ["dark"],
  },
  presets: {
    description:
      "Colours pages and code after an editor theme. Each entry is the name of a Shiki theme, and later ones win.",
    default: [],
    examples: [["nord"]],
  },
  tokens: {
    description:
      "Sets the theme's design tokens, which are its CSS custom properties named without `--rf-`. A value is CSS, or an object with CSS for each colour scheme.",
    default: {},
    examples: [{ "radius-md": "4px" }, { "color-primary": { light: "#0b6b58", dark: "#5fd4b8" } }],
  },
  "tokens.*.light": { description: "The token's value in light mode. The default is the theme's." },
  "tokens.*.dark": { description: "The token's value in dark mode. The default is the theme's." },
  css: {
    description: "Style sheets to add to every page, relative to the config file. Their rules win over the theme's.",
    default: [],
    examples: [["./brand.css"]],
  },
  highlight: {
    description: "Chooses the colours of syntax highlighting in code blocks.",
    examples: [{ theme: "nord" }, { theme: { light: "github-light", dark: "github-dark" } }, { colorScheme: "dark" }],
  },
  "highlight.theme": {
    description:
      "The name of a Shiki theme, or an object with one for each colour scheme. Highlighting is about twice as fast without one. The default is the colours of the site's theme.",
  },
  "highlight.theme.light": { description: "The Shiki theme for light mode." },
  "highlight.theme.dark": { description: "The Shiki theme for dark mode." },
  "highlight.colorScheme": {
    description: "Keeps code blocks light or dark, whichever scheme the page is in.",
    default: "auto",
  },
  icons: {
    description: "Adds icons for the `icon` rune, or replaces built-in ones. Each key is a name, and its value is SVG.",
    default: {},
    examples: [{ dot: "<svg viewBox='0 0 24 24'><circle cx='12' cy='12' r='6' fill='currentColor'/></svg>" }],
  },
  tints: {
    description: 'Names sets of colours. A rune takes one as `tint="moss"`, and a page as `tint: moss`.',
    default: {},
    examples: [
      { moss: { light: { background: "#f1f7ee" }, dark: { background: "#131c11" } } },
      { night: { extends: "nord", mode: "dark" } },
      { night: { extends: "nord", lockMode: "dark" } },
    ],
  },
  "tints.*.extends": { description: "The name of another tint, or of a preset, whose colours this one starts from." },
  "tints.*.mode": {
    description: "Keeps what has this tint light or dark, whichever scheme the page is in.",
    default: "auto",
  },
  "tints.*.lockMode": { description: "This is another name for `mode`." },
  "tints.*.light": {
    description:
      "The colours in light mode. Set any of `background`, `surface`, `primary` (the text), `secondary` (muted text), `accent` and `border`.",
  },
  "tints.*.dark": { description: "The colours in dark mode, with the same names as in `light`." },
  backgrounds: {
    description: 'Names backgrounds. A rune takes one as `bg="dawn"`.',
    default: {},
    examples: [
      { dawn: { gradient: { direction: "to-br", stops: ["primary/0.2", "surface"] } } },
      { glow: { gradient: { type: "radial", stops: ["primary/0.3", "surface"] } } },
      { paper: { style: { background: "#fffdf7" } } },
      { photo: { params: { overlay: "dark" } }, soft: { extends: "photo", params: { blur: "md" } } },
    ],
  },
  "backgrounds.*.gradient": {
    description: "Draws a gradient from the theme's colours, so that it suits both schemes.",
  },
  "backgrounds.*.gradient.type": { description: "The shape of the gradient.", default: "linear" },
  "backgrounds.*.gradient.direction": {
    description: "Where a linear gradient runs to. The letters stand for top, bottom, left and right.",
    default: "to-b",
  },
  "backgrounds.*.gradient.stops": {
    description: "The colours in order. Each is the name of a colour token, and may have an opacity after a slash.",
  },
  "backgrounds.*.style": { description: "CSS declarations for the background, with properties as keys." },
  "backgrounds.*.params": {
    description: "Default attributes for a `bg` rune that has this background as its `preset`.",
  },
  "backgrounds.*.extends": { description: "The name of another background that this one starts from." },
  theme: {
    description:
      "The theme, as an import specifier or a path. Write an object to adjust it too, as configs for refrakt.md do. The default is Lumina.",
    examples: [
      "./theme.ts",
      { package: "./theme.ts", presets: ["nord"], colorScheme: "dark" },
      { code: { colorScheme: "dark" } },
      { tokens: { color: { primary: "#0b6b58" } } },
      { modes: { light: { color: { bg: "#fffdf7" } }, dark: { color: { bg: "#14120d" } } } },
    ],
  },
  "theme.package": { description: "The theme, as an import specifier or a path. The default is Lumina." },
  "theme.presets": { description: "This is another name for the `presets` setting.", default: [] },
  "theme.colorScheme": { description: "This is another name for the `colorScheme` setting.", default: "auto" },
  "theme.code": { description: "Holds the settings for code blocks." },
  "theme.code.colorScheme": { description: "This is another name for `highlight.colorScheme`.", default: "auto" },
  "theme.tokens": {
    description: "Sets design tokens in groups, so that `primary` inside `color` is the token `color-primary`.",
  },
  "theme.modes": { description: "Sets design tokens for one colour scheme only." },
  "theme.modes.light": { description: "The tokens for light mode, in groups as in `theme.tokens`." },
  "theme.modes.dark": { description: "The tokens for dark mode, in groups as in `theme.tokens`." },
};
