import type { SiteConfig } from "@refrakt/transform/config";
import { join } from "@std/path";
import type { OldProject } from "../../read/old-project.ts";
import { globs, MARKDOWN } from "../../read/pages.ts";
import { asFields, asTexts, type Fields, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import type { Modules } from "../../script/modules.ts";
import type { Folder, NavItem, Page, Sidebar } from "../../site.ts";

/** One version of the docs, in one language. */
export interface DocSet {
  byId: Map<string, Page>;
  sidebars: Map<string, NavItem[]>;
}

/** A Docusaurus project, and what has been read of it so far. */
export interface Reading {
  old: OldProject;
  file: string;
  settings: Fields;
  modules: Modules;
  /** The folders of its translations. The default language has none. */
  languages: (string | undefined)[];
  pages: Page[];
  folders: Folder[];
  sidebars: Sidebar[];
  redirects: Record<string, Page | string>;
  /** The docs that are at the root of the new site, for each instance of the plugin. */
  docs: Map<string, DocSet>;
  versions?: SiteConfig["versions"];
}

/** The folder of a plugin's translations into a language. */
export function translationsOf(
  { old, settings }: Reading,
  language: string,
  plugin: string,
  id: unknown = "default",
): string {
  return join(
    old.root,
    textAt(settings, "i18n.path") ?? "i18n",
    language,
    `docusaurus-${plugin}${id === "default" ? "" : `-${id}`}`,
  );
}

/** Looks up messages in a file of translations. Without one, a text stays as it is. */
export function messagesIn(
  { old }: Reading,
  file: string | undefined,
): (key: string, text?: string) => string | undefined {
  const messages = asFields(file && readYaml(old, file));
  return (key, text) => textAt(messages[key], "message") ?? text;
}

/** The Markdown files of a folder that a plugin's `include` and `exclude` make pages of. */
export function pageNames({ old }: Reading, folder: string, { include, exclude }: Fields): string[] {
  const isIncluded = globs(asTexts(include ?? "**"));
  const isExcluded = globs(asTexts(exclude ?? ["**/_*", "**/_*/**", "**/__tests__/**"]));
  return old.list(folder).filter((name) => MARKDOWN.test(name) && isIncluded(name) && !isExcluded(name));
}
