import Markdoc from "@markdoc/markdoc";
import { slug } from "github-slugger";
import { dirname, resolve } from "@std/path";
import { convertContainers } from "../../markdown/containers.ts";
import type { Document } from "../../markdown/document.ts";
import { includeInText } from "../../markdown/includes.ts";
import { convertMdx } from "../../markdown/mdx-components.ts";
import { hero, hint } from "../../markdown/runes.ts";
import { type Mark, pairMarks, rewriteTags } from "../../markdown/tags.ts";
import { asFields, asList, at, textAt } from "../../read/values.ts";
import type { Dialect } from "../../site.ts";
import { convertFence } from "./code.ts";
import { COMPONENTS } from "./components.ts";

export function starlightDialect(aliases: Record<string, string>): Dialect {
  return {
    slug: (text) => slug(text).replace(/-$/, ""),
    aliases,
    trailingSlash: true,
    isMdx: (file) => /\.(mdx|mdoc)$/.test(file),
    hasTags: (file) => file.endsWith(".mdoc"),
    convert(written, document) {
      const { file, shelf } = document;
      for (const fence of shelf.fencesIn(written)) convertFence(fence);
      const source = written.replaceAll("](#_top)", "](#top)");
      const text = file.endsWith(".mdx")
        ? convertMdx(source, COMPONENTS, document)
        : file.endsWith(".mdoc")
        ? convertMarkdoc(source, document)
        : source;
      return opening(document) +
        convertContainers(
          text,
          document,
          ({ name, title, body }) =>
            /^(note|tip|caution|danger)$/.test(name) ? hint(name, title, body, document) : undefined,
        );
    },
  };
}

/** The banner and the hero, which are in the front matter. */
function opening(document: Document): string {
  const { fields, changes, title } = document.page;
  if (document.parent) return "";
  const banner = textAt(fields, "banner.content");
  const parts = [banner && document.rune("region", { name: "banner" }, banner.trim())];
  if (fields.hero) {
    parts.push(hero({
      title: textAt(fields.hero, "title") ?? title,
      tagline: textAt(fields.hero, "tagline"),
      image: textAt(fields.hero, "image.file") ?? textAt(fields.hero, "image.light") ??
        /src="([^"]+)"/.exec(textAt(fields.hero, "image.html") ?? "")?.[1],
      actions: asList(at(fields, "hero.actions")).map((
        action,
      ) => [textAt(action, "text") ?? "", textAt(action, "link") ?? ""]),
    }, document));
  }
  Object.assign(changes, { hero: undefined, banner: undefined });
  return parts.filter(Boolean).map((part) => `${part}\n\n`).join("");
}

/** Starlight's Markdoc tags are its components, in lower case. Markdoc's own tags stay. */
function convertMarkdoc(text: string, document: Document): string {
  const marks = Array.from(text.matchAll(/(?<!\\)\{%\s*\/?[a-z](?:"(?:\\.|[^"\\])*"|[^"%]|%(?!\}))*%\}/gi)).flatMap(
    (match): Mark[] => {
      const { type, meta } = Markdoc.parseTags(document.shelf.restore(match[0]))[1] ?? {};
      if (!meta?.tag || /^(if|else|table|slot)$/.test(meta.tag)) return [];
      const props = Object.fromEntries(asList(meta.attributes).map(asFields).map(({ name, value }) => [name, value]));
      const kind = type === "tag_open" ? "open" : type === "tag_close" ? "close" : "lone";
      return [{ name: meta.tag, props, kind, start: match.index, end: match.index + match[0].length }];
    },
  );
  return rewriteTags(text, pairMarks(marks), (tag) => {
    const { name, props, opener } = tag;
    if (name[0] === "/") return document.comment(opener);
    if (name === "partial") {
      const file = resolve(dirname(document.file), String(props.file));
      return includeInText(
        { file, written: opener },
        document,
        props.variables ? asFields(props.variables) : undefined,
      );
    }
    const known = Object.entries(COMPONENTS).find(([key]) => key.toLowerCase() === name.toLowerCase());
    return known?.[1](tag, document) ?? document.project.ownRune(name, props, tag, document);
  });
}
