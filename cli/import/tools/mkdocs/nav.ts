import { isExternalUrl, joinPath } from "@refrakt/transform";
import { titleFromName } from "@refrakt/transform/text";
import { join } from "@std/path";
import { relativePath } from "../../../disk/paths.ts";
import { folderNav } from "../../read/folder-nav.ts";
import type { OldProject } from "../../read/old-project.ts";
import { globs, MARKDOWN, pagesIn } from "../../read/pages.ts";
import { readSummary } from "../../read/summary.ts";
import { asFields, asList, asText, asTexts, at, isFields } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import type { NavItem, Page } from "../../site.ts";
import type { Settings } from "./settings.ts";

/** The sidebar, from `nav`, from the files of the awesome-pages and literate-nav plugins, or from the folders. */
export function readNav(old: OldProject, settings: Settings, pages: Page[]): NavItem[] {
  const { file, docs, values, plugins } = settings;
  const nameOf = ({ path, edition }: Page): string => path.slice(edition.folder.length + 1);
  const byName = new Map(pages.map((page) => [nameOf(page), page]));
  const hasIndexes = asTexts(at(values, "theme.features")).includes("navigation.indexes") || plugins["section-index"];

  function group(label: string | undefined, items: NavItem[]): NavItem {
    const [first, ...others] = items;
    const isIndex = hasIndexes && first?.page && !first.items && /(^|\/)(index|README)\.md$/.test(first.page.path);
    return isIndex ? { label, page: first.page, items: others } : { label, items };
  }

  const optionsIn = (folder: string): unknown =>
    [".nav.yml", ".pages", ".pages.yml"].map((name) => readYaml(old, join(docs, folder, name))).find(Boolean);

  function folderEntries(folder: string): NavItem[] {
    const summary = plugins["literate-nav"] &&
      join(docs, folder, asText(plugins["literate-nav"].nav_file) ?? "SUMMARY.md");
    if (summary && old.isFile(summary)) {
      return readSummary(old.read(summary)!, (path) => byName.get(joinPath(folder, path)));
    }
    const listed = at(optionsIn(folder), "nav");
    return listed ? entries(listed, folder) : inOrder(folder);
  }

  function inOrder(folder: string): NavItem[] {
    return folderNav(pages, { nameOf, pagesFirst: true, group: (path) => folderGroup(path) }, folder);
  }

  function folderGroup(path: string, label?: string): NavItem {
    const title = label ?? asText(at(optionsIn(path), "title")) ?? titleFromName(path.split("/").at(-1)!);
    return group(title, folderEntries(path));
  }

  function entry(label: string | undefined, target: unknown, folder: string): NavItem[] {
    if (Array.isArray(target) || isFields(target)) return [group(label, entries(target, folder))];
    const name = asText(target) ?? "";
    if (isExternalUrl(name)) return [{ label, href: name }];
    const [path, fragment] = joinPath(folder, name).split("#");
    const page = byName.get(path);
    if (page && label && !page.title) page.title = page.changes.title = label;
    if (page) return [fragment ? { label, href: `${page.address}#${fragment}` } : { label, page }];
    if ([...byName.keys()].some((each) => each.startsWith(`${path}/`))) return [folderGroup(path, label)];
    if (name[0] === "/") return [{ label, href: name }];
    if (old.isFile(join(docs, path)) && !MARKDOWN.test(path)) return [{ label: label ?? path, href: `/${path}` }];
    const missing = relativePath(old.root, join(docs, path));
    old.note(
      { file, near: `: ${name}` },
      "nav",
      `The navigation names ${missing}, which is not there.`,
      "If a script makes it, add it.",
    );
    return [];
  }

  /** `...` and globs stand for the pages that nothing else names. */
  function entries(list: unknown, folder: string): NavItem[] {
    const written = isFields(list) ? Object.entries(list).map(([key, value]) => ({ [key]: value })) : asList(list);
    const parts = written.map((each) => {
      if (typeof each === "string") return /^\.\.\.|\*/.test(each) ? each : entry(undefined, each, folder);
      return Object.entries(asFields(each)).flatMap(([label, target]) => entry(label, target, folder));
    });
    const named = new Set(pagesIn(parts.flatMap((part) => typeof part === "string" ? [] : part)));
    return parts.flatMap((part) => {
      if (typeof part !== "string") return part;
      const glob = part.replace(/^\.\.\.\s*\|?\s*(flat\s*\|?\s*)?(glob=)?/, "").replace(/^\*?$/, "**");
      const matches = globs([joinPath(folder, glob), joinPath(folder, glob, "**")]);
      const rest = inOrder(folder).filter((item) =>
        pagesIn([item]).some((page) => !named.has(page) && matches(nameOf(page)))
      );
      for (const page of pagesIn(rest)) named.add(page);
      return rest;
    });
  }

  const nav = values.nav ?? values.pages;
  return nav ? entries(nav, "") : folderEntries("");
}
