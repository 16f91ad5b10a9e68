import { lookup } from "@refrakt/transform";
import { addFlag, markLines, setTitle } from "../../markdown/fences.ts";
import { readAttributes } from "../../markdown/html-tags.ts";
import { continued, lineStartAt, replaceBlocks, withoutMargin } from "../../markdown/lines.ts";
import { type Fence, fenceText } from "../../markdown/shelf.ts";
import { textAt } from "../../read/values.ts";

/** It matches a fence too, so that an example in one stays as it is. */
const PRE =
  /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|(?<=^[ \t]*)<pre\b([^>]*)><code\b([^>]*)>([^]*?)<\/code><\/pre>(?=[ \t]*$)/gm;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** GitBook stores code with highlighted lines as HTML, in which those lines are `<strong>`. */
export function fencesFromHtml(text: string): string {
  return replaceBlocks(text, PRE, ({ 1: fenced, 2: pre, 3: code, 4: html, index }) => {
    // Links and footnotes have no place in a code block.
    if (fenced || /<(?!\/?strong>)/.test(html)) return undefined;
    const margin = continued(lineStartAt(text, index));
    const lines = html.split("\n").map((line, number) => number ? withoutMargin(line, margin) : line);
    const fence: Fence = {
      marker: "```",
      info: /\blang-([\w+#-]+)/.exec(code)?.[1] ?? "",
      code: lines.join("\n").replaceAll("\n</strong>", "</strong>\n").replace(/\n$/, ""),
    };
    markLines(fence, (line, number, marks) => {
      if (line.includes("<strong>")) marks.highlight.push(number);
      return decoded(line.replace(/<\/?strong>/g, ""));
    });
    const props = readAttributes(pre);
    setTitle(fence, textAt(props, "data-title"));
    if (props["data-line-numbers"]) addFlag(fence, "linenumbers");
    return fenceText(fence);
  });
}

function decoded(html: string): string {
  return html.replace(
    /&(?:#x([\da-f]{1,5})|(\w+));/gi,
    (whole, hex, name) => hex ? String.fromCodePoint(parseInt(hex, 16)) : lookup(NAMED, name) ?? whole,
  );
}
