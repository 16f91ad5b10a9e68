import Markdoc from "@markdoc/markdoc";
import { readFlags } from "./fence-flags.ts";
import type { Environment, TagAttribute, Token } from "./markdown-it.ts";
import { explainTag, readTag, tagEnd } from "./tag-syntax.ts";

/** Reads a fence's first line (`rust,ignore`, `js title="a.js" {2}`, `{% process=true %}`) into attributes. */
export function readFence(fence: Token, env: Environment): void {
  const attributes: TagAttribute[] = [];
  let info = fence.info.trim();
  const start = info.indexOf("{%");
  if (start >= 0) {
    const end = tagEnd(info, start);
    const annotation = readTag(end < 0 ? info.slice(start) : info.slice(start, end));
    if (annotation.type === "annotation") attributes.push(...annotation.meta!.attributes!);
    else env.report("warning", "tag-syntax", fence.map![0] + 1, ...explainTag(annotation.info));
    info = info.slice(0, start) + (end < 0 ? "" : info.slice(end));
  }

  const { language, flags } = readFlags(info);
  for (const [name, value] of Object.entries(flags)) {
    if (!attributes.some((set) => set.name === name)) attributes.push({ type: "attribute", name, value });
  }

  fence.type = "fence";
  fence.info = language;
  fence.meta = { attributes };
  if (attributes.some(({ name, value }) => name === "process" && String(value) === "true")) {
    fence.children = Markdoc.parseTags(fence.content, fence.map![0]) as unknown as Token[];
  }
}
