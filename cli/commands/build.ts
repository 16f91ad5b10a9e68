import {
  type BuildReport,
  type Command,
  type CommandContext,
  defineCommand,
  type JsonSchema,
} from "@refrakt/transform/command";
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import { suggestImport } from "../import/suggest.ts";
import { lazyImport } from "../lazy-import.ts";
import type { SiteChoice } from "../project/site.ts";
import { progressBar } from "../shell/terminal.ts";

/** The input that picks a site. */
export const SITE_INPUT: Record<string, JsonSchema> = {
  dir: {
    type: "string",
    description: "A project, or any folder of Markdown. The default is the project that you are in.",
  },
  site: { type: "string", description: "The name of the site, if the config has several." },
};

/** The input of a command that checks a site. */
export const CHECK_INPUT: Record<string, JsonSchema> = {
  ...SITE_INPUT,
  baseUrl: {
    type: "string",
    description: "The address at which you publish the site, such as https://example.com/docs/.",
  },
  strict: { type: "boolean", description: "Fail if there is a warning, such as a broken link." },
};

interface Input extends SiteChoice {
  out?: string;
  strict?: boolean;
  cache?: boolean;
  workers?: number;
}

async function runBuild(input: Input, context: CommandContext, writes: boolean): Promise<BuildReport> {
  const [{ chooseSite }, { diskInput }, { build }] = await Promise.all([
    lazyImport("project/site.ts"),
    lazyImport("build/input.ts"),
    lazyImport("build/build.ts"),
  ]);
  const { cwd } = context;
  suggestImport(input.dir, context);
  const site = await chooseSite(input, context);
  const out = writes ? await context.resolvePath(input.out || (input.dir ? "dist" : `${site.root}/dist`)) : undefined;
  const { strict, cache, workers } = input;
  return build(diskInput(site, out), { cwd, out, strict, cache, workers, progress: progressBar() });
}

function formatReport({ ok, pages, out, diagnostics, milliseconds }: BuildReport, writes: boolean): string {
  const totals = (["error", "warning", "note"] as const).flatMap((level) => {
    const count = diagnostics.filter((found) => found.level === level).length;
    return count ? counted(count, level) : [];
  }).join(", ");
  const time = milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
  const summary = !writes
    ? `Checked ${counted(pages, "page")} in ${time}: ${totals || "no problems"}.`
    : ok
    ? `Built ${counted(pages, "page")} into ${out} in ${time}${totals && `, with ${totals}`}.`
    : `The build failed with ${totals}. Nothing was written.`;
  return [...diagnostics.map(formatDiagnostic), summary].join("\n");
}

export const build: Command = defineCommand<Input, BuildReport>({
  name: "build",
  description: "Build a site. A build that succeeds replaces all that is in the output folder.",
  effect: "builds",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: {
      ...CHECK_INPUT,
      out: { type: "string", description: "The folder to write the site into. The default is dist." },
      cache: {
        type: "boolean",
        default: true,
        description: "Build every page afresh, and leave the cache in .refrakt alone.",
      },
      search: { type: "boolean", default: true, description: "Leave search out of the site." },
      workers: {
        type: "integer",
        minimum: 1,
        maximum: 64,
        description: "How many threads to use. A large site gets one for each core.",
      },
    },
  },
  run: (input, context) => runBuild(input, context, true),
  // Notes are advice, which `check` gives. The count of an old version's faults is news.
  format: (report) =>
    formatReport({
      ...report,
      diagnostics: report.diagnostics.filter(({ id, level }) => level !== "note" || id === "version-faults"),
    }, true),
  exitCode: ({ ok }) => ok ? 0 : 1,
});

export const check: Command = defineCommand<Input, BuildReport>({
  name: "check",
  description: "Find broken links, misspelt runes and other problems. It writes nothing.",
  effect: "reads",
  positionals: ["dir"],
  inputSchema: { type: "object", properties: CHECK_INPUT },
  run: (input, context) => runBuild({ ...input, search: false }, context, false),
  format: (report) => formatReport(report, false),
  exitCode: ({ ok }) => ok ? 0 : 1,
});
