import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { diffRows } from "../../../runes/core/data/diff-lines.ts";
import { fence, rune, texts } from "../../support/runes.ts";
import { renderClean, visibleText } from "../../support/site.ts";

Deno.test("diff finds an insertion without marking the lines after it", async () => {
  const { tree, html } = await renderClean(
    rune("diff", `${fence("a\nb\nc", "js")}\n${fence("const z = 1;\na\nc", "js")}`),
  );
  assertEquals(texts(tree, "code"), ["+const z = 1;\n a\n-b\n c"]);
  assertStringIncludes(html, '<span class="tk-keyword">const');
});

Deno.test("diff marks changed words, and keeps markup in code as text", async () => {
  const body = `${fence('say("<b>&", 1)', "js")}\n${fence('say("<b>&", 22)', "js")}`;
  const unified = await renderClean(rune("diff", body));
  assertEquals([...unified.html.matchAll(/<mark>(.*?)<\/mark>/g)].map(([, html]) => visibleText(html)), ["1", "22"]);
  assertEquals(unified.text, 'say("<b>&", 1) say("<b>&", 22)');
  assertMatch((await renderClean(rune('diff mode="inline"', body))).html, /<del>.*>1<.*<\/del><ins>.*>22<.*<\/ins>/);
});

Deno.test("diff rows hold every line once, and their unchanged parts are equal", async () => {
  const lines = fc.array(
    fc.array(fc.constantFrom("a", "bb", " ", "<", "é"), { maxLength: 7 }).map((all) => all.join("")),
  );
  await fc.assert(
    fc.asyncProperty(lines, lines, async (before, after) => {
      const rows = (await diffRows(before, after)).flat();
      assertEquals(rows.flatMap((row) => row.before?.index ?? []), [...before.keys()]);
      assertEquals(rows.flatMap((row) => row.after?.index ?? []), [...after.keys()]);
      const kept = (text, { index, spans }) =>
        spans?.map(({ from, to, changed }) => changed ? "…" : text[index].slice(from, to)) ?? text[index];
      for (const row of rows.filter((row) => !row.changed || row.before?.spans)) {
        assertEquals(kept(before, row.before), kept(after, row.after));
      }
    }),
    { seed: 1 },
  );
});
