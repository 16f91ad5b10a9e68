import { type BuildReport, type Command, defineCommand } from "@refrakt/transform/command";
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import type { DashboardInput } from "../dashboard/site.ts";
import { lazyImport } from "../lazy-import.ts";
import { flag, inputOf, text } from "./inputs.ts";
import { lines } from "./print.ts";

const LOOK = {
  specs: text("A folder of specs that is kept outside the plan folder."),
  theme: text("auto, light, dark, minimal (no colour), or the path of a style sheet."),
  css: text("A style sheet to add."),
};

export const serve: Command = defineCommand<DashboardInput & { port?: number; open?: boolean }, void>({
  name: "serve",
  description: "Browse the plan as a dashboard, which reloads when a file changes.",
  effect: "serves",
  positionals: ["dir"],
  inputSchema: inputOf({
    port: { type: "integer", minimum: 0, maximum: 65535, description: "The port. The default is 3000." },
    open: flag("Open it in the browser."),
    ...LOOK,
  }),
  async run({ port, open, ...input }, context) {
    const { dashboard } = await lazyImport("dashboard/site.ts");
    await context.serveSite(await dashboard(input, context), { port, open });
  },
  format: () => "",
});

export const build: Command = defineCommand<DashboardInput & { out?: string }, BuildReport>({
  name: "build",
  description: "Build the dashboard as a static site.",
  effect: "builds",
  positionals: ["dir"],
  inputSchema: inputOf({
    out: { ...text("The output folder."), default: "plan-site" },
    baseUrl: text("Where it is published, such as /plan/."),
    ...LOOK,
  }),
  run: async (input, context) => (await lazyImport("dashboard/site.ts")).buildDashboard(input, context),
  format({ ok, pages, out, diagnostics }) {
    const count = diagnostics.filter(({ level }) => level === "warning").length;
    return lines(
      diagnostics.filter(({ level }) => level === "error").map(formatDiagnostic),
      ok ? `Built ${counted(pages, "page")} into ${out}.` : "The build failed. Nothing was written.",
      count > 0 && `The pages have ${counted(count, "warning")}, which --format json lists.`,
    );
  },
  exitCode: ({ ok }) => ok ? 0 : 1,
});
