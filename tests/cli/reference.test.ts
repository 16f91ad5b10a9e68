import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { runCommand } from "../support/command.ts";
import { folderWith } from "../support/process.ts";

const config = { "refrakt.config.json": JSON.stringify({ packages: ["@refrakt-md/marketing"] }) };

Deno.test("reference gives a rune's attribute tiers, content, notes and example", async () => {
  using project = folderWith(config);
  const reference = (...args: string[]) => runCommand(project.root, "reference", ...args);
  assertMatch(
    (await reference("hero")).said,
    /^### hero[^]*- align: "left" \| [^]*Inherits split layout[^]*Inherits universal[^]*The second part is the media[^]*Authoring notes[^]*\{% hero/,
  );
  assertNotMatch((await reference("hero", "--no-example")).said, /Example/);
  const { data } = await reference("hero", "--format", "json");
  assertEquals([data.package, data.attributes.base.name, data.contentModel.pattern], [
    "@refrakt-md/marketing",
    "split layout",
    "delimited",
  ]);
  assertEquals((await reference("callout", "--json")).data.name, "hint");

  assertEquals(await reference("hreo"), {
    code: 1,
    said: 'There is no rune "hreo" in this site.\nDid you mean "hero"?',
  });
  assertStringIncludes((await reference("recipe")).said, "@refrakt/runes/learning");
  for (const args of [[], ["hero", "--config", "nowhere"], ["hero", "--format", "xml"]]) {
    assertEquals((await reference(...args)).code, 2);
  }
});

Deno.test("reference list has only the site's runes, and filters them", async () => {
  using project = folderWith(config);
  const list = async (...args: string[]) => (await runCommand(project.root, "reference list", ...args)).data?.runes;
  const has = async (name: string, ...args: string[]) =>
    (await list(...args)).some((rune: { name: string }) => rune.name === name);
  assertEquals(Object.keys((await list())[0]), ["name", "aliases", "package", "description"]);
  assertEquals([await has("hero"), await has("recipe"), await has("hint", "--package", "marketing")], [
    true,
    false,
    false,
  ]);
  assertEquals([await has("tabs", "--category", "layout"), await has("hint", "--category", "layout")], [true, false]);
  assertEquals(await list("--package", "nope"), undefined);
});

Deno.test("reference dump replaces its section and nothing else, and --check sees drift", async () => {
  const before = "# Notes\r\n\r\n```md\r\n## Available Runes\r\n```\r\n\r\n";
  using project = folderWith({
    ...config,
    "OLD.md": `${before}## Available Runes\r\nstale\r\n### Part\r\n## Mine\r\nkept`,
  });
  const dump = (...args: string[]) => runCommand(project.root, "reference dump", ...args);
  assertEquals([(await dump("--check")).code, (await dump()).code, (await dump("--check")).code], [1, 0, 0]);
  assertMatch(
    project.read("AGENTS.md"),
    /^<!-- Generated[^]*\n# Available Runes\n[^]*\n## Universal Attributes\n[^]*\n### hero\n/,
  );

  project.write({
    "AGENTS.md": `${project.read("AGENTS.md")}\n## Added\nmine\n`,
    "refrakt.config.json": '{ "packages": [] }',
  });
  assertEquals([(await dump("--check")).code, (await dump()).code], [1, 0]);
  assert(!project.read("AGENTS.md").includes("### hero") && project.read("AGENTS.md").endsWith("\n## Added\nmine\n"));

  await dump("-o", "OLD.md");
  const once = project.read("OLD.md");
  assert(once.startsWith(`${before}## Available Runes\r\n`) && once.endsWith("\r\n## Mine\r\nkept"));
  assertNotMatch(once, /\nstale|[^\r]\n/);
  assertEquals((await dump("-o", "OLD.md")).data.status, "current");
  await dump("-o", "OLD.md", "--section", "## More");
  assert(project.read("OLD.md").startsWith(`${once}\r\n\r\n## More\r\n`));

  project.write({ "latin.md": new Uint8Array([99, 233]) });
  assertEquals([(await dump("-o", "latin.md")).code, (await dump("--format", "json", "-o", "OLD.md")).code], [2, 2]);
  await dump("--format", "json", "-o", "out/runes.json");
  assert(JSON.parse(project.read("out/runes.json")).runes.length > 20);
});
