import { lookup } from "@refrakt/transform";
import type { SiteConfig } from "@refrakt/transform/config";
import { dirname, join, resolve } from "@std/path";
import type { OldProject } from "../../read/old-project.ts";
import {
  baseUrlOf,
  colorInStyles,
  googleAnalytics,
  reportThemeSettings,
  repositoryIn,
  rooted,
} from "../../read/settings.ts";
import { asFields, asList, asText, asTexts, at, type Fields, isFields, merged, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";

/** `mkdocs.yml`, with its plugins and extensions as tables of their options. */
export interface Settings {
  file: string;
  docs: string;
  values: Fields;
  plugins: Record<string, Fields | undefined>;
  extensions: Record<string, Fields | undefined>;
}

/** Material's palette. Black, white and the greys are left to Refrakt's own colour. */
const COLORS: Record<string, string> = {
  red: "#ef5552",
  pink: "#e92063",
  purple: "#ab47bd",
  "deep purple": "#7e56c2",
  indigo: "#4051b5",
  blue: "#2094f3",
  "light blue": "#02a6f2",
  cyan: "#00bdd6",
  teal: "#009485",
  green: "#4cae4f",
  "light green": "#8bc34b",
  lime: "#cbdc38",
  yellow: "#ffec3d",
  amber: "#ffc105",
  orange: "#ffa724",
  "deep orange": "#ff6e42",
  brown: "#795649",
  "blue grey": "#546d78",
};

function inherited(old: OldProject, file: string, seen: string[]): Fields {
  const own = asFields(readYaml(old, file));
  const name = asText(own.INHERIT);
  if (!name) return own;
  const parent = resolve(old.named(dirname(name), dirname(file)), name.split("/").at(-1)!);
  if (old.isFile(parent) && !seen.includes(parent)) return merged(inherited(old, parent, [...seen, parent]), own);
  const reason = seen.includes(parent) ? "it inherits from itself" : old.whyMissing(parent);
  old.note({ file, near: "INHERIT" }, "unread", `Nothing is inherited: ${reason}.`);
  return own;
}

/** Plugins are a list of names and `name: options`, or one table of them. */
function tableOf(value: unknown): Record<string, Fields> {
  const entries = [value].flat().flatMap((each): [string, unknown][] =>
    isFields(each) ? Object.entries(each) : asTexts(each).map((name) => [name, {}])
  );
  return Object.fromEntries(
    entries.map((
      [name, options],
    ) => [name.replace(/^(markdown\.extensions\.|pymdownx\.|material\/)/, ""), asFields(options)]),
  );
}

export function readSettings(old: OldProject, file: string): Settings {
  const values = inherited(old, file, [file]);
  const docs = old.named(textAt(values, "docs_dir") ?? "docs");
  return { file, docs, values, plugins: tableOf(values.plugins), extensions: tableOf(values.markdown_extensions) };
}

/** The settings that Refrakt has too. */
export function siteConfig(old: OldProject, { file, docs, values, plugins }: Settings): SiteConfig {
  const repoUrl = textAt(values, "repo_url");
  const [palette] = [at(values, "theme.palette")].flat().flatMap((each) => textAt(each, "primary") ?? []);
  const styles = asTexts(values.extra_css).map((name) => join(docs, name));
  const custom = colorInStyles(old, styles, "--md-primary-fg-color");
  const analytics = at(values, "extra.analytics");
  const isGoogle = at(analytics, "provider") === "google";
  // With `consent`, nothing was sent until the reader agreed.
  const tracks = isGoogle && !at(values, "extra.consent");
  reportThemeSettings(old, file, {
    extra_javascript: values.extra_javascript,
    custom_dir: at(values, "theme.custom_dir"),
    hooks: values.hooks,
    analytics: !tracks && analytics,
  });
  return {
    siteName: textAt(values, "site_name"),
    description: textAt(values, "site_description"),
    baseUrl: baseUrlOf(textAt(values, "site_url")),
    lang: textAt(values, "theme.language") ?? textAt(values, "theme.locale"),
    logo: rooted(textAt(values, "theme.logo")),
    favicon: rooted(textAt(values, "theme.favicon")),
    brandColor: custom ?? lookup(COLORS, palette?.toLowerCase().replace("-", " ") ?? ""),
    head: googleAnalytics(
      old,
      file,
      "analytics",
      tracks ? at(analytics, "property") : at(values, "theme.analytics.gtag"),
    ),
    social: asList(at(values, "extra.social")).flatMap((link) => textAt(link, "link") ?? []),
    ...repositoryIn(
      repoUrl,
      repoUrl && URL.parse(textAt(values, "edit_uri") ?? "", `${repoUrl.replace(/\/$/, "")}/`)?.href,
    ),
    lastUpdated: plugins["git-revision-date-localized"] && true,
    variables: plugins.macros || plugins.markdownextradata ? asFields(values.extra) : undefined,
  };
}
