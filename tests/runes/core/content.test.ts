import { assertEquals } from "@std/assert";
import { visibleText } from "../../support/site.ts";
import { render, rune } from "./markup.ts";

Deno.test("whatever a prose or layout rune is given, each word shows once", async () => {
  const blocks = ["w0", "> w1", "- ![](a.png) w2\n  - w3\n- w4", "---", "## w5", "| w6 |\n|-|\n| w7 |", "`w8`"];
  const body = [...blocks, "![](b.png)\n**w9:**", rune("hint", "![](c.png) wA")];
  const openings = [
    ...["details", "figure", "sidenote", "annotate", "note", "pullquote", "textblock", "mediatext", "reveal"],
    ...["conversation", 'embed url="a.html"', "gallery", 'stat value=1 label="x"', "grid", "juxtapose", "showcase"],
    'blog folder="/"',
  ];
  for (const opening of openings) {
    for (const parts of [[], body, body.toReversed()]) {
      const { html, diagnostics } = await render(rune(opening, parts.join("\n\n")));
      assertEquals(diagnostics.filter(({ level }) => level === "error"), [], opening);
      assertEquals(visibleText(html).match(/w[\dA]/g)?.sort(), parts.join().match(/w[\dA]/g)?.sort(), opening);
    }
  }
});
