import { folderOf, joinPath } from "@refrakt/transform";
import { join, resolve } from "@std/path";
import { inLanguage, MARKDOWN, readPage, ROOT, urlOf } from "../../read/pages.ts";
import { asFields, asText, asTexts, at, type Fields, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import type { Edition, Page } from "../../site.ts";
import { messagesIn, pageNames, type Reading, translationsOf } from "./reading.ts";
import { type Doc, readSidebars, withoutNumber } from "./sidebars.ts";

interface Version {
  /** `current`, or its name in `versions.json`. */
  name: string;
  /** What its addresses had after `routeBasePath`. */
  path: string;
  label: string;
  folder: string;
  sidebars?: string;
}

/** Reads every version and language of one instance of the docs plugin. */
export function readDocs(reading: Reading, options: Fields): void {
  const { old, file } = reading;
  const id = asText(options.id) ?? "default";
  const base = asText(options.routeBasePath) ?? "docs";
  const versions = versionsOf(reading, options, id);
  if (versions.length > 1 && reading.versions) {
    old.note({ file, near: id }, "setting", `A site has one set of versions, so "${id}" keeps only its latest.`);
    versions.length = 1;
  }
  for (const [index, version] of versions.entries()) {
    const name = (version.name === "current" ? version.path || "current" : version.name).replace(/[^\w.+-]+/g, "-");
    const root = index ? { folder: `versions/${name}`, prefix: `/${name}` } : ROOT;
    const listed = {
      name,
      label: version.label === name ? undefined : version.label,
      dir: index ? root.folder : undefined,
    };
    if (versions.length > 1) reading.versions = [...reading.versions ?? [], listed];
    readVersion(reading, options, { id, base, version, root });
  }
}

/** The versions, with the one that had no prefix first. */
function versionsOf({ old }: Reading, options: Fields, id: string): Version[] {
  const own = (name: string): string => join(old.root, id === "default" ? name : `${id}_${name}`);
  const released = options.disableVersioning === true ? [] : asTexts(readYaml(old, own("versions.json")));
  const only = asTexts(options.onlyIncludeVersions);
  const names = [...options.includeCurrentVersion === false ? [] : ["current"], ...released]
    .filter((name) => !only.length || only.includes(name));
  const last = names.find((name) => name === options.lastVersion) ?? names.find((name) => name !== "current") ??
    "current";
  const sidebarPath = asText(options.sidebarPath);
  return [last, ...names.filter((name) => name !== last)].map((name) => {
    const given = asFields(asFields(options.versions)[name]);
    const isCurrent = name === "current";
    return {
      name,
      path: asText(given.path) ?? (name === last ? "" : isCurrent ? "next" : name),
      label: asText(given.label) ?? (isCurrent ? "Next" : name),
      folder: isCurrent ? old.named(textAt(options, "path") ?? "docs") : join(own("versioned_docs"), `version-${name}`),
      sidebars: isCurrent
        ? sidebarPath && resolve(old.root, sidebarPath)
        : join(own("versioned_sidebars"), `version-${name}-sidebars.json`),
    };
  });
}

function readVersion(
  reading: Reading,
  options: Fields,
  { id, base, version, root }: { id: string; base: string; version: Version; root: Edition },
): void {
  const { old, languages, pages, folders, redirects } = reading;
  const names = pageNames(reading, version.folder, options);
  const place = (page: Page, slug: string, language = ""): Page => {
    page.address = `/${joinPath(base, slug)}`;
    const before = `/${joinPath(language, base, version.path, slug)}`;
    if (before !== urlOf(page)) page.oldAddress = before;
    pages.push(page);
    return page;
  };
  const originals = names.map((name) => readDoc(reading, version.folder, name, root, options));
  const parents = new Set(originals.map(({ slug }) => folderOf(slug)));

  for (const language of names.length ? languages : []) {
    const edition = inLanguage(language, root);
    const translations = language &&
      join(
        translationsOf(reading, language, "plugin-content-docs", id),
        version.name === "current" ? "current" : `version-${version.name}`,
      );
    folders.push({ from: translations || version.folder, to: joinPath(edition.folder, base) });
    const docs = originals.map((original): Doc => {
      const { name, slug } = original;
      const doc = !translations
        ? original
        : old.isFile(join(translations, name)) && readDoc(reading, translations, name, edition, options);
      if (!doc) {
        // Refrakt shows the original in its place, at an address that may be new.
        const now = `/${joinPath(edition.prefix, base, slug)}`;
        const before = `/${joinPath(language!, base, version.path, slug)}`;
        if (before !== now) redirects[before] = now;
        return original;
      }
      // A file is named for its address, so that it needs no slug.
      const stem = /(^|\/)index$/i.test(slug)
        ? name.replace(MARKDOWN, "")
        : slug + (original.isIndex || !slug || parents.has(slug) ? "/index" : "");
      doc.page.path = `${joinPath(edition.folder, base, stem)}.md`;
      place(doc.page, doc.slug, language);
      return doc;
    });
    const translate = messagesIn(reading, translations && `${translations}.json`);
    const sidebars = readSidebars(reading, {
      docs,
      edition,
      translate,
      ...version,
      place: (page, slug) => place(page, slug, language),
    });
    if (!edition.prefix) reading.docs.set(id, { byId: new Map(docs.map((doc) => [doc.id, doc.page])), sidebars });
  }
}

function readDoc({ old }: Reading, folder: string, name: string, edition: Edition, options: Fields): Doc {
  const page = readPage(old, join(folder, name), name, edition);
  const { fields, changes } = page;
  const keepsNumbers = options.numberPrefixParser === false || fields.parse_number_prefixes === false;
  const parts = name.replace(MARKDOWN, "").split("/");
  const plain = parts.map((part) => keepsNumbers ? part : withoutNumber(part).name);
  const above = plain.slice(0, -1).join("/");
  const id = joinPath(above, asText(fields.id) ?? plain.at(-1)!);
  const isIndex = ["index", "readme", parts.at(-2)?.toLowerCase()].includes(parts.at(-1)!.toLowerCase());
  const named = asText(fields.slug);
  const slug = named === undefined ? isIndex ? above : id : joinPath(named[0] === "/" ? "" : above, named);

  const label = asText(fields.sidebar_label);
  Object.assign(changes, { id: undefined, sidebar_label: undefined, sidebar_position: undefined });
  if (label && label !== page.title) changes.sidebar = { label };
  if (at(fields, "last_update.date")) {
    Object.assign(changes, { last_update: undefined, modified: at(fields, "last_update.date") });
  }
  const order = typeof fields.sidebar_position === "number"
    ? fields.sidebar_position
    : keepsNumbers
    ? undefined
    : withoutNumber(parts.at(-1)!).number;
  return { page, name, id, slug, isIndex, order };
}
