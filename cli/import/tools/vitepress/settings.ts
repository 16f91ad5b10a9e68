import type { SiteConfig } from "@refrakt/transform/config";
import { join } from "@std/path";
import type { OldProject } from "../../read/old-project.ts";
import { baseUrlOf, colorInStyles, headTag, repositoryIn, rooted } from "../../read/settings.ts";
import { asFields, asList, at, textAt } from "../../read/values.ts";
import { reportUnknowns } from "../../script/report-unknowns.ts";
import type { Locale } from "./mod.ts";

export function siteConfig(old: OldProject, file: string, locales: Locale[]): SiteConfig {
  const [{ settings, folder }] = locales;
  const theme = asFields(settings.themeConfig);
  const head = asList(settings.head).map(asList);
  const headValue = (key: string, value: RegExp, wanted: string): string | undefined =>
    textAt(head.find(([, attributes]) => value.test(textAt(attributes, key) ?? ""))?.[1], wanted);
  const lang = textAt(settings, "lang") ?? (folder || "en");
  const themeFolder = join(old.root, ".vitepress/theme");
  const styles = old.list(themeFolder).filter((name) => /\.s?css$/.test(name)).map((name) => join(themeFolder, name));
  const social = asList(theme.socialLinks).flatMap((link) => textAt(link, "link") ?? []);
  const picture = (path: string): string | undefined => rooted(textAt(theme, path));
  const repository = repositoryIn(textAt(theme, "editLink.pattern"));
  reportUnknowns(
    old,
    file,
    [settings.title, settings.base, settings.srcDir, settings.rewrites],
    "that setting is left out",
  );
  return {
    siteName: textAt(settings, "title") ?? textAt(theme, "siteTitle"),
    description: textAt(settings, "description"),
    baseUrl: baseUrlOf(textAt(settings, "sitemap.hostname"), textAt(settings, "base")),
    lang,
    locales: Object.fromEntries(locales.map(({ settings, folder }, index) => {
      const own = textAt(settings, "lang");
      const differs = (key: string): string | undefined =>
        settings[key] === locales[0].settings[key] ? undefined : textAt(settings, key);
      const label = textAt(settings, "label");
      return [index ? folder : lang, {
        label,
        lang: own === lang ? undefined : own,
        siteName: differs("title"),
        description: differs("description"),
      }];
    })),
    logo: picture("logo") ?? picture("logo.src") ?? { light: picture("logo.light"), dark: picture("logo.dark") },
    favicon: rooted(headValue("rel", /^(shortcut )?icon$/, "href")),
    defaultImage: headValue("property", /^og:image$/, "content"),
    brandColor: colorInStyles(old, styles, "--vp-c-brand(?:-1)?"),
    social: social.filter((link) => link !== repository.repoUrl),
    head: head.flatMap(([tag, attributes, content]) => headTag(tag, attributes, content)),
    ...repository,
    lastUpdated: Boolean(settings.lastUpdated ?? at(theme, "lastUpdated")) || undefined,
  };
}
