import { assert, assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import * as fc from "fast-check";
import { build } from "../../cli/build/build.ts";
import { createContext } from "../../cli/context.ts";
import { diskInput } from "../../cli/build/input.ts";
import { chooseSite } from "../../cli/project/site.ts";
import { folderWith, readTree } from "../support/process.ts";

async function buildIn(project, out: string, options = {}) {
  const site = await chooseSite({}, createContext(project.root, () => {}));
  const { ok, diagnostics } = await build(diskInput(site), { cwd: project.root, out: project.path(out), ...options });
  return { ok, diagnostics: JSON.stringify(diagnostics), files: ok ? readTree(project.path(out)) : {} };
}

const PATHS = [
  "index.md",
  "a.md",
  "01-b.md",
  "02-b.md",
  "g/index.md",
  "g/c.md",
  "_layout.md",
  "g/_layout.md",
  "_partials/p.md",
  "g/pic.svg",
];
const BLOCKS = [
  ...["# One", "# Two", "## Part", "Plain words.", "[a](/a#part)", "[b](/b)", "![p](/g/pic.svg)", "```json\n[1]\n```"],
  ...['{% partial file="p.md" /%}', "{% breadcrumb auto=true /%}", "{% toc /%}", "{% hint %}{% $v %}{% /hint %}"],
  ...[
    '{% region name="nav" %}\n{% nav auto=true %}\n- c\n{% /nav %}\n{% /region %}',
    '{% ref "One" /%}',
    '{% blog folder="/g" /%}',
  ],
  '{% concept term="Plain" %}\nSimple.\n{% /concept %}',
];
const HEADS = ["", "", "title: Named", "order: 1", "draft: true", "slug: /moved", "redirect: /a", "date: 2024-01-02"];
const path = fc.constantFrom(...PATHS);
const text = fc.tuple(fc.constantFrom(...HEADS), fc.array(fc.constantFrom(...BLOCKS), { maxLength: 4 }))
  .map(([head, blocks]) => `${head && `---\n${head}\n---\n`}${blocks.join("\n\n")}`);
const change = fc.oneof(
  { weight: 6, arbitrary: fc.record({ write: path, text }) },
  { weight: 2, arbitrary: fc.record({ rename: path, to: path }) },
  fc.record({ remove: path }),
  fc.record({
    config: fc.constantFrom({ variables: { v: 1 } }, { variables: { v: 2 }, baseUrl: "/x/" }, { search: false }),
  }),
);

Deno.test("after any edits, renames and deletions, a cached build equals a cold one", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(text, { minLength: 6, maxLength: 6 }),
      fc.array(change, { minLength: 6, maxLength: 6 }),
      async (texts, changes) => {
        using project = folderWith({
          "refrakt.config.json": "{}",
          "content/keep.md": "[a](/a#part)",
          "content/_partials/p.md": "## Part",
        });
        texts.forEach((body, n) => project.write({ [`content/${PATHS[n]}`]: body }));
        const at = (name: string) => project.path(`content/${name}`);
        await buildIn(project, "warm", { cache: true });
        for (const step of changes) {
          if (step.write) project.write({ [`content/${step.write}`]: step.text });
          else if (step.config) project.write({ "refrakt.config.json": JSON.stringify(step.config) });
          else if (existsSync(at(step.remove ?? step.rename))) {
            step.remove ? Deno.removeSync(at(step.remove)) : Deno.renameSync(at(step.rename), at(step.to));
          }
          const cold = await buildIn(project, "cold");
          assertEquals(await buildIn(project, "warm", { cache: true }), cold);
          compared += Number(cold.ok);
        }
      },
    ),
    { seed: 3, endOnFailure: true, numRuns: Number(Deno.env.get("RUNS") ?? 10) },
  );
  assert(compared > 30, "most of the generated sites should build");
});

const CODE = ["rust", "markdown", "json", "html"].map((language) =>
  `\`\`\`${language}\nfn a() { "b" } <i x="1">\n~~~json\n1\n~~~\n\`\`\``
);
const PAGES = Object.fromEntries(
  Array.from(
    { length: 40 },
    (_, n) => [`p${n}.md`, `# Page ${n}\n\n${CODE[n % 4]}\n\n[next](p${n + 1}.md)\n\n${BLOCKS[9 + n % 3]}`],
  ),
);

Deno.test("the number of threads changes nothing", async () => {
  using project = folderWith(PAGES);
  const alone = await buildIn(project, "one", { workers: 1 });
  // An even number pairs each building thread with a helper.
  for (const workers of [3, 4]) assertEquals(await buildIn(project, "many", { workers }), alone);
});

Deno.test("a theme's own search is built alike with a helper thread, and after an edit", async () => {
  const searches = [
    `{ read: (page) => page.title, write: async (titles) => [{ path: "_refrakt/search/all.txt", body: titles.join() }] }`,
    `{ ...lumina.search, split: (read) => ({ ...lumina.search.split(read), files: [] }) }`,
    `{ ...lumina.search, split: undefined }`,
  ];
  for (const search of searches) {
    using project = folderWith({
      "refrakt.config.json": '{ "theme": "./theme.ts" }',
      "theme.ts": `import { lumina } from "@refrakt/themes"; export default { ...lumina, search: ${search} };`,
      "content/a.md": "# Assam\n",
      "content/b.md": "# Bancha\n",
    });
    await buildIn(project, "out", { cache: true, workers: 2 });
    project.write({ "content/b.md": "# Bancha\n\nRoasted.\n" });
    const alone = await buildIn(project, "one", { workers: 1 });
    assert(Object.keys(alone.files).some((path) => path.startsWith("_refrakt/search/")));
    assertEquals(await buildIn(project, "out", { cache: true, workers: 2 }), alone);
  }
});

Deno.test("an unchanged page is not written again, and one that was tampered with is", async () => {
  using project = folderWith({ "a.md": "# A\n\nOld", "b.md": "# B", "c.md": "# C" });
  const first = await buildIn(project, "dist", { cache: true });
  const inode = (name: string) => Deno.statSync(project.path(`dist/${name}/index.html`)).ino;
  const before = [inode("a"), inode("b")];
  project.write({ "a.md": "# A\n\nNew", "dist/c/index.html": "tampered" });
  const second = await buildIn(project, "dist", { cache: true });
  assertNotEquals(inode("a"), before[0]);
  assertEquals([inode("b"), second.files["c/index.html"]], [before[1], first.files["c/index.html"]]);
});

Deno.test("whatever is done to an output, the builds after it are whole and write nowhere else", async () => {
  using project = folderWith({
    "a.md": "# A",
    "b.md": "# B",
    "c": "A file",
    "gone/d.md": "# D",
    ".outside/index.html": "Mine",
  });
  await buildIn(project, "dist", { cache: true });
  Deno.removeSync(project.path("dist/a"), { recursive: true });
  Deno.symlinkSync(project.path(".outside"), project.path("dist/a"));
  project.write({ "dist/stray/file.txt": "Stray" });
  for (const name of ["c", "gone"]) Deno.removeSync(project.path(name), { recursive: true });
  for (const text of ["# Changed", "# Again", "{% hint %}", "# Mended"]) {
    project.write({ "a.md": text, "c.md": text.replace("{% hint %}", "") });
    const last = text[0] === "#" ? undefined : readTree(project.path("dist"));
    assertEquals(await buildIn(project, "dist", { cache: true }), await buildIn(project, "cold"));
    if (last) assertEquals(readTree(project.path("dist")), last);
  }
  assertEquals([project.read(".outside/index.html"), existsSync(project.path("dist/gone"))], ["Mine", false]);
});

Deno.test("a damaged cache is ignored", async () => {
  using project = folderWith({ "a.md": "# A", "b.md": "# B" });
  const first = await buildIn(project, "dist", { cache: true });
  for (const part of ["blobs", "mirror", "index"]) {
    const cached = Object.entries(readTree(project.path(".refrakt"), project.root)).filter(([name]) =>
      name.includes(`/${part}`)
    );
    assert(cached.length);
    project.write(Object.fromEntries(cached.map(([name, body]) => [name, body.replaceAll("A", "Z")])));
    Deno.removeSync(project.path("dist"), { recursive: true });
    assertEquals(await buildIn(project, "dist", { cache: true }), first);
  }
});

Deno.test("builds at once leave a whole output, and a change to an imported module reaches every page", async () => {
  using project = folderWith({
    "refrakt.config.json": '{ "packages": ["./pack.js"] }',
    "pack.js":
      'import { word } from "./word.js"; export default { name: "mine", runes: [], functions: { say: { transform: () => word() } } };',
    "word.js": 'export const word = () => "Alpha";',
    "content/a.md": "{% say() %}",
  });
  const runs = await Promise.all([1, 2, 3].map(() => project.refrakt("build")));
  assertEquals(runs.map(({ code, stderr }) => [code, stderr]), [[0, ""], [0, ""], [0, ""]]);
  assertStringIncludes(project.read("dist/a.md"), "Alpha");
  project.write({ "word.js": 'export const word = () => "Beta";' });
  await project.refrakt("build");
  assertStringIncludes(project.read("dist/a.md"), "Beta");
});
