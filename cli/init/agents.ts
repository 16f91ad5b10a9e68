import type { CommandContext } from "@refrakt/transform/command";
import { buildReference, loadCatalog, referenceMarkdown } from "../reference/mod.ts";
import { DEFAULT_SECTION, withSection } from "../reference/section.ts";

const INTRODUCTION = `# Working on this site

This is a Refrakt site. Its settings are in \`refrakt.config.json\`.

- A page is a Markdown file in the content folder, and its path is its address. \`_layout.md\` holds what pages share.
- Runes are Markdoc tags that give the Markdown inside them a meaning. Use only those listed below.
- After a change, run \`deno task check --strict\`. It names the file and line of each problem.
- Do not run a Markdown formatter on the content, since it damages the tags.
- \`vendor\`, if there is one, holds the copy of Refrakt that the tasks run. Do not edit it.
- After changing the site's packages, run \`deno task refrakt reference dump\` to renew the list.
`;

/** The text of a project's `AGENTS.md`, as `reference dump` would keep it. */
export async function agentsFile(root: string, context: CommandContext): Promise<string> {
  const reference = buildReference(await loadCatalog({ config: root }, context));
  return withSection(INTRODUCTION, DEFAULT_SECTION, (level) => referenceMarkdown(reference, level));
}
