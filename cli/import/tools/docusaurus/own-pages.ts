import { joinPath } from "@refrakt/transform";
import { titleFromName } from "@refrakt/transform/text";
import { join } from "@std/path";
import { escaped, runeText } from "../../markdown/tag-text.ts";
import { addressOf, generatedPage, inLanguage, pagesIn, readPage } from "../../read/pages.ts";
import { asText, type Fields, textAt } from "../../read/values.ts";
import { jsxText } from "../../script/jsx-text.ts";
import { pageNames, type Reading, translationsOf } from "./reading.ts";

/** Reads `src/pages`. A page that is written in React keeps its address and its text. */
export function readOwnPages(reading: Reading, options: Fields): void {
  const { old, file, settings, pages, folders, modules } = reading;
  const base = asText(options.routeBasePath) ?? "";
  const source = old.named(textAt(options, "path") ?? "src/pages");
  for (const language of reading.languages) {
    const from = language ? translationsOf(reading, language, "plugin-content-pages", options.id) : source;
    const edition = inLanguage(language);
    folders.push({ from, to: joinPath(edition.folder, base) });
    for (const name of pageNames(reading, from, { exclude: options.exclude })) {
      const page = readPage(old, join(from, name), joinPath(base, name), edition);
      if (asText(page.fields.slug)) page.address = `/${joinPath(base, String(page.fields.slug))}`;
      page.changes.layout = "default";
      pages.push(page);
    }
  }

  const texts = new Map<string, { file: string; text: string }>();
  for (const name of old.list(source).filter((name) => /\.[jt]sx?$/.test(name) && !/(^|\/)_|\.(test|d)\./.test(name))) {
    const path = join(source, name);
    old.note(
      { file: path },
      "generated",
      "This page was written in React, so it keeps only its plain text.",
      "Lay it out again with runes.",
    );
    texts.set(addressOf(joinPath(base, name.replace(/\.\w+$/, ""))), {
      file: path,
      text: jsxText(modules.syntaxOf(path)),
    });
  }
  if (!texts.has("/")) texts.set("/", { file, text: "" });
  for (const [address, { file, text }] of texts) {
    if (pages.some((page) => !page.edition.prefix && page.address === address)) continue;
    const title = address === "/" ? textAt(settings, "title") ?? "Home" : titleFromName(address.split("/").at(-1)!);
    const body = [address === "/" && homeHero(reading, title), text].filter(Boolean).join("\n\n");
    pages.push(generatedPage(file, address, { title, layout: "default" }, body));
  }
}

function homeHero({ settings, sidebars }: Reading, title: string): string {
  const [first] = pagesIn(sidebars[0]?.items ?? []);
  const link = first && `- [${escaped(first.title ?? first.address)}](<${first.address}>)`.replace(/<(\S+)>\)$/, "$1)");
  return runeText(
    "hero",
    {},
    [`# ${escaped(title)}`, escaped(textAt(settings, "tagline") ?? ""), link].filter(Boolean).join("\n\n"),
  );
}
