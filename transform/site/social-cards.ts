import { logoOf } from "../config/identity.ts";
import type { Engine } from "../contract/engine.ts";
import type { SocialCard } from "../contract/pictures.ts";
import type { PageSummary } from "../contract/summary.ts";

/** Where the link preview goes for the page that is published at a path. */
export function cardPath(htmlPath: string): string {
  return `_refrakt/cards/${htmlPath.replace(/\.html$/, ".png")}`;
}

/** The path of the page that a link preview is for, if the path is one's. */
export function parseCardPath(path: string): string | undefined {
  return /^_refrakt\/cards\/(.+)\.png$/s.exec(path)?.[1].concat(".html");
}

/** What a page's link preview shows. A page that names a picture of its own has none. */
export function cardOf({ config, urls }: Engine, page: PageSummary): SocialCard | undefined {
  const { url, title, frontmatter } = page;
  if (!config.socialCards || frontmatter.image || frontmatter.redirect || url === "/404") return undefined;
  const primary = config.tokens?.["color-primary"];
  const isWordmark = typeof config.logo === "object" && config.logo.wordmark &&
    /\.(svg|png|jpe?g)$/i.test(logoOf(config)!);
  return {
    title,
    description: frontmatter.description ?? (url === "/" ? config.description : undefined) ?? page.description,
    siteName: isWordmark || config.siteName === title ? undefined : config.siteName,
    host: urls.origin ? new URL(urls.origin).host : undefined,
    color: config.brandColor ?? (typeof primary === "object" ? primary.light : primary),
  };
}

/** Whether a card has letters that only one of the site's own fonts could draw. */
export function needsFonts({ title, description, siteName }: SocialCard): boolean {
  return /[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]/u.test([title, description, siteName].join());
}
