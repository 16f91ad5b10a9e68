import { folderOf, isExternalUrl, joinPath } from "@refrakt/transform";
import { messageOf } from "@refrakt/transform/text";
import { basename, join } from "@std/path";
import { parse, type TomlError } from "smol-toml";
import type { OldProject } from "../../read/old-project.ts";
import { addressOf, htmlRedirects, keepAsDraft, readPage } from "../../read/pages.ts";
import { baseUrlOf, colorInStyles, googleAnalytics, reportThemeSettings, repositoryIn } from "../../read/settings.ts";
import { readSummary } from "../../read/summary.ts";
import { asFields, asTexts, at, type Fields, textAt } from "../../read/values.ts";
import { brokenConfig } from "../../read/yaml.ts";
import type { Page, Tool } from "../../site.ts";
import { mdbookDialect } from "./dialect.ts";

export const mdbook: Tool = (old, file) => {
  const book = readToml(old, file);
  const html = asFields(at(book, "output.html"));
  const folder = old.named(textAt(book, "book.src") ?? "src");
  const summary = join(folder, "SUMMARY.md");
  if (!old.isFile(summary)) old.note({ file }, "nav", `The book has no chapters: ${old.whyMissing(summary)}.`);

  const chapters = new Map<string, Page>();
  const items = readSummary(old.read(summary) ?? "", (path, label) => {
    const name = joinPath(path);
    if (!old.isFile(join(folder, name)) || name.startsWith("..")) {
      return void old.note(
        { file: summary, near: path },
        "nav",
        `The summary names ${name}, which is not in the book.`,
      );
    }
    const page = chapters.get(name) ?? readPage(old, join(folder, name), name);
    if (!page.title) page.title = page.changes.title = label.replace(/[`*\\]/g, "");
    chapters.set(name, page);
    return page;
  });
  const pages = [...chapters.values()];
  // The book opens with its first chapter.
  const redirects: Record<string, Page | string> = pages.length ? { "/": pages[0], "/print.html": pages[0] } : {};
  Object.assign(redirects, htmlRedirects(pages));
  for (const [from, written] of Object.entries(asFields(html.redirect))) {
    const [path, fragment] = String(written).split("#");
    const to = addressOf(joinPath(path[0] === "/" ? "" : folderOf(from), path).replace(/\.html$/, ""));
    if (from.includes("#")) {
      old.note({ file, near: from }, "redirect", "A redirect cannot start from an anchor, so this one is left out.");
    } else redirects[from] = isExternalUrl(path) ? String(written) : to + (fragment ? `#${fragment}` : "");
  }
  const notFound = join(folder, textAt(html, "input-404") ?? "404.md");
  if (old.isFile(notFound) && !chapters.has("404.md")) pages.push(readPage(old, notFound, "404.md"));

  for (const name of old.list(folder).filter((name) => name.endsWith(".md") && name !== "SUMMARY.md")) {
    const file = join(folder, name);
    const isIncluded = new RegExp(`#include\\s+\\S*${RegExp.escape(basename(name))}`);
    if (pages.some((page) => page.file === file || isIncluded.test(page.body))) continue;
    pages.push(keepAsDraft(old, readPage(old, file, name)));
  }

  for (const name of Object.keys(asFields(book.preprocessor))) {
    if (/^(links|index|admonish|mermaid|katex|toc|alerts)$/.test(name)) continue;
    old.note(
      { file, near: `preprocessor.${name}` },
      "plugin",
      `The preprocessor "${name}" is not run, so what it added is not there.`,
    );
  }
  colorInStyles(old, asTexts(html["additional-css"]).map((name) => join(old.root, name)), "--links");
  reportThemeSettings(old, file, {
    "additional-js": asTexts(html["additional-js"]).filter((name) => !/mermaid/.test(name)),
  });
  const cname = textAt(html, "cname");
  const favicon = ["svg", "png"].map((ending) => `theme/favicon.${ending}`).find((name) =>
    old.isFile(join(old.root, name))
  );
  return {
    config: {
      siteName: textAt(book, "book.title"),
      description: textAt(book, "book.description"),
      lang: textAt(book, "book.language"),
      baseUrl: baseUrlOf(
        cname ? `https://${cname}` : textAt(html, "site-url"),
        URL.parse(textAt(html, "site-url") ?? "", "http://localhost")?.pathname,
      ),
      favicon,
      head: googleAnalytics(old, file, "google-analytics", html["google-analytics"]),
      ...repositoryIn(textAt(html, "git-repository-url"), textAt(html, "edit-url-template")),
    },
    pages,
    folders: [{
      from: folder,
      to: "content",
      whole: true,
      skips: (name) => folder === old.root && /^(book\/|book\.toml)/.test(name),
    }],
    sidebars: [{ items, pages }],
    redirects,
    dialect: mdbookDialect(html),
  };
};

function readToml(old: OldProject, file: string): Fields {
  try {
    return parse(old.read(file) ?? "");
  } catch (error) {
    throw brokenConfig(file, (error as TomlError).line ?? 1, messageOf(error).split("\n")[0]);
  }
}
