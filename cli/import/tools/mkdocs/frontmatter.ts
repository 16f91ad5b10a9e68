// The fields of a page that Material reads.
import { dirname, join } from "@std/path";
import { lucideName } from "../../markdown/icons.ts";
import type { OldProject } from "../../read/old-project.ts";
import { asFields, asText, asTexts, at } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import type { Page } from "../../site.ts";
import type { Settings } from "./settings.ts";

/** Lines such as `Title: Kettle` that open a page without front matter. MkDocs reads them as its fields. */
const BARE_FIELDS =
  /^(?=(?:title|summary|description|authors?|date):)(?:[\w-]+:(?!\/\/).*\n(?: {4}.*\S.*\n)*)+(?=\n|$)/i;

export function convertFields(old: OldProject, { docs, plugins }: Settings, page: Page): void {
  const { changes } = page;
  if (!page.frontmatter) readBareFields(page);
  if (plugins.meta) inherit(old, docs, asText(plugins.meta.meta_file) ?? ".meta.yml", page);
  const fields = { ...page.fields, ...changes };
  if (fields.search) {
    changes.search = at(fields, "search.exclude") ? false : undefined;
    changes.boost = at(fields, "search.boost");
  }
  if (fields.icon) changes.icon = lucideName(String(fields.icon).split("/").at(-1)!);
  const hidden = asTexts(fields.hide);
  if (hidden.includes("navigation")) Object.assign(changes, { layout: "default", hide: undefined });
  else if (hidden.includes("toc")) Object.assign(changes, { wide: true, hide: undefined });
  if (fields.template) {
    const message = "This page had a template of its own, which is left out.";
    old.note({ file: page.file, near: "template:" }, "setting", message);
  }
}

function readBareFields(page: Page): void {
  const [written = ""] = BARE_FIELDS.exec(page.body) ?? [];
  for (const [, key, value] of written.replace(/\n {4,}/g, " ").matchAll(/([\w-]+):(.*)/g)) {
    page.changes[key.toLowerCase()] = value.trim();
  }
  page.body = page.body.slice(written.length);
  page.title = asText(page.changes.title) ?? page.title;
}

/** The meta plugin gives a page the fields of each folder above it. Lists add up. */
function inherit(old: OldProject, docs: string, name: string, page: Page): void {
  for (let folder = dirname(page.file); folder.startsWith(docs); folder = dirname(folder)) {
    const shared = asFields(readYaml(old, join(folder, name)));
    for (const [key, value] of Object.entries(shared)) {
      const own = page.changes[key] ?? page.fields[key];
      page.changes[key] = Array.isArray(value) ? [...new Set([...value, ...[own ?? []].flat()])] : own ?? value;
    }
    if (folder === docs) break;
  }
}
