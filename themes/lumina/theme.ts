/**
 * The smallest Lumina, for an edge handler or for single documents. It cannot build a search index, and a handler takes
 * that from the manifest.
 * @module
 */
import type { Theme } from "@refrakt/transform";
import { codePart } from "./code.css.ts";
import { emphasisPart } from "./emphasis.css.ts";
import { entrancePart } from "./entrance.behavior.ts";
import { bannerPart } from "./frame/banner.behavior.ts";
import { editionsPart } from "./frame/editions.part.ts";
import { framePart, restoreScheme } from "./frame/frame.behavior.ts";
import { glyphs } from "./frame/glyphs.ts";
import { css as header } from "./frame/header.css.ts";
import { css as outline } from "./frame/outline.css.ts";
import { css as pageTools } from "./frame/page-tools.css.ts";
import { css as page } from "./frame/page.css.ts";
import { postOf } from "./frame/post.ts";
import { css as sidebar } from "./frame/sidebar.css.ts";
import { layouts } from "./layouts.ts";
import { css as print } from "./print.css.ts";
import { css as prose } from "./prose.css.ts";
import { css as scrolling } from "./scrolling.css.ts";
import { searchPart } from "./search/open.behavior.ts";
import { css as surface } from "./surface.css.ts";
import { css as tokens } from "./tokens.css.ts";
import { words } from "./words.ts";

/** Every page loads the theme's styles, and readers need neither the comments nor the spacing. */
function compact(css: string): string {
  return css.replace(/\/\*[^]*?\*\//g, "").replace(/\s*([{};])\s*/g, "$1").replace(/([:,])\s+/g, "$1").replaceAll(
    ";}",
    "}",
  );
}

/** The default theme, with no icons but its own and no code for search. */
export const lumina: Theme = {
  name: "lumina",
  css: compact([tokens, prose, surface, header, sidebar, page, outline, pageTools, scrolling, print].join("")),
  scopedCss: (scope) => `${tokens}${scope} {${prose}${surface}}`,
  layouts,
  chooseLayout: (input) => input.regions.nav ? "docs" : postOf(input) ? "blog-article" : "default",
  regions: ["header", "nav", "sidebar", "footer", "banner", "pagination"],
  words,
  parts: [framePart, bannerPart, editionsPart, codePart, emphasisPart, entrancePart, searchPart],
  beforePaint: restoreScheme,
  files: {
    "search.js": () => Promise.reject(new Error('"@refrakt/themes/edge" has no search. Build with "@refrakt/themes".')),
  },
  icons: { lumina: glyphs },
  loadIcon: (name) => Promise.resolve(name.startsWith("brand/") ? glyphs.website : undefined),
  tints: {
    warm: {
      light: {
        background: "#fdf7ea",
        surface: "#f7edd7",
        primary: "#43351f",
        secondary: "#6b5a3d",
        accent: "#96500f",
        border: "#e9dbbc",
      },
      dark: {
        background: "#231c13",
        surface: "#2e251a",
        primary: "#eddfc6",
        secondary: "#bfae91",
        accent: "#efb36f",
        border: "#483b29",
      },
    },
    cool: {
      light: {
        background: "#f0f7fc",
        surface: "#e2eff8",
        primary: "#17344a",
        secondary: "#456075",
        accent: "#0b639f",
        border: "#c8dfef",
      },
      dark: {
        background: "#101c26",
        surface: "#172734",
        primary: "#d4e6f4",
        secondary: "#9ab4c8",
        accent: "#79c2f5",
        border: "#263e51",
      },
    },
    subtle: {
      light: { background: "#f6f7f9", surface: "#eceef2" },
      dark: { background: "#171a22", surface: "#20242f" },
    },
    dark: { mode: "dark", dark: { background: "#161927" } },
  },
};
