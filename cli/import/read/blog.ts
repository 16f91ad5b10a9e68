import { asFields, asList, asText, type Fields } from "./values.ts";
import { tagText } from "../markdown/tag-text.ts";
import type { Edition, Page } from "../site.ts";
import { generatedPage, ROOT } from "./pages.ts";

/** The page that lists a folder's posts. */
export function blogIndex(
  config: string,
  blog: { address: string; folder: string; title: string; perPage?: unknown; feedCopies?: string },
  edition: Edition = ROOT,
): Page {
  const perPage = typeof blog.perPage === "number" ? blog.perPage : 10;
  const body = tagText("blog", { folder: blog.folder, perPage, feedCopies: blog.feedCopies }, true);
  return generatedPage(config, blog.address, { title: blog.title, layout: "default" }, body, edition);
}

/** Makes a page a post. Its authors are names, or keys of `known`. */
export function asPost(page: Page, date: string | undefined, known: Fields): void {
  const { authors, author } = { ...page.fields, ...page.changes };
  const names = asList([authors ?? author ?? []].flat()).flatMap((each) => {
    const key = asText(each) ?? asText(asFields(each).key) ?? "";
    return asText(asFields(each).name ?? asFields(known[key]).name) ?? (key || []);
  });
  Object.assign(page.changes, {
    date,
    author: names.join(", ") || undefined,
    authors: undefined,
    layout: "blog-article",
  });
}
