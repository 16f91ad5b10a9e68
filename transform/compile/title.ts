// What a page's own name and first heading say about it, when its front matter does not.
import type { Engine } from "../contract/engine.ts";
import type { Heading } from "../contract/summary.ts";
import { parseDay } from "../text/dates.ts";
import { titleFromName } from "../text/names.ts";
import { type Element, headingLevel, isElement } from "../tree/element.ts";

/** The day that starts a file's name, or its folder's if the file is that folder's page. */
export function dateInName(file: string): string | undefined {
  const day = /(?:^|\/)(\d{4}-\d\d-\d\d)(?!\d)[^/]*(?:\/(?:_?index|readme)\.\w+)?$/i.exec(file)?.[1];
  return day && parseDay(day);
}

/** The first top-level heading, else a heading that opens the page, else its name. */
export function titleOf(
  { url, file }: { url: string; file: string },
  tree: Element,
  headings: Heading[],
  { config, words }: Engine,
): string {
  const [first] = tree.children;
  // In a vault, a note's name is its title and its headings are sections.
  const opening = !config.vault && isElement(first) && headingLevel(first) ? headings[0]?.text : undefined;
  const written = headings.find(({ level, text }) => level === 1 && text)?.text ?? opening;
  if (written) return written;
  if (url === "/") return config.siteName ?? words.home;
  const own = file.replace(/^.*\/|\.\w+$/g, "");
  if (config.vault && own.includes(" ")) return own;
  const name = url.slice(url.lastIndexOf("/") + 1);
  return /^\d{4}-\d\d(-\d\d)?$/.test(name) ? name : titleFromName(name.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/, ""));
}
