import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { linksIn, rune } from "./markup.ts";

const part = (html, name) => new RegExp(`<nav class="rf-${name}[ "][^]*?</nav>`).exec(html)![0];

Deno.test("toc nests the outline to its depth, without the headings of tabs", async () => {
  const source = `# Title\n\n{% toc %}\n\n### Early\n\n## Über\n\n### Sub\n\n#### Deep\n\n${rune("tabs", "## Tab\nA")}`;
  const toc = part((await renderClean(source)).html, "toc");
  assertEquals(linksIn(toc), ["Early → #early", "Über → #%C3%BCber", "Sub → #sub"]);
  assertEquals(toc.match(/<ul/g)?.length, 2);
});
