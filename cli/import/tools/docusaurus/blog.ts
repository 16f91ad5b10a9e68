import { joinPath } from "@refrakt/transform";
import { join } from "@std/path";
import { asPost, blogIndex } from "../../read/blog.ts";
import { inLanguage, MARKDOWN, readPage } from "../../read/pages.ts";
import { asFields, asText, type Fields, textAt } from "../../read/values.ts";
import { readYaml } from "../../read/yaml.ts";
import { pageNames, type Reading, translationsOf } from "./reading.ts";

const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

/** Reads one instance of the blog plugin. */
export function readBlog(reading: Reading, options: Fields): void {
  const { old, file, pages, folders, redirects } = reading;
  const home = `/${joinPath(asText(options.routeBasePath) ?? "blog")}`;
  const folder = home === "/" ? "/blog" : home;
  const source = old.named(textAt(options, "path") ?? "blog");
  const authors = asFields(readYaml(old, join(source, textAt(options, "authorsMapPath") ?? "authors.yml")));
  if (!pageNames(reading, source, options).length) return;

  for (const language of reading.languages) {
    const from = language ? translationsOf(reading, language, "plugin-content-blog", options.id) : source;
    const edition = inLanguage(language);
    folders.push({ from, to: edition.folder + folder });
    for (const name of pageNames(reading, from, options)) {
      const page = readPage(old, join(from, name), joinPath(folder, name), edition);
      const stem = name.replace(MARKDOWN, "").replace(/\/index$/, "");
      const [, above, year, month, day, rest] = DATED.exec(stem) ?? [];
      const slug = asText(page.fields.slug) ?? (year ? `${year}/${month}/${day}/${above}${rest}` : stem);
      page.address = `/${joinPath(home, slug)}`;
      asPost(
        page,
        asText(page.fields.date) ?? (year && `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`),
        authors,
      );
      pages.push(page);
    }
  }
  const index = blogIndex(file, {
    address: home,
    folder,
    title: textAt(options, "blogTitle") ?? "Blog",
    perPage: options.postsPerPage,
    feedCopies: ["rss.xml", "atom.xml"].map((name) => `/${joinPath(home, name)}`).join(", "),
  });
  pages.push(index);
  redirects[`/${joinPath(home, "archive")}`] = index;
}
