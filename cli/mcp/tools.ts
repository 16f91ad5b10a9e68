// The tools in the `refrakt` namespace. They do what the CLI's commands do, with inputs that suit an agent.
import { type Command, type CommandContext, CommandError, type JsonSchema } from "@refrakt/transform/command";
import type { PluginList } from "../plugins/discover.ts";
import { detect } from "./detect.ts";
import type { PageInput } from "./pages.ts";
import type { SaveInput } from "./save.ts";
import type { createSiteSearch, SearchInput } from "./search.ts";

const text = (description: string): JsonSchema => ({ type: "string", description });
const site = text("Which site. Needed only when the project has several.");
const rune = text("A rune's name, an alias, or a qualified name such as core:hint.");
const PAGE_INPUT = {
  file: text("A Markdown file, by its path in the project. With source, it is where that text would be saved."),
  source: text("The text of a page, which need not be saved."),
  dir: text("The project's folder in another git worktree."),
  site,
};

/** The command line's advice is about flags. */
function forAgents(error: unknown): never {
  if ((error as CommandError).errorCode !== "SITE_REQUIRED") throw error;
  const { message } = error as CommandError;
  throw new CommandError("SITE_REQUIRED", message, {
    hint: `Pass "site" as one of:${message.slice(message.indexOf(":") + 1)}`,
  });
}

function tool<Input = { site?: string }>(
  name: string,
  description: string,
  properties: Record<string, JsonSchema>,
  run: (input: Input, context: CommandContext) => unknown,
  required?: string[],
): Command {
  return {
    name,
    description,
    effect: "reads",
    inputSchema: { type: "object", properties, required },
    run: (input, context) => Promise.try(run, input as Input, context).catch(forAgents),
    format: (output) => JSON.stringify(output),
  };
}

/** The core tools. */
export function coreTools(plugins: PluginList): Command[] {
  const { dir } = PAGE_INPUT;
  const file = text("A Markdown file, by its path in the project.");
  let search: Promise<ReturnType<typeof createSiteSearch>> | undefined;
  return [
    tool(
      "detect",
      "Report what the project has: its sites, plan and plugins. Call it first.",
      {},
      (_, context) => detect(plugins, context),
    ),
    tool("plugins_list", "List the plugins and their commands.", {}, () => plugins),
    tool<{ site?: string; rune?: string; format: string }>(
      "reference",
      "How to write a rune: its attributes, content and an example. Without a rune, the whole reference, in pages.",
      {
        rune,
        format: { ...text("The format. Markdown is shorter."), enum: ["markdown", "json"], default: "json" },
        site,
      },
      async ({ rune: name, ...input }, context) => {
        if (name !== undefined) return (await import("../reference/show.ts")).showRune({ ...input, name }, context);
        const { buildReference, loadCatalog, referenceMarkdown } = await import("../reference/mod.ts");
        const reference = buildReference(await loadCatalog(input, context));
        return input.format === "json" ? reference : referenceMarkdown(reference);
      },
    ),
    tool(
      "contracts",
      "Every rune's BEM block, modifiers, data attributes and elements, for writing CSS.",
      { site },
      async (input, context) => (await import("../inspect/contracts.ts")).buildContracts(input, context),
    ),
    tool<{ site?: string; rune: string; attributes?: Record<string, string> }>(
      "inspect",
      "The HTML, classes and data attributes that one rune makes.",
      {
        rune,
        attributes: {
          type: "object",
          additionalProperties: { type: "string" },
          description: 'Attributes to set. The value "all" shows every listed value.',
        },
        site,
      },
      async (input, context) => (await import("../inspect/mod.ts")).inspect({ attributes: {}, ...input }, context),
      ["rune"],
    ),
    tool("inspect_list", "List every rune, with its package and a line about it.", { site }, async (input, context) => {
      const { listRunes, loadCatalog } = await import("../reference/mod.ts");
      return listRunes(await loadCatalog(input, context));
    }),
    tool<{ site?: string; lang?: string }>(
      "translations",
      "List the pages that each language lacks, and those whose original has changed since.",
      { lang: text("Only this language."), site },
      async (input, context) => (await import("../project/translations.ts")).reportTranslations(input, context),
    ),
    tool<PageInput>(
      "check",
      "Find the problems in the whole site, in one file, or in some text, each with its line and a hint.",
      { ...PAGE_INPUT, strict: { type: "boolean", description: "Let warnings make ok false too." } },
      async (input, context) => (await import("./pages.ts")).checkPages(input, context),
    ),
    tool<PageInput>(
      "render",
      "Render a file or some text to HTML without the layout, with its headings, JSON-LD and problems.",
      PAGE_INPUT,
      async (input, context) => (await import("./pages.ts")).renderOne(input, context),
    ),
    tool<SearchInput>(
      "search",
      "Search the site's pages as its readers do. It gives each page's file and best sections.",
      {
        query: text("The words. Double quotes make a phrase."),
        limit: { type: "integer", minimum: 1, default: 10, description: "How many pages." },
        edition: text("Another language or version, as its addresses start: de, v1."),
        dir,
        site,
      },
      async (input, context) => {
        search ??= import("./search.ts").then(({ createSiteSearch }) => createSiteSearch());
        return (await search)(input, context);
      },
      ["query"],
    ),
    tool<PageInput>(
      "read",
      "Get a page's Markdown, and the version that refrakt_save needs to replace it.",
      { file, dir, site },
      async (input, context) => (await import("./save.ts")).readPage(input, context),
      ["file"],
    ),
    {
      ...tool<SaveInput>(
        "save",
        "Check a page, and save it if it has no errors. See saved in the result.",
        {
          file,
          source: text("The page's whole text."),
          version: text("To replace a page: its version from refrakt_read or the last save."),
          strict: { type: "boolean", description: "Let warnings stop the save too." },
          dir,
          site,
        },
        async (input, context) => (await import("./save.ts")).savePage(input, context),
        ["file", "source"],
      ),
      effect: "overwrites",
    },
  ];
}
