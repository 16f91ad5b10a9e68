import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { HtmlValidate } from "html-validate";
import { buildSite, visibleText } from "../support/site.ts";
import { OWNER_CONFIG, OWNER_SITE } from "./owner-site.ts";
import { inLayout } from "./site.ts";

const part = (html, name) => new RegExp(`<nav class="rf-${name}"[^]*?</nav>`).exec(html)?.[0] ?? "";
const links = (html) =>
  Array.from(html.matchAll(/<a href="([^"]*)".*?>(.*?)<\/a>/g), ([, to, text]) => `${visibleText(text)} ${to}`);

Deno.test("a page with every setting on is valid HTML", async () => {
  const { page, faults } = await buildSite(OWNER_SITE, OWNER_CONFIG);
  const { results } = await new HtmlValidate({ extends: ["html-validate:standard"] }).validateString(
    page("/guide/install"),
  );
  assertEquals([faults, results.flatMap(({ messages }) => messages.map(({ message }) => message))], [[], []]);
});

Deno.test("the sidebar field labels, badges, orders and hides a page, however its values are written", async () => {
  const { page, faults, files } = await buildSite({
    "a.md": "---\nsidebar: { label: 2024, badge: { text: <New>, variant: tip }, order: soon }\n---\n# A long title",
    "b.md": "---\norder: 9\nsidebar: { order: '1' }\n---\n# B",
    "c.md": "---\nsidebar: { hidden: yes }\n---\n# C",
    "d.md": "---\nsidebar: mine\n---\n# D\n{% $frontmatter.sidebar %}",
  }, inLayout("docs"));
  assertEquals(links(part(page("/c"), "tree")), ["B /b/", "2024 <New> /a/", "D /d/"]);
  assertEquals(faults.map(({ message }) => message), ['"sidebar" needs a number as its "order", so that is ignored.']);
  assertStringIncludes(page("/d"), "<p>mine</p>");
  assertStringIncludes(files.get("sitemap.xml"), "/c/");
});

Deno.test("a folder with no index page gets one, in its own layout, which gives way to anything else", async () => {
  const files = {
    "01-guide/_layout.md": '{% layout %}\n{% region name="footer" %}\nOf the guide\n{% /region %}\n{% /layout %}',
    "01-guide/start.md": "# Start\n\nFirst steps. See [the guide](/guide/).",
    "01-guide/deep/end.md": "# End",
    "moved/a.md": "# A",
    "own/a.md": "# A",
    "own/index.html": "Mine",
  };
  const built = await buildSite(files, { ...inLayout("docs"), redirects: { "/moved": "/moved/a" } });
  assertEquals(built.faults, []);
  assertEquals(links(built.main("/guide")), ["Deep /guide/deep/", "Start /guide/start/"]);
  for (const text of ["First steps.", "Of the guide"]) assertStringIncludes(built.page("/guide"), text);
  assertEquals(links(part(built.page("/guide/deep/end"), "crumbs")), ["Home /", "Guide /guide/", "Deep /guide/deep/"]);
  assertStringIncludes(built.page("/moved"), "refresh");
  assert(!built.files.get("sitemap.xml").includes("/guide/<"));
  assert(!(await buildSite(files, { folderPages: false })).files.has("guide/index.html"));
});

Deno.test("backlinks name each listed page that links here, once", async () => {
  const files = {
    "a.md": "# A\n\n## Part\n\n[Itself](./a.md) [Here](#part)",
    "b.md": "# B\n\n[One](./a.md) [Two](/a/#part)",
    "c.md": "---\nunlisted: true\n---\n[A](/a)",
  };
  assertEquals(links(part((await buildSite(files, { backlinks: true })).page("/a"), "backlinks")), ["B /b/"]);
  assertEquals(part((await buildSite(files)).page("/a"), "backlinks"), "");
});
