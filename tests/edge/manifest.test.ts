import { assert, assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { toFileUrl } from "@std/path";
import { createHandler } from "../../mod.ts";
import { folderWith, readTree } from "../support/process.ts";
import { edgeSite } from "./origin.ts";

const MANIFEST = "content/refrakt.manifest.json";

Deno.test("refrakt manifest makes the content folder stand alone, and a later build is as it was", async () => {
  using project = folderWith({
    "refrakt.config.json": JSON.stringify({ site: { contentDir: "content", css: ["brand.css"] } }),
    "brand.css": "body { color: teal }",
    "content/index.md": "# Home\n\nChanged on {% $file.modified %}.\n\n![Mark](/mark.svg)",
    "content/demo.md": '{% sandbox src="card" /%}',
    "static/mark.svg": "<svg/>",
    "static/notes.md": "Not a page.",
    "examples/card/index.html": "<p>A card.</p>",
  });
  Deno.utimeSync(project.path("content/index.md"), 0, new Date("2024-02-03T12:00Z"));
  const { code, said } = await project.refrakt("manifest");
  assertEquals(code, 0, said);
  assertStringIncludes(said, `Wrote ${MANIFEST}, for 2 pages.`);
  assert(!project.read(MANIFEST).includes(project.root));
  const { files } = JSON.parse(project.read(MANIFEST));

  await project.refrakt("build", "--no-cache");
  const built = readTree(project.path("dist"));
  assertNotMatch(Object.keys(built).join(), /refrakt\.(assets|manifest)/);
  assertStringIncludes(built["index.html"], "Changed on 2024-02-03.");

  assertStringIncludes(built["demo/index.html"], "A card.");

  using host = folderWith(readTree(project.path("content")));
  const handler = createHandler({ manifest: toFileUrl(host.path("refrakt.manifest.json")) });
  for (const [path, body] of Object.entries(built).filter(([path]) => path !== ".refrakt-output")) {
    assertEquals(await (await handler(new Request(`http://localhost/${path}`))).text(), body, path);
  }

  project.write({ "static/mark.svg": "<svg></svg>" });
  await project.refrakt("manifest");
  assert(!existsSync(project.path(`content/${files["../static/mark.svg"].stored}`)));
  assertEquals(Object.keys(JSON.parse(project.read(MANIFEST)).files), Object.keys(files));
});

Deno.test("refrakt manifest writes nothing for a site with an error, or into a folder of the author's", async () => {
  using project = folderWith({ "index.md": "{% hint %}\nNever closed", "refrakt.manifest.json": "earlier" });
  const failed = await project.refrakt("manifest");
  assertStringIncludes(failed.said, "index.md:1: error:");
  assertEquals([failed.code, project.read("refrakt.manifest.json")], [1, "earlier"]);

  project.write({ "index.md": "# Home", "refrakt.assets/own.txt": "Mine" });
  const refused = await project.refrakt("manifest");
  assertStringIncludes(refused.said, "Will not write into refrakt.assets");
  assertEquals([refused.code, project.read("refrakt.assets/own.txt")], [2, "Mine"]);
});

Deno.test("a manifest holds the text of a plan's item only if a page shows it", async () => {
  const item = (id: string, text: string) => `{% work id="${id}" status="ready" %}\n# Item\n\n${text}\n{% /work %}`;
  const { host, text } = await edgeSite({
    "a.md": '{% expand "WORK-1" /%}',
    "../plan/1.md": item("WORK-1", "Shown"),
    "../plan/2.md": item("WORK-2", "Private"),
  }, { planDir: "../plan" });
  assertStringIncludes(await text("/a/"), "Shown");
  const published = [...host.files.values()].map((body) =>
    typeof body === "string" ? body : new TextDecoder().decode(body)
  );
  assertEquals(published.filter((body) => body.includes("Private")), []);
});
