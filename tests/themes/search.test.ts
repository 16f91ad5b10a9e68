import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { excerpt } from "../../themes/lumina/search/excerpt.ts";
import { createLookup } from "../../themes/lumina/search/lookup.ts";
import { search as indexer } from "../../themes/lumina/search/mod.ts";
import { createSearcher } from "../../themes/lumina/search/query.ts";
import { rankPages } from "../../themes/lumina/search/rank.ts";
import { createTokenizer } from "../../themes/lumina/search/tokenize.ts";
import { findWords } from "../../themes/lumina/search/words.ts";
import { buildSite } from "../support/site.ts";

const tokenizer = createTokenizer();

async function indexed(pages, config = {}) {
  const { files } = await buildSite(pages, config);
  const index = new Map([...files].filter(([path]) => path.startsWith("_refrakt/search/")));
  const fetched: string[] = [];
  const search = createSearcher({
    tokenizer,
    createLookup,
    findWords,
    rankPages,
    fetchFile(name) {
      fetched.push(index.get(`_refrakt/search/${name}.json`) as string);
      return Promise.resolve(JSON.parse(fetched.at(-1)!));
    },
    importStemmer: (lang) =>
      import(`data:text/javascript,${encodeURIComponent(index.get(`_refrakt/search/stem-${lang}.js`) as string)}`),
  });
  const passages = async (query: string) =>
    (await Promise.all((await search(query)).slice(0, 5).map(({ passages }) => passages()))).flat();
  return { find: async (query: string) => (await passages(query)).map(([href]) => href), passages, fetched, index };
}

/** Asserts the first page for each query, on a site of pages by name. */
async function assertFirst(pages: Record<string, string>, cases: Record<string, string | undefined>, config = {}) {
  const { find } = await indexed(
    Object.fromEntries(Object.entries(pages).map(([name, text]) => [`${name}.md`, text])),
    config,
  );
  for (const [query, name] of Object.entries(cases)) assertEquals((await find(query))[0]?.split("/")[1], name, query);
}

const PAGES = {
  "borrow.md":
    "# Borrowing\n\nRules for references.\n\n## Lifetimes\n\nA scope ends.\n\n## Cells\n\nInterior mutability.",
  "other.md":
    "# Other\n\nBorrowing is mentioned, borrowing again.\n\n- left\n- right\n\n```\nfn constructor(__proto__)\n```",
  "cjk.md":
    "# 案内\n\n東京都のサーバーで検索エンジンを使う。\n\n## 中文\n\n静态网站生成器Deno版\n\n## 한국어\n\n검색을 지원합니다",
  "accents.md": "# Café\n\nCrème brûlée, Привет, un**believ**able",
  "hidden.md": "---\nsearch: false\n---\nBorrowing secretly",
};

Deno.test("search finds sections, by whole words, prefixes and near misses, with titles first", async () => {
  const { find } = await indexed(PAGES, { baseUrl: "/base/" });
  const cases = {
    "borrowing": ["/borrow/", "/other/"],
    "INTERIOR mutab": ["/borrow/#cells"],
    "lifetimes": ["/borrow/#lifetimes"],
    "mutabilty": ["/borrow/#cells"],
    "scope mutability": ["/borrow/#lifetimes"],
    "zebra": [],
    "constructor __proto__": ["/other/"],
    "right": ["/other/"],
    "cafe brulee": ["/accents/"],
    "привет unbelievable": ["/accents/"],
    "secretly": [],
    "?!": [],
    "検索エンジン": ["/cjk/"],
    "ｻｰﾊﾞｰ": ["/cjk/"],
    "京": ["/cjk/"],
    "网站 deno": [`/cjk/#${encodeURIComponent("中文")}`],
    "검색": [`/cjk/#${encodeURIComponent("한국어")}`],
    "站网": [],
  };
  for (const [query, expected] of Object.entries(cases)) {
    assertEquals(await find(query), expected.map((href) => `/base${href}`), query);
  }
});

Deno.test("a site with no words has an index that finds nothing", async () => {
  assertEquals(await (await indexed({})).find("a"), []);
});

Deno.test("a large index is split, the same in every build, and a query fetches little of it", async () => {
  const word = (number: number) => `${(number * 7919 % 46_649).toString(36).padStart(3, "0")}x`;
  const pages = Array.from({ length: 30 }, (_, page) => {
    const words = Array.from({ length: 3000 }, (_, at) => word(page * 1500 + at));
    return [`p${page}.md`, `# Page ${page}\n\n${words.join(" ")}`];
  });
  const { find, fetched, index } = await indexed(Object.fromEntries(pages));
  assertEquals((await find(word(16_000))).sort(), ["/p10/", "/p9/"]);
  assert(fetched.join("").length < 80_000 && [...index.values()].join("").length > 800_000);
  for (const first of JSON.parse(fetched[0]).terms.filter((_, at) => at % 4 === 0)) {
    assert((await find(first)).length, first);
  }
  assertEquals((await indexed(Object.fromEntries(pages.toReversed()))).index, index);
});

Deno.test("an excerpt marks matches as they were written, where most of them are", () => {
  assertEquals(excerpt("Un Café décafé", ["cafe"], 99, tokenizer), ["Un ", "Café", " décafé"]);
  assertEquals(excerpt("の検索語を", ["検索", "索語"], 99, tokenizer), ["の", "検索語", "を"]);
  const pieces = excerpt(`red ${"and so on ".repeat(30)}red fox ${"etc ".repeat(30)}`, ["red", "fox"], 60, tokenizer);
  assertEquals(pieces.filter((_, index) => index % 2), ["red", "fox"]);
  assert(pieces[0].startsWith("…") && pieces.at(-1)!.endsWith("…"));
});

Deno.test("an excerpt of a short text loses and adds nothing", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 20 }), (text) => {
      assertEquals(
        excerpt(text, [...tokenizer.words(text).flatMap(tokenizer.terms), "z"], 999, tokenizer).join(""),
        text,
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("a spoiler is not searched", async () => {
  const { find } = await indexed({
    "a.md": 'Prologue\n\n{% lore title="The end" spoiler=true %}\nButler\n{% /lore %}',
  });
  assertEquals([await find("prologue"), await find("butler")], [["/a/"], []]);
});

Deno.test("the page that is named for a query comes before those that repeat it", async () => {
  const news = Array.from({ length: 60 }, (_, n) => `## Release ${n}\n\nCharts and tables got fix ${n} for deploying.`)
    .join("\n\n");
  await assertFirst({
    chart: "# Chart\n\nDraws a table.",
    news: `# News\n\n${news}`,
    all: "# Everything\n\n- [Hosting providers](host.md)\n- [Hosting providers again](host.md)",
    host: "# Going live\n\nPick one of the hosting providers, and deploy the folder to it.",
    feed: "---\nkeywords: [rss]\n---\n# Blog\n\nIt has a feed.",
    other: "# Other\n\nRSS is old. RSS is XML. A kettle boils.",
    first: "---\nboost: 3\n---\n# First\n\nA kettle boils, among many more words than the other page has to offer.",
  }, {
    "charts": "chart",
    "hosting providers": "host",
    "how do I deploy my folder to a spaceship?": "host",
    "host": "host",
    "rss": "feed",
    "kettle": "first",
  });
});

Deno.test("phrases, and words written apart or together", async () => {
  await assertFirst({
    a: "# A\n\nThe light is red, and the tea is green.",
    b: "# B\n\nWait for a green light before you pour out the tea.",
    c: "# C\n\nA codegroup has tabs. Add a pre-commit hook.",
    d: "# D\n\nThe sidebar has a dark mode.",
  }, {
    "green light": "b",
    '"light is red"': "a",
    '"red light"': undefined,
    "code group": "c",
    "precommit": "c",
    "darkmode": "d",
    "side bar": "d",
  });
});

Deno.test("code is found as people type it", async () => {
  await assertFirst({
    dom: "Call `getElementById` or `parseHTMLString`.",
    flag: "Pass `--strict` to fail on warnings, and see `deno.json`.",
    strict: "# Rules\n\nBe strict. Deno reads JSON. Work on 094 things.",
    cpp: "Written in C++.",
    sharp: "Written in C#.",
    c: "Written in C.",
    item: "See WORK-094, which is the item that we mean here.",
  }, {
    "element": "dom",
    "elementById": "dom",
    "html": "dom",
    "--strict": "flag",
    "deno.json": "flag",
    "C++": "cpp",
    "c#": "sharp",
    "C": "c",
    "WORK-094": "item",
  });
});

Deno.test("letters that readers do not type are folded, and each page is stemmed in its language", async () => {
  await assertFirst({
    latin: "Søren, Łódź, Đà Nẵng, œuvre, Straße",
    hebrew: "שָׁלוֹם",
    arabic: "الكِتَاب عَلي",
    german: "---\nlang: de\n---\nZwei Häuser",
    russian: "---\nlang: ru\n---\nНовые настройки",
    spanish: "---\nlang: es\n---\nVarias configuraciones",
    english: "Two libraries were running.",
  }, {
    "soren lodz": "latin",
    "da": "latin",
    "oeuvre": "latin",
    "strasse": "latin",
    "שלום": "hebrew",
    "کتاب": "arabic",
    "علی": "arabic",
    "hauses": "german",
    "настройка": "russian",
    "configuración": "spanish",
    "library": "english",
    "runs": "english",
  });
});

Deno.test("an excerpt keeps table cells and list items apart, and prefers prose to code", async () => {
  const { passages } = await indexed({
    "a.md": "```\nkettle()\n```\n\nA kettle.\n\n| Tea | Heat |\n|-|-|\n| Green | 80 |\n\n- one\n- two",
  });
  assertEquals((await passages("kettle"))[0][3], "A kettle. Tea · Heat · Green · 80 · one · two · kettle()");
});

Deno.test("of two like pages, the one that others link to comes first", async () => {
  const pages = { a: "# Preview\n\nSet the proxy.", b: "# Server\n\nSet the proxy." };
  await assertFirst({ ...pages, c: "See [this](./a.md#preview)." }, { proxy: "a" });
  await assertFirst({ ...pages, c: "See [this](./b.md#server)." }, { proxy: "b" });
  await assertFirst({ ...pages, c: "[This](./b.md) is no preview." }, { preview: "a" });
});

Deno.test("an index is not updated in place when a page's links change", async () => {
  const [before, after] = await Promise.all(["See.", "[See](./b.md)."].map(async (text) => {
    const { site } = await buildSite({ "a.md": text, "b.md": "# B" });
    return indexer.split!((await site.render("/a"))!.search).entry;
  }));
  assertEquals(indexer.update!([{ before, after }], await indexer.write([before], {})), undefined);
});

Deno.test("an index that is updated equals one that is written anew", async () => {
  const text = fc.array(fc.constantFrom("tea", "pot", "cup", "x-y", "\n\n## Part\n\n", "zinc", "aa"), { maxLength: 8 });
  // A fourth page fills several files of terms, which the edits then make longer and shorter.
  const many = (from: number, count: number) =>
    Array.from({ length: count }, (_, at) => `w${(from + at).toString(36)}`);
  const run = fc.tuple(text, fc.nat(4000), fc.nat(600)).map(([words, from, count]) => [...words, ...many(from, count)]);
  const entriesOf = async (given: string[][]) => {
    const texts = [...given, many(0, 4000).filter((_, at) => at % 5)];
    const { site } = await buildSite(Object.fromEntries(texts.map((words, n) => [`p${n}.md`, words.join(" ")])));
    return await Promise.all(site.pages.map(async ({ url }) => indexer.split!((await site.render(url))!.search).entry));
  };
  const byPath = (files) => Object.fromEntries(files.map(({ path, body }) => [path, body]));
  await fc.assert(
    fc.asyncProperty(fc.tuple(run, text, text), fc.tuple(text, run), async (old, edits) => {
      const before = await entriesOf(old);
      const after = await entriesOf([edits[0], old[1], edits[1]]);
      const updated = indexer.update!(
        [0, 2].map((n) => ({ before: before[n], after: after[n] })),
        await indexer.write(before, {}),
      );
      assertEquals(byPath(updated), byPath(await indexer.write(after, {})));
    }),
    { seed: 1, numRuns: 10 },
  );
});
