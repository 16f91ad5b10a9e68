// What Expressive Code reads on and in a code block.
import { dedent } from "@refrakt/transform/text";
import { markLines, setTitle, textFlag } from "../../markdown/fences.ts";
import type { Fence } from "../../markdown/shelf.ts";

/** A comment that is only a file's name, on the first line. */
const FILE_NAME = /^(?:\/\/|#|<!--|\/\*) *((?:[\w@.[\]~-]+\/)*[\w.[\]-]*\.[a-z]\w{0,6}) *(?:-->|\*\/)?\n+/;

/** A regular expression among the options, and not within a quoted one. */
const PATTERN = /(?<=^(?:[^"']|"[^"]*"|'[^']*')*\s)(?:(ins|del|mark)=)?\/((?:\\.|[^/\\])+)\/(?!\S)/g;

export function convertFence(fence: Fence): void {
  // Refrakt's marks have no labels.
  fence.info = fence.info.replace(/(?<=\{)"[^"]*":\s*/g, "").replace(/\bmark=(?=\{)/g, "");
  const named = fence.marker && !/\btitle=|\bframe=.none/.test(fence.info) && FILE_NAME.exec(fence.code);
  if (named) {
    fence.code = fence.code.slice(named[0].length);
    setTitle(fence, named[1]);
  }
  fence.info = fence.info.replace(
    PATTERN,
    (flag, name = "mark", source) => wordFlags(name, source, fence.code) ?? flag,
  );
  const diff = /^\s*diff\b(.*?)\s+lang=["']([\w+-]+)["'](.*)$/.exec(fence.info);
  if (diff && !/^(@@|\+{3}|-{3}) /m.test(fence.code)) convertDiff(fence, diff[2] + diff[1] + diff[3]);
}

/** Refrakt marks words, not patterns, so this gives a flag for each text that a pattern, or its groups, find. */
function wordFlags(name: string, source: string, code: string): string | undefined {
  try {
    const words = Array.from(code.matchAll(new RegExp(source, "g"))).flatMap(([whole, ...groups]) =>
      groups.length ? groups : whole
    );
    return [...new Set(words)].filter(Boolean).map((word) => textFlag(name, word).replace(/^mark=/, "")).join(" ");
  } catch {
    return undefined;
  }
}

/** A diff with a language is that language, with added and removed lines. */
function convertDiff(fence: Fence, info: string): void {
  fence.info = info;
  const hasColumn = fence.code.split("\n").every((line) => /^([ +-]|$)/.test(line));
  markLines(fence, (line, number, marks) => {
    if (line[0] === "+") marks.ins.push(number);
    if (line[0] === "-") marks.del.push(number);
    return line.replace(/^[+-]/, hasColumn ? " " : "");
  });
  if (hasColumn) fence.code = dedent(fence.code);
}
