// A hint whose title has formatting is written as a quote, such as `> [!TIP] Use **this**`. An attribute holds only text.
import { dedent } from "@refrakt/transform/text";
import type { Document } from "./document.ts";
import { continued, lineStartAt, withoutGone, withoutMargin } from "./lines.ts";

/** A callout stands between these until all else is converted, so that no pattern has to see through its quote marks. */
const OPEN = "\uFDD1";
const CLOSE = "\uFDD2";
const INNERMOST = /\uFDD1([^\uFDD1\uFDD2]*)\uFDD2/;

/** `marker` is such as `[!NOTE]-`. */
export function callout(marker: string, title: string, body: string, document: Document): string {
  document.project.count("hint");
  // In a quote, indentation makes code. Real code is on the shelf, so only a list needs any.
  const text = withoutGone(body);
  const content = dedent(/^\s*([-*+]|\d+[.)]) /m.test(text) ? text : text.replace(/(?<=\n\n)[ \t]+/g, ""));
  const head = `${document.shelf.put(OPEN + marker)} ${withoutGone(title).replace(/\s+/g, " ").trim()}`;
  return `${[head, content].filter(Boolean).join("\n\n")}\n${document.shelf.put(CLOSE)}`;
}

/** Gives the callouts of a converted text their quote marks. */
export function quoteCallouts(text: string): string {
  const found = INNERMOST.exec(text);
  if (!found) return text;
  const margin = continued(lineStartAt(text, found.index));
  const [head, ...lines] = found[1].split("\n").slice(0, -1);
  const quoted = lines.map((line) => withoutMargin(line, margin)).map((line) => `\n${margin}>${line && ` ${line}`}`);
  const rest = text.slice(found.index + found[0].length);
  // Text on the very next line would join the quote.
  const gap = /^\n[ \t>]*[^\s>\uFDD2]/.test(rest) ? `\n${margin.trimEnd()}` : "";
  return quoteCallouts(`${text.slice(0, found.index)}> ${head}${quoted.join("")}${gap}${rest}`);
}
