import {
  codeFrom,
  type Components,
  convertDetails,
  markdownOf,
  pathOf,
  pictureFrom,
} from "../../markdown/components.ts";
import type { Document } from "../../markdown/document.ts";
import { textFlag } from "../../markdown/fences.ts";
import { GONE } from "../../markdown/lines.ts";
import { entryCards, hint, tabsOf } from "../../markdown/runes.ts";
import { destination } from "../../markdown/tag-text.ts";
import { asFields, asList, asText, at, textAt } from "../../read/values.ts";
import type { NavItem } from "../../site.ts";

/** The components of Docusaurus and its classic theme. */
export const COMPONENTS: Components = {
  Tabs(component, document) {
    const values = asList(component.props.values).map(asFields);
    return tabsOf(
      component,
      ({ props }) => markdownOf(props.label ?? values.find(({ value }) => value === props.value)?.label ?? props.value),
      document,
    );
  },
  TabItem: ({ body = "" }) => body,
  Admonition: ({ props, body = "" }, document) =>
    hint(textAt(props, "type") ?? "note", markdownOf(props.title), body, document),
  Details: convertDetails,
  CodeBlock(component, document) {
    const { props, parts, body = "" } = component;
    const title = textAt(props, "title");
    const info = [
      textAt(props, "language") ?? textAt(props, "className")?.replace("language-", "") ?? "text",
      title && textFlag("title", title),
      props.showLineNumbers && "linenumbers",
      textAt(props, "metastring"),
    ];
    const isOneValue = parts.length === 1 && parts[0].name === "{}" && body.trim() === parts[0].output.trim();
    return codeFrom(
      isOneValue ? parts[0].props.value : document.plain(body),
      info.filter(Boolean).join(" "),
      component,
      document,
    );
  },
  Link: ({ props, body = "" }, document) => {
    const href = pathOf(props.to ?? props.href, document);
    return href && `[${body.replace(/\s+/g, " ")}](${destination(href)})`;
  },
  DocCardList: (_, document) => entryCards(document.page.children ?? siblingsOf(document), document) || GONE,
  TOCInline: (_, document) => document.rune("toc"),
  ThemedImage({ props }, document) {
    const [light, dark] = ["light", "dark"].map((scheme) => pathOf(at(props.sources, scheme), document));
    return light && dark &&
      `${pictureFrom(`${light}#gh-light-mode-only`, props.alt)}\n${
        pictureFrom(`${dark}#gh-dark-mode-only`, props.alt)
      }`;
  },
  IdealImage: ({ props }, document) => pictureFrom(pathOf(props.img, document), props.alt),
  LiteYouTubeEmbed: ({ props }, document) =>
    textAt(props, "id") &&
    document.rune("embed", { url: `https://www.youtube.com/watch?v=${props.id}`, title: props.title }),
  Translate: ({ body = "" }) => body,
  Head: ({ source }, document) => document.comment(source),
  Redirect({ props }, document) {
    document.page.changes.redirect = asText(props.to) && document.link(String(props.to));
    return GONE;
  },
};

/** The entries beside a page in its sidebar. */
function siblingsOf({ page, project }: Document): NavItem[] {
  const lists = project.site.sidebars.map(({ items }) => items);
  for (const list of lists) {
    if (list.some((item) => item.page === page)) return list.filter((item) => item.page !== page);
    lists.push(...list.map(({ items = [] }) => items));
  }
  return [];
}
