// What programs may rely on. A line in surface.txt is a promise: add lines, and never remove one.
import planPlugin from "@refrakt/plan/cli-plugin";
import { mergePackages } from "@refrakt/transform";
import { CONFIG_SCHEMA } from "@refrakt/transform/config";
import { kebabCase } from "@refrakt/transform/text";
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { COMMANDS } from "../cli/commands/mod.ts";
import { connect } from "./mcp/client.ts";
import { folderWith, ROOT } from "./support/process.ts";
import { PACKAGES } from "./support/site.ts";

/** These serve Refrakt's own packages, which are released together. */
const INTERNAL = [
  "@refrakt/transform/stages",
  "@refrakt/transform/project",
  "@refrakt/transform/project/read",
  "@refrakt/transform/project/site",
  "@refrakt/transform/text",
  "@refrakt/transform/dates",
  "@refrakt/transform/git",
  "@refrakt/themes/search/split",
];
const RECORD = join(ROOT, "tests/surface.txt");

function exported() {
  const configOf = (folder: string) => JSON.parse(Deno.readTextFileSync(join(ROOT, folder, "deno.json")));
  return [".", ...configOf(".").workspace].flatMap((folder) => {
    const { name, exports } = configOf(folder);
    return Object.entries<string>(typeof exports === "string" ? { ".": exports } : exports).flatMap(([entry, path]) => {
      const module = name + entry.slice(1);
      const source = INTERNAL.includes(module) ? "" : Deno.readTextFileSync(join(ROOT, folder, path));
      const statements = source.matchAll(/^export (?:(?:type )?\{([^}]*)\}|(default)|(?:async )?\w+ (\w+))/gm);
      const names = Array.from(statements).flatMap(([, list, ...single]) =>
        list?.match(/\w+(?=\s*(,|$))/g) ?? single.filter(Boolean)
      );
      return names.map((each) => `export ${module} ${each}`);
    });
  });
}

function commands() {
  const all = [...COMMANDS, ...planPlugin.commands.map((command) => ({ ...command, name: `plan ${command.name}` }))];
  return all.map(({ name, inputSchema: { properties = {} }, positionals = [], shortFlags = {} }) => [
    `command ${name}`,
    ...positionals.map((key) => `<${key}>`),
    ...Object.keys(properties).filter((key) => !positionals.includes(key)).map((key) => `--${kebabCase(key)}`),
    ...Object.keys(shortFlags).map((letter) => `-${letter}`),
  ]).flatMap(([name, ...parts]) => [name, ...parts.map((part) => `${name} ${part}`)]);
}

async function tools() {
  using project = folderWith({ "refrakt.config.json": '{ "site": {}, "plan": {} }', "plan/INSTRUCTIONS.md": "" });
  await using mcp = await connect(project.root, "current");
  const { tools } = await mcp.client.listTools();
  const { resourceTemplates } = await mcp.client.listResourceTemplates();
  const { resources } = await mcp.client.listResources();
  return [
    ...tools.flatMap((
      { name, inputSchema },
    ) => [`tool ${name}`, ...Object.keys(inputSchema.properties ?? {}).map((key) => `tool ${name} ${key}`)]),
    ...[...resources.map(({ uri }) => uri), ...resourceTemplates.map(({ uriTemplate }) => uriTemplate)].map((uri) =>
      `resource ${uri}`
    ),
  ];
}

function content() {
  const { tags, runes } = mergePackages(PACKAGES);
  return [
    ...Object.keys(CONFIG_SCHEMA.properties!).map((key) => `setting ${key}`),
    ...[...tags.keys()].map((tag) => `tag ${tag}`),
    ...[...runes.values()].flatMap(({ name, base, attributes }) =>
      Object.keys({ ...base?.attributes, ...attributes }).map((key) => `tag ${name} ${key}`)
    ),
  ];
}

Deno.test(
  { name: "the public surface is the recorded one", sanitizeOps: false, sanitizeResources: false },
  async () => {
    const present = new Set([...exported(), ...commands(), ...await tools(), ...content()]);
    const recorded = new Set(Deno.readTextFileSync(RECORD).split(/\r?\n/).filter(Boolean));
    assertEquals([...recorded.difference(present)], [], "These were promised, and must keep working.");
    if (Deno.args.includes("--record")) Deno.writeTextFileSync(RECORD, `${[...present].sort().join("\n")}\n`);
    else {assertEquals(
        [...present.difference(recorded)],
        [],
        "If these are meant to last, run this test with -- --record.",
      );}
  },
);
