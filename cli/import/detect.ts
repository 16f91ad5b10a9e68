import { existsSync } from "@std/fs";
import { join } from "@std/path";

const scripts = (stem: string): string[] => ["ts", "mts", "js", "mjs", "cjs", "cts"].map((end) => `${stem}.${end}`);

/** The tools, each with the files that mark its projects. GitBook is last, since mdBook has a summary too. */
export const TOOLS = {
  mkdocs: { title: "MkDocs", marks: ["mkdocs.yml", "mkdocs.yaml"] },
  docusaurus: { title: "Docusaurus", marks: scripts("docusaurus.config") },
  vitepress: {
    title: "VitePress",
    marks: [...scripts(".vitepress/config"), ...scripts(".vitepress/config/index"), ".vitepress"],
  },
  starlight: { title: "Starlight", marks: scripts("astro.config") },
  mdbook: { title: "mdBook", marks: ["book.toml"] },
  gitbook: { title: "GitBook", marks: [".gitbook.yaml", ".gitbook.yml", "book.json", "SUMMARY.md"] },
};

export type ToolName = keyof typeof TOOLS;

/** A project that was made with another tool. */
export interface Detected {
  tool: ToolName;
  root: string;
  /** The file that marks it. */
  config: string;
}

/** The project in a folder itself. */
export function projectIn(root: string, only?: ToolName): Detected | undefined {
  for (const tool of only ? [only] : Object.keys(TOOLS) as ToolName[]) {
    const mark = TOOLS[tool].marks.find((name) => existsSync(join(root, name)));
    // Most Astro sites are not Starlight's.
    if (tool === "starlight" && !only && !existsSync(join(root, "src/content/docs"))) continue;
    if (mark) return { tool, root, config: join(root, mark) };
  }
}

/** The project in a folder, or else the nearest ones below it, as a repository has its site in `docs` or `website`. */
export function projectsBelow(root: string, only?: ToolName): Detected[] {
  let folders = [root];
  for (let depth = 0; depth < 3; depth++) {
    const found = folders.flatMap((folder) => projectIn(folder, only) ?? []);
    if (found.length) return found;
    folders = folders.flatMap((folder) =>
      [...Deno.readDirSync(folder)].filter(({ name, isDirectory }) => isDirectory && !/^(\.|node_modules$)/.test(name))
        .map(({ name }) => join(folder, name)).sort()
    );
  }
  return [];
}
