import { assert, assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import { runCommand } from "../support/command.ts";
import { folderWith, readTree } from "../support/process.ts";
import { eventually, startServer } from "../support/server.ts";
import { visibleText } from "../support/site.ts";
import { assertSameEverywhere } from "./front-ends.ts";

const CONFIG = { fileRoots: { shared: "common/text" }, sandbox: { dir: "demos" }, repoUrl: "https://example.com/repo" };
const PROJECT = {
  "content/index.md": [
    '{% snippet path="src/a.txt" /%}',
    "{% snippet path=$file.path lines=1 /%}",
    '{% partial file="shared:legal/terms" variables={who: "you"} /%}',
    '{% chart %}\n{% data src="data/sales.csv" /%}\n{% /chart %}',
    '{% file-ref path="src/private.txt" /%} {% file-ref path="src/shown.txt" preview="drawer" /%}',
    '{% sandbox src="used" %}\n{% /sandbox %}',
  ].join("\n\n"),
  "content/other.md": "# Other",
  "content/draft.md": '---\ndraft: true\n---\n{% snippet path="src/soon.txt" /%}',
  "src/a.txt": "first words",
  "src/shown.txt": "in a drawer",
  "data/sales.csv": "tea;kilos\nSencha;2,5",
  "src/soon.txt": "unpublished soon",
  "src/private.txt": "unpublished private",
  "common/text/legal/terms.md": 'Terms for {% $who %}.\n\n{% partial file="small-print.md" /%}',
  "common/text/legal/small-print.md": "Small print.",
  "demos/used/index.html": "<p>A demo</p>",
  "demos/unused/index.html": "<p>unpublished demo</p>",
};
const projectWith = (files = {}, config = {}) =>
  folderWith({ ...PROJECT, "refrakt.config.json": JSON.stringify({ ...CONFIG, ...config }), ...files });

Deno.test("files of the project show the same in every front end", async () => {
  // Only dev shows drafts.
  const { "content/draft.md": _, ...published } = PROJECT;
  const { text } = await assertSameEverywhere(published, CONFIG, { inMemory: false });
  assertStringIncludes(
    visibleText(text("index.html")),
    'first words{% snippet path="src/a.txt" /%}Terms for you.Small print.',
  );
  for (const shown of ["A demo", "Sencha", "in a drawer"]) assertStringIncludes(text("index.html"), shown);
});

Deno.test("a manifest stores the files that published pages read, and no others", async () => {
  using project = projectWith();
  assertEquals((await runCommand(project.root, "manifest", "--strict")).code, 0);
  const stored = Object.values(readTree(project.path("content/refrakt.assets"))).join("\n");
  assertStringIncludes(stored, "first words");
  assertNotMatch(stored, /unpublished/);
  assertNotMatch(project.read("content/refrakt.manifest.json"), /soon\.txt|unused/);
});

Deno.test("a cached build follows a file that is changed, removed and made", async () => {
  using project = projectWith();
  const build = async () => (await runCommand(project.root, "build")).said + project.read("dist/index.html");
  assertStringIncludes(await build(), "first words");
  project.write({ "src/a.txt": "other words", "common/text/legal/small-print.md": "Large print." });
  project.write({ "data/sales.csv": "tea,kilos\nMatcha,1", "src/shown.txt": "moved" });
  assert(/other words[^]*Large print[^]*Matcha[^]*moved/.test(await build()));
  Deno.removeSync(project.path("src/a.txt"));
  assertStringIncludes(await build(), 'content/index.md:1: warning: The file "src/a.txt" does not exist.');
  project.write({ "src/a.txt": "last words" });
  assertStringIncludes(await build(), "last words");
});

Deno.test("dev follows a file of the project, even one whose folder is made later", async () => {
  using project = projectWith({ "content/other.md": '{% snippet path="later/deep/b.txt" /%}' });
  await using dev = await startServer(project.root, "dev");
  const shows = (path: string, words: string) => eventually(async () => (await dev.get(path)).text.includes(words));
  const noticed = async (files) => {
    const before = dev.said().split("Compiled").length;
    project.write(files);
    await eventually(() => dev.said().split("Compiled").length > before);
  };
  await noticed({ "src/a.txt": "other words" });
  await shows("/", "other words");
  await noticed({ "later/deep/b.txt": "here now" });
  await shows("/other/", "here now");
});

Deno.test("nothing outside the project or hidden in it is read, by a link or otherwise", async () => {
  using outside = folderWith({ "key.txt": "SECRET" });
  const refusals = {
    "out.txt": "is a link that leads outside the project",
    "out/key.txt": "is a link that leads outside the project",
    "env.txt": "is a link to a hidden file",
    "loop.txt": "cannot be read",
    "src/.keys/a.txt": "is hidden",
    "src": "is a folder",
    "up:key.txt": "is outside the project",
    [outside.path("key.txt")]: "is outside the project",
  };
  const page = [...Object.keys(refusals), "in.txt"].map((path) => `{% snippet path="${path}" /%}`).join("\n");
  using project = projectWith({ "content/index.md": page, ".env": "SECRET", "src/.keys/a.txt": "SECRET" }, {
    fileRoots: { up: `../${outside.root.split("/").at(-1)}` },
  });
  const links = { "out.txt": outside.path("key.txt"), out: outside.root, "env.txt": ".env", "loop.txt": "loop.txt" };
  for (const [name, target] of Object.entries({ ...links, "in.txt": "src/a.txt" })) {
    Deno.symlinkSync(target, project.path(name));
  }
  const { data } = await runCommand(project.root, "build");
  assertEquals(
    data.diagnostics.map(({ message }) => message),
    Object.entries(refusals).map(([path, refusal]) => `The file "${path}" ${refusal}.`),
  );
  assertStringIncludes(project.read("dist/index.html"), "first words");
  assertNotMatch(project.read("dist/index.html"), /SECRET/);
});

Deno.test("strict security reads only the content folder and the file roots", async () => {
  const page = ["src/a.txt", "content/other.md", "shared:legal/small-print.md"]
    .map((path) => `{% snippet path="${path}" /%}`).join("\n");
  using project = projectWith({ "content/index.md": page }, { security: "strict" });
  const { data } = await runCommand(project.root, "build");
  assertEquals(data.diagnostics.map(({ message }) => message), ['The file "src/a.txt" is not in the content folder.']);
});
