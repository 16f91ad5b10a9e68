import { joinPath } from "@refrakt/transform";
import { join } from "@std/path";
import { asPost } from "../../read/blog.ts";
import type { OldProject } from "../../read/old-project.ts";
import { generatedPage } from "../../read/pages.ts";
import { asFields, asText, asTexts, at, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import { tagText } from "../../markdown/tag-text.ts";
import type { Page } from "../../site.ts";
import type { Settings } from "./settings.ts";
import { unicodeSlug } from "./slugs.ts";

/** Gives the posts of Material's blog plugin their addresses, and their index its list. Gives the posts. */
export function readBlog(
  old: OldProject,
  { file, docs, plugins: { blog, rss } }: Settings,
  pages: Page[],
  redirects: Record<string, Page | string>,
): Page[] {
  if (!blog) return [];
  const home = `/${joinPath(textAt(blog, "blog_dir") ?? "blog")}`;
  const folder = `/${joinPath((textAt(blog, "post_dir") ?? "{blog}/posts").replace("{blog}", home))}`;
  const authors = asFields(at(readYaml(old, join(docs, home, ".authors.yml")), "authors"));
  if (!pages.some(({ address }) => address === home)) pages.push(generatedPage(file, home, { title: "Blog" }));
  const index = pages.find(({ address }) => address === home)!;
  const feeds = ["created", "updated"].map((kind) =>
    `/${textAt(rss, `feeds_filenames.rss_${kind}`) ?? `feed_rss_${kind}.xml`}`
  );
  const feedCopies = rss && feeds.join(", ");
  index.after = tagText("blog", { folder, perPage: blog.pagination_per_page ?? 10, feedCopies }, true);

  const posts = pages.filter(({ path }) => path.startsWith(`content${folder}/`));
  for (const post of posts) {
    const fields = { ...post.fields, ...post.changes };
    const date = asText(at(fields, "date.created") ?? fields.date);
    const [year = "", month = "", day = ""] = date?.match(/\d+/g) ?? [];
    const categories = asTexts(fields.categories);
    const parts: Record<string, string> = {
      date: (textAt(blog, "post_url_date_format") ?? "yyyy/MM/dd").replace(/y+/i, year).replace("MM", month).replace(
        "dd",
        day,
      ),
      slug: asText(fields.slug) ?? unicodeSlug(post.title ?? "").toLowerCase(),
      file: post.address.slice(folder.length),
      categories: unicodeSlug(categories[0] ?? "").toLowerCase(),
    };
    const format = textAt(blog, "post_url_format") ?? "{date}/{slug}";
    if (date) post.address = `/${joinPath(home, format.replace(/\{(\w+)\}/g, (_, name) => parts[name] ?? ""))}`;
    asPost(post, date, authors);
    const tags = [...new Set([...asTexts(fields.tags), ...categories])];
    Object.assign(post.changes, categories.length ? { tags, categories: undefined } : {});
    const lists = [
      ...year ? [`archive/${year}`] : [],
      ...categories.map((name) => `category/${unicodeSlug(name).toLowerCase()}`),
    ];
    for (const list of lists) redirects[`/${joinPath(home, list)}`] = index;
  }
  return posts;
}
