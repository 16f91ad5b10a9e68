import { assertEquals, assertStringIncludes } from "@std/assert";
import { buildSite } from "../../support/site.ts";
import { linksIn } from "./markup.ts";

const pages = (...paths) => Object.fromEntries(paths.map((path) => [`${path}.md`, `# ${path}`]));

const part = (html, name) => new RegExp(`<nav class="rf-${name}[ "][^]*?</nav>`).exec(html)![0];

Deno.test("breadcrumb follows the page's place, with full URLs for search engines", async () => {
  const files = { ...pages("index", "a/index"), "a/b.md": "# B\n\n{% breadcrumb auto=true /%}" };
  const built = await buildSite(files, { baseUrl: "https://example.com/site" });
  assertEquals(linksIn(part(built.main("/a/b"), "breadcrumb")).map((link) => link.split(" → ")[1]), [
    "/site/",
    "/site/a/",
  ]);
  assertStringIncludes(built.page("/a/b"), '"position":2,"name":"a/index","item":"https://example.com/site/a/"');
});
