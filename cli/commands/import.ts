import { type Command, defineCommand } from "@refrakt/transform/command";
import { TOOLS } from "../import/detect.ts";
import type { ImportInput } from "../import/mod.ts";
import { formatReport, type ImportReport } from "../import/report.ts";
import { lazyImport } from "../lazy-import.ts";
import { progressBar } from "../shell/terminal.ts";

export const importSite: Command = defineCommand<ImportInput, ImportReport>({
  name: "import",
  description: "Convert a site from MkDocs, Docusaurus, VitePress, Starlight, mdBook or GitBook.",
  effect: "writes",
  positionals: ["project"],
  inputSchema: {
    type: "object",
    properties: {
      project: {
        type: "string",
        default: ".",
        description: "The site's folder, or its repository. It is not changed.",
      },
      out: {
        type: "string",
        default: "refrakt-site",
        description: "The new project's folder, which must be empty or new.",
      },
      from: {
        type: "string",
        enum: Object.keys(TOOLS),
        description: "The tool that the site was made with. By default, Refrakt tells from its files.",
      },
      dryRun: { type: "boolean", description: "Print the report, and write nothing." },
    },
  },
  run: async (input, context) =>
    (await lazyImport("import/mod.ts")).importProject(input, context, progressBar("Importing")),
  format: formatReport,
});
