import { assertEquals, assertMatch } from "@std/assert";
import { all, texts } from "../../support/runes.ts";
import { buildSite } from "../../support/site.ts";

const FILES = { "src/a b.ts": "one\n// #region r\nthree\nfour\n// #endregion\n", "notes.md": "Notes" };

async function show(options: string[], config = {}) {
  const page = options.map((each) => `See {% file-ref ${each} /%}.`).join("\n\n");
  const built = await buildSite({ ...FILES, "index.md": page }, config);
  const { tree } = (await built.site.render("/"))!;
  const links = all(tree, "<a>").map(({ attributes }) => attributes.href);
  return {
    tree,
    links,
    text: built.text("/"),
    messages: built.faults.map(({ line, message }) => `${line}: ${message}`),
  };
}

Deno.test("file-ref links to a file, its lines or its region on the repository's host", async () => {
  const options = ['path="src/a b.ts"', 'path="src/a b.ts" region="r" label="Pot"', 'path="notes.md" lines=1'];
  const github = await show(options, { repoUrl: "https://github.com/o/r.git", repoDir: "site" });
  assertEquals(github.links, [
    "https://github.com/o/r/blob/main/site/src/a%20b.ts",
    "https://github.com/o/r/blob/main/site/src/a%20b.ts#L3-L4",
    "https://github.com/o/r/blob/main/site/notes.md?plain=1#L1",
  ]);
  assertEquals([texts(github.tree, "<a>"), github.messages], [["a b.ts", "Pot", "notes.md"], []]);
  const hosts = { "gitlab.com": "-/blob/v1/src/a%20b.ts#L3-4", "codeberg.org": "src/v1/src/a%20b.ts#L3-L4" };
  for (const [host, rest] of Object.entries(hosts)) {
    const repoUrl = `https://${host}/o/r`;
    assertEquals((await show([options[1]], { repoUrl, repoBranch: "v1" })).links, [`${repoUrl}/${rest}`]);
  }
});

Deno.test("file-ref previews a file in one drawer, however often it is named", async () => {
  const preview = 'path="src/a b.ts" lines="3-4" preview="drawer"';
  const { tree, links, messages } = await show([preview, preview], { repoUrl: "https://github.com/o/r" });
  const anchor = "#drawer-src-a-b-ts-L3-L4";
  assertEquals([links, messages], [[anchor, anchor, "https://github.com/o/r/blob/main/src/a%20b.ts#L3-L4"], []]);
  assertEquals(texts(tree, "<pre>"), ["three\nfour"]);
  assertEquals((await show([preview])).messages, []);
});

Deno.test("file-ref reports a file or a range that has gone, and a missing repoUrl", async () => {
  const { messages, text } = await show([
    'path="gone.ts"',
    'path="notes.md" lines=9 preview="drawer"',
    'path="notes.md"',
  ]);
  assertEquals(messages, [
    '1: The file "gone.ts" does not exist.',
    '3: The range 9 goes past the end of "notes.md", whose last line is 1.',
    "5: file-ref has no repository to link to.",
  ]);
  assertMatch(text, /See gone\.ts\./);
});
