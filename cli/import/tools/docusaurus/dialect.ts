import { slug } from "github-slugger";
import { convertContainers } from "../../markdown/containers.ts";
import type { Document } from "../../markdown/document.ts";
import { markLines } from "../../markdown/fences.ts";
import { convertMdx } from "../../markdown/mdx-components.ts";
import { packageManagerTabs } from "../../markdown/package-managers.ts";
import { hint } from "../../markdown/runes.ts";
import { type Fence, TICKET } from "../../markdown/shelf.ts";
import { asList, asTexts, at, type Fields, textAt } from "../../read/values.ts";
import type { Dialect } from "../../site.ts";
import { COMPONENTS } from "./components.ts";

const ADMONITIONS = /^(note|tip|info|warning|danger|caution|important|success|secondary)$/;
const COMMENT = /^\s*(?:\/\/|#|--|%|;+|'|REM|\{?\s*\/\*|<!--|\(\*)\s*(.+?)\s*(?:\*\/\s*\}?|-->|\*\))?\s*$/;

export function docusaurusDialect(root: string, settings: Fields): Dialect {
  const format = textAt(settings, "markdown.format") ?? "mdx";
  const isMdx = (file: string): boolean => format === "mdx" || (format === "detect" && file.endsWith(".mdx"));
  const magic = [
    { line: "highlight-next-line", block: { start: "highlight-start", end: "highlight-end" } },
    ...asList(at(settings, "themeConfig.prism.magicComments")),
  ];
  const kinds = keywordsIn(settings.presets).concat(keywordsIn(settings.plugins));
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
        ({ name, title, body }) =>
          ADMONITIONS.test(name) || kinds.includes(name) ? hint(name, title, body, document) : undefined,
      );
    },
  };
}

/** The kinds of admonition that a site adds, in the options of any of its presets or plugins. */
function keywordsIn(plugins: unknown): string[] {
  const paths = ["", "docs.", "blog.", "pages."].map((owner) => `${owner}admonitions.keywords`);
  return asList(plugins).flatMap((each) => paths.flatMap((path) => asTexts(at(asList(each)[1], path))));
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
