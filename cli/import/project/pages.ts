import { dump, loadAll } from "js-yaml";
import { convertText } from "../markdown/convert.ts";
import { Document } from "../markdown/document.ts";
import { withoutGone } from "../markdown/lines.ts";
import { entryCards } from "../markdown/runes.ts";
import { asFields, asList, at } from "../read/values.ts";
import type { Page } from "../site.ts";
import type { NewProject } from "./new-project.ts";

/** The text of a page in the new project. */
export function pageText(page: Page, project: NewProject): string {
  const document = new Document(project, page);
  const listing = (): string => document.shelf.restore(withoutGone(entryCards(page.children ?? [], document)));
  let body = page.generated
    ? `${[page.body, listing()].filter(Boolean).join("\n\n")}\n`
    : convertText(page.body, document);
  if (page.after) body = `${body.trimEnd()}\n\n${page.after}\n`;
  const image = page.changes.image ?? page.fields.image;
  if (typeof image === "string") page.changes.image = document.link(image);
  readHead(page, project);
  const frontmatter = frontmatterOf(page);
  if (frontmatter !== (page.frontmatter ?? "")) body = body.replace(/^\n*/, frontmatter && "\n");
  const hasWindowsEnds = !page.generated && project.old.written(page.file)?.includes("\r\n");
  return hasWindowsEnds ? (frontmatter + body).replaceAll("\n", "\r\n") : frontmatter + body;
}

/** Of the elements that a page adds to its own head, Refrakt has only the one that keeps search engines away. */
function readHead({ file, fields, changes }: Page, { old }: NewProject): void {
  const tags = asList(fields.head).map((tag) => asFields(Array.isArray(tag) ? tag[1] : at(tag, "attrs")));
  const others = tags.filter(({ name, content }) => name !== "robots" || !/noindex|none/.test(String(content)));
  if (others.length < tags.length) changes.noindex = true;
  if (!others.length) return;
  const hint = 'Use "title", "description" and "image" in the front matter, or "head" in the config.';
  old.note(
    { file, near: "head:" },
    "setting",
    'A page has no "head" of its own, so these elements are not added.',
    hint,
  );
}

/** A page's front matter with its changes. The other fields keep their text. */
function frontmatterOf({ frontmatter = "", fields, changes }: Page): string {
  const changed = Object.entries(changes).filter(([key, value]) =>
    JSON.stringify(value) !== JSON.stringify(fields[key])
  );
  const yaml = frontmatter.trim().split("\n").slice(1, -1).map((line) => `${line}\n`).join("");
  if (!changed.length && isStrictYaml(yaml)) return frontmatter.trimStart();
  const names = changed.map(([key]) => key);
  const blocks = yaml.split(/^(?=["']?[\w-]+["']?\s*:)/m);
  // Fields that are indented, or in braces, cannot be told apart as lines.
  const isPlain = !/^\s*\{|^[ \t]+\S|[ :]\*\w/.test(yaml) && isStrictYaml(yaml);
  const kept = isPlain ? blocks.filter((block) => !names.includes(/^["']?([\w-]*)/.exec(block)![1])).join("") : "";
  const added = Object.entries({ ...isPlain ? {} : fields, ...Object.fromEntries(changed) })
    .filter(([, value]) => value !== undefined);
  const text = kept +
    (added.length ? dump(JSON.parse(JSON.stringify(Object.fromEntries(added))), { lineWidth: -1 }) : "");
  return text.trim() && `---\n${text}---\n`;
}

/** Other tools forgive a repeated key, which would stop a build. */
function isStrictYaml(yaml: string): boolean {
  try {
    loadAll(yaml);
    return true;
  } catch {
    return false;
  }
}
