import { type BuildReport, type Command, defineCommand } from "@refrakt/transform/command";
import { counted, formatDiagnostic } from "@refrakt/transform/text";
import { lazyImport } from "../lazy-import.ts";
import type { SiteChoice } from "../project/site.ts";
import { CHECK_INPUT } from "./build.ts";

export const manifest: Command = defineCommand<SiteChoice & { strict?: boolean }, BuildReport>({
  name: "manifest",
  description:
    "Prepare a site for an edge function. It checks the site, and writes refrakt.manifest.json beside the content.",
  effect: "builds",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: {
      ...CHECK_INPUT,
      search: { type: "boolean", default: true, description: "Leave search out of the site." },
    },
  },
  async run(input, context) {
    const [{ chooseSite }, { writeManifest }] = await Promise.all([
      lazyImport("project/site.ts"),
      lazyImport("build/manifest.ts"),
    ]);
    return writeManifest(await chooseSite(input, context), { cwd: context.cwd, strict: input.strict });
  },
  format({ ok, pages, out, diagnostics }) {
    const faults = diagnostics.filter(({ level }) => level !== "note");
    const summary = ok
      ? `Wrote ${out}, for ${counted(pages, "page")}. Publish its whole folder on a static host.`
      : `The site has ${counted(faults.length, "problem")}. Nothing was written.`;
    return [...faults.map(formatDiagnostic), summary].join("\n");
  },
  exitCode: ({ ok }) => ok ? 0 : 1,
});
