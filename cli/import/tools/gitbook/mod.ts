import { isExternalUrl, joinPath } from "@refrakt/transform";
import { titleFromName } from "@refrakt/transform/text";
import { basename, join } from "@std/path";
import { lucideName } from "../../markdown/icons.ts";
import { folderNav } from "../../read/folder-nav.ts";
import { addressOf, htmlRedirects, keepAsDraft, MARKDOWN, pagesIn, readPage } from "../../read/pages.ts";
import { readSummary } from "../../read/summary.ts";
import { asFields, asText, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import type { NavItem, Page, Tool } from "../../site.ts";
import { gitbookDialect, gitbookSlug } from "./dialect.ts";

export const gitbook: Tool = (old, file) => {
  const settings = asFields(file.endsWith(".md") ? {} : readYaml(old, file));
  const folder = old.named(textAt(settings, "root") ?? ".");
  const readme = joinPath(textAt(settings, "structure.readme") ?? "README.md");
  const summary = joinPath(textAt(settings, "structure.summary") ?? "SUMMARY.md");
  const names = old.list(folder).filter((name) =>
    MARKDOWN.test(name) && name !== summary && !name.startsWith("_book/")
  );
  const byName = new Map(names.map((name) => {
    const page = readPage(old, join(folder, name), name === readme && addressOf(name) !== "/" ? "index.md" : name);
    return [name, withOurFields(page)];
  }));
  const pages = [...byName.values()];

  const text = old.read(join(folder, summary));
  const items = text === undefined
    ? folderNav(pages, { nameOf: ({ path }) => path.slice("content/".length) })
    : readSummary(text, (path, label) => {
      const page = byName.get(joinPath(path)) ?? byName.get(joinPath(path, "README.md"));
      if (!page) {
        old.note({ file: join(folder, summary), near: path }, "nav", `The summary names ${path}, which is not there.`);
      } else if (!page.title) {
        page.title = page.changes.title = label;
      }
      return page;
    });
  const listed = new Set([byName.get(readme), ...pagesIn(items)]);
  for (const page of pages) if (!listed.has(page)) keepAsDraft(old, page);

  const published = pages.filter((page) => listed.has(page));
  const redirects: Record<string, Page | string> = basename(file) === "book.json" ? htmlRedirects(published) : {};
  addOutlineAddresses(items, "", redirects);
  for (const [from, to] of Object.entries(asFields(settings.redirects))) {
    const [path, fragment] = String(to).split("#");
    redirects[addressOf(from)] = isExternalUrl(path) ? String(to) : addressOf(path) + (fragment ? `#${fragment}` : "");
  }
  return {
    config: {
      siteName: textAt(settings, "title") ?? titleFromName(basename(old.repository ?? old.root)),
      description: textAt(settings, "description"),
      lang: textAt(settings, "language"),
      variables: { ...asFields(settings.variables), ...asFields(readYaml(old, join(folder, ".gitbook/vars.yaml"))) },
    },
    pages,
    folders: [{ from: folder, to: "content" }],
    sidebars: [{ items: withoutHidden(items), pages }],
    redirects,
    dialect: gitbookDialect,
  };
};

function withOurFields(page: Page): Page {
  const { hidden, cover, icon } = page.fields;
  Object.assign(page.changes, { hidden: undefined, cover: undefined, coverY: undefined, layout: undefined });
  if (hidden === true) page.changes.unlisted = true;
  if (asText(cover)) page.changes.image = cover;
  if (icon) page.changes.icon = lucideName(String(icon));
  return page;
}

function withoutHidden(items: NavItem[]): NavItem[] {
  return items.filter(({ page }) => !page?.changes.unlisted).map((item) => ({
    ...item,
    items: withoutHidden(item.items ?? []),
  }));
}

/** GitBook makes a page's address from the groups and pages above it in the summary, and not from its folder. */
function addOutlineAddresses(items: NavItem[], above: string, redirects: Record<string, Page | string>): void {
  for (const { label = "", page, items: below = [] } of items) {
    const name = page ? page.address.split("/").at(-1)!.toLowerCase() : gitbookSlug(label);
    const address = `/${joinPath(above, name)}`;
    if (page && address !== page.address) redirects[address] = page;
    addOutlineAddresses(below, page?.address === "/" ? `${above}/readme` : address, redirects);
  }
}
