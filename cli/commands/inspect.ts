import { type Command, CommandError, defineCommand, type JsonSchema } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import type { GeneratedFile } from "../disk/generated-file.ts";
import { formatAudit, formatMarkup, formatTests } from "../inspect/format.ts";
import type { InspectInput, Inspection } from "../inspect/mod.ts";
import type { PackageReport } from "../inspect/validate-package.ts";
import { lazyImport } from "../lazy-import.ts";
import type { SettingsChoice } from "../project/settings.ts";
import { CHECK_FILE, formatGenerated, formatRuneList, generatedExitCode, SETTINGS_INPUT } from "./reference.ts";

const FLAGS: Record<string, JsonSchema> = {
  rune: { type: "string", description: "A rune's name, an alias, or a qualified name such as core:hint." },
  attr: {
    type: "array",
    items: { type: "string" },
    description: "An attribute as name=value, for one that shares its name with a flag. It may repeat.",
  },
  list: { type: "boolean", description: "List the runes." },
  all: { type: "boolean", description: "Inspect every rune, or every rune of --package." },
  audit: { type: "boolean", description: "Show which classes have CSS rules. Fails if a rune has none." },
  strict: { type: "boolean", description: "Fail the audit on any class without a rule." },
  css: { type: "string", description: "A style sheet, or a folder of them, to count in the audit." },
  test: { type: "boolean", description: "Render each example with every allowed value, and fail on any problem." },
  package: { type: "string", description: "A package by name, specifier or path. The site need not have it." },
  theme: { type: "string", description: "A theme by specifier or path, in place of the site's." },
  json: { type: "boolean", description: "The same as --format json." },
  format: { type: "string", enum: ["text", "json"], description: "How to print the result." },
  ...SETTINGS_INPUT,
};

interface Flags extends Omit<InspectInput, "attributes"> {
  attr?: string[];
  json?: boolean;
  format?: string;
}

function attributesOf(input: Flags): Record<string, string> {
  const pairs = (input.attr ?? []).map((pair) => {
    const [, name, value] = /^([^=]+)=([^]*)$/.exec(pair) ?? [];
    if (!name) throw new CommandError("INVALID_ARGUMENTS", `--attr must be name=value, not "${pair}".`);
    return [name, value];
  });
  return Object.fromEntries([...Object.entries(input).filter(([name]) => !Object.hasOwn(FLAGS, name)), ...pairs]);
}

export const inspect: Command = defineCommand<Flags, Inspection>({
  name: "inspect",
  description: "Show the HTML and the selectors that a rune makes. " +
    "Any other flag sets an attribute, as in --type=warning, and --type=all shows every value.",
  effect: "reads",
  positionals: ["rune"],
  inputSchema: { type: "object", properties: FLAGS, additionalProperties: true },
  async run(input, context) {
    const readable = !input.json && input.format !== "json";
    return (await lazyImport("inspect/mod.ts")).inspect(
      { ...input, attributes: attributesOf(input), readable },
      context,
    );
  },
  format(result, { rune }) {
    if ("runes" in result) return formatRuneList(result);
    if ("html" in result) return formatMarkup(result, rune);
    if ("markup" in result) {
      return result.markup.map((markup) => formatMarkup(markup, markup.qualifiedName)).join("\n\n");
    }
    return [result.audit && formatAudit(result.audit), result.tests && formatTests(result.tests)].filter(Boolean).join(
      "\n\n",
    );
  },
  exitCode(result) {
    if ("ok" in result) return result.ok ? 0 : 1;
    const shown = "markup" in result ? result.markup : "html" in result ? result.variants ?? [result] : [];
    return shown.some(({ diagnostics }) => diagnostics.some(({ level }) => level === "error")) ? 1 : 0;
  },
});

export const contracts: Command = defineCommand<
  SettingsChoice & { output?: string; check?: boolean },
  GeneratedFile | { runes: object }
>({
  name: "contracts",
  description: "Describe every rune's classes, data attributes and elements as JSON, for themes to build on.",
  effect: "overwrites",
  shortFlags: { o: "output" },
  inputSchema: {
    type: "object",
    properties: {
      output: { type: "string", description: "The file to write. Without it, the JSON is printed." },
      check: CHECK_FILE,
      ...SETTINGS_INPUT,
    },
  },
  async run({ output, check, ...choice }, context) {
    if (check && !output) throw new CommandError("INVALID_ARGUMENTS", "--check needs the file to check, as --output.");
    const built = await (await lazyImport("inspect/contracts.ts")).buildContracts(choice, context);
    if (!output) return built;
    const { generateFile } = await lazyImport("disk/generated-file.ts");
    const text = `${JSON.stringify(built, null, 2)}\n`;
    return generateFile(await context.resolvePath(output), () => text, { check, cwd: context.cwd });
  },
  format: (result) => "runes" in result ? JSON.stringify(result, null, 2) : formatGenerated(result),
  exitCode: (result) => "runes" in result ? 0 : generatedExitCode(result),
});

export const packageValidate: Command = defineCommand<{ dir: string }, PackageReport>({
  name: "package validate",
  description: "Check a rune package or a plugin before you publish it.",
  effect: "reads",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: { dir: { type: "string", default: ".", description: "The package's folder." } },
  },
  run: async ({ dir }, context) => (await lazyImport("inspect/validate-package.ts")).validatePackage(dir, context),
  format: ({ ok, name = "The package", runes, commands, errors, warnings }) =>
    [
      ...errors.map((message) => `error: ${message}`),
      ...warnings.map((message) => `warning: ${message}`),
      ok
        ? `${name} is valid: ${counted(runes, "rune")}, ${counted(commands, "command")}.`
        : `${name} has ${counted(errors.length, "error")}.`,
    ].join("\n"),
  exitCode: ({ ok }) => ok ? 0 : 1,
});
