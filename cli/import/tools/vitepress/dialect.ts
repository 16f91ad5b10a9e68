import { titleFromName } from "@refrakt/transform/text";
import { convertAttributeLists } from "../../markdown/attribute-lists.ts";
import { type Container, convertContainers } from "../../markdown/containers.ts";
import type { Document } from "../../markdown/document.ts";
import { readHtmlTags } from "../../markdown/html-tags.ts";
import { card, details, grid, hero, hint, tabs } from "../../markdown/runes.ts";
import { rewriteTags } from "../../markdown/tags.ts";
import { asList, asText, at, textAt } from "../../read/values.ts";
import { Callable } from "../../script/unknown.ts";
import type { Dialect } from "../../site.ts";
import { convertCode } from "./code.ts";
import { convertVue } from "./vue.ts";

/** `folder` is the site's `srcDir`, and `markdown` its options for Markdown. */
export function vitepressDialect(folder: string, markdown: unknown): Dialect {
  const ownSlug = at(markdown, "anchor.slugify");
  const [left, right] = ["left", "right"].map((side) => textAt(markdown, `attrs.${side}Delimiter`));
  const ownId = left && right && new RegExp(`(?<=^#+ .*)${RegExp.escape(left)}(#.*?)${RegExp.escape(right)}`, "gm");
  return {
    prepare: (text) => ownId ? text.replace(ownId, "{$1}") : text,
    slug: (text) =>
      asText(ownSlug instanceof Callable && ownSlug.call([text])) ??
        text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").split(/[\s~`!@#$%^&*()_+=[\]{}|\\;:"'“”‘’<>,.?/-]+/)
          .filter(Boolean).join("-").replace(/^(?=\d)/, "_").toLowerCase(),
    aliases: { "@/": folder },
    convert(source, document) {
      // Vue leaves the inside of these alone.
      const plain = source.replace(
        /^::: *v-pre\n[^]*?^:::/gm,
        (block) => block.replaceAll("{{", document.shelf.put("{{")),
      );
      let text = convertCode(plain, folder, document).replace(/^\[\[toc\]\][ \t]*$/gim, () => document.rune("toc"));
      text = convertContainers(
        convertVue(text, document),
        document,
        (container) => convertContainer(container, document),
      );
      text = rewriteTags(text, readHtmlTags(text), ({ props, body }) => {
        const kind = /^(\w+) custom-block$|^custom-block (\w+)$/.exec(String(props.class));
        return kind && body ? hint(kind[1] ?? kind[2], undefined, body, document) : undefined;
      });
      return homeSections(document) + convertAttributeLists(text, document);
    },
  };
}

function convertContainer({ name, title, options, body }: Container, document: Document): string | undefined {
  if (name === "details") return details(title, body, document, /\bopen\b/.test(options));
  if (name === "code-group") return document.rune("codegroup", {}, body);
  if (name === "tabs") {
    // The tabs plugin starts each panel with a line such as `== npm`.
    const [before, ...panels] = body.split(/^={2,} *(\S.*)$/m);
    const entries = panels.flatMap((label, index) => index % 2 ? [] : { label, body: panels[index + 1] });
    return entries.length ? [before.trim(), tabs(entries, document)].filter(Boolean).join("\n\n") : undefined;
  }
  if (name === "raw" || name === "v-pre") return body;
  if (/^(tip|info|warning|danger|note|important|caution)$/.test(name)) {
    const isShouted = title !== undefined && /^[A-Z]+$/.test(title) && /^(note|tip|warning|info)$/i.test(title);
    return hint(name, isShouted ? titleFromName(title.toLowerCase()) : title, body, document);
  }
}

/** The hero and the features of the home layout, which are in the front matter. */
function homeSections(document: Document): string {
  const { fields, changes } = document.page;
  if (fields.layout !== "home" || document.parent) return "";
  const sections: string[] = [];
  if (fields.hero) {
    const [name, text, tagline] = ["name", "text", "tagline"].map((key) => textAt(fields.hero, key));
    sections.push(hero({
      eyebrow: text && name,
      title: text ?? name,
      tagline,
      image: ["image", "image.src", "image.light"].map((path) => textAt(fields.hero, path)).find(Boolean),
      actions: asList(at(fields, "hero.actions")).map((
        action,
      ) => [textAt(action, "text") ?? "", textAt(action, "link") ?? ""]),
    }, document));
  }
  // A home page that is all one component would have nothing to show.
  const hasText = /^[^\s<]/m.test(document.page.body.replace(/<(script|style)[^]*?<\/\1>/g, ""));
  if (!fields.hero && !hasText) {
    const { siteName, description } = document.project.site.config;
    sections.push(hero({ title: siteName, tagline: description, actions: [] }, document));
  }
  const features = asList(fields.features).map((feature) => {
    const picture = textAt(feature, "icon.src") ?? textAt(feature, "icon.light");
    const icon = picture ? `<img src="${picture}" alt="" width="24">` : textAt(feature, "icon");
    const title = [icon, textAt(feature, "title")].filter(Boolean).join(" ");
    const body = [textAt(feature, "details"), textAt(feature, "linkText")].filter(Boolean).join("\n\n");
    return card({ title, body, href: textAt(feature, "link") }, document);
  });
  if (features.length) sections.push(grid(features, document));
  Object.assign(changes, { hero: undefined, features: undefined });
  return sections.map((section) => `${section}\n\n`).join("");
}
