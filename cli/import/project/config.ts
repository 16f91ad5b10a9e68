import type { SiteConfig } from "@refrakt/transform/config";
import { checkSite } from "@refrakt/transform/config";
import { CONFIG_FILE } from "../../project/find.ts";
import { Document } from "../markdown/document.ts";
import { generatedPage } from "../read/pages.ts";
import { type Fields, isFields } from "../read/values.ts";
import { redirectsOf } from "./addresses.ts";
import type { NewProject } from "./new-project.ts";
import { publishedBelow } from "./tasks.ts";

/** Without the parts that say nothing. */
function tidy(value: unknown): unknown {
  const parts = Array.isArray(value) ? value.map(tidy).filter((item) => item !== undefined) : undefined;
  if (parts) return parts.length ? parts : undefined;
  if (!isFields(value)) return typeof value === "object" ? undefined : value;
  const entries = Object.entries(value).map(([key, part]) => [key, tidy(part)]).filter(([, part]) =>
    part !== undefined
  );
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Adds the config and the local runes. `file` is the old site's config. */
export function addConfig(project: NewProject, file: string): Required<Pick<SiteConfig, "redirects">> {
  const { site, old, files } = project;
  const document = new Document(project, generatedPage(file, "/", {}));
  const picture = (path?: string): string | undefined => path && document.link(path).replace(/^\.\//, "/");
  const { logo, favicon, defaultImage, routeRules = [], locales } = site.config;
  const runes = project.ownRunes.modules();
  for (const [name, code] of runes) files.set(`runes/${name}.ts`, code);

  const redirects = redirectsOf(site);
  const config = tidy({
    contentDir: "content",
    ...site.config,
    baseUrl: publishedBelow(site.config) ? undefined : site.config.baseUrl,
    logo: typeof logo === "object"
      ? { ...logo, src: picture(logo.src), light: picture(logo.light), dark: picture(logo.dark) }
      : picture(logo),
    favicon: picture(favicon),
    defaultImage: picture(defaultImage),
    locales: undefined,
    routeRules: [...routeRules, { pattern: "**", layout: "docs" }],
    runes: { local: Object.fromEntries(runes.map(([name]) => [name, `./runes/${name}.ts`])) },
    redirects,
  }) as Fields;
  // A language with nothing to say of itself is still one of the site's.
  const languages = Object.entries(locales ?? {}).map(([key, locale]) => [key, tidy(locale) ?? {}]);
  if (languages.length > 1) config.locales = Object.fromEntries(languages);
  // A value that Refrakt would refuse must not keep the whole site from building.
  for (const { path: [name, key], problem } of checkSite(config as SiteConfig)) {
    const owner = name === "redirects" && key ? config.redirects as Fields : config;
    const refused = String(owner === config ? name : key);
    old.note(
      { file },
      "setting",
      `The setting "${name}" is left out, since it ${problem}: ${JSON.stringify(owner[refused])}`,
    );
    delete owner[refused];
  }
  files.set(CONFIG_FILE, `${JSON.stringify({ site: config }, null, 2)}\n`);
  return { redirects };
}
