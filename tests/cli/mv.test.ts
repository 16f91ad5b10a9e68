import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { connect } from "../mcp/client.ts";
import { runCommand } from "../support/command.ts";
import { folderWith, readTree } from "../support/process.ts";

const INDEX = `# Home

[a](./guide/start.md#install) [b](/guide/start/?x=1) [c](guide/start "Title") [d][label] <a href="/guide/start">e</a>
[![cup](guide/cup.svg)](/guide/start.md) {% ref "start" /%} {% ref "Getting going" /%} [[start#Install|f]]

\`[no](guide/start.md)\`

    [no](guide/start.md)

{% api method="GET" path="/guide/start" %}
Words.
{% /api %}

[label]: <guide/start.md>
`;
const SITE = {
  "refrakt.config.json": "{}",
  "content/index.md": INDEX,
  "content/_layout.md": '{% region name="nav" %}\n{% nav %}\n- start\n- guide/next\n{% /nav %}\n{% /region %}\n',
  "content/_partials/tip.md": "[Start](/guide/start)\n",
  "content/guide/start.md":
    "---\r\ntitle: Getting going\r\nimage: ./cup.svg\r\n---\r\n\r\n## Install\r\n\r\n[Next](next.md) [Home](../index.md) [Up](#install) ![Cup](./cup.svg)\r\n",
  "content/guide/next.md":
    '---\nredirectFrom:\n  - /older # since 2020\n---\n\n[Back](start.md)\n\n{% partial file="tip" /%}\n',
  "content/guide/cup.svg": "<svg/>",
  "content/draft.md": "---\ndraft: true\nup: '[[start]]'\n---\n\n[a](guide/start.md)\n",
};

async function faultsIn(root: string) {
  const { data } = await runCommand(root, "check", "--json");
  return data.diagnostics.filter(({ level }) => level !== "note").map(({ message }) => message);
}

Deno.test("mv mends each link in the way that it was written, and leaves a redirect", async () => {
  using project = folderWith(SITE);
  const dry = await runCommand(project.root, "mv", "content/guide/start.md", "content/begin", "--dry-run");
  assertEquals([dry.data.applied, readTree(project.root)], [false, SITE]);

  const { data } = await runCommand(project.root, "mv", "content/guide/start.md", "content/begin");
  assertEquals(data.redirects, [{ from: "/guide/start", to: "/begin" }]);
  const mended = INDEX.replace(/(?<!\[no\]\(|path="\/)guide\/start/g, "begin").replace('"start"', '"begin"').replace(
    "[[start",
    "[[begin",
  );
  assertEquals(project.read("content/index.md"), mended);
  assertEquals(
    project.read("content/begin.md"),
    "---\r\ntitle: Getting going\r\nimage: ./guide/cup.svg\r\nredirectFrom: [/guide/start]\r\n---\r\n\r\n## Install\r\n\r\n" +
      "[Next](guide/next.md) [Home](index.md) [Up](#install) ![Cup](./guide/cup.svg)\r\n",
  );
  assertStringIncludes(project.read("content/_layout.md"), "- begin\n- guide/next");
  assertStringIncludes(project.read("content/draft.md"), "'[[begin]]'\n---\n\n[a](begin.md)");
  assertEquals(project.read("content/_partials/tip.md"), "[Start](/begin)\n");
  assertEquals(await faultsIn(project.root), []);

  await runCommand(project.root, "mv", "content/begin.md", "content/guide/start.md", "--no-redirect");
  assertEquals(readTree(project.root), SITE);
});

Deno.test("mv moves a folder, a picture and a partial", async () => {
  using project = folderWith({ ...SITE, "content/news.md": '{% blog folder="/guide" /%}\n' });
  await runCommand(project.root, "mv", "content/guide", "content/the manual");
  assertStringIncludes(project.read("content/index.md"), "[a](./the%20manual/start.md#install)");
  assertStringIncludes(
    project.read("content/the manual/next.md"),
    "# since 2020\n  - /guide/next\n---\n\n[Back](start.md)",
  );
  assertStringIncludes(project.read("content/_layout.md"), "- start\n- the manual/next");
  assertStringIncludes(project.read("content/news.md"), 'folder="/the manual"');
  await runCommand(project.root, "mv", "content/the manual/cup.svg", "content/pictures/");
  assertStringIncludes(project.read("content/the manual/start.md"), "image: ../pictures/cup.svg");
  await runCommand(project.root, "mv", "content/_partials/tip.md", "content/_partials/hints/tip.md");
  assertStringIncludes(project.read("content/the manual/next.md"), 'file="hints/tip"');
  assertEquals(await faultsIn(project.root), []);
});

Deno.test("mv takes a page's translations with it", async () => {
  using project = folderWith({
    "refrakt.config.json": JSON.stringify({ site: { lang: "en", locales: { en: {}, de: {} } } }),
    "content/index.md": "[a](a.md) [de](/de/a)",
    "content/a.md": "# A",
    "content/b.md": "# B",
    "content/de/index.md": "[a](a.md) [a](/a) [b](./b.md) [b](../b.md)",
    "content/de/a.md": "# Ah",
  });
  const { data } = await runCommand(project.root, "mv", "content/a.md", "content/x.md");
  assertEquals(data.redirects, [{ from: "/a", to: "/x" }, { from: "/de/a", to: "/de/x" }]);
  await runCommand(project.root, "mv", "content/b.md", "content/y.md");
  assertEquals(project.read("content/index.md"), "[a](x.md) [de](/de/x)");
  assertEquals(project.read("content/de/index.md"), "[a](x.md) [a](/x) [b](./y.md) [b](../y.md)");
  assertEquals(await faultsIn(project.root), []);
});

Deno.test("mv refuses what would lose or hide a page, and then changes nothing", async () => {
  const files = {
    ...SITE,
    "content/old.md": Uint8Array.from("Caf\xe9 [a](guide/next.md)", (unit) => unit.charCodeAt(0)),
  };
  using project = folderWith(files);
  const before = readTree(project.root);
  const REFUSED = [
    ["content/guide/strat.md", "content/x.md", 'Did you mean "content/guide/start.md"?'],
    ["content/guide/start.md", "content/index.md", "exists already"],
    ["content/guide/start.md", "start.md", "would not be part of the site"],
    ["content/guide/start.md", "content/.hidden/start.md", "would not be part of the site"],
    ["content/guide/start.md", "content/start.txt", "would not be a page"],
    ["content/guide", "content/guide/inner", "into itself"],
    ["content/guide/start.md", "content/guide/next/index.md", "would both be at /guide/next"],
    ["content/guide/next.md", "content/日本.md", "cannot hold the new name"],
    ["content/guide/next.md", "content/guide/cup.svg/next.md", ""],
  ];
  for (const [from, to, reason] of REFUSED) {
    const { code, said } = await runCommand(project.root, "mv", from, to);
    assert(code > 0 && said.includes(reason), said);
    assertEquals(readTree(project.root), before);
  }
});

Deno.test("mv is an MCP tool, which keeps within the project", async () => {
  using project = folderWith({ "site/refrakt.config.json": "{}", "site/a.md": "# A", "site/b.md": "[a](a.md)" });
  await using mcp = await connect(project.path("site"), "current");
  const call = (to: string) => mcp.client.callTool({ name: "refrakt_mv", arguments: { from: "a.md", to } });
  assertStringIncludes(JSON.stringify(await call("../a.md")), "PATH_OUTSIDE_PROJECT");
  assert(!(await call("c.md")).isError);
  assertEquals(project.read("site/b.md"), "[a](c.md)");
});
