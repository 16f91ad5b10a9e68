import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { warningsOf } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

Deno.test("tint lays its colours over a preset's, for each scheme", async () => {
  const tint = rune('tint preset="warm"', "- Accent: #e94560\n\n## Dark\n- accent: rgb(1, 2, 3);");
  const { html, text } = await renderClean(rune("hint", `${tint}\nWords`));
  assertMatch(html, /data-tint="warm".*--tint-background:#.*--tint-accent:#e94560.*--tint-dark-accent:rgb\(1, 2, 3\)/);
  assertEquals(text, "noteWords");
  assertStringIncludes((await renderClean(rune("hint", '{% tint mode="dark" /%}\nA'))).html, 'scheme="dark"');
});

Deno.test("tint reports each line that it cannot use", async () => {
  const result = await render(rune("hint", rune("tint", "- acent: red\n- red\n- border: url(x)\n\nWords")));
  assertEquals(faultsOf(result).map((fault) => fault.slice(0, 14)).sort(), [
    '2: "url(x)" is',
    "3: A tint has ",
    '4: "red" is no',
    "7: A tint hold",
  ]);
});

Deno.test("a tint takes colours in any notation, and names a value that is none", async () => {
  const messagesFor = async (value) =>
    (await warningsOf(`{% hint %}\n{% tint %}\n- accent: ${value}\n{% /tint %}\nText\n{% /hint %}`)).messages;
  for (const value of ["#0a7", "Teal", "oklch(50% 0.1 20)", "color-mix(in srgb, var(--a), rgb(0 0 0))"]) {
    assertEquals(await messagesFor(value), [], value);
  }
  for (
    const value of [
      "#fdf2f8 (pale pink)",
      "pinkish",
      "0a7",
      "#12345",
      "rgb(0 0 0) or so",
      "red blue",
      "rgb(0 0 0) (black)",
    ]
  ) {
    assertEquals(await messagesFor(value), [`3: "${value}" is not a colour, so it is left out.`]);
  }
});
