import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { runCommand } from "../support/command.ts";
import { exec, folderWith } from "../support/process.ts";

async function git(cwd: string, ...args: string[]) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  const { code, said } = await exec("git", [...identity, ...args], { cwd });
  assertEquals(code, 0, said);
}

async function commit(project: ReturnType<typeof folderWith>, files: Record<string, string>) {
  project.write(files);
  await git(project.root, "add", "content", "refrakt.config.json");
  await git(project.root, "commit", "-qm", "Change");
}

Deno.test("a version comes from a git ref, and its faults are one line that fails nothing", async () => {
  const versions = [{ name: "2.0" }, { name: "1.0", ref: "v1" }];
  using project = folderWith({ "refrakt.config.json": JSON.stringify({ versions, locales: { en: {}, de: {} } }) });
  const build = () => runCommand(project.root, "build", "--strict");
  assertStringIncludes((await build()).said, "not in a git repository");
  await git(project.root, "init", "-q");
  await commit(project, {
    "content/a.md": "# Old\n\n[X](x.md)\n\n{% hint %}",
    "content/b.md": "# B",
    "content/n.txt": "Then",
  });
  assertMatch((await build()).said, /no ref "v1"[^]*git fetch --tags/);
  await git(project.root, "tag", "v1");
  await commit(project, { "content/a.md": "# New", "content/n.txt": "Now" });

  const { code, said } = await build();
  assertEquals(code, 0, said);
  assertMatch(said, /^refrakt.config.json:1: note: The version "1.0" has 2 problems at v1.* a\.md:3\.\nBuilt/);
  assertStringIncludes(project.read("dist/1.0/de/a/index.html"), "Old");
  assertEquals([project.read("dist/n.txt"), project.read("dist/1.0/n.txt")], ["Now", "Then"]);

  const stamps = () =>
    ["a", "de/a", "b", "1.0/a"].map((url) => Deno.statSync(project.path(`dist/${url}/index.html`)).ino);
  const before = stamps();
  project.write({ "content/a.md": "# New\n\n## More" });
  assertStringIncludes((await build()).said, "has 2 problems");
  assertEquals(stamps().map((stamp, index) => stamp === before[index]), [false, false, true, true]);
  project.write({ "content/de/a.md": "# Neu" });
  await build();
  assertStringIncludes(project.read("dist/de/a/index.html"), "Neu");

  using clone = folderWith();
  await git(clone.root, "clone", "-q", "--depth=1", "--no-tags", `file://${project.root}`, ".");
  assertMatch((await runCommand(clone.root, "build")).said, /shallow clone[^]*--unshallow/);
});

Deno.test("translations lists what is missing, and what git says is out of date", async () => {
  using project = folderWith({ "refrakt.config.json": '{ "locales": { "en": {}, "de": {}, "fr": {} } }' });
  const pages = (folder: string, ...names: string[]) =>
    Object.fromEntries(names.map((name) => [`content/${folder}${name}.md`, name]));
  project.write({
    ...pages("", "a", "b", "c", "d"),
    ...pages("de/", "a", "b", "c"),
    "content/e.md": "---\ndraft: true\n---",
  });
  const report = async () => (await runCommand(project.root, "translations", "--lang", "de")).data;
  assertStringIncludes((await report()).warnings[0], "not in a git repository");
  await git(project.root, "init", "-q");
  await commit(project, {});
  await commit(project, { "content/a.md": "Changed", "content/b.md": "Changed" });
  await commit(project, { "content/de/b.md": "Geändert" });
  project.write({ "content/c.md": "Not committed" });
  const { languages: [german, ...others], warnings } = await report();
  assertEquals([german.pages, german.translated, others, warnings], [4, 3, [], []]);
  assertEquals(german.missing, [{ file: "content/de/d.md", original: "content/d.md" }]);
  assertEquals(german.outdated.map(({ file }) => file), ["content/de/a.md", "content/de/c.md"]);
  assert((await runCommand(project.root, "translations")).said.includes("fr: 0 of 4 pages translated"));
});
