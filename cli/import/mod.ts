import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { requireFolder } from "@refrakt/transform/project";
import { uniqueDiagnostics } from "@refrakt/transform/text";
import { join } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { realPath, shownPath } from "../disk/paths.ts";
import { initProject, supportFiles } from "../init/mod.ts";
import { type Detected, projectsBelow, type ToolName, TOOLS } from "./detect.ts";
import { settleAddresses } from "./project/addresses.ts";
import { addConfig } from "./project/config.ts";
import { addLayouts } from "./project/layouts.ts";
import { NewProject } from "./project/new-project.ts";
import { pageText } from "./project/pages.ts";
import { addTasks } from "./project/tasks.ts";
import { requireEmpty, writeProject } from "./project/write.ts";
import { OldProject } from "./read/old-project.ts";
import { type ImportReport, listDiagnostics, REPORT_FILE } from "./report.ts";
import type { Tool } from "./site.ts";
import { docusaurus } from "./tools/docusaurus/mod.ts";
import { gitbook } from "./tools/gitbook/mod.ts";
import { mdbook } from "./tools/mdbook/mod.ts";
import { mkdocs } from "./tools/mkdocs/mod.ts";
import { starlight } from "./tools/starlight/mod.ts";
import { vitepress } from "./tools/vitepress/mod.ts";

const READERS: Record<ToolName, Tool> = { mkdocs, docusaurus, vitepress, starlight, mdbook, gitbook };

export interface ImportInput {
  project: string;
  out: string;
  from?: ToolName;
  dryRun?: boolean;
}

/** Makes a Refrakt project of a site that was made with another tool. */
export async function importProject(
  input: ImportInput,
  context: CommandContext,
  progress: (fraction: number) => void,
): Promise<ImportReport> {
  const shown = (path: string): string => shownPath(path, context.cwd);
  const given = await context.resolvePath(input.project);
  const { tool, root, config } = findProject(given, input.from, context.cwd);
  const out = await context.resolvePath(input.out);
  requireEmpty(out, shown(out));

  const old = new OldProject(root, realPath(given));
  const site = READERS[tool](old, config);
  if (site.pages.every(({ generated }) => generated)) {
    throw new CommandError("NO_PAGES", `The ${TOOLS[tool].title} project in ${shown(root)} has no pages.`, {
      hint: old.notes[0]?.message ?? "Check that its content is where its config says, and within the repository.",
      exitCode: 1,
    });
  }
  settleAddresses(old, site.pages);
  const project = new NewProject(old, site);
  try {
    for (const [index, page] of site.pages.entries()) {
      progress(index / site.pages.length);
      project.files.set(page.path, pageText(page, project));
    }
  } finally {
    progress(1);
  }
  addLayouts(project, config);
  // Hosts read this file, and it may hold patterns that the config cannot.
  if (old.isFile(join(root, "_redirects"))) project.bringAsset(join(root, "_redirects"), "public/_redirects");
  const { redirects } = addConfig(project, config);
  addTasks(project, out, config);
  const diagnostics = uniqueDiagnostics(old.notes.map((note) => ({ ...note, file: shown(note.file) })));
  if (diagnostics.length) project.files.set(REPORT_FILE, `${listDiagnostics(diagnostics)}\n`);

  const report: ImportReport = {
    tool,
    source: shown(root),
    out: shown(out),
    written: !input.dryRun,
    pages: site.pages.length,
    redirects: Object.keys(redirects).length,
    files: [...project.files.keys(), ...supportFiles(out)].sort(),
    runes: Object.fromEntries(project.runes),
    diagnostics,
    next: [],
  };
  if (input.dryRun) return report;
  await writeProject(project, out, async () => {
    report.next = (await initProject({ template: "docs", dir: out }, context)).next;
  });
  return report;
}

function findProject(given: string, from: ToolName | undefined, cwd: string): Detected {
  requireFolder(disk, given, cwd, "Name the folder of the site, or of its repository.");
  const folder = realPath(given);
  const found = projectsBelow(folder, from);
  const name = shownPath(given, cwd);
  if (found.length > 1) {
    const list = found.map(({ tool, root }) => `${shownPath(root, cwd)} (${TOOLS[tool].title})`).join(", ");
    throw new CommandError("SEVERAL_PROJECTS", `${name} holds several sites: ${list}.`, { hint: "Name one of them." });
  }
  // These two can do without a config.
  if (!found.length && (from === "vitepress" || from === "gitbook")) {
    return { tool: from, root: folder, config: join(folder, TOOLS[from].marks[0]) };
  }
  if (found.length) return found[0];
  const wanted = (from ? [TOOLS[from]] : Object.values(TOOLS)).map(({ title, marks }) => `${marks[0]} for ${title}`);
  throw new CommandError("NO_PROJECT", `${name} has no site that can be imported.`, {
    hint: `Name the folder that has ${
      wanted.join(", or ")
    }. Plain Markdown needs no import: run "refrakt build" on it.`,
  });
}
