import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join, toFileUrl } from "@std/path";
import { filesInManual } from "../support/manual.ts";
import { exec, folderWith, ROOT } from "../support/process.ts";

/** In KB, gzipped. The manual states it. */
const BUDGET = 268;

Deno.test("the manual's small bundle keeps to its budget, and its behaviors stand alone when it is minified", async () => {
  using folder = folderWith(filesInManual("edge.md", "A small bundle"));
  async function bundle(output: string, ...flags: string[]) {
    const args = ["bundle", "--config", join(ROOT, "deno.json"), "--platform", "browser", "--minify", ...flags];
    const { code, said } = await exec(Deno.execPath(), [...args, "--output", output, "render.ts"], {
      cwd: folder.root,
    });
    assertEquals(code, 0, said);
    return folder.path(output);
  }

  const gzipped = new Blob([Deno.readFileSync(await bundle("plain.js"))]).stream().pipeThrough(
    new CompressionStream("gzip"),
  );
  const size = (await new Response(gzipped).bytes()).length / 1000;
  assert(size < BUDGET, `The bundle is ${size} KB. Something heavy is imported by the engine, a core rune or Lumina.`);

  const { render } = await import(toFileUrl(await bundle("named.js", "--keep-names")).href);
  const { html, script } = await render('{% tabs %}\n{% tab name="One" %}\nText\n{% /tab %}\n{% /tabs %}');
  assertStringIncludes(html, 'role="tablist"');
  // Enough of a page for the behavior to start, which it cannot if it calls a helper that the bundler added.
  let mounted = 0;
  const root = {
    closest() {},
    querySelectorAll: () => {
      mounted++;
      return [];
    },
  };
  const document = { querySelectorAll: () => [root], querySelector() {}, addEventListener() {} };
  new Function("document", "addEventListener", script)(document, () => {});
  assert(mounted > 0);
});
