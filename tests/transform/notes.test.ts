import { listFiles, locateSite } from "@refrakt/transform/project";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { disk } from "../../cli/disk/file-system.ts";
import { folderWith } from "../support/process.ts";
import { buildSite } from "../support/site.ts";

const TEA = `# Tea

Leaves. ^leaves

## Hot water

Boil it.[^1] See [the pot](./pot.md).

- Green ^green
- Black

> Patience.

^saying

## Milk

Never.

[^1]: Nearly.`;
const NOTES = {
  "deep/Tea Notes.md": TEA,
  "deep/pot.md": "# Pot",
  "art/cup.svg": "<svg/>",
  "art/hum.mp3": "",
  "a.pdf": "",
};
const inVault = (page: string, files = {}) => buildSite({ ...NOTES, "a.md": page, ...files }, { vault: true });
const faultsOf = ({ faults }) => faults.map(({ file, line, id }) => `${file}:${line} ${id}`);
const linksOf = (html: string) =>
  Array.from(
    html.matchAll(/<a href="([^"]*)">([^<]*)/g),
    ([, href, text]) => `${text} ${href.replace(/\/(#|$)/, "$1")}`,
  );

Deno.test("a link by name finds its note, heading, block or file", async () => {
  const site = await inVault(
    "# A\n\n[[tea notes]] [[deep/tea-notes.md#Hot water|water]] [[Tea Notes#Milk]] [[Tea Notes#^green|green]] [[#A]] " +
      "[[a.pdf]] [plain](Tea%20Notes.md)\n\n| X | Y |\n|-|-|\n| [[pot|one]] | [[pot\\|two]] |",
  );
  assertEquals(faultsOf(site), []);
  assertEquals(linksOf(site.main("/a")), [
    "tea notes /deep/Tea%20Notes",
    "water /deep/Tea%20Notes#hot-water",
    "Tea Notes &gt; Milk /deep/Tea%20Notes#milk",
    "green /deep/Tea%20Notes#block-green",
    "A /a#a",
    "a.pdf /a.pdf",
    "plain /deep/Tea%20Notes",
    "one /deep/pot",
    "two /deep/pot",
  ]);
  assertNotMatch(site.text("/deep/Tea Notes"), /\^/);
});

Deno.test("of several notes with one name, the nearest wins unless a path says otherwise", async () => {
  const files = { "todo.md": "", "x/todo.md": "", "y/todo.md": "", "y/index.md": "" };
  const site = await buildSite({ ...files, "x/z/a.md": "[[todo]] [[y/todo]] [[/todo]] [[../todo]] [[y]]" });
  assertEquals(linksOf(site.main("/x/z/a")).map((link) => link.split(" ")[1]), [
    "/x/todo",
    "/y/todo",
    "/todo",
    "/x/todo",
    "/y",
  ]);
});

Deno.test("a missing note is plain text and a warning in a vault, and nothing outside one", async () => {
  const page =
    "Intro\n[[Gone|lost]] [[bin]] ==a== %%b%% c ^d\n\n[[pot]](https://a.example) [[1]]\n\n[1]: https://b.example";
  const vault = await inVault(page);
  assertEquals(faultsOf(vault), ["a.md:2 link-broken", "a.md:2 link-broken"]);
  assertMatch(vault.main("/a"), /lost bin <mark>a<\/mark> +c<span id="block-d">/);
  const plain = await buildSite({ ...NOTES, "a.md": page, "1.md": "" });
  assertEquals(faultsOf(plain), []);
  assertStringIncludes(plain.text("/a"), "[[Gone|lost]] [[bin]] ==a== %%b%% c ^d[pot] [1]");
});

Deno.test("pictures and sound are embedded by name, with a size and a description", async () => {
  const site = await inVault("![[cup.svg]] ![[cup.svg|A cup|300x200]] ![[hum.mp3]] ![[a.pdf]] ![[none.png]]");
  assertEquals(faultsOf(site), ["a.md:1 link-broken"]);
  assertMatch(
    site.main("/a"),
    /<img src="\/art\/cup.svg" alt="cup".*<img(?=[^>]*alt="A cup")[^>]*width="300" height="200"/,
  );
  assertMatch(site.main("/a"), /<audio src="\/art\/hum.mp3" controls.*<a href="\/a.pdf">a.pdf<\/a> none.png/);
});

Deno.test("a note, a section or a block is embedded, with its links and footnotes", async () => {
  const pages = { "b.md": "![[Tea Notes#Hot water]]", "c.md": "![[Tea Notes#^green]] and ![[Tea Notes#^saying]]" };
  const site = await inVault("![[Tea Notes]]", { ...pages, "d.md": "content-inline![[Tea Notes#Milk]]" });
  assertEquals(faultsOf(site), []);
  assertMatch(site.main("/a"), /<h1>A<\/h1><div class="rf-embedded"><h2 id="tea">.*href="\/deep\/pot\/?".*Never/s);
  assertMatch(site.text("/b"), /^BHot waterBoil it.*Patience\.Nearly\./);
  assertEquals([site.text("/c"), site.text("/d")], ["CGreenandPatience.", "DNever."]);
});

Deno.test("an embed that is a draft, a loop or a missing part is a warning", async () => {
  const site = await inVault("![[secret]]\n\n![[b]]\n\n![[pot#Lid]]\n\n![[#Own]]\n\n## Own\n\nTwice", {
    "secret.md": "---\ndraft: true\n---\nHidden",
    "b.md": "Bee ![[a]]",
  });
  assertEquals(faultsOf(site), ["a.md:1", "a.md:3", "a.md:5", "b.md:1"].map((place) => `${place} embed-broken`));
  assertEquals(site.text("/a"), "AsecretBeeapot > LidOwnTwiceOwnTwice");
});

Deno.test("a note that is marked not to be published reaches no output", async () => {
  const notes = { "b.md": "---\npublish: false\n---\nHidden", "c.md": '---\ndg-publish: "false"\n---\nHidden' };
  const site = await inVault("![[b]]\n\n![[c]]", { ...notes, "d.md": "---\npublish: true\n---\nShown" });
  assertEquals([...site.files].filter(([, body]) => String(body).includes("Hidden")), []);
  assertEquals(site.text("/d"), "DShown");
  assertStringIncludes((await buildSite(notes)).text("/b"), "Hidden");
});

Deno.test("in a vault, an ordinary picture takes a size from its description", async () => {
  const page = "![A cup|30x20](https://example.com/cup.png)";
  assertMatch((await inVault(page)).main("/a"), /alt="A cup"[^>]* width="30" height="20"/);
  assertStringIncludes((await buildSite({ "a.md": page })).main("/a"), 'alt="A cup|30x20"');
});

Deno.test("a comment reaches no output, and code keeps its percent signs", async () => {
  const site = await inVault(
    "A %%private%% b `%%c%%` %%private\n\n# private\n\n```\nx\n```\n%% d\n\n```\n%% e %%\n```\n\n[[Gone]]\n\n%% private",
  );
  assertEquals(site.text("/a"), "AA b %%c%%d%% e %%Gone");
  assertEquals(faultsOf(site), ["a.md:14 link-broken", "a.md:16 comment-unclosed"]);
  assert(![...site.files.values()].some((body) => typeof body === "string" && /\bprivate\b/.test(body)));
});

Deno.test("a note is titled by its name, and its front matter shows no brackets", async () => {
  const { site } = await inVault("", {
    "My well-made note.md": '---\nauthor: ["[[Ada]]"]\nimage: "[[cup.svg]]"\n---\n## Log',
  });
  const { title, frontmatter } = site.pages.find(({ file }) => file.startsWith("My"))!;
  assertEquals([title, frontmatter.author, frontmatter.image], ["My well-made note", "Ada", "/art/cup.svg"]);
});

Deno.test("a vault is known by its settings, and its templates are not published", () => {
  const vaults = [
    { ".obsidian/templates.json": '\uFEFF{ "folder": "Meta/Forms/" }', "Meta/Forms/day.md": "{{date}}" },
    { ".obsidian/templates.json": "{ broken" },
    { ".vscode/settings.json": '{ // Foam\n "foam.edit.linkReferenceDefinitions": "off" }' },
    { ".foam/templates/day.md": "" },
  ];
  for (const files of vaults) {
    using project = folderWith({ ...files, "a.md": "==Marked==" });
    const site = locateSite(disk, { root: project.root, config: { sites: {} }, warnings: [] }, {}, project.root);
    assertEquals([site.config.vault, listFiles(disk, site).paths], [true, ["a.md"]]);
  }
});
