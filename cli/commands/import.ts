import { type Command, defineCommand } from "@refrakt/transform/command";
import { TOOLS } from "../import/detect.ts";
import type { ImportInput } from "../import/mod.ts";
import { formatReport, type ImportReport } from "../import/report.ts";
import { lazyImport } from "../lazy-import.ts";
import { progressBar } from "../shell/terminal.ts";

export const importSite: Command = defineCommand<ImportInput, ImportReport>({
  name: "import",
  description: "Make a Refrakt project of a MkDocs, Docusaurus, VitePress, Starlight, mdBook or GitBook site.",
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
      out: { type: "string", default: "refrakt-site", description: "The new project's folder, which must be empty." },
      from: {
        type: "string",
        enum: Object.keys(TOOLS),
        description: "The tool. The default goes by the site's files.",
      },
      dryRun: { type: "boolean", description: "Report what would come across, and write nothing." },
    },
  },
  run: async (input, context) =>
    (await lazyImport("import/mod.ts")).importProject(input, context, progressBar("Importing")),
  format: formatReport,
});
