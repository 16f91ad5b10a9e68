// A rune's examples as they stand in the manual: the result, the source, and the files that they need.
import type { Example } from "@refrakt/transform";
import { blocks, fenced } from "../../cli/reference/markdown.ts";

/** Text by path from the catalog's folder. */
export type Files = Record<string, string>;

/** These read or change the whole page that they are on, so their examples get a page of their own, in a frame. */
export const WHOLE_PAGE = ["toc", "layout"];

/** Examples name their recordings at a URL that nobody serves. The manual has files of those names. */
const RECORDINGS = ["https://example.com/samples/", "/samples/"] as const;

const isPage = (path: string): boolean => path.endsWith(".md");

/** A page that readers come to only from an example. `unlisted` would hide it from the example's runes too. */
export function hidden(text: string): string {
  const [, fields = "", body = text] = /^---\n([^]*?\n)---\n([^]*)/.exec(text) ?? [];
  const sidebar = /^sidebar: \{ (.*) \}\n/m.exec(fields);
  const hiding = `sidebar: { ${sidebar ? `${sidebar[1]}, ` : ""}hidden: true }\nsearch: false\nnoindex: true\n`;
  return `---\n${fields.replace(sidebar?.[0] ?? "", "")}${hiding}---\n${body}`;
}

/** Pictures go beside the rune's page and pages below it, so paths from the top of the example's site move there too. */
function placed({ source, files = {} }: Example, folder: string, name: string): { live: string; files: Files } {
  const tops = new Set(Object.keys(files).filter(isPage).map((path) => path.split(/[/.]/)[0]));
  const moved = (text: string): string =>
    text.replace(/(?<=["(])\/([\w-]+)/g, (path, top) => tops.has(top) ? `/runes/${folder}/${name}${path}` : path);
  const entries = Object.entries(files).map(([path, text]) =>
    isPage(path) ? [`${folder}/${name}/${path}`, hidden(moved(text))] : [`${folder}/${path}`, text]
  );
  const live = moved(source).replace(/(?<= path=")[^"]+/g, (path) => path in files ? `runes/${folder}/${path}` : path);
  return { live, files: Object.fromEntries(entries) };
}

/** The files that examples read, other than pictures, for the reader to unfold. */
function otherFiles(examples: readonly Example[]): string {
  const files = Object.entries<string>(Object.assign({}, ...examples.map(({ files }) => files)))
    .filter(([path]) => !path.endsWith(".svg"));
  const shown = files.map(([path, text]) => {
    const language = isPage(path) ? "markdoc" : path.endsWith(".vtt") ? "text" : path.split(".").at(-1);
    return fenced(text, `${language} title="${path}"`);
  });
  const summary = `The other files that ${examples.length > 1 ? "these examples use" : "this example uses"}`;
  return files.length ? blocks(`{% details summary="${summary}" %}`, shown, "{% /details %}") : "";
}

/** The examples of one rune, as Markdown. The files that they need are added to `into`. */
export function shownExamples(examples: readonly Example[], folder: string, name: string, into: Files): string {
  const shown = examples.map((written, index) => {
    const example = { ...written, source: written.source.replaceAll(...RECORDINGS) };
    const { live, files } = placed(example, folder, name);
    for (const [path, text] of Object.entries(files)) {
      // Runes may share a sample page, and a second copy would repeat its ids.
      if (!isPage(path) || !Object.values(into).includes(text)) into[path] = text;
    }
    const heading = example.title && `### ${example.title}`;
    const source = fenced(example.source, "markdoc");
    if (!WHOLE_PAGE.includes(name)) {
      return blocks(heading, "{% preview open=true %}", live.trim(), source, "{% /preview %}");
    }

    const own = `${folder}/${name}/example-${index + 1}`;
    const fields = "title: A page of its own\nunlisted: true\nnoindex: true\nlayout: default";
    into[`${own}.md`] = `---\n${fields}\n---\n\n${live}\n`;
    into[`${folder}/${name}/_layout.md`] = '{% layout extends="none" %}\n{% /layout %}\n';
    const frame = `{% embed url="/runes/${own}/" title="Open this example" aspect="4:3" /%}`;
    return blocks(heading, '{% card class="rune-page-example" %}', frame, "{% /card %}", source);
  });
  return blocks(shown, otherFiles(examples));
}
