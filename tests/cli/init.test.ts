import { assert, assertEquals, assertFalse, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { load } from "js-yaml";
import { ARCHIVE, pack, UNPACK } from "../../cli/init/packed-copy.ts";
import { pagesWorkflow, WORKFLOW_FILE } from "../../cli/init/workflow.ts";
import { UNPACK_SCRIPT, UNPACKED } from "../../cli/launcher.ts";
import { browserTest, openUrl, overflow, serveFiles, violations } from "../support/browser.ts";
import { runCommand } from "../support/command.ts";
import { exec, folderWith, readTree, ROOT } from "../support/process.ts";

const BASE_URL = "https://ana.github.io/notes";

/** Every address on a page that starts at the host's root has the base path, and leads to a file. */
function assertProjectSite(dist: string) {
  const built = readTree(dist);
  const addresses = Object.keys(built).filter((path) => path.endsWith(".html"))
    .flatMap((path) => Array.from(built[path].matchAll(/ (?:href|src)="(\/[^"#?]*)/g), ([, url]) => url));
  assert(addresses.length > 20);
  assertEquals(
    addresses.filter((url) => !(url.replace(/^\/notes\//, "").replace(/(^|\/)$/, "$1index.html") in built)),
    [],
  );
}

for (const [template, rune] of Object.entries({ docs: "feature", landing: "testimonial", blog: "blog" })) {
  Deno.test(`init ${template} makes a site that builds with --strict under a base path`, async () => {
    using project = folderWith();
    await runCommand(project.root, "init", template);
    const { code, said } = await runCommand(project.root, "build", "--strict", "--base-url", BASE_URL);
    assertEquals(code, 0, said);
    assertStringIncludes(project.read("dist/index.html"), `data-rune="${rune}"`);
    assertProjectSite(project.path("dist"));
    assertMatch(project.read("AGENTS.md"), /deno task check[^]*\{% recipe/);
  });
}

browserTest("the landing page has one left edge and one spacing at every width, and passes axe", async () => {
  using project = folderWith();
  await runCommand(project.root, "init", "landing");
  await runCommand(project.root, "build");
  await using server = serveFiles(new Map(Object.entries(readTree(project.path("dist")))));
  await using tab = await openUrl(server.origin);
  for (const width of [375, 900, 1440]) {
    await tab.page.setViewportSize({ width, height: 800 });
    const boxes = (selector: string) =>
      tab.page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
    const edges = await boxes(".rf-brand, h1, .rf-feature h2, .rf-section h2, .rf-cta, .rf-footer > p");
    assertEquals([edges.length, new Set(edges.map(({ left }) => Math.round(left))).size], [8, 1], `at ${width}`);
    const sections = await boxes(".rf-prose > section");
    const gaps = sections.slice(1).map(({ top }, index) => Math.round(top - sections[index].bottom));
    assertEquals([gaps.length, new Set(gaps).size], [5, 1], `${gaps} at ${width}`);
    assertEquals(await overflow(tab.page), 0);
  }
  assertEquals(await violations(tab.page), []);
});

Deno.test("the workflow's commands build a fresh clone, which names no path of this machine", async () => {
  using outer = folderWith();
  const PATH = `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`;
  const run = async (folder: string, script: string, env = {}) => {
    const { code, said } = await exec("bash", ["-ec", script], { cwd: outer.path(folder), env: { PATH, ...env } });
    assertEquals(code, 0, said);
  };
  const name = "Ana's field notes";
  const { said } = await runCommand(outer.root, "init", "blog", name);
  assertStringIncludes(said, `cd 'Ana'"'"'s field notes'\n  deno task dev`);
  const written = readTree(outer.path(name));
  assertEquals(Object.keys(written).filter((path) => written[path].includes(ROOT.slice(0, -1))), []);
  await run(
    name,
    "deno fmt && git init -q && git add . && git -c user.name=A -c user.email=a@example.com commit -qm A",
  );
  await run(name, "git clone -q . ../clone");
  for (const [path, text] of Object.entries(readTree(outer.path("clone/content"), outer.path("clone")))) {
    assertEquals(text, written[path]);
  }

  const { steps } = load(outer.read(`clone/${WORKFLOW_FILE}`)).jobs.publish;
  for (const step of steps.filter(({ run }) => run)) {
    const env = JSON.stringify(step.env ?? {}).replace("${{ steps.pages.outputs.base_url }}", BASE_URL);
    await run("clone", step.run, JSON.parse(env));
  }
  assertProjectSite(outer.path(`clone/${steps.find(({ uses }) => uses?.includes("upload")).with.path}`));
  await run("clone", 'deno task refrakt reference dump --check && test -z "$(git status --porcelain)"');
});

Deno.test("a project's copy holds only source, is renewed when it changes, and says when it is damaged", async () => {
  const folders = ["mcp", "plan", "runes", "themes", "transform", "tools/std"].map((name) => [`${name}/mod.ts`, ""]);
  using own = folderWith({
    ...Object.fromEntries(folders),
    ...{ LICENSE: "", "deno.json": "", "mod.ts": "", "cli/old.ts": "é", "cli/.env": "", "cli/notes.txt": "" },
  });
  using project = folderWith({ [UNPACK_SCRIPT]: UNPACK });
  const unpack = () => exec(Deno.execPath(), ["run", "-RW", UNPACK_SCRIPT], { cwd: project.root });
  assertMatch((await unpack()).stderr, /^error: Cannot read vendor.*refrakt init/);
  project.write({ [ARCHIVE]: await pack(own.root) });
  await unpack();
  assertEquals(readTree(project.path(`${UNPACKED}/cli`)), { "old.ts": "é" });

  Deno.renameSync(own.path("cli/old.ts"), own.path("cli/new.ts"));
  project.write({ [ARCHIVE]: await pack(own.root) });
  await unpack();
  assertEquals(readTree(project.path(`${UNPACKED}/cli`)), { "new.ts": "é" });

  project.write({ [ARCHIVE]: "not gzip" });
  assertMatch((await unpack()).stderr, /^error: .* is damaged/);
});

Deno.test("in a folder of a repository, the workflow builds that folder, and init renews a deleted copy", async () => {
  using repository = folderWith({ ".git/HEAD": "" });
  const { said } = await runCommand(repository.root, "init", "docs", "web #1");
  assertMatch(said, /move web #1\/\.github there/);
  const { defaults, steps } = load(repository.read(`web #1/${WORKFLOW_FILE}`)).jobs.publish;
  assertEquals([defaults.run["working-directory"], steps.at(-2).with.path], ["web #1", "web #1/dist"]);
  Deno.removeSync(repository.path(`web #1/${ARCHIVE}`));
  assertEquals((await runCommand(repository.root, "init", "docs", "web #1")).data.created, [`web #1/${ARCHIVE}`]);
});

Deno.test("the manual shows the workflow that init writes", () => {
  const anyVersion = (text: string) => text.replace(/v\d+\.\d+\.x/, "");
  const manual = Deno.readTextFileSync(join(ROOT, "docs/deploying.md"));
  assertStringIncludes(anyVersion(manual), anyVersion(pagesWorkflow(ROOT)));
});

Deno.test("init changes nothing that is there, and adds no samples to a site", async () => {
  const mine = { "content/index.md": "# Mine", "deno.jsonc": "// mine\n{}", "AGENTS.md": "mine" };
  using project = folderWith(mine);
  Deno.symlinkSync("elsewhere", project.path(".gitignore"));
  const { created, kept, notes } = JSON.parse((await project.refrakt("init", "blog", "--json")).stdout);
  assertEquals([created, kept], [["refrakt.config.json"], ["deno.jsonc", ".gitignore", "AGENTS.md"]]);
  assert(notes.some((note) => note.includes('"build": "deno task')));
  assertFalse(existsSync(project.path("elsewhere")));
  for (const [path, text] of Object.entries(mine)) assertEquals(project.read(path), text);
  assertEquals((await project.refrakt("build", "--strict")).code, 0);
  assertEquals(JSON.parse((await project.refrakt("init", "--json")).stdout).created, []);
});

Deno.test("init refuses an unknown template, and a file in a folder's place", async () => {
  using project = folderWith({ content: "a file" });
  const [unknown, blocked] = await Promise.all([project.refrakt("init", "blgo"), project.refrakt("init")]);
  assertEquals([unknown.code, blocked.code], [2, 2]);
  assertMatch(unknown.stderr, /blog/);
  assertMatch(blocked.stderr, /content is not a folder/);
  assertEquals(readTree(project.root), { content: "a file" });
});
