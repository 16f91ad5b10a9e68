import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { runCommand } from "../support/command.ts";
import { filesInManual } from "../support/manual.ts";
import { folderWith } from "../support/process.ts";

const plugin = (namespace: string) =>
  `export default { namespace: "${namespace}", commands: [{ name: "hi", description: "Greets.", handler: (args) => console.log("hi", ...args) }] };`;

Deno.test("plugins load from their module or its /cli-plugin, and each that fails is named", async () => {
  const failing = ["./missing.ts", "./empty.ts", "./shapeless.ts", "./build.ts", "./again.ts"];
  using project = folderWith({
    ...filesInManual("plugins.md"),
    "refrakt.config.json": JSON.stringify({ plugins: ["./words.ts", "./both", "only", ...failing] }),
    "both/mod.ts": 'export default { name: "both", runes: [] };',
    "both/cli-plugin.ts": plugin("both"),
    "node_modules/only/package.json":
      '{ "version": "2.0.0", "type": "module", "exports": { "./cli-plugin": { "import": "./x.js" } } }',
    "node_modules/only/x.js": plugin("only"),
    "empty.ts": "export {};",
    "shapeless.ts": 'export default { namespace: "x", commands: [{ name: "y" }] };',
    "build.ts": plugin("build"),
    "again.ts": plugin("both"),
    "page.md": "one two three",
  });
  const { plugins, failures } = (await runCommand(project.root, "plugins list")).data;
  assertEquals(
    plugins.map(({ namespace }: { namespace: string }) => namespace),
    ["words", "both", "only"],
    failures.join("\n"),
  );
  assertEquals([plugins[2].packageVersion, plugins[2].source, plugins[2].commands[0].hasMcpHandler], [
    "2.0.0",
    "config",
    false,
  ]);
  assertEquals(failures.map((failure: string) => /"(.*?)"/.exec(failure)![1]), failing);

  const [counted, greeted, plan] = await Promise.all([
    project.refrakt("words", "count", "page.md", "--at-most", "2"),
    project.refrakt("both", "hi", "--to", "all"),
    project.refrakt("plan", "next"),
  ]);
  assertEquals([counted.code, counted.stdout], [1, "3 words\n"]);
  assertStringIncludes(counted.stderr, "./missing.ts");
  assertEquals(greeted.stdout, "hi --to all\n");
  assertMatch(plan.stderr, /Add "@refrakt\/plan" to "plugins"/);
});

Deno.test("a plugin in the @refrakt-md scope is looked up, unless it is built in", async () => {
  using project = folderWith({
    "refrakt.config.json": '{ "plugins": ["@refrakt-md/extra", "@refrakt-md/absent", "@refrakt-md/marketing"] }',
    "node_modules/@refrakt-md/extra/index.js": "export {};",
    "node_modules/@refrakt-md/extra/cli-plugin.js": plugin("extra"),
  });
  const { plugins, failures } = (await runCommand(project.root, "plugins list")).data;
  assertEquals(plugins.map(({ namespace }) => namespace), ["extra"]);
  assertMatch(failures.join("\n"), /absent": it is not in the import map.*\n.*marketing" has no commands/);
});

Deno.test("the plan plugin is on without a list, and by either of its names", async () => {
  for (const [config, source] of [["{}", "built-in"], ['{ "plugins": ["@refrakt-md/plan"] }', "config"]]) {
    using project = folderWith({ "refrakt.config.json": config });
    const { plugins } = (await runCommand(project.root, "plugins list")).data;
    assertEquals([plugins.length, plugins[0].namespace, plugins[0].source], [1, "plan", source]);
  }
});

Deno.test("config migrate keeps comments, indentation and line endings, and writes only when told", async () => {
  const flat =
    '\uFEFF{\n\t// Pages\n\t"contentDir": "./c", // here\n\t"plan": { "dir": "p" },\n\t"packages": [\n\t\t"a//b"\n\t],\n}\n';
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  using project = folderWith({ "refrakt.config.json": crlf(flat) });
  const migrate = (...args: string[]) => runCommand(project.root, "config migrate", ...args);
  const text = () =>
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(Deno.readFileSync(project.path("refrakt.config.json")));
  assertStringIncludes((await migrate()).said, '+\t"site": {');
  assertEquals(text(), crlf(flat));

  await migrate("--apply");
  const site = '\t\t// Pages\n\t\t"contentDir": "./c", // here\n\t\t"packages": [\n\t\t\t"a//b"\n\t\t]\n';
  assertEquals(
    text(),
    crlf(`\uFEFF{\n\t"plan": { "dir": "p" },\n\t"plugins": ["@refrakt/plan"],\n\t"site": {\n${site}\t}\n}\n`),
  );
  assertStringIncludes((await migrate("--apply")).said, "No changes needed");
  assertEquals((await migrate("--to", "multi-site")).code, 2);
  await migrate("--to", "multi-site", "--name", "main", "--apply");
  assertStringIncludes(text(), crlf(`\t"sites": {\n\t\t"main": {\n${site.replace(/^\t/gm, "\t\t")}\t\t}\n\t}\n}`));

  project.write({ "refrakt.config.json": '{ "site": {}, "sites": {} }' });
  assertEquals((await migrate("--apply")).code, 2);
});
