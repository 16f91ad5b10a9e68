import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { runCommand } from "../support/command.ts";
import { folderWith, readTree } from "../support/process.ts";
import type { Files } from "../support/site.ts";

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';

/** Lines of Markdown, in which `'''` is a fence and `´` a backtick. */
export const md = (text: TemplateStringsArray) =>
  text.raw[0].replace(/^\n/, "").replaceAll("'''", "```").replaceAll("´", "`");

/** Imports a project, builds the result with `--strict`, and gives the files of both. */
export async function imported(files: Files, { builds = true, dir = "." } = {}) {
  using folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, body]) => [`old/${name}`, body])));
  const { code, said, data: report } = await runCommand(folder.root, "import", join("old", dir), "--out", "new");
  assertEquals(code, 0, said);
  const project = readTree(folder.path("new"));
  if (builds) {
    const built = await runCommand(
      folder.root,
      "build",
      "new",
      "--out",
      "out",
      "--strict",
      "--no-search",
      "--no-cache",
    );
    assertEquals(built.code, 0, built.said);
  }
  const site = builds ? readTree(folder.path("out")) : {};
  const html = (address: string) => {
    const text = site[address.slice(1)] ?? site[join(".", address, "index.html")];
    assert(text !== undefined, `Nothing is at ${address}.`);
    return text;
  };
  return {
    report,
    project,
    site,
    html,
    config: JSON.parse(project["refrakt.config.json"]).site,
    /** Each thing to look at, as `file:line kind`. */
    notes: report.diagnostics.map(({ file, line, id }) =>
      `${file.slice("old/".length)}:${line} ${id.slice("import-".length)}`
    ),
    /** Where a redirect leads. */
    target: (address: string) => /url=([^"]*)/.exec(html(address))?.[1],
    /** The links of a page's sidebar. */
    sidebar(address: string) {
      const nav = /<nav[^>]*aria-label="(?:Pages|Seiten)".*?<\/nav>/s.exec(html(address))?.[0] ?? "";
      return Array.from(nav.matchAll(/href="([^"]*)"/g), ([, href]) => href);
    },
  };
}
