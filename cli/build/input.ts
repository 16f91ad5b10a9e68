import type { EngineOptions, Source } from "@refrakt/transform";
import { CommandError, type GeneratedSite } from "@refrakt/transform/command";
import { isMarkdownPath, listFiles } from "@refrakt/transform/project";
import type { Diagnostic } from "@refrakt/transform/text";
import { disk } from "../disk/file-system.ts";
import { realPath } from "../disk/paths.ts";
import type { SiteSpec } from "../project/site.ts";
import { sourceOf } from "../project/source.ts";

/** A site, ready to build. */
export interface BuildInput {
  /** Absent for a site made in memory, which gets no workers and no cache. */
  site?: SiteSpec;
  source: Source;
  /** What listing its files found. */
  diagnostics: Diagnostic[];
  loadOptions(): Promise<EngineOptions>;
}

/** A site on disk. `out` is left out of its files. */
export function diskInput(site: SiteSpec, out?: string): BuildInput {
  const { paths, diagnostics } = listFiles(disk, site, out && realPath(out));
  if (!diagnostics.length && !paths.some(isMarkdownPath)) {
    const hint = paths.some((path) => /\.mdx$/i.test(path))
      ? 'Its .mdx files are for Docusaurus, Starlight or another MDX tool. Run "refrakt import" to convert them.'
      : 'Add an index.md, or run "refrakt init" to start a site.';
    throw new CommandError("NO_CONTENT", `There is no Markdown in ${site.contentDir}.`, { hint });
  }
  const loadOptions = async (): Promise<EngineOptions> =>
    (await import("../project/engine-options.ts")).loadEngineOptions(site);
  return { site, source: sourceOf(site, paths), diagnostics, loadOptions };
}

/** A site that a command made up. */
export async function generatedInput(
  { config, packages = [], files }: GeneratedSite,
  root: string,
): Promise<BuildInput> {
  const [{ memorySource }, { loadEngineOptions }] = await Promise.all([
    import("@refrakt/transform"),
    import("../project/engine-options.ts"),
  ]);
  const options = await loadEngineOptions({ root, config });
  const all = [...options.packages.filter(({ name }) => !packages.some((added) => added.name === name)), ...packages];
  return {
    source: memorySource(await files()),
    diagnostics: [],
    loadOptions: () => Promise.resolve({ ...options, packages: all }),
  };
}
