import { slug } from "github-slugger";
import {
  codeFrom,
  type Components,
  convertDetails,
  markdownOf,
  pathOf,
  pictureFrom,
} from "../../markdown/components.ts";
import { convertContainers } from "../../markdown/containers.ts";
import type { Document } from "../../markdown/document.ts";
import { markLines, textFlag } from "../../markdown/fences.ts";
import { GONE } from "../../markdown/lines.ts";
import { convertMdx } from "../../markdown/mdx-components.ts";
import { packageManagerTabs } from "../../markdown/package-managers.ts";
import { entryCards, hint, tabsOf } from "../../markdown/runes.ts";
import { type Fence, TICKET } from "../../markdown/shelf.ts";
import { destination } from "../../markdown/tag-text.ts";
import { asFields, asList, asText, at, type Fields, textAt } from "../../read/values.ts";
import type { Dialect, NavItem } from "../../site.ts";

const ADMONITIONS = /^(note|tip|info|warning|danger|caution|important|success|secondary)$/;
const COMMENT = /^\s*(?:\/\/|#|--|%|;+|'|REM|\{?\s*\/\*|<!--|\(\*)\s*(.+?)\s*(?:\*\/\s*\}?|-->|\*\))?\s*$/;

const COMPONENTS: Components = {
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

export function docusaurusDialect(root: string, settings: Fields): Dialect {
  const format = textAt(settings, "markdown.format") ?? "mdx";
  const isMdx = (file: string): boolean => format === "mdx" || (format === "detect" && file.endsWith(".mdx"));
  const magic = [
    { line: "highlight-next-line", block: { start: "highlight-start", end: "highlight-end" } },
    ...asList(at(settings, "themeConfig.prism.magicComments")),
  ];
  return {
    slug: (text) => slug(text),
    aliases: { "@site/": root },
    isMdx,
    // These fences only keep formatters away from the MDX inside them.
    prepare: (text) => text.replace(/^([ \t]*)(`{3,})mdx-code-block\n([^]*?)^\1\2[ \t]*$/gm, "$3"),
    convert(source, document) {
      for (const fence of document.shelf.fencesIn(source)) convertFence(fence, magic, document);
      const text = groupTabBlocks(isMdx(document.file) ? convertMdx(source, COMPONENTS, document) : source, document);
      return convertContainers(
        text,
        document,
        ({ name, title, body }) => ADMONITIONS.test(name) ? hint(name, title, body, document) : undefined,
      );
    },
  };
}

/** Code blocks in a row that each say `tab` are one group, as the tab-blocks plugin has it. */
function groupTabBlocks(text: string, document: Document): string {
  const flag = /\stab(?:=\{(?:.*"label": *("[^"]*"))?.*\})?(?!\S)/;
  const tickets = (text.match(new RegExp(TICKET, "g")) ?? [])
    .filter((ticket) => flag.test(document.shelf.onlyFence(ticket)?.info ?? "")).join("|");
  if (!tickets) return text;
  return text.replace(new RegExp(`^(?:${tickets})(?:\\n+(?:${tickets}))+$`, "gm"), (run) => {
    const fences = document.shelf.fencesIn(run);
    for (const fence of fences) fence.info = fence.info.replace(flag, (_, label) => label ? ` label=${label}` : "");
    return document.rune("codegroup", {}, run);
  });
}

function convertFence(fence: Fence, magic: unknown[], document: Document): void {
  let isInBlock = false;
  markLines(fence, (line, number, marks) => {
    const comment = COMMENT.exec(line)?.[1];
    const [next, starts, ends] = ["line", "block.start", "block.end"].map((path) =>
      comment && magic.some((each) => at(each, path) === comment)
    );
    if (starts || ends) isInBlock = Boolean(starts);
    else if (next || isInBlock) marks.highlight.push(number);
    return next || starts || ends ? undefined : line;
  });
  if (/\bnpm2yarn\b/.test(fence.info)) {
    fence.replacement = packageManagerTabs(fence.code, fence.info.replace(/\s*npm2yarn/, ""), document);
  }
}
