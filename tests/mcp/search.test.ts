import { assertEquals, assertRejects } from "@std/assert";
import { createContext } from "../../cli/context.ts";
import { createSiteSearch } from "../../cli/mcp/search.ts";
import { folderWith } from "../support/process.ts";

Deno.test("search covers each language, under a base path, and gives the file to edit", async () => {
  const site = { contentDir: "content", baseUrl: "/docs/", lang: "en", locales: { en: {}, de: {} } };
  using project = folderWith({
    "refrakt.config.json": JSON.stringify({ site }),
    "content/seeds.md": "# Seeds\n\nBeans and peas.",
    "content/de/seeds.md": "# Samen\n\nBohnen und Erbsen.",
  });
  const search = createSiteSearch();
  const find = async (query: string, edition?: string) =>
    (await search({ query, edition, limit: 5 }, createContext(project.root, () => {}))).pages
      .map(({ file, href }) => [file, href]);
  assertEquals(await find("bean"), [["content/seeds.md", "/docs/seeds/"]]);
  assertEquals(await find("Bohne", "de"), [["content/de/seeds.md", "/docs/de/seeds/"]]);
  await assertRejects(() => find("bean", "fr"), Error, "/fr");
});
