import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { load } from "js-yaml";
import { WORKFLOW_FILE } from "../../cli/init/workflow.ts";
import { runCommand } from "../support/command.ts";
import { exec, folderWith } from "../support/process.ts";
import { eventually, startServer } from "../support/server.ts";
import { blocksOf, commandsOf } from "../manual/blocks.ts";

Deno.test("the tutorial's steps lead from an empty folder to a site that is ready to publish", async () => {
  using home = folderWith({
    // The push goes to a repository in this folder.
    ".gitconfig": '[user]\nname = A\nemail = a@example.com\n[url "../"]\ninsteadOf = https://github.com/you/\n',
  });
  await using servers = new AsyncDisposableStack();
  let dev: Awaited<ReturnType<typeof startServer>> | undefined;
  let folder = "";

  async function run([program, ...args]: string[]) {
    if (program === "cd") return void (folder = join(folder, args[0]));
    if (program === "refrakt" && args[0] === "dev") {
      return void (dev = servers.use(await startServer(home.path(folder), ...args)));
    }
    const { code, said } = program === "refrakt"
      ? await runCommand(home.path(folder), args[0], ...args.slice(1))
      : await exec(program, args, { cwd: home.path(folder), env: { GIT_CONFIG_GLOBAL: home.path(".gitconfig") } });
    assertEquals(code, 0, said);
    return said;
  }

  await run(["git", "init", "--bare", "--initial-branch", "main", "tea.git"]);
  for (const block of blocksOf("getting-started.md")) {
    if (block.file) {
      home.write({ [join(folder, block.file)]: block.code });
      const [, name] = /^content\/([a-z-]+)\.md$/.exec(block.file) ?? [];
      if (dev && name) {
        await eventually(async () => (await dev!.get(name === "index" ? "/" : `/${name}/`)).status === 200);
      }
    } else if (block.language === "sh") {
      for (const words of commandsOf(block)) await run(words);
    } else {
      const [, line, output] = /^\$ (.*)\n([^]*)/.exec(block.code)!;
      assertStringIncludes((await run(line.split(" ")))!, output);
    }
  }
  // The server that the first step started has followed every later one.
  await eventually(async () => /Written over a pot/.test((await dev!.get("/iced-tea/")).text));
  await eventually(async () => /<title>Brewing\W+Tea at home/.test((await dev!.get("/brewing/")).text));

  folder = "";
  await run(["git", "clone", "tea.git", "published"]);
  folder = "published";
  const { on, jobs } = load(home.read(`published/${WORKFLOW_FILE}`));
  assert(on.push.branches.includes("main"));
  const build = jobs.publish.steps.find(({ name }) => name === "Build").run;
  const code = build.replace("deno task", "refrakt").replace("$BASE_URL", "https://you.github.io/tea");
  await run(commandsOf({ language: "sh", code })[0]);

  assertStringIncludes(home.read("published/dist/index.html"), 'href="/tea/brewing/"');
  assertStringIncludes(home.read("published/dist/brewing/index.html"), 'data-rune="tabs"');
  assertStringIncludes(
    home.read("published/dist/iced-tea/index.html"),
    '"recipeIngredient":["2 teaspoons of black tea"',
  );
});
