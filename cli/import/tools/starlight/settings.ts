import { joinPath } from "@refrakt/transform";
import type { SiteConfig } from "@refrakt/transform/config";
import { join, resolve } from "@std/path";
import type { OldProject } from "../../read/old-project.ts";
import { urlOf } from "../../read/pages.ts";
import { baseUrlOf, colorInStyles, headTag, repositoryIn, rooted } from "../../read/settings.ts";
import { asFields, asList, asText, asTexts, at, type Fields, textAt } from "../../read/values.ts";
import type { Page } from "../../site.ts";
import type { Locale } from "./mod.ts";

export function redirectsOf(old: OldProject, file: string, astro: Fields, pages: Page[]): Record<string, string> {
  const base = `/${joinPath(textAt(astro, "base") ?? "")}/`;
  return Object.fromEntries(
    Object.entries(asFields(astro.redirects)).flatMap(([from, target]) => {
      const to = (asText(target) ?? textAt(target, "destination"))?.replace(new RegExp(`^${RegExp.escape(base)}`), "/");
      if (!to || !from.includes("[")) return to ? [[from, to]] : [];
      // A pattern such as /old/[...slug] stands for each page that it could lead to.
      const [before, after] = to.split(/\[[^\]]+\]/);
      const reached = after === undefined ? [] : pages.map(urlOf).filter((url) => url.startsWith(before));
      if (!reached.length) {
        old.note({ file, near: from }, "redirect", "This redirect is a pattern that names no page, so it is left out.");
      }
      return reached.map((url) => [from.replace(/\[[^\]]+\]/, url.slice(before.length)), url]);
    }),
  );
}

export function siteConfig(old: OldProject, astro: Fields, options: Fields, locales: Locale[]): SiteConfig {
  const { lang } = locales[0];
  const links = Array.isArray(options.social)
    ? options.social.map((link) => at(link, "href"))
    : Object.values(asFields(options.social));
  const repository = repositoryIn(textAt(options, "editLink.baseUrl"));
  const logo = asFields(options.logo);
  const icon = textAt(options, "favicon") ??
    (old.isFile(join(old.root, "public/favicon.svg")) ? "favicon.svg" : undefined);
  return {
    siteName: asText(options.title) ?? asText(asFields(options.title)[lang]),
    description: textAt(options, "description"),
    baseUrl: baseUrlOf(textAt(astro, "site"), textAt(astro, "base")),
    lang,
    locales: Object.fromEntries(locales.map((each, index) => {
      const key = index ? each.folder : lang;
      const siteName = index ? asText(asFields(options.title)[each.lang]) : undefined;
      return [key, { label: each.label, lang: each.lang === key ? undefined : each.lang, siteName }];
    })),
    logo: {
      src: asText(logo.src),
      light: asText(logo.light),
      dark: asText(logo.dark),
      wordmark: logo.replacesTitle === true || undefined,
    },
    favicon: rooted(icon),
    defaultImage: textAt(asList(options.head).find((tag) => at(tag, "attrs.property") === "og:image"), "attrs.content"),
    brandColor: colorInStyles(
      old,
      asTexts(options.customCss).map((name) => resolve(old.root, name.replace(/^\//, ""))),
      "--sl-color-accent",
    ),
    social: asTexts(links).filter((link) => link !== repository.repoUrl),
    head: asList(options.head).map(asFields).flatMap(({ tag, attrs, content }) => headTag(tag, attrs, content)),
    ...repository,
    lastUpdated: options.lastUpdated === true || undefined,
  };
}
