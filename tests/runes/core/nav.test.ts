import { assertEquals } from "@std/assert";
import { buildSite } from "../../support/site.ts";
import { linksIn, rune } from "./markup.ts";

const pages = (...paths) => Object.fromEntries(paths.map((path) => [`${path}.md`, `# ${path}`]));

const region = (opening, body, layout = "layout") => rune(layout, rune(`region ${opening}`, body));

const part = (html, name) => new RegExp(`<nav class="rf-${name}[ "][^]*?</nav>`).exec(html)![0];

Deno.test("nav takes a name that several pages have to mean the one among its group's pages", async () => {
  const list =
    "## Guide\n- start\n- overview\n- plugins\n- sites\n## Themes\n- overview\n- css\n## Plan\n- plan\n- plan/cli";
  const built = await buildSite({
    ...pages("docs/start", "docs/config/overview", "docs/config/plugins", "docs/config/sites", "overview"),
    ...pages(
      "docs/themes/overview",
      "docs/themes/css",
      "docs/plan/index",
      "docs/plan/cli",
      "docs/cli",
      "docs-old/plan",
    ),
    "docs/_layout.md": region('name="nav"', rune("nav", list)),
  });
  const nav = part(built.page("/docs/themes/overview"), "nav");
  assertEquals(linksIn(nav).map((link) => link.split("→ /docs/")[1]), [
    "start/",
    "config/overview/",
    "config/plugins/",
    "config/sites/",
    "themes/overview/",
    "themes/css/",
    "plan/",
    "plan/cli/",
  ]);
  assertEquals(nav.match(/aria-current="page"[^>]*>[^<]*/g)?.map((found) => found.split(">")[1]), [
    "docs/themes/overview",
  ]);
  assertEquals(built.faults, []);
});

Deno.test("nav prefers its own folder to one whose name starts the same", async () => {
  const built = await buildSite({ ...pages("docs-old/a", "docs/deep/a"), "docs/index.md": rune("nav", "- a") });
  assertEquals(linksIn(part(built.main("/docs"), "nav")), ["docs/deep/a → /docs/deep/a/"]);
});

Deno.test("nav reports a name that no page has, but not a label over a nested list", async () => {
  const built = await buildSite({ ...pages("install"), "index.md": rune("nav", "- instal\n- More\n  - install") });
  assertEquals(built.faults.map(({ line, hint }) => [line, hint]), [[2, 'Did you mean "install"?']]);
  assertEquals(built.text("/").endsWith("instalMoreinstall"), true);
});

Deno.test("nav auto lists the pages of its folder", async () => {
  const built = await buildSite({ ...pages("a/one", "a/two", "b"), "a/index.md": "{% nav auto=true /%}" });
  assertEquals(linksIn(part(built.main("/a"), "nav")), ["a/one → /a/one/", "a/two → /a/two/"]);
});
