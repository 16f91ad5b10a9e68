import { assert, assertEquals } from "@std/assert";
import { rune } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

async function footprints(opener: string, levels: number[]) {
  const { html } = await renderClean(rune(opener, levels.map((level) => `${"#".repeat(level)} Cell`).join("\n\n")));
  return [...html.matchAll(/--cell-span:(\d+)(?:;--cell-rows:(\d+))?/g)].map(([, cols, rows = 1]) => `${cols}x${rows}`)
    .join();
}

Deno.test("a bento's cells are sized by a ladder, or in the way that fills six columns", async () => {
  assertEquals(await footprints('bento levels="6, 4x2, 2"', [1, 2, 3, 5]), "6x1,4x2,2x1,2x1");
  assertEquals(await footprints("bento columns=6", [2, 4, 4, 3, 3]), "4x2,2x1,2x1,3x1,3x1");
  assertEquals(await footprints("bento columns=6", [3, 3, 3]), "2x1,2x1,2x1");
  assertEquals(await footprints("bento", [2, 3, 4, 4]), "2x2,2x1,1x1,1x1");
});

Deno.test("a bento's elevation is its cells', unless one has its own", async () => {
  const cells = `${rune("bento-cell", "A")}\n${rune('bento-cell elevation="flat"', "B")}`;
  const { html } = await renderClean(rune('bento elevation="raised"', cells));
  assertEquals(html.match(/(?<=data-elevation=")\w+/g), ["raised", "flat"]);
});

Deno.test("only a feature that slides loads the carousel", async () => {
  const scriptOf = async (opener: string) => (await renderClean(rune(opener, "- **One**\n- **Two**"))).script;
  assertEquals(await scriptOf('feature layout="list"'), "");
  assert((await scriptOf('feature collapse-to="carousel"')).includes("rf-carousel"));
});
