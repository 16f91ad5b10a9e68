import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { wcagContrast } from "culori";
import { parseConfig } from "../../transform/config/parse.ts";
import { brandCss } from "../../transform/render/brand.ts";
import { BRANDS } from "../../themes/lumina/frame/brands.ts";
import { buildSite } from "../support/site.ts";

const A = { "a.md": "# A" };
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const headOf = (html) => /<head>[^]*<\/head>/.exec(html)![0];

Deno.test("head adds tags, replaces ours, keeps code inside its element, and gives only the site's files the base path", async () => {
  const head = [
    { tag: "script", attrs: { defer: true, async: false, src: "/count.js" } },
    { tag: "link", attrs: { rel: "manifest", href: "/app.json" } },
    { tag: "script", content: 'if (1 < 2) say("</script><b>")' },
    { tag: "meta", attrs: { name: "twitter:card", content: '"player"' } },
  ];
  const html = headOf((await buildSite({ ...A, "app.json": "{}" }, { head, baseUrl: "/docs/" })).page("/a"));
  assertStringIncludes(html, '<script defer src="/count.js"></script><link rel="manifest" href="/docs/app.json">');
  assertStringIncludes(html, '<script>if (1 < 2) say("<\\/script><b>")</script>');
  assertEquals(html.match(/<meta name="twitter:card".*?>/g), [
    '<meta name="twitter:card" content="&quot;player&quot;">',
  ]);
});

Deno.test("a wordmark stands for the name, the favicon is apart from it, and a missing picture is reported", async () => {
  const config = { siteName: "Atlas", favicon: "/f.svg", logo: { light: "/l.svg", dark: "/d.svg", wordmark: true } };
  const { page, faults } = await buildSite({ ...A, "f.svg": SVG, "l.svg": SVG }, config);
  assertStringIncludes(page("/a"), '<link rel="icon" href="/f.svg">');
  assertMatch(page("/a"), /<a href="\/"><img [^>]*l\.svg" alt="Atlas"><img [^>]*d\.svg" alt="Atlas"><\/a>/);
  assertEquals(faults.map(({ file, message }) => [file, message.includes("/d.svg")]), [["refrakt.config.json", true]]);
});

Deno.test("social links get their icons and names from their URLs, and every brand has an icon", async () => {
  const social = ["https://bsky.app/profile/a", "mailto:a@example.com", "https://www.example.com/", {
    href: "https://example.com/x",
    icon: "no-such-icon",
    label: "Ours",
  }];
  const { page, faults } = await buildSite(A, { social, repoUrl: "https://codeberg.org/a/b.git" });
  const header = /<header[^]*<\/header>/.exec(page("/a"))![0];
  assertEquals(Array.from(header.matchAll(/rel="me" aria-label="(.*?)"/g), ([, label]) => label), [
    "Codeberg",
    "Bluesky",
    "Email",
    "example.com",
    "Ours",
  ]);
  assertEquals(faults.map(({ id }) => id), ["icon-unknown"]);

  const all = await buildSite(A, {
    social: Object.keys(BRANDS).map((icon) => ({ icon, href: "https://example.com/" })),
  });
  const drawn = /<header[^]*<\/header>/.exec(all.page("/a"))![0].match(/rel="me"[^>]*><span[^>]*><svg.*?<\/svg>/g)!;
  assertEquals(new Set(drawn.map((link) => link.split("<svg")[1])).size, Object.keys(BRANDS).length);
});

Deno.test("any brand colour gives accents that pass WCAG AA in both schemes", () => {
  const steps = ["00", "11", "55", "77", "99", "cc", "ff"];
  for (const brandColor of steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => `#${r}${g}${b}`)))) {
    const css = brandCss({ brandColor });
    const pair = (name) => new RegExp(`--rf-color-${name}:light-dark\\((#\\w+),(#\\w+)\\)`).exec(css)!.slice(1);
    for (const scheme of [0, 1]) {
      const primary = pair("primary")[scheme];
      const pairs = [
        [primary, ["#e5e8ee", "#292e3b"][scheme]],
        [primary, pair("on-primary")[scheme]],
        [pair("brand")[scheme], pair("on-brand")[scheme]],
      ];
      for (const [a, b] of pairs) assert(wcagContrast(a, b) >= 4.5, `${brandColor}: ${a} on ${b}`);
    }
  }
  assertStringIncludes(brandCss({ brandColor: "#0b6b58" }), "--rf-color-primary:light-dark(#0b6b58,");
  assertEquals(brandCss({ tokens: { "color-primary": "#fc0" } }), brandCss({ brandColor: "#fc0" }));
});

Deno.test("settings that cannot work are refused, with what would", () => {
  const hints = (config) => parseConfig(JSON.stringify(config)).diagnostics.map(({ hint }) => hint);
  assertEquals(hints({ brandColor: "ffcc00" }), ['Did you mean "#ffcc00"?']);
  assertEquals(hints({ repoUrl: "git@github.com:a/b.git" }), ["Write it like https://github.com/you/site."]);
  assertEquals(hints({ social: ["javascript:alert(1)", "github.com/a"] }).length, 2);
});

Deno.test("the edit link suits the host, the branch and the folders", async () => {
  const cases = [
    [{ repoUrl: "https://github.com/a/b/" }, "https://github.com/a/b/edit/main/x%20y.md"],
    [{ repoUrl: "https://gitlab.com/a/b.git", repoBranch: "v/2" }, "https://gitlab.com/a/b/-/edit/v/2/x%20y.md"],
    [
      { repoUrl: "https://codeberg.org/a/b", repoDir: "site", contentDir: "../docs" },
      "https://codeberg.org/a/b/_edit/main/docs/x%20y.md",
    ],
    [{ editUrl: "https://example.com/e?file={path}" }, "https://example.com/e?file=x%20y.md"],
    [{ repoUrl: "https://github.com/a/b", editUrl: false }, undefined],
  ];
  for (const [config, expected] of cases) {
    const { files } = await buildSite({ "x y.md": "---\nslug: /x\n---\n# X" }, config);
    const linkOn = (path) => /rf-page-facts[^>]*><a href="(.*?)"/.exec(files.get(path))?.[1];
    assertEquals([linkOn("x/index.html"), linkOn("404.html")], [expected, undefined]);
  }
});

Deno.test("the day of the last change is written in the page's language", async () => {
  const files = { "a.md": "---\nmodified: 2025-03-04\nlang: de\n---\n# A" };
  assertStringIncludes((await buildSite(files, { lastUpdated: true })).page("/a"), '"2025-03-04">4. März 2025</time>');
  assertNotMatch((await buildSite(files)).page("/a"), /<time/);
});

Deno.test("noindex marks a page or the whole site, and takes it out of the sitemap", async () => {
  const files = { "a.md": "---\nnoindex: yes\n---\n# A", "b.md": "# B" };
  for (const [noindex, listed] of [[false, ["/b/"]], [true, []]]) {
    const built = await buildSite(files, { noindex });
    assertEquals(["/a", "/b"].map((url) => built.page(url).includes('content="noindex"')), [true, noindex]);
    assertEquals(String(built.files.get("llms.txt")).match(/\/\w\.md/g), ["/b.md"]);
    assertEquals(Array.from(built.files.get("sitemap.xml").matchAll(/<loc>(.*?)</g), ([, url]) => url), listed);
  }
});
