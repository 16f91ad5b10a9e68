import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parseFeed } from "htmlparser2";
import { buildSite, visibleText } from "../../support/site.ts";
import { faultsOf, linksIn } from "./markup.ts";

const post = (...fields) => `---\n${fields.join("\n")}\n---\n\nWords.`;
const POSTS = {
  "blog/a.md": post('title: "Salt & <pepper>\\b"', "date: 2025-03-01", "tags: [Food, a&b]", "author: The cook"),
  "blog/2024/index.md": post("title: Archive"),
  "blog/2024/vue.js.md": post("title: Part 10", "date: March 5, 2024", "modified: 2025-06-01", "image: cover.svg"),
  "blog/2024/cover.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>',
  "blog/moved.md": post("title: Part 9", "date: 2025-03-01T18:00:00+02:00", "slug: /elsewhere", "tags: food, travel"),
  "blog/undated.md": post("title: About"),
  "blog/draft.md": post("title: Draft", "date: 2026-01-01", "draft: true"),
  "blogroll.md": post("title: Roll", "date: 2026-01-01"),
};
const build = (attributes, config) =>
  buildSite({ ...POSTS, "blog/index.md": `# News\n\n{% blog ${attributes} /%}` }, config);
const titles = async (attributes) =>
  linksIn((await build(attributes)).main("/blog")).filter((link) => !/\/(tags|authors)\//.test(link)).map((link) =>
    link.split(/ [&→]/)[0]
  );

Deno.test("blog lists a folder's posts in order, without drafts and folder pages", async () => {
  assertEquals(await titles('folder="/blog"'), ["Part 9", "Salt", "Part 10", "About"]);
  assertEquals(await titles('folder="." sort="date-asc"'), ["Part 10", "Salt", "Part 9", "About"]);
  assertEquals(await titles('folder="blog/" sort="title-asc" limit=3'), ["About", "Part 9", "Part 10"]);
  assertEquals(await titles('folder="/blog" sort="title-desc"'), ["Salt", "Part 10", "Part 9", "About"]);
});

Deno.test("blog filters by front matter", async () => {
  assertEquals(await titles('folder="/blog" filter="tag:food"'), ["Part 9", "Salt"]);
  assertEquals(await titles('folder="/blog" filter="tag:travel, none"'), ["Part 9"]);
  assertEquals(await titles('folder="/blog" filter="tags:food author:the cook"'), ["Salt"]);
  assertStringIncludes((await build('folder="/blog" filter="tag:none"')).text("/blog"), "No posts yet.");
});

Deno.test("blog reports a wrong folder or filter", async () => {
  const built = await build('folder="/blgo" filter="food"');
  assertEquals(faultsOf(built).sort(), [
    '3: The filter "food" names no field, so it is ignored.',
    "3: There are no pages in /blgo.",
  ]);
  assert(!built.page("/blog").includes("atom+xml"));
});

Deno.test("a feed is copied to the addresses that readers subscribed at", async () => {
  const built = await build('folder="/blog" feedCopies="/rss.xml, /blog/atom.xml, /../up.xml"');
  assertEquals(faultsOf(built), ['3: The feed cannot be copied to "/../up.xml".']);
  assertStringIncludes(built.files.get("rss.xml") as string, "<entry>");
  assertEquals(built.files.get("blog/atom.xml"), built.files.get("blog/feed.xml"));
});

Deno.test("a blog has a feed and JSON-LD with full URLs", async () => {
  const built = await build('folder="/blog" limit=3', { baseUrl: "https://example.com/site", siteName: "Kitchen" });
  assertEquals(built.faults, []);
  assertMatch(
    built.page("/blog"),
    /<link rel="alternate" type="application\/atom\+xml"[^>]* href="\/site\/blog\/feed.xml"/,
  );
  assertStringIncludes(built.page("/blog"), '"image":"https://example.com/site/blog/2024/cover.svg"');
  const xml = built.files.get("blog/feed.xml") as string;
  const feed = parseFeed(xml)!;
  assertEquals([feed.title, feed.updated], ["News · Kitchen", new Date("2025-06-01")]);
  assertEquals(feed.items.map(({ title, link }) => [title, link]), [
    ["Part 9", "https://example.com/site/elsewhere/"],
    ["Salt & <pepper>", "https://example.com/site/blog/a/"],
    ["Part 10", "https://example.com/site/blog/2024/vue.js/"],
  ]);
  assertStringIncludes(xml, "<published>2025-03-01T16:00:00Z</published>");
  assert(!/[^\P{Cc}\n]|&(?!\w+;|#\d+;)/u.test(xml));
});

Deno.test("without a baseUrl the feed still has an author and absolute, distinct ids", async () => {
  const xml = (await build('folder="/blog"')).files.get("blog/feed.xml") as string;
  assertEquals(new Set(xml.match(/<id>urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}<\/id>/g)).size, 4);
  assertStringIncludes(xml.split("<entry>")[0], "<author><name>News</name></author>");
});

const LOG = Object.fromEntries(
  ["Green tea", "green-tea", "C++", "C#", "Green tea"].map((tag, n) => [
    `log/p${n}.md`,
    `---\ntitle: Post ${n}\ndate: 2025-01-0${n + 1}\ntags: ["${tag}"]\nauthor: [Ada, Tam${n % 2}]\n---\n${
      "word ".repeat(460)
    }`,
  ]),
);
const postsOn = (built, url) => built.text(url).match(/Post \d/g).join("").replaceAll("Post ", "");

Deno.test("perPage spreads a list over pages, and tags and authors get their own", async () => {
  const built = await buildSite({
    ...LOG,
    "log/index.md": '# Log\n\n{% blog folder="." perPage=2 /%}',
    "log/tags/c-sharp.md": "# Mine",
    "log/_layout.md":
      '{% layout %}\n{% region name="footer" %}\n{% blog folder="." limit=1 filter="tag:C++" /%}\n{% /region %}\n{% /layout %}',
  });
  assertEquals(built.faults, []);
  const pages = [
    "",
    "/page/2",
    "/page/3",
    "/tags/green-tea",
    "/tags/green-tea/page/2",
    "/tags/c-plus-plus",
    "/authors/tam1",
  ];
  assertEquals(pages.map((url) => postsOn(built, `/log${url}`)), ["43", "21", "0", "41", "0", "2", "31"]);
  assertEquals(linksIn(built.main("/log/page/2")).filter((link) => /^(Prev|Next)/.test(link)), [
    "Previous → /log/",
    "Next → /log/page/3/",
  ]);
  assertStringIncludes(built.text("/log/tags"), "Green tea (3)");
  assertEquals(built.text("/log/tags/c-sharp"), "Mine");
  assertMatch(built.page("/log/page/3"), /<footer.*Post 2/s);
  assert(!built.files.has("log/page/4/index.html") && !built.files.has("log/p1/page/2/index.html"));
});

Deno.test("a post has its cover, reading time, neighbours and feed, and is whole in that feed", async () => {
  const built = await buildSite({
    ...LOG,
    "index.md": '{% blog folder="/log" /%}',
    "log/p5.md": "---\ndate: 2025-02-01\nimage: c.svg\n---\n# Last\n\n[One](p1.md)\n\n```js\nlet a;\n  a < 1;\n```",
    "log/c.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>',
  }, { baseUrl: "https://example.com/s/" });
  assertEquals(built.faults, []);
  assertStringIncludes(built.files.get("index.md") as string, "February 1, 2025 1 min read");
  assertStringIncludes(built.text("/log/p1"), "Ada, Tam1 January 2, 2025 2 min read green-tea");
  assertMatch(built.page("/log/p1"), /href="\/s\/log\/p0\/" rel="prev".*href="\/s\/log\/p2\/" rel="next"/s);
  assertEquals(built.page("/log/p1").match(/atom\+xml[^>]*href="\/s\/log\/feed.xml"/g)!.length, 1);
  assertMatch(built.main("/log/p5"), /rf-byline.*rf-cover"><img[^>]*src="\/s\/log\/c.svg"/s);
  const [, content] = /<content type="html">(.*?)<\/content>/s.exec(built.files.get("log/feed.xml") as string)!;
  const html = visibleText(content.replaceAll("\n", "⏎"));
  assertMatch(
    html,
    /^<p><img[^>]*src="https:\/\/example.com\/s\/log\/c.svg".*href="https:\/\/example.com\/s\/log\/p1\/".*let a;⏎ a &lt; 1;/,
  );
});
