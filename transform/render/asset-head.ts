import { type Logo, logoOf } from "../config/identity.ts";
import { type Element, h } from "../tree/element.ts";
import { isExternalUrl } from "../tree/url.ts";
import type { RenderedContent } from "./content.ts";
import { beforePaintScript, functionSource } from "./scripts.ts";

/** The links to a page's icon, Markdown copy, fonts, style sheets and scripts, and the scripts that cannot wait. */
export function assetHead(content: RenderedContent): Element[] {
  const { engine, page, site, assets } = content;
  const { theme, urls } = engine;
  const copy = site.markdownOf(page.url);
  const early = engine.assets.beforePaint(assets.linked);
  const script = (html: string): Element => ({ ...h("script"), html });
  return [
    ...theme.beforePaint ? [script(`${functionSource(theme.beforePaint)}()`)] : [],
    ...icons(content),
    ...copy ? [h("link", { rel: "alternate", type: "text/markdown", href: urls.href(copy, false) })] : [],
    ...engine.assets.fonts.preload.map((path) =>
      h("link", { rel: "preload", as: "font", href: urls.href(path, false), crossorigin: "" })
    ),
    ...[...assets.linked].map((path) => {
      const href = urls.href(path, false);
      return path.endsWith(".css")
        ? h("link", { rel: "stylesheet", href })
        : h("script", { type: "module", src: href });
    }),
    // After the style sheets, so that it can measure what it restores.
    ...early.length ? [script(beforePaintScript(early))] : [],
  ];
}

/** The favicon. The not-found page, which every site has, also checks that the pictures of the brand exist. */
function icons({ engine: { config, urls }, page, link }: RenderedContent): Element[] {
  const { src, light, dark } = typeof config.logo === "object" ? config.logo : {} as Logo;
  for (const path of page.url === "/404" ? [config.favicon, src, light, dark] : []) {
    if (path) {
      link(isExternalUrl(path) ? path : path.replace(/^(\.?\/)?/, "/"), { file: "refrakt.config.json", line: 1 });
    }
  }
  const icon = config.favicon ?? logoOf(config);
  return icon ? [h("link", { rel: "icon", href: isExternalUrl(icon) ? icon : urls.href(icon, false) })] : [];
}
