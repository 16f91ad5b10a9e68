import planPlugin from "@refrakt/plan/cli-plugin";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import { parse as parseToml } from "smol-toml";
import { COMMANDS } from "../../cli/commands/mod.ts";
import { createContext } from "../../cli/context.ts";
import { denoConfig } from "../../cli/init/deno-config.ts";
import { parseInput } from "../../cli/shell/flags.ts";
import { runCommand } from "../support/command.ts";
import { exec, folderWith, ROOT } from "../support/process.ts";
import { buildSite } from "../support/site.ts";
import { type Block, blocksOf, commandsOf, PAGES } from "./blocks.ts";
import { NAMED_FILES, PROJECT } from "./project.ts";

type Project = ReturnType<typeof folderWith>;

const CONFIG = "refrakt.config.json";
const ALL_COMMANDS = [...COMMANDS, ...planPlugin.commands.map((each) => ({ ...each, name: `plan ${each.name}` }))];
const OUR_TASKS = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json"))).tasks;

/** Blocks that need a framework, a server or an editor, by page and language, with the test that runs them. */
const TESTED_ELSEWHERE: Record<string, string> = {
  "adapters.md js": "integration/projects.ts",
  "adapters.md astro": "integration/projects.ts",
  "adapters.md svelte": "integration/projects.ts",
  "deploying.md yaml": "cli/init.test.ts",
  "edge.md ts": "integration/edge.test.ts",
  "editors.md lua": "integration/neovim.test.ts",
};

/** JSON that is for another program, or is the input of a tool, by how it starts. */
const OTHER_JSON = /^\{\s*"(\[markdown\]|lsp|command|file)"/;

function projectFor(page: string): Project {
  // A page may show a file after the example that needs it. Of two versions, the first is the one to start with.
  const shown = blocksOf(page).filter(({ file }) => file).reverse().map(({ file, code }) => [file, code]);
  return folderWith({ ...PROJECT, ...NAMED_FILES[page], ...Object.fromEntries(shown) });
}

async function commit({ root }: Project) {
  const git = "git -c user.name=A -c user.email=a@example.com";
  const script = `git init -q && git add . && ${git} commit -qm A && git tag v2.0.0`;
  assertEquals((await exec("sh", ["-c", script], { cwd: root })).said, "");
}

async function assertChecks(project: Project, what: string) {
  const sites = Object.keys(JSON.parse(project.read(CONFIG)).sites ?? {}).map((name) => ["--site", name]);
  for (const site of sites.length ? sites : [[]]) {
    const { code, said } = await runCommand(project.root, "check", "--strict", ...site);
    assertEquals(code, 0, `${what}\n${said}`);
  }
}

/** Runs one of Refrakt's command lines. One that serves until it is stopped, or that needs a model, is only parsed. */
async function assertRuns(cwd: string, words: string[]) {
  const command = ALL_COMMANDS.find(({ name }) => name === words.slice(0, 2).join(" ")) ??
    ALL_COMMANDS.find(({ name }) => name === words[0]);
  assert(command, `There is no command: ${words.join(" ")}`);
  const { input } = parseInput(command, words.slice(command.name.split(" ").length));
  if (command.effect === "serves" || command.name === "write") return;
  const output = await command.run(input, createContext(cwd, () => {}));
  assertEquals(command.exitCode?.(output, input) ?? 0, 0, `${words.join(" ")}\n${command.format(output, input)}`);
}

async function runShell(page: string, block: Block) {
  using project = projectFor(page);
  if (block.code.includes("plan init")) Deno.removeSync(project.path("plan"), { recursive: true });
  if (/plan history|translations/.test(block.code)) await commit(project);
  let cwd = project.root;
  for (const words of commandsOf(block)) {
    const [program, ...args] = words.join("\0").replace(/^npx\0-y\0deno@[\d.]+/, "deno").split("\0");
    if (program === "cd") cwd = join(cwd, args[0]);
    if (program === "refrakt") await assertRuns(cwd, args);
    if (program !== "deno" || args[0] !== "task") continue;
    if (args[1] in denoConfig(cwd).tasks) await assertRuns(cwd, args.slice(args[1] === "refrakt" ? 2 : 1));
    else assert(args[1] in OUR_TASKS, `There is no task ${args[1]}`);
  }
}

/** Runs a module, and asks any server that it starts for the home page. */
async function runModule(project: Project, name: string, code: string) {
  const serve = "const Deno = { serve: (handler) => void (fetchPage = handler) };\nexport let fetchPage;\n";
  project.write({ [name]: serve + code.replace('"./content"', JSON.stringify(project.path("content"))) });
  const { fetchPage } = await import(toFileUrl(project.path(name)).href);
  if (fetchPage) assertStringIncludes(await (await fetchPage(new Request("http://localhost/"))).text(), "Page index");
}

async function tryBlock(page: string, project: Project, block: Block, name: string) {
  const { language, file, code } = block;
  const elsewhere = TESTED_ELSEWHERE[`${page} ${language}`];
  if (elsewhere) return assertStringIncludes(Deno.readTextFileSync(join(ROOT, "tests", elsewhere)), page);
  if (language === "sh") return await runShell(page, block);
  if (language === "css" && !file) {
    await runCommand(project.root, "build");
    const classes = project.read("dist/index.html").match(/\brf-[\w-]+/g)!;
    for (const name of code.match(/\brf-[\w-]+/g)!) assert(classes.includes(name), `No element has the class ${name}`);
    return;
  }
  if (language === "toml") return void parseToml(code);
  if (language === "json" && (file ? file !== CONFIG : OTHER_JSON.test(code))) return void JSON.parse(code);
  if (file) {
    if (project.read(file) === code) return;
    await assertChecks(project, `Before the next ${file}`);
    return project.write({ [file]: code });
  }
  if (language === "markdoc" || language === "yaml") return project.write({ [`content/${name}.md`]: code });
  if (language === "ts") return await runModule(project, `${name}.ts`, code);
  if (language === "json") {
    using configured = projectFor(page);
    configured.write({ [CONFIG]: code });
    if (code.includes('"ref"')) await commit(configured);
    return await assertChecks(configured, code);
  }
  // These show output, which the last test compares, or show how a code block looks.
  assert(["text", "console", "html"].includes(language) || page === "code.md", `Nothing tests ${code}`);
}

// The tutorial's steps build on each other, so its test is in tests/integration.
for (const page of Object.keys(PAGES).filter((page) => page !== "getting-started.md" && blocksOf(page).length)) {
  Deno.test(`the examples, commands and configs of ${page} work`, async () => {
    using project = projectFor(page);
    const blocks = blocksOf(page);
    for (const [index, block] of blocks.entries()) await tryBlock(page, project, block, `example-${index + 1}`);
    if (blocks.some(({ language, file }) => file || ["markdoc", "yaml"].includes(language))) {
      await assertChecks(project, page);
    }
  });
}

Deno.test("the output that the manual shows is what Refrakt gives", async () => {
  const first = (page: string, language: string) => blocksOf(page).find((block) => block.language === language)!.code;
  using project = folderWith({
    ...PROJECT,
    "content/guide/start.md": `${"\n".repeat(11)}{% hnit %}\nA\n{% /hnit %}\n`,
    "notes/install.md": "# Install",
    "notes/setup.md": '# Setup\n\n{% hint type="warnign" %}\nA\n{% /hint %}\n\nThen [install it](./instal.md).\n',
  });
  assertStringIncludes((await runCommand(project.root, "check")).said, first("checking.md", "text"));

  const oneLine = (text: string) => text.replace(/\s+/g, " ");
  const { said } = await runCommand(project.root, "check", "notes");
  assertStringIncludes(oneLine(said), oneLine(first("index.md", "console").replace(/.*\n/, "")));

  const { page } = await buildSite({ "index.md": "# A" }, JSON.parse(first("analytics.md", "json")));
  assertStringIncludes(page("/"), first("analytics.md", "html").trim());
});
