import { assertEquals, assertMatch } from "@std/assert";
import { excluder } from "../../transform/load/exclude.ts";
import { buildSite } from "../support/site.ts";

const DRAFT = "---\ndraft: true\n---\n![](secret.svg)";

Deno.test("exclude reads globs from the content folder", () => {
  const cases: [string[], string[], string[]][] = [
    [["Templates/**"], ["Templates", "Templates/a/b.md"], ["Templates.md", "x/Templates/a.md"]],
    [["./notes/"], ["notes/a.md"], ["notes2/a.md"]],
    [["*.psd"], ["a.psd"], ["x/a.psd", "apsd"]],
    [["**/_*.{md,mdx}"], ["_a.md", "x/y/_a.mdx"], ["x_a.md", "_a.txt"]],
    [["v[0-9]/?.md", "[z-a] (old)"], ["v1/a.md", "[z-a] (old)/a.md"], ["vx/a.md", "v1/ab.md"]],
    [["a/**/b.md", "ü+$/*"], ["a/b.md", "a/x/y/b.md", "u\u0308+$/a"], ["a/xb.md"]],
    [["wip/**", "!wip/ready.md"], ["wip/a.md"], ["wip/ready.md"]],
  ];
  for (const [globs, out, kept] of cases) assertEquals([...out, ...kept].filter(excluder(globs)), out, globs.join());
});

Deno.test("an excluded file is not compiled or published, in any language", async () => {
  const { files, faults } = await buildSite(
    { "a.md": "# A", "wip/t.md": "---\n{{\n---", "de/wip/t.md": "# T", "../static/x.psd": "" },
    { exclude: ["wip/**", "**/*.psd"], locales: { en: {}, de: {} } },
  );
  assertEquals([faults, [...files.keys()].filter((path) => /wip|psd/.test(path))], [[], []]);
});

Deno.test("a link to a skipped file says why it is skipped", async () => {
  const { faults } = await buildSite({ "a.md": "![](.gitbook/assets/x.png)\n\n[b](wip/b.md)", "wip/b.md": "B" }, {
    exclude: ["wip"],
  });
  assertMatch(faults[0].message, /\.gitbook.* starts with a dot/);
  assertMatch(faults[1].message, /"exclude"/);
});

Deno.test("a draft's files are published only if something published uses them", async () => {
  const used = ["shown", "linked", "cover", "footer", "logo", "styled"].map((name) => `soon/${name}.svg`);
  const nobodys = ["root.svg", "img/loose.svg", "mixed/x.svg", "soon/out/x.svg"];
  const secret = ["soon/secret.svg", "soon/deep/secret.svg", "named/secret.svg", "only/secret.svg"];
  const content = {
    ...Object.fromEntries([...used, ...nobodys, ...secret].map((path) => [path, "<svg/>"])),
    ...Object.fromEntries(["soon/index", "named", "only/a", "mixed/a", "top"].map((name) => [`${name}.md`, DRAFT])),
    "soon/out/index.md": "# Out",
    "mixed/b.md": "---\nimage: /soon/cover.svg\n---\n![](../soon/shown.svg) [x](/soon/linked.svg#top)",
    "_layout.md": '{% layout %}\n{% region name="footer" %}\n![](soon/footer.svg)\n{% /region %}\n{% /layout %}',
  };
  const config = { logo: "soon/logo.svg" };
  const styles = ["a{background:url(/soon/styled.svg)}"];
  const published = ({ files }: { files: Map<string, unknown> }) => [...files.keys()].filter((path) => path in content);
  const svgs = (built: Parameters<typeof published>[0]) => published(built).filter((path) => /svg$/.test(path)).sort();
  const built = await buildSite(content, config, { styles });
  assertEquals([built.faults, svgs(built)], [[], [...used, ...nobodys].sort()]);
  assertEquals((await built.site.fetch(new Request("http://localhost/soon/secret.svg"))).status, 404);
  assertEquals(svgs(await buildSite(content, config, { drafts: true })), [...used, ...nobodys, ...secret].sort());
});
