import { assertEquals } from "@std/assert";
import { buildSite } from "../../support/site.ts";
import { linksIn, rune } from "./markup.ts";

const PAGES = Object.fromEntries(["a/1", "a/2", "a/deep/3", "b/4"].map((path) => [`${path}.md`, `# ${path}`]));

async function linksOn(url, attributes, nav = "") {
  const regions = rune('region name="pagination"', `{% pagination ${attributes} /%}`) +
    (nav && `\n${rune('region name="nav"', rune("nav", nav))}`);
  const built = await buildSite({ ...PAGES, "_layout.md": rune("layout", regions) });
  const found = built.page(url).match(/<nav class="rf-pag(er|ination)"[^]*?<\/nav>/g)!;
  assertEquals(found.length, 1);
  return [...linksIn(found[0].replace(/<\/?small.*?>/g, "")), ...new Set(built.faults.map(({ id }) => id))];
}

Deno.test("pagination follows the nav region, or else the folder or the section", async () => {
  assertEquals(await linksOn("/a/2", "auto=true"), ["Previous a/1 → /a/1/"]);
  assertEquals(await linksOn("/a/2", 'scope="section"'), ["Previous a/1 → /a/1/", "Next a/deep/3 → /a/deep/3/"]);
  assertEquals(await linksOn("/a/deep/3", 'scope="section"'), ["Previous a/2 → /a/2/"]);
  const nav = "- [Shortcut](/a/2)\n- b/4\n- a/2\n- [Out](https://example.com/)\n- a/1";
  assertEquals(await linksOn("/a/2", "auto=true", nav), ["Previous b/4 → /b/4/", "Next a/1 → /a/1/"]);
  assertEquals(await linksOn("/a/2", 'scope="siblings"', nav), ["Next a/1 → /a/1/"]);
});

Deno.test("pagination takes the pages and labels that it is given, and reports a page that is missing", async () => {
  assertEquals(await linksOn("/a/1", 'prev="4" next="https://example.com/" next-label="Out"'), [
    "Previous b/4 → /b/4/",
    "Next Out → https://example.com/",
  ]);
  assertEquals((await linksOn("/a/1", 'next="nowhere"')).at(-1), "link-broken");
});
