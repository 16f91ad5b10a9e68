import { assertEquals, assertMatch } from "@std/assert";
import { buildSite, visibleText } from "../../support/site.ts";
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

const openGroups = (html) =>
  Array.from(
    html.matchAll(/<details[^>]*? open[ >].*?<summary.*?>(.*?)<\/summary>/g),
    ([, title]) => title.replace(/<.*?>/g, ""),
  );

Deno.test("a sidebar's groups fold, and which start open depends on the page and the attributes", async () => {
  const open = async (attributes) => {
    const list = "## One\n- a\n## Two\n- Deep\n  - b\n## [Three](/c)\n- d";
    const built = await buildSite({
      ...pages("a", "b", "c", "d"),
      "_layout.md": region('name="nav"', rune(`nav ${attributes}`, list)),
    });
    return [...openGroups(built.page("/b")), ...built.faults.map(({ hint }) => hint)];
  };
  assertEquals(await open(""), ["One", "Two", "Deep", "Three"]);
  assertEquals(await open("collapsible=true"), ["Two", "Deep"]);
  assertEquals(await open('defaultOpen="three, Four"'), ["Two", "Deep", "Three", "It has: one, deep, two, three."]);
  assertEquals(await open("collapsible=false"), []);
});

Deno.test("nav takes labels, badges, descriptions and icons from front matter, and marks the section", async () => {
  const built = await buildSite({
    "a/index.md": "---\ndescription: About A\nicon: rocket\nsidebar: { label: Short, badge: New }\n---\n# A long title",
    "b.md": "---\ndescription: About B\n---\n# B",
    "a/page.md": rune('nav layout="cards"', "- /a\n- b\n\n  My own words"),
  });
  assertEquals(visibleText(built.main("/a/page").replaceAll("<", " <")), "Page Short New About A B My own words");
  assertMatch(built.main("/a/page"), /<a href="\/a\/"[^>]*data-active="ancestor"[^>]*><span[^>]*><svg/);
});

Deno.test("a rule starts a column, a menu has an intro and a footer, and a strip has no groups", async () => {
  const columns = rune('nav layout="columns"', "## A\n- a\n## B\n- a\n\n---\n\n## C\n- a");
  const built = await buildSite({
    ...pages("a"),
    "menu.md": rune('nav layout="menubar"', `## Docs\nIntro\n\n${columns}\n\n[All](/a)`),
    "strip.md": rune('nav layout="strip"', "## Group\n- a"),
  });
  const parts = Array.from(
    built.main("/menu").matchAll(/data-name="(trigger|intro|column|title|footer)"/g),
    ([, name]) => name,
  );
  assertEquals(parts, ["trigger", "intro", "column", "title", "title", "column", "title", "footer"]);
  assertEquals(built.main("/menu").match(/<nav/g)!.length, 1);
  assertEquals(built.faults.map(({ file, line }) => `${file}:${line}`), ["strip.md:2"]);
});
