import { assertEquals } from "@std/assert";
import { buildSite } from "../../support/site.ts";
import { rune } from "./markup.ts";

const pages = (...paths) => Object.fromEntries(paths.map((path) => [`${path}.md`, `# ${path}`]));

const region = (opening, body, layout = "layout") => rune(layout, rune(`region ${opening}`, body));

Deno.test("regions are inherited, added to, replaced and dropped down the folders", async () => {
  const built = await buildSite({
    ...pages("index", "a/page", "a/b/page", "c/page", "d/page"),
    "_layout.md": region('name="footer"', "Root"),
    "a/_layout.md": region('name="footer" mode="append"', "After"),
    "a/b/_layout.md": region('name="footer" mode="prepend"', "Before"),
    "c/_layout.md": region('name="footer"', "Own"),
    "d/_layout.md": rune('layout extends="none"', "Stray"),
  });
  const footer = (url) => built.page(url).match(/(?<=<p>)(Root|After|Before|Own|Stray)/g)?.join();
  assertEquals(["/a/page", "/a/b/page", "/c/page", "/d/page"].map(footer), [
    "Root,After",
    "Before,Root,After",
    "Own",
    undefined,
  ]);
  assertEquals(built.faults.map(({ id, file }) => [id, file]), [["layout-content", "d/_layout.md"]]);
});
