import { assert, assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { axisTicks } from "../../../runes/core/data/chart-data.ts";
import { all, rune, table, texts, warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

const boxes = (tree) => all(tree, "<rect>").map(({ attributes: { y, height } }) => [y, height].map(parseFloat));

Deno.test("bars are in proportion, and negative ones hang from zero", async () => {
  const { tree } = await renderClean(rune("chart", table(["", "A"], ["x", "1,500"], ["y", "-500"], ["z", ""])));
  assertEquals(boxes(tree), [[0, 75], [75, 25]]);
  assertEquals(all(tree, "<table>").length, 1);
});

Deno.test("stacked bars pile gains upward and losses downward", async () => {
  const { tree } = await renderClean(
    rune("chart stacked=true", table(["", "A", "B", "C"], ["x", "10%", "-10%", "30%"])),
  );
  assertEquals(boxes(tree), [[60, 20], [80, 20], [0, 60]]);
  assertEquals(texts(all(tree, "grid"), "<text>"), ["−10%", "0%", "10%", "20%", "30%", "40%"]);
});

Deno.test("a line breaks at a cell that is no number, with a warning", async () => {
  const { tree, messages } = await warningsOf(
    rune('chart type="line"', table(["", "A"], ["a", "1"], ["b", "2"], ["c", "lots"], ["d", "3"])),
  );
  assertEquals(all(tree, "<polyline>").length, 2);
  assertMatch(messages.join(), /"lots" \(c, A\) is not a number/);
});

Deno.test("a pie shows shares, and no chart of zeros or of one value has NaN in it", async () => {
  const { tree } = await renderClean(rune('chart type="pie"', table(["", "A"], ["a", "30"], ["b", "10"])));
  assertEquals(texts(tree, "value"), ["30 · 75%", "10 · 25%"]);
  for (const type of ["bar", "line", "area", "pie"]) {
    for (const value of ["0", "7"]) {
      const { html } = await renderClean(rune(`chart type="${type}"`, table(["", "A"], ["a", value])));
      assert(!/NaN|Infinity/.test(html), `${type} of ${value}`);
    }
  }
});

Deno.test("an axis covers its data and zero, in a few even steps", () => {
  const value = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -6, max: 9 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(value, value, (a, b) => {
      const ticks = axisTicks(Math.min(a, b), Math.max(a, b));
      const step = ticks[1] - ticks[0];
      assert(ticks.includes(0) && ticks.length <= 8);
      assert(ticks[0] <= Math.min(a, b) + step / 1e6 && ticks.at(-1)! >= Math.max(a, b) - step / 1e6);
      assert(Math.abs((ticks.at(-1)! - ticks[0]) / step - (ticks.length - 1)) < 1e-6);
    }),
    { seed: 1 },
  );
});

Deno.test("a chart draws what its cells mean, and reports what it cannot tell", async () => {
  const drawn = async (...cells) => {
    const source = rune("chart", table(["", "A"], ...cells.map((cell) => ["x", cell])));
    const { tree, messages } = await warningsOf(source.includes("^") ? `${source}\n\n[^1]: A note.` : source);
    const heights = boxes(tree).map(([, height]) => height);
    return [Math.round(heights[0] / heights[1] * 10) / 10, messages.length];
  };
  for (
    const cells of [
      ["1.2 million", "600,000"],
      ["1.2m", "600k"],
      ["2.001", "1.000,5"],
      ["1 MB", "500 KB"],
      ["1h 30m", "45m"],
      ["4:00", "2:00"],
      ["~~90~~ 20", "10"],
      ["20[^1]", "10"],
    ]
  ) assertEquals(await drawn(...cells), [2, 0], cells[0]);
  assertEquals(await drawn("4 mil", "2"), [2, 1]);
  assertEquals(await drawn("4 kg", "2 km"), [2, 1]);
  assertEquals(await drawn("4", "2", "10<sup>3</sup>"), [2, 1]);
});

Deno.test("each series gets a pie of its own", async () => {
  const { tree } = await renderClean(rune('chart type="pie"', table(["", "A", "B"], ["a", "3", "1"], ["b", "1", "1"])));
  assertEquals(texts(tree, "value"), ["3 · 75%", "1 · 25%", "1 · 50%", "1 · 50%"]);
});
