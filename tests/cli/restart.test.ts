// A change to a site's settings or code replaces its thread. What that thread was still working on is not lost.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { connectTo, serveEditor } from "../support/editor.ts";
import { folderWith } from "../support/process.ts";
import { eventually, startServer } from "../support/server.ts";

const runeWith = (finish: string, atLoad = "") =>
  `import { createComponentRenderable, defineRune } from "@refrakt/transform";
  ${atLoad}
  export default defineRune({
    name: "slow",
    description: "Takes its time.",
    transform: () => createComponentRenderable({ rune: "slow", tag: "p", children: [] }),
    async finish(element) { ${finish} },
  });`;

/** A project whose one page never finishes rendering, until `mend` is called. */
function stuckProject() {
  const project = folderWith({
    "refrakt.config.json": '{ "packages": [], "runes": { "local": { "slow": "./slow.ts" } } }',
    "content/index.md": "{% slow /%}",
  });
  const mark = project.path("begun");
  project.write({ "slow.ts": runeWith(`Deno.writeTextFileSync(${JSON.stringify(mark)}, ""); for (;;);`) });
  async function mend() {
    await eventually(() => existsSync(mark));
    project.write({ "slow.ts": runeWith('element.children.push("Mended");') });
  }
  return { ...project, mend };
}

Deno.test("dev answers a request that a change of code cut short", async () => {
  using project = stuckProject();
  await using server = await startServer(project.root, "dev");
  const [{ status, text }] = await Promise.all([server.get("/"), project.mend()]);
  assertStringIncludes(text, "Mended");
  assertEquals(status, 200);
});

Deno.test("the editor gives a preview that a change of code cut short", async () => {
  using project = stuckProject();
  await using editor = await serveEditor(project.root);
  using client = await connectTo(editor.url);
  const rendering = client.ask("render", { file: "index.md", text: "Unsaved\n\n{% slow /%}" });
  const [{ html }] = await Promise.all([rendering, project.mend()]);
  assertStringIncludes(html, "Unsaved");
  assertStringIncludes(html, "Mended");
});

Deno.test("code that never finishes loading does not keep out its mended form, or a save", async () => {
  using project = stuckProject();
  const mark = project.path("loading");
  await using editor = await serveEditor(project.root);
  using client = await connectTo(editor.url);
  project.write({ "slow.ts": runeWith("", `Deno.writeTextFileSync(${JSON.stringify(mark)}, ""); for (;;);`) });
  await eventually(() => existsSync(mark));
  const saving = client.ask("create", { file: "new.md", text: "# New\n" });
  project.write({ "slow.ts": runeWith('element.children.push("Mended");') });
  await saving;
  assertEquals(project.read("content/new.md"), "# New\n");
  assertStringIncludes((await client.ask("render", { file: "index.md", text: "{% slow /%}" })).html, "Mended");
});
