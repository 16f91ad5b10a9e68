import { assert, assertEquals } from "@std/assert";
import { buildSite, EXAMPLES } from "../support/site.ts";

const LINE = /^(\s*(?:[-*]|\d+\.|#{1,6}) (?:\[[ x]\] )?)(.+)$/;

/** Where a picture and a link may stand in the text of an item or a heading. */
const PLACES = {
  before: (text, url) => `![Picture](${url}.png) [See](${url}.html) ${text}`,
  "after, in HTML": (text, url) => `${text} <img src="${url}.png" alt=""> <a href="${url}.html">more</a>`,
  "pictures alone": (text, url) =>
    `![](${url}.png) ${text.replace(/(?<=:|[-—]) /, ` ![](${url}.gif) `)} ![](${url}.jpg)`,
  around: (text, url) => /[[\]{]/.test(text) ? text : `[${text}](${url}.html)`,
  "around the last word": (text, url) => /[[\]{]/.test(text) ? text : text.replace(/[^ *]+$/, `[$&](${url}.html)`),
};

/** Forms that some rune gives a meaning to, which its examples may not show. */
const ANY_BODY = `## Title

- Name: $5
- [x] **Bold** - *aside* (4:01)
  - 0:30 Inner

### 2020 - Part (estimate)

1. First
2. 48.1, 2.2

### Hints

- Note

#### Deeper

> Question?

${["One", "Two", "Three", "Four", "Five"].map((word) => `- ${word}`).join("\n")}`;

/** Each example, and each rune's first opening tag around `ANY_BODY`. */
const SOURCES = EXAMPLES.filter(({ rune }) => rune.body !== "raw" && rune.body !== "none").flatMap((example) => {
  const { name, rune, source } = example;
  // A summary is the author's request to leave the items out.
  if (source.startsWith('{% budget variant="summary"')) return [];
  const opener = name.endsWith(" 1") && new RegExp(`^\\{% ${rune.name} .*?(?= ?/?%\\}$)`, "m").exec(source)?.[0];
  const filled = { ...example, name: `${name} filled`, source: `${opener} %}\n${ANY_BODY}\n{% /${rune.name} %}` };
  // A layout refuses whole blocks outside its regions, and says so once for each.
  return opener && rune.name !== "layout" ? [example, filled] : example;
});

/** An example with pictures and links in its items and headings, and the line that each one's address is on. */
function decorate(source: string, place) {
  const lines = new Map<string, number>();
  let isCode = false;
  const text = source.split("\n").map((line, at) => {
    if (/^\s*(```|~~~)/.test(line)) isCode = !isCode;
    const [, marker, words] = LINE.exec(line) ?? [];
    if (isCode || !marker) return line;
    const changed = marker + place(words, `https://example.com/kept-${at}`);
    for (const url of changed.match(/kept-\d+\.\w+/g) ?? []) lines.set(url, at + 1);
    return changed;
  }).join("\n");
  return { text, lines };
}

Deno.test("every rune keeps or reports the pictures and links in its items and headings", async () => {
  const pages = SOURCES.flatMap(({ name, source, files }) =>
    Object.entries(PLACES).filter(([where]) => !name.endsWith("filled") || /alone|^around$/.test(where)).map(
      ([where, place]) => {
        const file = `${name} ${where}`.replace(/\W+/g, "-");
        return { file, files, ...decorate(source, place) };
      },
    )
  ).filter(({ lines }) => lines.size);
  assert(pages.length > 200);
  const { page, faults } = await buildSite(
    Object.assign({}, ...pages.map(({ file, files, text }) => ({ ...files, [`${file}.md`]: text }))),
  );
  const lost = pages.flatMap(({ file, lines }) => {
    const html = page(`/${file}`);
    const reported = faults.filter((fault) => fault.file === `${file}.md`).map(({ line }) => line);
    // A diagram shows its source, addresses and all.
    const isShown = (url) => new RegExp(`(src="|href="|\\]\\()https://example.com/${url}`).test(html);
    const missing = [...lines].filter(([url, line]) => !isShown(url) && !reported.includes(line));
    return missing.length ? `${file}: ${missing.map(([url]) => url).join(" ")}` : [];
  });
  assertEquals(lost, []);
});
